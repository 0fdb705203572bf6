package org.portdust.emiport.puff;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.emission.Emitter;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.emission.Release;
import org.portdust.core.text.Digits;
import org.portdust.core.time.Interval;

/**
 * Writes the 13 columns of the EMIPORT report's Table 4: x and y in km, height, month, day,
 * two-digit year, hour and minute (UTC, the minute's END), grams, temperature 0, efflux -9.0, and
 * the two first sizes.
 */
public final class PuffFileWriter implements Closeable {
  private static final int GRAM_DIGITS = 9;

  private final Writer out;
  private final int pollutant;
  private final List<String> openings = new ArrayList<>();
  private final List<String> endings = new ArrayList<>();

  /** Writes one of a series's pollutants to a writer, which it then owns. */
  public PuffFileWriter(Writer out, EmissionSeries series, Pollutant pollutant) {
    this.out = out;
    this.pollutant = series.pollutants().indexOf(pollutant);
    for (Emitter emitter : series.emitters()) {
      Release release = emitter.release();
      openings.add(
          real(emitter.position().x() / 1000)
              + " "
              + real(emitter.position().y() / 1000)
              + " "
              + real(release.heightM())
              + " ");
      endings.add(" 0 -9.0 " + real(release.sigmaYM()) + " " + real(release.sigmaZM()) + "\n");
    }
  }

  public void write(EmissionBlock block) throws IOException {
    for (int minute = 0; minute < block.interval().minutes(); minute++) {
      LocalDateTime end =
          LocalDateTime.ofEpochSecond(
              block.interval().startS() + (minute + 1L) * Interval.MINUTE_S, 0, ZoneOffset.UTC);
      String stamp =
          end.getMonthValue()
              + " "
              + end.getDayOfMonth()
              + " "
              + twoDigits(end.getYear() % 100)
              + " "
              + end.getHour()
              + " "
              + twoDigits(end.getMinute())
              + " ";
      for (int emitter = 0; emitter < openings.size(); emitter++) {
        out.append(openings.get(emitter))
            .append(stamp)
            .append(withPoint(Digits.plain(block.grams(emitter, pollutant)[minute], GRAM_DIGITS)))
            .append(endings.get(emitter));
      }
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private static String real(double value) {
    return withPoint(Digits.fixed(value, 6));
  }

  private static String withPoint(String number) {
    return number.indexOf('.') < 0 ? number + ".0" : number;
  }

  private static String twoDigits(int number) {
    return number < 10 ? "0" + number : Integer.toString(number);
  }
}
