package org.portdust.meteo.gridded;

import static java.lang.Math.abs;
import static java.lang.Math.round;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import ucar.ma2.ArrayChar;
import ucar.nc2.time.Calendar;
import ucar.nc2.time.CalendarDateUnit;

/**
 * A variable's times.
 *
 * @param dimension the one that they run along; empty if there is a single time with no dimension
 */
record TimeAxis(String dimension, List<Long> seconds) {
  private static final Pattern REAL_CALENDAR =
      Pattern.compile("(?i)|standard|gregorian|proleptic_gregorian");
  private static final Pattern UNITS =
      Pattern.compile("(?i)(second|sec|s|minute|min|hour|hr|h|day|d)s? since (.+)");

  static TimeAxis of(Dataset dataset, Packed wind) throws IOException {
    Optional<Packed> written =
        dataset.named("Times").filter(times -> times.variable().getRank() == 2);
    if (written.isPresent() && written.get().variable().read() instanceof ArrayChar texts) {
      List<Long> seconds =
          IntStream.range(0, texts.getShape()[0])
              .mapToObj(i -> Times.parse(texts.getString(i), ZoneOffset.UTC, dataset.location()))
              .toList();
      return new TimeAxis(written.get().dimensions().get(0), seconds);
    }
    // A forecast has both the time of its run and those for which it is valid.
    Packed time =
        dataset
            .all()
            .filter(
                variable ->
                    UNITS.matcher(variable.text("units")).matches()
                        && variable.variable().getRank() <= 1
                        && wind.dimensions().containsAll(variable.dimensions()))
            .filter(variable -> !variable.text("standard_name").equals("forecast_reference_time"))
            .max(
                Comparator.<Packed>comparingInt(variable -> variable.variable().getRank())
                    .thenComparing(variable -> variable.name().equals("valid_time")))
            .orElseThrow(() -> dataset.refusal(Message.of("gridded.no-time")));
    if (!REAL_CALENDAR.matcher(time.text("calendar")).matches()) {
      throw dataset.refusal(Message.of("gridded.calendar", time.text("calendar")));
    }
    CalendarDateUnit unit =
        CalendarDateUnit.withCalendar(
            time.text("calendar").startsWith("proleptic")
                ? Calendar.proleptic_gregorian
                : Calendar.gregorian,
            time.text("units"));
    double epochS = (double) unit.makeCalendarDate(0).getMillis() / 1000;
    double unitS = (double) unit.makeCalendarDate(1).getMillis() / 1000 - epochS;
    double[] counts = time.all();
    if (!Arrays.stream(counts).allMatch(count -> abs(epochS + count * unitS) < 1e10)) {
      throw dataset.refusal(Message.of("file.damaged"));
    }
    // Days in single precision miss the minute by seconds.
    long grainS =
        unitS > Interval.MINUTE_S && time.variable().getElementSize() < Double.BYTES
            ? Interval.MINUTE_S
            : 1;
    return new TimeAxis(
        time.dimensions().stream().findFirst().orElse(""),
        Arrays.stream(counts)
            .mapToObj(count -> grainS * round((epochS + count * unitS) / (double) grainS))
            .toList());
  }
}
