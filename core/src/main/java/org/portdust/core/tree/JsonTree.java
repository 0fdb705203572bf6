package org.portdust.core.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.portdust.core.input.DecimalMark;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Message;

/** Reads JSON into a tree. */
public final class JsonTree {
  /** The largest file to take as JSON, whose tree needs some ten times as much memory. */
  public static final int MOST_MEGABYTES = 30;

  private static final int MOST_VALUES = 2_000_000;
  private static final int DEEPEST = 50;

  private final JsonParser parser;
  private final Location file;
  private int values;

  private JsonTree(JsonParser parser, Location file) {
    this.parser = parser;
    this.file = file;
  }

  public static boolean looksLikeJson(String text) {
    String start = text.stripLeading();
    return start.startsWith("{")
        || (start.startsWith("[") && start.substring(1).stripLeading().startsWith("{"));
  }

  public static Node parse(TextFile file) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    try (JsonParser parser = factory.createParser(file.text())) {
      parser.nextToken();
      Node root = new JsonTree(parser, file.location()).value(0);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "text after the end");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InputException(
          file.location().atLine(at == null ? 0 : at.getLineNr()), Message.of("file.bad-json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node value(int depth) throws IOException {
    Location at = here();
    if (++values > MOST_VALUES || depth > DEEPEST) {
      throw new InputException(at, Message.of("file.too-much-json", MOST_VALUES, DEEPEST));
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(depth + 1));
      }
      return new Node.Sequence(at, items);
    }
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      List<Node.Entry> entries = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        Location keyAt = here();
        parser.nextToken();
        entries.add(new Node.Entry(key, keyAt, value(depth + 1)));
      }
      return new Node.Mapping(at, entries);
    }
    boolean absent = parser.currentToken() == null || parser.hasToken(JsonToken.VALUE_NULL);
    DecimalMark mark =
        parser.hasToken(JsonToken.VALUE_STRING) ? DecimalMark.UNKNOWN : DecimalMark.POINT;
    return new Node.Scalar(at, absent ? "" : parser.getText().strip(), mark);
  }

  private Location here() {
    return file.atLine(parser.currentTokenLocation().getLineNr());
  }
}
