package org.portdust.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.portdust.app.room.Refusal;
import org.portdust.app.room.Wire;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.tree.JsonTree;
import org.portdust.core.tree.Node;
import org.portdust.forecast.editing.Problem;
import org.portdust.forecast.editing.Trees;

/** One request to the API, and its answer. */
record Call(Context http) {
  static final String JSON = "application/json";
  private static final int MOST_BODY_MB = 4;

  private record Refused(List<Problem> problems) {}

  /** By {@code ?lang=}, or else the first that {@code Accept-Language} names. */
  Language language() {
    String tag =
        query("lang").orElse(Objects.requireNonNullElse(http.header("Accept-Language"), ""));
    return Language.of(Locale.forLanguageTag(tag.replaceFirst("[,;].*", "").strip()));
  }

  Optional<String> query(String name) {
    return Optional.ofNullable(http.queryParam(name));
  }

  /** The body's JSON object, its values read as a scenario file's would be. */
  Node body() throws IOException {
    Location location = new Location("JSON", 0);
    Node body = JsonTree.parse(new TextFile(location, text()));
    if (!(body instanceof Node.Mapping)) {
      throw new InputException(location, Message.of("file.bad-json"));
    }
    return Trees.typed(body);
  }

  String text() throws IOException {
    byte[] bytes = http.bodyInputStream().readNBytes((MOST_BODY_MB << 20) + 1);
    if (bytes.length > MOST_BODY_MB << 20) {
      throw new Refusal(Refusal.Reason.TOO_LARGE, Message.of("serve.too-large", MOST_BODY_MB));
    }
    return new String(bytes, UTF_8);
  }

  /** The version that a change starts from. With none, the change is refused as a stale one is. */
  String version() {
    return Objects.requireNonNullElse(http.header("If-Match"), "").replace("\"", "");
  }

  void answer(Object value) throws IOException {
    http.contentType(JSON).result(Wire.in(language(), value));
  }

  void refuse(HttpStatus status, List<Problem> problems) throws IOException {
    http.status(status);
    answer(new Refused(problems));
  }
}
