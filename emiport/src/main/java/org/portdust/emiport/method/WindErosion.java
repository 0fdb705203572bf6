package org.portdust.emiport.method;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.portdust.core.input.Range;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.emiport.activity.Footprint;

/**
 * Dust that strong wind lifts from piles: equations 5 to 11, with Table 10.
 *
 * <p>A day's potential is E = k [58 (u* - 1)² + 25 (u* - 1)] g/m², with u* a tenth of the mean wind
 * of its strong hours. The weights share it out over the site's calendar day.
 */
record WindErosion(
    double dustyAreaM2, double moisturePct, double windbreakFactor, EmissionModel model)
    implements Method {
  private static final double THRESHOLD_MS = 10;
  private static final double WET_ABOVE_PCT = 10;
  private static final double CELL_AREA_M2 = 250 * 250;
  private static final BySize K_AS_PUBLISHED = new BySize(0.2, 0.5, 1.0, 2.17);

  /** AP-42's 2006 revision lowered the finest fraction. */
  private static final BySize K_CORRECTED = K_AS_PUBLISHED.withPm25(0.075);

  static Method read(Definition source) {
    Footprint footprint = source.footprint();
    if (footprint.isLine()) {
      source.fields().fault("line", Message.of("source.erosion-needs-area"));
    }
    double areaM2 = footprint.isPoint() ? CELL_AREA_M2 : footprint.geometry().getArea();
    return new WindErosion(
        areaM2 * source.orAssumed("covered_pct", Range.PERCENT, 50) / 100,
        source.moisturePct(),
        source.fields().number("windbreak_factor", Range.FRACTION, 1),
        source.model());
  }

  /**
   * The grams of a day, with k = 1. As printed, equation 9 has 5.8 for 0.58, and equation 11 takes
   * E for kilograms and multiplies by the moisture.
   */
  private double dailyGrams(double meanStrongMs) {
    double excessMs = meanStrongMs - THRESHOLD_MS;
    if (model == EmissionModel.AS_PUBLISHED) {
      return 1000 * dustyAreaM2 * moisturePct * (5.8 * excessMs * excessMs + 2.5 * excessMs);
    }
    return dustyAreaM2 * (0.58 * excessMs * excessMs + 2.5 * excessMs);
  }

  @Override
  public Rates rates(Exposure exposure) {
    if (moisturePct > WET_ABOVE_PCT) {
      exposure.notes().assume("method.too-wet", exposure.sourceId());
      return (interval, grams) -> {};
    }
    return new DailyRates(exposure);
  }

  /** Works out each day once, from all of that day's weather and the hours before it. */
  private final class DailyRates implements Rates {
    private static final int HOURS_BEFORE = ErosionWeights.HOURS_TO_EXHAUST + 1;

    private final Exposure exposure;
    private final double[] k;
    private Interval day = new Interval(Long.MIN_VALUE, Long.MIN_VALUE + 1);
    private double[] gramsByHour = new double[0];

    DailyRates(Exposure exposure) {
      this.exposure = exposure;
      this.k =
          exposure.pollutants().stream()
              .mapToDouble((model == EmissionModel.CORRECTED ? K_CORRECTED : K_AS_PUBLISHED)::of)
              .toArray();
    }

    @Override
    public void fill(Interval interval, double[][] grams) {
      for (int minute = 0; minute < interval.minutes(); minute++) {
        long second = interval.startS() + (long) minute * Interval.MINUTE_S;
        if (!day.contains(second)) {
          startDay(Times.date(second, exposure.zone()));
        }
        double perMinute =
            exposure.timetable().isPresent(second)
                ? gramsByHour[(int) ((second - day.startS()) / Interval.HOUR_S)] / 60
                : 0;
        for (int p = 0; p < k.length; p++) {
          grams[p][minute] = k[p] * perMinute;
        }
      }
    }

    private void startDay(LocalDate date) {
      day = Interval.day(date, exposure.zone());
      Interval reach = new Interval(day.startS() - HOURS_BEFORE * Interval.HOUR_S, day.endS());
      List<Interval> hours = reach.split(Interval.HOUR_S);
      double[] windMs = exposure.windMs(reach, Interval.HOUR_S);
      boolean[] strong = new boolean[hours.size()];
      boolean[] renewed = new boolean[hours.size()];
      for (int hour = 0; hour < strong.length; hour++) {
        strong[hour] = isPresent(hours.get(hour)) && windbreakFactor * windMs[hour] > THRESHOLD_MS;
        renewed[hour] = strong[hour] && isRenewed(hours.get(hour));
      }
      double[] weights =
          Arrays.copyOfRange(ErosionWeights.of(strong, renewed), HOURS_BEFORE, strong.length);
      double sum = Arrays.stream(weights).sum();
      double meanMs =
          IntStream.range(HOURS_BEFORE, strong.length)
              .filter(hour -> strong[hour])
              .mapToDouble(hour -> windbreakFactor * windMs[hour])
              .average()
              .orElse(0);
      gramsByHour =
          Arrays.stream(weights)
              .map(weight -> sum > 0 ? dailyGrams(meanMs) * weight / sum : 0)
              .toArray();
      if (sum > 0 && Arrays.stream(windMs).skip(HOURS_BEFORE).anyMatch(Double::isNaN)) {
        exposure.notes().warn(Message.of("method.erosion-part-day", date));
      }
    }

    private boolean isPresent(Interval hour) {
      return hour.split(Interval.MINUTE_S).stream()
          .anyMatch(minute -> exposure.timetable().isPresent(minute.startS()));
    }

    private boolean isRenewed(Interval hour) {
      Interval withLastMinute = new Interval(hour.startS() - Interval.MINUTE_S, hour.endS());
      return Arrays.stream(exposure.work().pace(withLastMinute)).anyMatch(pace -> pace > 0);
    }
  }
}
