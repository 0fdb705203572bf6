package org.portdust.app;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portdust.testing.Csv;
import org.portdust.testing.Inputs;
import org.portdust.testing.Scores;
import org.portdust.testing.Shared;

/**
 * Project Prairie Grass through {@code portdust forecast}, scored on each arc's highest value over
 * the release rate.
 */
class PrairieGrassTest {
  private static final List<Integer> ARCS_M = List.of(50, 100, 200, 400, 800);

  @TempDir Path folder;

  @Test
  void withSigmaTheta() throws IOException {
    Scores scores = score(true);
    assertThat(scores.fac2()).isGreaterThanOrEqualTo(0.88);
    assertThat(abs(scores.fb())).isLessThanOrEqualTo(0.15);
    assertThat(scores.vg()).isLessThanOrEqualTo(1.30);
  }

  @Test
  void withoutSigmaTheta() throws IOException {
    Scores scores = score(false);
    assertThat(scores.fac2()).isGreaterThanOrEqualTo(0.80);
    assertThat(scores.vg()).isLessThanOrEqualTo(1.50);
  }

  /** Also draws the scatter plot of docs/validation.md, into the build folder. */
  private Scores score(boolean withSigmaTheta) throws IOException {
    List<Csv> arcs = Shared.table("prairie-grass/arcs.csv");
    Map<String, Csv> runs =
        Shared.table("prairie-grass/runs.csv").stream()
            .collect(Collectors.toMap(run -> run.text("run"), run -> run));
    Map<String, List<Csv>> results = new HashMap<>();
    double[] observed = new double[arcs.size()];
    double[] predicted = new double[arcs.size()];
    double[] aermod = new double[arcs.size()];
    for (int i = 0; i < arcs.size(); i++) {
      Csv arc = arcs.get(i);
      Csv run = runs.get(arc.text("run"));
      observed[i] = arc.number("cmax_mg_m3") / run.number("Q_gs");
      aermod[i] =
          arc.number(withSigmaTheta ? "aermod_mg_m3" : "aermod_no_sigma_theta_mg_m3")
              / run.number("Q_gs");
      predicted[i] =
          results
                  .computeIfAbsent(arc.text("run"), id -> steady(run, withSigmaTheta))
                  .get(ARCS_M.indexOf((int) arc.number("arc_m")))
                  .number("concentration_ug_m3")
              / 1000;
    }
    String title = withSigmaTheta ? "with sigma-theta" : "without sigma-theta";
    Scores scores = Scores.of(observed, predicted);
    System.out.println(
        "Prairie Grass " + title + ", " + scores + "\n  AERMOD, " + Scores.of(observed, aermod));
    Files.writeString(
        Shared.inProject("app/target/prairie-grass-" + title.replace(' ', '-') + ".svg"),
        Scatter.svg("Prairie Grass, " + title, observed, predicted, aermod));
    return scores;
  }

  /** The last ten minutes of an hour of the run's weather, at 1 g/s, on the axis of each arc. */
  private List<Csv> steady(Csv run, boolean withSigmaTheta) {
    String weather =
        String.join(
            ",",
            run.text("wind_2m_ms"),
            "270",
            run.text("ustar_ms"),
            run.text("L_m"),
            run.text("mixing_height_m"),
            withSigmaTheta ? run.text("sigma_theta_deg") : "");
    Inputs.write(
        folder,
        "wind.csv",
        "time,wind_speed_ms,wind_from_deg,ustar_ms,obukhov_m,mixing_height_m,sigma_theta_deg\n"
            + IntStream.range(0, 6)
                .mapToObj(i -> "1956-07-03T12:" + i + "0Z," + weather + "\n")
                .collect(Collectors.joining()));
    String receptors =
        ARCS_M.stream()
            .map(
                arc ->
                    "{id: "
                        + arc
                        + ", x: "
                        + (540_000 + arc)
                        + ", y: 4705000, height_m: "
                        + run.text("sampler_height_m")
                        + "}")
            .collect(Collectors.joining(", "));
    Run.ok(
        "forecast",
        Inputs.write(
            folder,
            "scenario.yaml",
            """
        site: {crs: "EPSG:32614", time_zone: UTC, roughness_m: %s}
        grid: {x_min: 539500, y_min: 4704000, nx: 8, ny: 8}
        weather: {file: wind.csv, height_m: 2, north: grid}
        pollutants: [tracer]
        output: {interval_s: 600}
        receptors: [%s]
        sources: [{id: pipe, operation: measured, rate_g_min: 60, x: 540000, y: 4705000, height_m: %s, sigma_y_m: 0.1, sigma_z_m: 0.1}]
        """
                .formatted(run.text("z0_m"), receptors, run.text("release_height_m"))));
    return Small.result(folder, "receptors.csv").subList(5 * ARCS_M.size(), 6 * ARCS_M.size());
  }
}
