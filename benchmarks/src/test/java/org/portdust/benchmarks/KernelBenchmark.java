package org.portdust.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.forecast.scenario.Overrides;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.portpuff.MassBudget;
import org.portdust.portpuff.PuffEngine;
import org.portdust.testing.Shared;

/**
 * The engine alone, warm and on one thread: one source for a day, PM10 and settleable dust, with 20
 * receptors.
 */
@State(Scope.Benchmark)
public class KernelBenchmark {
  @Param({"similarity", "pasquill-rural"})
  public String scheme;

  private Scenario scenario;
  private EmissionSeries series;
  private List<EmissionBlock> hours;

  @Setup
  public void prepare() throws IOException {
    Path folder = Files.createDirectories(Shared.inProject("benchmarks/target/kernel"));
    scenario =
        Scenario.read(
            MadeUpPort.write(folder, 1, 20, 24, "dispersion: {scheme: " + scheme + "}"),
            Overrides.NONE);
    series = scenario.emissions().get();
    hours = scenario.period().split(3600).stream().map(series::block).toList();
  }

  @Benchmark
  public MassBudget sourceDay() {
    try (PuffEngine engine =
        new PuffEngine(scenario.grid(), scenario.receptors(), scenario.dispersion(), series, 1)) {
      hours.forEach(
          hour ->
              engine.advance(hour.interval(), hour, scenario.weather().during(hour.interval())));
      return engine.budget(1);
    }
  }
}
