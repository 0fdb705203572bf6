package org.portdust.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portdust.app.Client.PORT;
import static org.portdust.app.Client.at;
import static org.portdust.app.Client.await;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portdust.core.tree.Node;
import org.portdust.forecast.scenario.AdoptedPlans;
import org.portdust.testing.Inputs;

/** A plan in the control room: adopted, followed, broken by new weather, and withdrawn. */
class ServePlansTest {
  static final String PLANNED =
      """
      pollutants: [pm10]
      limits: {set: eu-2008, pm10: {daily: 70}}
      plan: {confidence_pct: 90, members: 10}
      """;

  private static final String PLAN = "{'kind': 'plan'}";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writePort() throws IOException {
    file = Served.small(folder, Small.SITE, Small.DAY, Small.RECEPTORS, Small.SOURCE, PLANNED);
  }

  /** Slows the wind of the hours from 05:00 on, so that it dilutes less. */
  static void dropWind(Path scenario) {
    Path wind = scenario.resolveSibling("wind.csv");
    Inputs.write(
        scenario.getParent(),
        "wind.csv",
        Inputs.read(wind).replaceAll("(-19T(0[4-9]|[12]\\d):00:00Z),4,", "$1,1.5,"));
  }

  private static Node adopt(Served server, Node plan) {
    return server.ended(
        PORT, server.post(PORT + "/runs/" + plan.textOf("id") + "/adopt", "").json().textOf("id"));
  }

  private static Node view(Served server, Node run, String name) {
    return server.get(PORT + "/runs/" + run.textOf("id") + "/views/" + name).json();
  }

  private static String status(Node run) {
    return at(run, "result.status").text();
  }

  @Test
  void anAdoptedPlanGovernsForecastsAcrossARestartUntilItIsWithdrawn() throws IOException {
    Node plan;
    try (Served server = Served.at(folder)) {
      assertThat(status(server.run("{}"))).isEqualTo("exceeded");
      plan = server.run(PLAN);
      assertThat(view(server, plan, "plan").itemsOf("orders"))
          .isNotEmpty()
          .allMatch(
              order ->
                  at(order, "interval.start_s").number()
                      >= (double) Inputs.seconds("2026-03-19T05:00+01:00"));
      Node under = adopt(server, plan);
      assertThat(status(under)).isNotEqualTo("exceeded");
      assertThat(at(view(server, under, "briefing"), "plan.is_broken").text()).isEqualTo("false");
    }
    try (Served server = Served.at(folder)) {
      assertThat(at(server.get(PORT).json(), "plans.adopted.id").text())
          .isEqualTo(plan.textOf("id"));
      assertThat(view(server, server.run(PLAN), "plan").toString())
          .contains("no change is worth making");

      dropWind(file);
      assertThat(at(view(server, server.run("{}"), "briefing"), "plan.is_broken").text())
          .isEqualTo("true");

      Node withdrawn =
          server.ended(PORT, server.post(PORT + "/plan/withdraw", "").json().textOf("id"));
      assertThat(status(withdrawn)).isEqualTo("exceeded");
      assertThat(at(server.get(PORT).json(), "plans").itemsOf("adopted")).isEmpty();
      assertThat(view(server, withdrawn, "briefing").toString()).doesNotContain("is_broken");
    }
  }

  @Test
  void onlyAPlanOfTheScenarioAsItStandsAndOfDaysToComeCanBeAdopted() throws IOException {
    try (Served server = Served.at(folder)) {
      String forecast = PORT + "/runs/" + server.run("{}").textOf("id") + "/adopt";
      String plan = PORT + "/runs/" + server.run(PLAN).textOf("id") + "/adopt";

      server.post(forecast, "").refused(422);
      server.setTime("2026-03-20T00:00+01:00");
      server.post(plan, "").refused(422);
      server.setTime("2026-03-19T05:00+01:00");
      server.saveText(text -> text.replace("tapioca", "coal")).json();
      server.post(plan, "").refused(412);
      assertThat(
              server.post(PORT + "/runs", "{'kind': 'plan', 'confidence_pct': 100}").refused(422))
          .contains("confidence_pct");
      assertThat(new AdoptedPlans(file).lastChangeS()).isEmpty();
    }
  }

  @Test
  void aDailyForecastOverTheLimitIsFollowedByOnePlan() throws IOException {
    try (Served server = Served.at(folder)) {
      server.saveSettings("{'unattended': [{'port': 'small', 'daily_at': '05:00'}]}");
      await(() -> server.runs().size() == 2);
      server.ended(PORT, server.runs().get(0).textOf("id"));
      server.letDutiesLook();

      assertThat(server.runs())
          .extracting(run -> run.textOf("kind") + " " + run.textOf("state"))
          .containsExactly("plan done", "forecast done");
    }
  }
}
