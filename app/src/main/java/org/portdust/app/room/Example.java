package org.portdust.app.room;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.portdust.core.input.TextFile;
import org.portdust.forecast.Starter;

/** The Tarragona example, moved so that its two illustrative days are today and tomorrow. */
final class Example {
  private static final ZoneId ZONE = ZoneId.of("Europe/Madrid");
  private static final LocalDate FIRST_DAY = LocalDate.of(2026, 3, 19);
  private static final Pattern TIME =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(T\\d\\d:\\d\\d)(\\+01:00)?");

  /** These would add 20 MB to every run. */
  private static final String PUFF_FILES = ", emission_files: true";

  private Example() {}

  static Port addTo(Workspace workspace, Instant now) throws IOException {
    ZonedDateTime midnight = LocalDate.ofInstant(now, ZONE).atStartOfDay(ZONE);
    long days = ChronoUnit.DAYS.between(FIRST_DAY, midnight.toLocalDate());
    Map<String, String> files = new HashMap<>();
    for (String name : List.of(Starter.SCENARIO, "wind.csv", "land.geojson")) {
      files.put(
          name,
          TIME.matcher(
                  TextFile.resource("/org/portdust/app/room/example/" + name)
                      .text()
                      .replace(PUFF_FILES, ""))
              .replaceAll(
                  time ->
                      LocalDate.parse(time.group(1)).plusDays(days)
                          + time.group(2)
                          + (time.group(3) == null ? "" : midnight.getOffset().getId())));
    }
    return workspace.create("tarragona", files);
  }
}
