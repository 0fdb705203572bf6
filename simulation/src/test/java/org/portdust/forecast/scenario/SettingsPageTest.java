package org.portdust.forecast.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portdust.core.geo.Point;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Range;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Digits;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.PlausibleRanges;
import org.portdust.core.tree.Question;
import org.portdust.core.tree.Setting;
import org.portdust.emiport.SourceReader;
import org.portdust.emiport.activity.Footprint;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.method.EmissionModel;
import org.portdust.emiport.method.Operation;
import org.portdust.meteo.format.Provider;
import org.portdust.testing.Inputs;
import org.portdust.testing.Shared;

/**
 * Makes docs/settings.md. The keys, their ranges, options and defaults are those that the readers
 * ask for; the words are in settings.txt.
 */
class SettingsPageTest {
  private static final String SCENARIO =
      """
      site: {crs: "EPSG:25831", time_zone: UTC}
      grid: {x_min: 499000, y_min: 4799000, nx: 9, ny: 9}
      weather: {file: wind.csv}
      limits: {pm10: {}}
      receptors: [{id: a, x: 500100, y: 4800000}]
      sources: [{id: b, operation: measured, rate_g_min: 1, x: 500000, y: 4800000}]
      windbreaks: [{id: c, line: [[500000, 4800100], [500100, 4800100]], height_m: 5}]
      rules: [{suspend_at_ms: 9, wind: gust}]
      """;
  private static final String HEADER = "| key | takes | default | meaning |\n|---|---|---|---|\n";
  private static final int MOST_OPTIONS_LISTED = 8;

  @TempDir Path folder;

  /** A line of settings.txt: "key | default, if the reader's is not the whole truth | meaning". */
  private record Note(String key, String byDefault, String meaning) {}

  @Test
  void thePageIsThatOfTheCode() throws IOException {
    Inputs.write(
        folder,
        "wind.csv",
        "time,wind_speed_ms,wind_from_deg\n2026-03-19T00:00Z,4,270\n2026-03-19T01:00Z,4,270\n");
    ScenarioReader reader =
        new ScenarioReader(Inputs.write(folder, "scenario.yaml", SCENARIO), Overrides.NONE, false);
    reader.read().close();
    StringBuilder page = new StringBuilder();
    for (String block : TextFile.resource("/settings.txt").text().strip().split("\n\n", -1)) {
      page.append(
              block.startsWith("@") ? table(reader.keys(), block.lines().toList()) : block + "\n")
          .append('\n');
    }
    // The last block is the head of this table.
    String text =
        page.toString().strip()
            + "\n"
            + Arrays.stream(Operation.values()).map(this::row).collect(Collectors.joining());
    Files.writeString(Shared.inProject("simulation/target/settings.md"), text);
    assertThat(Inputs.read(Shared.inProject("docs/settings.md")).equals(text))
        .as("docs/settings.md is stale: copy simulation/target/settings.md over it")
        .isTrue();
  }

  /** The first line names the section, as "@site", and then any keys that are told elsewhere. */
  private String table(Fields root, List<String> lines) {
    List<String> head = List.of(lines.get(0).substring(1).split(" ", -1));
    Fields section = root;
    for (String key : head.get(0).isEmpty() ? new String[0] : head.get(0).split("\\.", -1)) {
      section = section.part(key).orElseThrow();
    }
    Map<String, Question> asked = new LinkedHashMap<>();
    if (head.get(0).equals("weather")) {
      Fields provider = Inputs.fields("'provider': 'open-meteo'", new Findings());
      var unused = new Provider(provider, folder);
      provider.questions().forEach(question -> asked.put(question.key(), question));
    }
    section.questions().forEach(question -> asked.put(question.key(), question));
    head.subList(1, head.size()).forEach(asked::remove);
    List<Note> notes =
        lines.stream()
            .skip(1)
            .map(line -> line.split(" *\\| *", -1))
            .map(cells -> new Note(cells[0], cells[1], cells[2]))
            .toList();
    assertThat(notes)
        .map(Note::key)
        .as("the keys of " + head.get(0) + " in settings.txt")
        .containsExactlyInAnyOrderElementsOf(asked.keySet());
    return notes.stream()
        .map(
            note ->
                "| `%s` | %s | %s | %s |\n"
                    .formatted(
                        note.key(),
                        takes(asked.get(note.key())) + usually(head.get(0), asked.get(note.key())),
                        note.byDefault().isEmpty()
                            ? byDefault(asked.get(note.key()))
                            : note.byDefault().replaceFirst("^-$", ""),
                        note.meaning()))
        .collect(Collectors.joining("", HEADER, ""));
  }

  private String row(Operation operation) {
    Set<String> common =
        questions(Operation.MEASURED).stream()
            .map(Question::key)
            .filter(key -> !key.equals("rate_g_min") && !key.equals("series"))
            .collect(Collectors.toSet());
    List<Question> asked = questions(operation);
    asked.forEach(question -> usually("sources", question));
    String own =
        asked.stream()
            .filter(
                question ->
                    question.required()
                        ? !question.key().equals("operation")
                        : !common.contains(question.key()))
            .map(
                question ->
                    question.required()
                        ? "**`" + question.key() + "`**"
                        : ("`" + question.key() + "` " + byDefault(question)).strip())
            .collect(Collectors.joining(", "));
    String release =
        asked.stream()
            .filter(question -> question.key().matches("height_m|sigma_._m"))
            .map(SettingsPageTest::byDefault)
            .collect(Collectors.joining(", "));
    return "| `" + operation.id() + "` | " + own + " | " + release + " |\n";
  }

  private List<Question> questions(Operation operation) {
    Fields fields = Inputs.fields("'operation': '" + operation.id() + "'", new Findings());
    new SourceReader(Catalog.packed(), EmissionModel.CORRECTED, ZoneOffset.UTC, folder, List.of())
        .read("it", new Footprint(Shapes.point(new Point(0, 0))), fields);
    return fields.questions();
  }

  /** Every quantity has a plausible range, but for positions, counts and lengths of time. */
  private static String usually(String section, Question question) {
    Optional<Range> usual = PlausibleRanges.of(section, question.key());
    if (question.answer() instanceof Question.Amount && usual.isEmpty()) {
      assertThat(question.key())
          .matches(
              "version|[xy](_min)?|lat|lon|n[xy]|hours|minutes|year|seed|retries|members|confidence_pct|(timeout|time_limit|step|(field_)?interval)_s");
    }
    return usual
        .map(
            range ->
                "; usually "
                    + Digits.plain(range.lowest(), 2)
                    + " to "
                    + Digits.plain(range.highest(), 7))
        .orElse("");
  }

  private static String takes(Question question) {
    if (question.answer() instanceof Question.Amount amount) {
      return Digits.plain(amount.range().lowest(), 7)
          + " to "
          + Digits.plain(amount.range().highest(), 7);
    }
    if (question.answer() instanceof Question.Words words) {
      return words.options().size() > MOST_OPTIONS_LISTED
          ? ""
          : words.options().stream()
              .map(option -> "`" + option + "`")
              .collect(Collectors.joining(", "));
    }
    return question.answer() instanceof Question.YesOrNo ? "`true`, `false`" : "a file";
  }

  private static String byDefault(Question question) {
    return question.required()
        ? "required"
        : question.inForce().map(SettingsPageTest::shown).orElse("");
  }

  private static String shown(Setting setting) {
    if (setting instanceof Setting.Quantity quantity) {
      return Digits.plain(quantity.value(), 7);
    }
    if (setting instanceof Setting.Items items) {
      return items.values().stream().map(SettingsPageTest::shown).collect(Collectors.joining(", "));
    }
    return setting instanceof Setting.Text text
        ? "`" + text.value() + "`"
        : setting instanceof Setting.Flag flag ? "`" + flag.value() + "`" : "";
  }
}
