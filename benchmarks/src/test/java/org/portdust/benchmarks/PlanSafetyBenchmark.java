package org.portdust.benchmarks;

import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.portdust.testing.Csv;
import org.portdust.testing.Inputs;
import org.portdust.testing.Shared;

/**
 * Plans the example for PM10 alone, and runs its schedule through {@code forecast} under winds that
 * are drawn here, by none of the planner's code.
 */
final class PlanSafetyBenchmark {
  private static final int WINDS = 100;

  // The stated errors, as a scenario has them by default.
  private static final double SPEED_SIGMA = sqrt(Math.log1p(0.2 * 0.2));
  private static final double TURN_DEG = 20;
  private static final double TIMING_HOURS = 1;
  private static final double KEPT_AN_HOUR = exp(-1 / 12.0);

  private final Path folder;
  private final List<Csv> forecast = Csv.read(Shared.inProject("scenarios/tarragona/wind.csv"));
  private final Random random = new Random(2026);

  private PlanSafetyBenchmark(Path folder) {
    this.folder = folder;
  }

  static void run(Path folder) throws IOException, InterruptedException {
    String example =
        Inputs.read(Shared.inProject("scenarios/plan/scenario.yaml"))
            .replace("../tarragona", Shared.inProject("scenarios/tarragona").toString())
            .replace("[pm10, settleable]", "[pm10]\noutput: {fields: false}");
    Inputs.write(folder, "scenario.yaml", example);
    WholeRun.command(folder, List.of("plan", ".", "--out", "plan")).print("a plan for the example");
    System.out.println(Inputs.read(folder.resolve("plan/confidence.csv")));
    new PlanSafetyBenchmark(folder).tryWinds();
  }

  private void tryWinds() throws IOException, InterruptedException {
    for (int turnDeg : List.of(-15, -5, 5, 15)) {
      System.out.println(
          "Turned " + turnDeg + "°: " + worstUgM3(hour -> 0, hour -> turnDeg, hour -> 0));
    }
    for (int lateHours : List.of(-1, 1)) {
      System.out.println(
          "Late by " + lateHours + " h: " + worstUgM3(hour -> 0, hour -> 0, hour -> lateHours));
    }
    int held = 0;
    for (int wind = 0; wind < WINDS; wind++) {
      worstUgM3(
          drift(SPEED_SIGMA, -SPEED_SIGMA * SPEED_SIGMA / 2),
          drift(TURN_DEG, 0),
          drift(TIMING_HOURS, 0));
      held +=
          days().stream().allMatch(day -> Math.round(day.number("total")) <= day.number("limit"))
              ? 1
              : 0;
    }
    System.out.println("Held in " + held + " of " + WINDS + " winds");
  }

  private IntToDoubleFunction drift(double sigma, double mean) {
    double[] draws =
        DoubleStream.iterate(
                random.nextGaussian(),
                last ->
                    KEPT_AN_HOUR * last
                        + sqrt(1 - KEPT_AN_HOUR * KEPT_AN_HOUR) * random.nextGaussian())
            .limit(forecast.size())
            .toArray();
    return hour -> mean + sigma * draws[hour];
  }

  /** The highest daily total under the plan, with these errors by the hour. */
  private double worstUgM3(
      IntToDoubleFunction logSpeed, IntToDoubleFunction turnDeg, IntToDoubleFunction lateHours)
      throws IOException, InterruptedException {
    StringBuilder text =
        new StringBuilder("time,wind_speed_ms,wind_from_deg,temperature_c,cloud_fraction\n");
    for (int hour = 0; hour < forecast.size(); hour++) {
      Csv own = forecast.get(hour);
      Csv wind =
          forecast.get(
              max(
                  0,
                  min(
                      forecast.size() - 1,
                      hour - (int) Math.round(lateHours.applyAsDouble(hour)))));
      text.append(
          String.format(
              Locale.ROOT,
              "%s,%.2f,%.1f,%s,%s%n",
              own.text("time"),
              wind.number("wind_speed_ms") * exp(logSpeed.applyAsDouble(hour)),
              (wind.number("wind_from_deg") + turnDeg.applyAsDouble(hour) + 360) % 360,
              own.text("temperature_c"),
              own.text("cloud_fraction")));
    }
    Inputs.write(folder, "drawn.csv", text.toString());
    WholeRun.command(
        folder,
        List.of(
            "forecast",
            ".",
            "--weather",
            "drawn.csv",
            "--schedule",
            "plan/schedule.csv",
            "--out",
            "drawn"));
    return days().stream().mapToDouble(day -> day.number("total")).max().orElseThrow();
  }

  private List<Csv> days() {
    return Csv.read(folder.resolve("drawn/daily.csv"));
  }
}
