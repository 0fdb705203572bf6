package org.portdust.forecast.readings;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.portdust.core.text.Message;

/** A GRIMM export with a column for each range of sizes, such as {@code 0.25-0.28 µm}. */
final class SizeChannels {
  private static final Pattern CHANNEL =
      Pattern.compile(
          "(?iu)\\s*(?:>\\s*)?\\d+(?:[.,]\\d+)?(?:\\s*-\\s*(\\d+(?:[.,]\\d+)?))?\\s*\\S{1,2}m\\b.*");
  private static final int FEWEST = 4;

  private SizeChannels() {}

  static boolean isOne(MonitorHeading heading) {
    return CHANNEL.matcher(heading.name()).matches();
  }

  static boolean areIn(MonitorFile file) {
    return file.headings.stream().filter(SizeChannels::isOne).count() >= FEWEST;
  }

  /**
   * The channels that add up to the pollutant. Counts are refused: a mass from them would rest on a
   * density and a shape that the file does not give.
   */
  static List<MonitorHeading> addingUp(MonitorFile file) {
    String title = file.table.title().toLowerCase(Locale.ROOT);
    List<MonitorHeading> channels = file.headings.stream().filter(SizeChannels::isOne).toList();
    Matcher mode = Pattern.compile("mode\\W*mass\\W*(\\S{1,2}g/m)?").matcher(title);
    boolean saysMass = mode.find();
    if (!saysMass && channels.stream().anyMatch(channel -> channel.unit().isEmpty())) {
      throw file.refusal(Message.of("observed.counts"));
    }
    double cutUm = file.pollutant.largestUm();
    if (title.contains("cumul")
        || channels.stream().noneMatch(channel -> upToUm(channel) == cutUm)) {
      throw file.refusal(Message.of("observed.no-cut", file.pollutant.label()));
    }
    file.assume("observed.channels", cutUm);
    String unit = saysMass && "mg/m".equals(mode.group(1)) ? "mg/m3" : "";
    return channels.stream()
        .filter(channel -> upToUm(channel) <= cutUm)
        .map(channel -> channel.orIn(unit))
        .toList();
  }

  /** NaN for a channel that has no upper size. */
  private static double upToUm(MonitorHeading channel) {
    Matcher sizes = CHANNEL.matcher(channel.name());
    return sizes.matches() && sizes.group(1) != null
        ? Double.parseDouble(sizes.group(1).replace(',', '.'))
        : Double.NaN;
  }
}
