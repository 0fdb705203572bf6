package org.portdust.forecast.scenario;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.Confinement;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import org.portdust.core.input.UnavailableException;
import org.portdust.core.table.Table;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.forecast.limits.Limits;
import org.portdust.forecast.limits.StatedBackground;
import org.portdust.forecast.readings.MonitorNetwork;
import org.portdust.forecast.readings.ObservationSettings;
import org.portdust.forecast.readings.SampleSeries;
import org.portdust.meteo.Site;
import org.portdust.meteo.format.AirQualityProvider;
import org.portdust.meteo.format.Provider;
import org.portdust.portpuff.inverse.Sample;

/**
 * The keys of one pollutant's {@code background_ug_m3}, where that is more than a number: a file, a
 * provider, or typed days.
 */
final class BackgroundKeys {
  static final String SECTION = "background_ug_m3";

  /** A forecast that learns weighs the provider by how it did in so many days before. */
  private static final int DAYS_TO_LEARN_FROM = 90;

  private static final String DUST_HEADINGS =
      "(desert_|saharan_)?dust(_.*)?|polvo_(desertico|sahariano|africano)(_.*)?|calima(_.*)?";

  private final Pollutant pollutant;
  private final Fields keys;
  private final Findings findings;
  private final Optional<Path> file;
  private final Optional<AirQualityProvider> provider;
  private final OptionalDouble usualUgM3;
  private final Map<LocalDate, StatedBackground.Level> typed = new HashMap<>();

  private BackgroundKeys(
      Pollutant pollutant, Fields keys, Path folder, Optional<Provider> weather) {
    this.pollutant = pollutant;
    this.keys = keys;
    this.findings = keys.findings();
    this.file = keys.file("file", folder, path -> path);
    this.provider =
        keys.has("provider")
            ? Optional.of(new AirQualityProvider(keys, folder, weather))
            : Optional.empty();
    if (keys.has("file")) {
      ObservationSettings.check(name(), keys);
    }
    if (keys.has("file") && keys.has("provider")) {
      keys.fault("file", Message.of("key.either", "file", "provider"));
    }
    if (provider.isPresent() && !AirQualityProvider.offers(pollutant)) {
      keys.fault("provider", Message.of("background.not-offered", pollutant.label()));
    }
    this.usualUgM3 = keys.number("usual", Limits.BACKGROUNDS_UG_M3);
    keys.each("days").forEach(this::readDay);
    keys.finish();
  }

  /** Reads those that are mappings, given the section that {@link Limits} has read. */
  static List<BackgroundKeys> read(Fields section, Path folder, Optional<Provider> weather) {
    return Arrays.stream(Pollutant.values())
        .filter(pollutant -> pollutant != Pollutant.SETTLEABLE)
        .filter(
            pollutant ->
                section.node(pollutant.id()).filter(Node.Mapping.class::isInstance).isPresent())
        .map(
            pollutant ->
                new BackgroundKeys(pollutant, section.section(pollutant.id()), folder, weather))
        .toList();
  }

  Pollutant pollutant() {
    return pollutant;
  }

  /**
   * Reads the file or asks the provider. A day that has no value is a fault, unless there is a
   * usual one.
   *
   * @param isLearned whether the monitors can stand in for what is missing
   */
  Limits addTo(Limits limits, Site site, Interval period, boolean isLearned) {
    List<LocalDate> days = period.dates(site.zone());
    Interval whole =
        new Interval(
            Interval.day(days.get(0), site.zone()).startS(),
            Interval.day(days.get(days.size() - 1), site.zone()).endS());
    SampleSeries series = new SampleSeries();
    SampleSeries dust = new SampleSeries();
    file.ifPresent(path -> readFile(path, site.zone(), whole, series, dust));
    provider.ifPresent(service -> fetch(service, site, whole, isLearned, series, dust));
    StatedBackground background =
        new StatedBackground(usualUgM3.orElse(0), series, dust, typed, site.zone());
    List<LocalDate> lacking =
        days.stream()
            .filter(
                day ->
                    !typed.containsKey(day)
                        && background.inSeries(Interval.day(day, site.zone())).isEmpty())
            .toList();
    if (lacking.isEmpty()
        || ((isLearned || usualUgM3.isPresent()) && file.isEmpty() && provider.isEmpty())) {
      return limits.with(pollutant, background, days);
    }
    Message gap =
        Message.of(
            "background.lacking",
            pollutant.label(),
            Names.some(lacking.stream().map(LocalDate::toString).toList()));
    if (isLearned) {
      findings.warn(Message.of("background.learned", gap));
      return limits.with(pollutant, background, days);
    }
    double inPeriod = series.mean(whole, 0);
    if (usualUgM3.isEmpty() && (provider.isEmpty() || Double.isNaN(inPeriod))) {
      throw new InputException(keys.location(), Message.of("background.refused", gap, name()));
    }
    // The regional forecast reaches fewer days than the weather's.
    double standIn = usualUgM3.orElse(Digits.rounded(inPeriod, 3));
    findings.warn(
        Message.of(usualUgM3.isPresent() ? "background.usual" : "background.mean", gap, standIn));
    return limits.with(
        pollutant, new StatedBackground(standIn, series, dust, typed, site.zone()), days);
  }

  private String name() {
    return SECTION + "." + pollutant.id();
  }

  private void readDay(Fields day) {
    day.require("date", "value");
    Optional<LocalDate> date = day.parsed("date", Times::parseDate);
    OptionalDouble value = day.number("value", Limits.BACKGROUNDS_UG_M3);
    double dust =
        day.number(
            "desert_dust", new Range(0, value.orElse(Limits.BACKGROUNDS_UG_M3.highest())), 0);
    if (date.isPresent()
        && typed.put(date.get(), new StatedBackground.Level(value.orElse(0), dust)) != null) {
      day.fault("date", Message.of("background.day-twice", date.get()));
    }
    day.finish();
  }

  private void readFile(
      Path path, ZoneId zone, Interval period, SampleSeries series, SampleSeries dust) {
    ObservationSettings settings = new ObservationSettings(name(), keys.inForce());
    List<MonitorNetwork.Instrument> one =
        List.of(new MonitorNetwork.Instrument("background", Optional.empty(), 0));
    new MonitorNetwork(one, settings, pollutant, zone, period, findings)
        .read(path, Optional.of(0))
        .forEach(entry -> series.put(entry.sample()));
    Predicate<String> isDust = heading -> Names.fold(heading).matches(DUST_HEADINGS);
    Findings toldAlready = new Findings();
    for (String heading :
        Table.read(path, isDust, toldAlready).headings().stream()
            .filter(isDust)
            .limit(1)
            .toList()) {
      new MonitorNetwork(one, settings.withValuesIn(heading), pollutant, zone, period, toldAlready)
          .readArrived(path)
          .forEach(entry -> dust.put(entry.sample()));
      findings.describe(Location.of(path), List.of(Message.of("background.dust-column", heading)));
    }
  }

  private void fetch(
      AirQualityProvider service,
      Site site,
      Interval period,
      boolean isLearned,
      SampleSeries series,
      SampleSeries dust) {
    Confinement.requireOnline();
    try {
      AirQualityProvider.Concentrations hours =
          service.open(
              pollutant, site.place(), period, isLearned ? DAYS_TO_LEARN_FROM : 0, findings);
      hours.total().forEach((second, ugM3) -> series.put(hourFrom(second, ugM3)));
      hours.desertDust().forEach((second, ugM3) -> dust.put(hourFrom(second, ugM3)));
    } catch (UnavailableException e) {
      if (usualUgM3.isEmpty() && !isLearned) {
        throw new UnavailableException(Message.of("background.failed-remedy", e.reason(), name()));
      }
      findings.warn(Message.of("background.done-without", e.reason()));
    }
  }

  private static Sample hourFrom(long second, double ugM3) {
    return new Sample(new Interval(second, second + Interval.HOUR_S), ugM3);
  }
}
