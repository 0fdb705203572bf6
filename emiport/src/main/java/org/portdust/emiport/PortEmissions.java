package org.portdust.emiport;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.emission.Emitter;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.Findings;
import org.portdust.core.time.Interval;
import org.portdust.emiport.activity.Footprint;
import org.portdust.emiport.method.Exposure;
import org.portdust.emiport.method.Method;
import org.portdust.emiport.method.RunNotes;
import org.portdust.meteo.Weather;

/** The emissions of a port's sources under some weather. */
public final class PortEmissions implements EmissionSeries {
  private final List<Source> sources;
  private final List<Pollutant> pollutants;
  private final List<Emitter> emitters;
  private final List<Method.Rates> rates = new ArrayList<>();
  private final List<List<Footprint.Part>> parts = new ArrayList<>();
  private final RunNotes notes;

  /**
   * PM10 is worked out with any coarser fraction, listed or not, since it tells how much of that
   * fraction is fine.
   */
  public PortEmissions(
      List<Source> sources, List<Pollutant> listed, Weather weather, ZoneId zone, Interval period) {
    Set<Pollutant> needed = EnumSet.copyOf(listed);
    if (needed.contains(Pollutant.TSP) || needed.contains(Pollutant.SETTLEABLE)) {
      needed.add(Pollutant.PM10);
    }
    this.sources = List.copyOf(sources);
    this.pollutants = List.copyOf(needed);
    this.emitters = emittersOf(sources);
    this.notes = new RunNotes(period);
    List<Pollutant> reported = pollutants.stream().filter(listed::contains).toList();
    for (Source source : sources) {
      rates.add(
          source
              .method()
              .rates(
                  new Exposure(
                      source.id(),
                      source.timetable(),
                      source.footprint().centre(),
                      weather,
                      zone,
                      pollutants,
                      reported,
                      notes)));
      parts.add(source.footprint().parts().parts());
    }
  }

  public static List<Emitter> emittersOf(List<Source> sources) {
    return IntStream.range(0, sources.size())
        .mapToObj(index -> sources.get(index).emitters(index))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<String> sourceIds() {
    return sources.stream().map(Source::id).toList();
  }

  @Override
  public List<Emitter> emitters() {
    return emitters;
  }

  @Override
  public List<Pollutant> pollutants() {
    return pollutants;
  }

  @Override
  public EmissionBlock block(Interval interval) {
    EmissionBlock block = new EmissionBlock(interval, emitters.size(), pollutants.size());
    int emitter = 0;
    for (int source = 0; source < sources.size(); source++) {
      double[][] grams = new double[pollutants.size()][interval.minutes()];
      rates.get(source).fill(interval, grams);
      for (Footprint.Part part : parts.get(source)) {
        double share = part.share() * sources.get(source).passing();
        for (int p = 0; p < grams.length; p++) {
          double[] released = block.grams(emitter, p);
          for (int minute = 0; minute < released.length; minute++) {
            released[minute] = share * grams[p][minute];
          }
        }
        emitter++;
      }
    }
    block.nestFractions(pollutants);
    return block;
  }

  @Override
  public void review(Findings findings) {
    notes.reportTo(findings);
  }
}
