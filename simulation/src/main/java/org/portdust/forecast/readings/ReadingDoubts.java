package org.portdust.forecast.readings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.Findings;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;

/** Warns of readings that are possible, but look like another unit or another pollutant. */
final class ReadingDoubts {
  /** The cleanest air has more dust than this; in mg/m³, the dirtiest has less. */
  private static final double LOWEST_MEDIAN_UG_M3 = 0.5;

  /** Readings with a peak above this are in µg/m³, however low the rest. */
  private static final double CLEAR_PEAK_UG_M3 = 20;

  private static final double HIGHEST_MEDIAN_UG_M3 = 3000;
  private static final double LOWEST_UG_M3 = -15;

  /** What monitors write for a fault, or when off their scale. */
  private static final Pattern CODE = Pattern.compile("985|995|9{3,}(\\.9+)?");

  private ReadingDoubts() {}

  static void review(MonitorFile file) {
    if (file.pollutant == Pollutant.TRACER) {
      return;
    }
    Findings findings = file.network.findings();
    Map<Integer, List<MonitorNetwork.Entry>> byReceptor =
        file.entries.stream()
            .collect(
                Collectors.groupingBy(
                    MonitorNetwork.Entry::receptor, TreeMap::new, Collectors.toList()));
    byReceptor.forEach(
        (receptor, own) ->
            doubt(file, file.receptors.ids().get(receptor), own)
                .ifPresent(doubt -> findings.warnOfFew(file.name(), doubt)));
    if (file.columns.pollutant.isEmpty()
        && file.headings.stream().allMatch(heading -> heading.pollutants().isEmpty())) {
      List<String> naming =
          Stream.concat(Stream.of(file.name()), file.records.notes().stream())
              .filter(text -> !PollutantName.all(text).isEmpty())
              .toList();
      if (!naming.isEmpty()
          && naming.stream()
              .noneMatch(text -> PollutantName.all(text).contains(Optional.of(file.pollutant)))) {
        findings.warn(
            Message.of(
                "observed.other-pollutant", file.name(), file.pollutant.label(), naming.get(0)));
      }
    }
  }

  private static Optional<Message> doubt(
      MonitorFile file, String id, List<MonitorNetwork.Entry> own) {
    double[] sorted = own.stream().mapToDouble(entry -> entry.sample().ugM3()).sorted().toArray();
    double median = sorted[sorted.length / 2];
    double highest = sorted[sorted.length - 1];
    if (median > HIGHEST_MEDIAN_UG_M3
        || (median > 0 && median < LOWEST_MEDIAN_UG_M3 && highest < CLEAR_PEAK_UG_M3)) {
      String key = median > HIGHEST_MEDIAN_UG_M3 ? "observed.high-median" : "observed.low-median";
      return Optional.of(Message.of(key, file.name(), id, Digits.rounded(median, 3)));
    }
    for (MonitorNetwork.Entry entry : own) {
      double ugM3 = entry.sample().ugM3();
      if (ugM3 < LOWEST_UG_M3
          || (ugM3 > 10 * median && CODE.matcher(Digits.plain(ugM3, 9)).matches())) {
        return Optional.of(
            Message.of("observed.fault-code", file.name(), entry.location().line(), id, ugM3));
      }
    }
    return Optional.empty();
  }
}
