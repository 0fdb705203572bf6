package org.portdust.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;
import org.portdust.core.geo.LatLon;
import org.portdust.core.geo.Point;
import org.portdust.core.geo.Projection;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.tree.Node;
import org.portdust.testing.Csv;
import org.portdust.testing.Inputs;
import org.portdust.testing.ResultFiles;

/** The control room and the report in a browser, as their users go through them. */
class ServeBrowserTest {
  private static final String MARKUP = "<script>alert(1)</script><img src=x onerror=alert(1)>";

  /**
   * A receptor at the middle of a cell, so far downwind that the plume is even across that cell.
   */
  private static final String FAR_RECEPTOR =
      """
      receptors: [{id: <b>far</b>, x: 501850, y: 4800550}]
      pollutants: [pm10]
      limits: {set: eu-2008, pm10: {daily: 48}}
      """;

  private static Browser browser;

  @TempDir Path folder;
  private Served server;
  private Language language = Language.EN;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @AfterAll
  static void quit() {
    Optional.ofNullable(browser).ifPresent(Browser::close);
  }

  @AfterEach
  void stop() throws IOException {
    browser.leave();
    browser.console();
    browser.origins();
    if (server != null) {
      server.close();
    }
  }

  private void open(Language chosen, int width) throws IOException {
    language = chosen;
    server = Served.at(folder.resolve("workspace"));
    browser.open(server, chosen, width);
  }

  private String t(String key, Object... arguments) {
    return Message.of(key, arguments).in(language);
  }

  private void assertQuietAndOnLoopback() {
    assertThat(browser.console()).isEmpty();
    assertThat(browser.origins()).containsExactly("http://127.0.0.1:" + server.address.getPort());
  }

  private Node scenario(String port) {
    return Client.at(server.get("/ports/" + port + "/scenario").json(), "scenario");
  }

  @Test
  void theManagerUploadsReadingsPinsAFactorAndTypesADayOfDesertDust() throws IOException {
    Path file = LearningExample.withoutReadings(folder.resolve("workspace/small"));
    open(Language.ES, 390);
    server.setTime("2026-03-19T06:00+01:00");
    browser.click("tab-monitors");
    browser.see(".view", t("room.not-learning"));
    browser.upload("readings", file.resolveSibling("pm10.csv"));
    browser.see(".view", "coal-yard parece emitir 2,", t("room.no-score"), "de 35 permitidos");
    browser.click("pin-1-coal-yard");
    browser.see("unpin-coal-yard", t("room.unpin", 1));
    assertThat(Inputs.read(file)).contains("rate_factor: 1");

    browser.type("background", "value-2026-03-20", "85,5");
    browser.type("background", "desert-dust-2026-03-20", "60");
    browser.click("save-background");
    browser.retrying(() -> assertThat(Inputs.read(file)).contains("85.5"));
    browser.click("run");
    browser.see(".cause", "La causa es el polvo africano", "Probabilidad de superación");
    browser.see(".measured", "school");
    assertThat(browser.script("return document.documentElement.scrollWidth")).isEqualTo(390L);
    assertQuietAndOnLoopback();
  }

  private Path small(String... parts) throws IOException {
    return Served.small(folder.resolve("workspace"), parts);
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void theManagerSetsAPortUpEntersAShipAndReadsTheVerdict(Language chosen) throws IOException {
    Path wind = small(Small.SITE, Small.SOURCE).resolveSibling("wind.csv");
    open(chosen, 1300);
    browser.click("[name=port] option[value='/new']");
    browser.type("new-port", "name", "Bilbao");
    browser.clickAt(".map", 0, 0);
    browser.retrying(
        () ->
            assertThat(browser.property(Browser.field("new-port", "crs"), "value"))
                .isEqualTo("EPSG:25830"));
    browser.type("new-port", "lat", language.decimal("43.35"));
    browser.type("new-port", "lon", language.decimal("-3.05"));
    browser.type("new-port", "time_zone", "Europe/Madrid");
    browser.save("new-port");

    browser.click("tool-source");
    browser.clickAt(".map", 345, 0);
    browser.see(".toast", t("room.outside-grid"));
    browser.clickAt(".map", 0, 0);
    browser.type("source", "id", "crane");
    browser.choose("source", "material", "tapioca");
    browser.see(".rate", "140");
    browser.save("source");
    browser.click("tool-road");
    browser.clickAt(".map", -60, 60);
    browser.clickAt(".map", -60, 120);
    browser.click("finish");
    browser.type("source", "id", "road");
    browser.click("save-source");
    browser.see(".field:has([name=trucks_per_day])", t("room.required"));
    browser.type("source", "trucks_per_day", "10");
    browser.save("source");
    browser.click("tool-pile");
    browser.clickAt(".map", -150, 60);
    browser.clickAt(".map", -120, 60);
    browser.clickAt(".map", -120, 90);
    browser.click("finish");
    browser.type("source", "id", "pile");
    browser.gone(Browser.field("source", "trucks_per_day"));
    browser.save("source");
    browser.click("tool-receptor");
    browser.clickAt(".map", 100, 0);
    browser.type("receptor", "id", "school");
    browser.save("receptor");
    double placedX = Client.at(scenario("bilbao"), "receptors.0.x").number();
    browser.drag(".pin .receptor", -70, 0);
    browser.retrying(
        () ->
            assertThat(Client.at(scenario("bilbao"), "receptors.0.x").number())
                .isLessThan(placedX - 800));

    browser.click("tab-timetable");
    browser.click("add-ship");
    browser.type("source", "id", "Aurora");
    browser.choose("source", "berth", "crane");
    browser.click("new-material");
    browser.type("material", "id", "bauxita roja");
    browser.type("material", "density_g_cm3", language.decimal("2.5"));
    browser.save("material");
    browser.see(".rate", "173");
    browser.save("source");
    browser.see(".work", "Aurora", "bauxita roja", "06:00–22:00");
    String sheet =
        t("room.template-headings") + "\n" + t("room.template-row", "crane", "2026-03-20") + "\n";
    browser.upload("timetable", Inputs.write(folder, "ships.csv", sheet));
    browser.save("import");
    assertThat(Client.at(scenario("bilbao"), "sources.4.tonnes_per_day").text()).isEqualTo("8000");

    browser.click("tab-weather");
    browser.upload("weather", wind);
    browser.see(".account", t("account.no-gaps"));
    browser.click("save-weather");
    browser.see(".toast", t("room.saved"));
    browser.retrying(() -> assertThat(scenario("bilbao").get("weather")).isPresent());
    browser.click("tab-settings");
    browser.type("port", "background_ug_m3.pm10", "45");
    browser.click("save-port");
    browser.retrying(() -> assertThat(scenario("bilbao").get("background_ug_m3")).isPresent());

    browser.click("run");
    browser.see(
        ".verdict", t("room.action"), t("room.tomorrow"), t("status.exceeded"), "school", "crane");
    browser.click("light-school-2");
    browser.see(".cause", "Aurora");
    browser.focusAndPress("[name=hour]", Keys.ARROW_RIGHT);
    browser.see(".caption", "01:00–02:00");
    assertThat(
            browser.script(
                "return [...document.querySelectorAll('.leaflet-plume-pane path')].some(p => p.getBBox().width > 0)"))
        .isEqualTo(true);
    assertQuietAndOnLoopback();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void thePlannerComparesRulesAdoptsOneAndAsksForThePlan(Language chosen) throws IOException {
    small(
        Small.SITE,
        Small.DAY,
        Small.RECEPTORS,
        Small.SOURCE,
        "pollutants: [pm10]\nlimits: {set: eu-2008, pm10: {daily: 70}}\nplan: {members: 10}\n");
    open(chosen, 1300);
    browser.click("tab-planning");
    browser.click("compare");
    // The wind is 4 m/s all day: that threshold stops all 24 hours, and the next stops none.
    browser.see(".threshold", "4 m/s", t("room.worth-choosing"));
    browser.see(".tiles", "24 h");
    browser.focusAndPress("[name=threshold]", Keys.ARROW_RIGHT);
    browser.see(".tiles", "0 h");
    browser.click("adopt");
    browser.save("rule");
    assertThat(Client.at(scenario("small"), "rules.0.suspend_at_ms").text()).isEqualTo("4.5");
    browser.see(".compare", t("room.study-edited"));
    browser.click("plan");
    browser.see(".plan", t("orders.stop", "crane"), t("plan.confidence-title"));
    // A plan as version 0.1.0 stored it. Its order lasts into the next day, and names that day.
    assertThat(
            browser.script(
                """
        const interval = { start_s: arguments[0], end_s: arguments[0] + 30 * 3600 };
        const sources = [{ id: "crane", worked: [], slowdowns: [{ interval, fraction: 0.29 }] }];
        return import(document.querySelector("script[type=module]").src.replace("main.js", "views/plan.js")).then(({ drawPlan }) => {
          const element = document.createElement("div");
          drawPlan(element, { headline: "", account: [], result: [], warnings: [], days: [interval], sources }, {}, AbortSignal.timeout(1));
          return element.querySelector(".orders").textContent;
        });
        """,
                Inputs.seconds("2026-03-19T00:00+01:00")))
        .asString()
        .containsPattern("00:00–.* 20 \\w+ 06:00")
        .contains("29");
    browser.click("tab-runs");
    browser.see(".history", t("room.kind.compare"), t("room.kind.plan"));
    browser.click(".history a");
    browser.see(".files", "schedule.csv", "report.html");
    assertThat(
            browser.script(
                "return fetch(document.querySelector('.files a[href$=\"schedule.csv\"]').href).then(r => r.text())"))
        .asString()
        .startsWith("time,source,work_fraction");
    assertQuietAndOnLoopback();
  }

  @Test
  void todayOffersThePlansFirstOrderFollowsItOnceAdoptedAndWarnsWhenItBreaks() throws IOException {
    Path file = small(Small.SITE, Small.DAY, Small.RECEPTORS, Small.SOURCE, ServePlansTest.PLANNED);
    open(Language.ES, 390);

    browser.click("run");
    browser.see(".next-order", t("orders.stop", "crane"), t("room.first-of-proposed"));
    browser.click("adopt-plan");
    browser.see(".facts", t("room.under-plan"));
    browser.see(".next-order", t("room.first-of-adopted"));
    browser.see(".orders", t("room.today"), t("orders.stop", "crane"));
    browser.script("navigator.clipboard.writeText = async (text) => { window.copied = text; }");
    browser.click("copy-orders");
    browser.see(".toast", t("room.copied"));
    assertThat(browser.script("return window.copied"))
        .asString()
        .startsWith(t("orders.title"))
        .contains(":00  " + t("orders.stop", "crane"));
    assertThat(browser.script("return document.documentElement.scrollWidth")).isEqualTo(390L);

    ServePlansTest.dropWind(file);
    browser.click("run");
    browser.see(".view", t("plan.broken"));
    browser.open(browser.property("print-orders", "href"), 390);
    browser.see("html > body", t("orders.title"), t("orders.stop", "crane"));
    assertQuietAndOnLoopback();
  }

  @Test
  void anEmptyWorkspaceShowsTheExampleAndEveryViewFitsAPhone() throws IOException {
    open(Language.ES, 390);
    browser.see(".verdict", t("room.today"), t("room.tomorrow"), t("room.blame"));
    for (String view :
        List.of("map", "timetable", "weather", "planning", "runs", "settings", "today")) {
      browser.click("tab-" + view);
      browser.see("[data-key=tab-" + view + "][aria-current]");
      browser.see("main h1");
      assertThat(browser.script("return document.documentElement.scrollWidth"))
          .as(view)
          .isEqualTo(390L);
    }
    // The page's own way from degrees to metres, against the projection's.
    Point bonavista =
        Projection.of("EPSG:25831", Inputs.HERE).project(new LatLon(41.11588, 1.19198));
    Object missM =
        browser.script(
            """
            const load = (name) => import(new URL(name, document.querySelector('script[type=module]').src));
            return Promise.all([load('map/lattice.js'), load('base/state.js')]).then(([{converter}, {state}]) => {
              const [x, y] = converter(state.stored.layout.grid).toMetres([41.11588, 1.19198]);
              return Math.hypot(x - arguments[0], y - arguments[1]);
            })""",
            bonavista.x(),
            bonavista.y());
    assertThat(((Number) missM).doubleValue()).isLessThan(0.05);
    assertQuietAndOnLoopback();
  }

  @Test
  void itWorksByKeyboardAloneAndMarkupInANameStaysText() throws IOException {
    small(
        "name: \"" + MARKUP + "\"\n",
        Small.SITE,
        Small.DAY,
        Small.SOURCE.replace("crane", "\"" + MARKUP + "\""));
    open(Language.EN, 1300);
    browser.tabTo("tab-map");
    browser.press(Keys.ENTER);
    browser.tabTo("tool-receptor");
    browser.press(Keys.ENTER, Keys.ARROW_RIGHT);
    browser.retrying(
        () ->
            assertThat(
                    browser.script(
                        "return document.querySelector('.leaflet-map-pane').style.transform"))
                .asString()
                .contains("(-80px"));
    browser.press(Keys.ENTER);
    browser.tabTo(Browser.field("receptor", "id"));
    browser.press(MARKUP, Keys.ENTER);
    browser.gone("dialog[open]");
    browser.see(".places", MARKUP);
    browser.tabTo("run");
    browser.press(Keys.ENTER);
    browser.see(".shares", MARKUP);
    for (String view : List.of("today", "timetable", "map")) {
      browser.click("tab-" + view);
      browser.see("[data-key=tab-" + view + "][aria-current]");
      browser.see(".page", MARKUP);
      assertThat(
              browser.script(
                  "return document.querySelectorAll('body script, img[onerror]').length"))
          .isEqualTo(0L);
    }
    assertQuietAndOnLoopback();
  }

  @Test
  void theReportAndThePageShowTheSamePlumeWhereTheDailyTableHasIt() throws IOException {
    Path scenario = small(Small.SITE, Small.DAY, Small.SOURCE, FAR_RECEPTOR);
    double tabledUgM3 = openReport(scenario, 1300).get(0).number("value");
    assertPlumeAtTheReceptor(tabledUgM3);
    browser.see(".chart .u-legend", t("report.hourly"), t("report.daily-limit"));
    assertThat(browser.console()).isEmpty();
    assertThat(browser.origins()).containsExactly("file://");

    open(Language.EN, 1300);
    browser.click("run");
    assertPlumeAtTheReceptor(tabledUgM3);
    assertQuietAndOnLoopback();

    // The server gives the report a policy of its own.
    browser.open(browser.property("report", "href"), 1300);
    assertPlumeAtTheReceptor(tabledUgM3);
    assertQuietAndOnLoopback();
  }

  @Test
  void aLongRunsReportStepsThroughItsDaysAndDrawsItsEnsembleOnAPhone() {
    language = Language.ES;
    Path scenario =
        Small.scenario(
            folder, Small.SITE, Small.DAY.replace("24", "240"), Small.SOURCE, FAR_RECEPTOR);
    Small.wind(folder, Inputs.hours("2026-03-19T00:00+01:00", 240).split(3600));
    openReport(scenario, 390, "--ensemble", 3);
    browser.focusAndPress("[name=hour]", Keys.HOME, Keys.ARROW_RIGHT);
    browser.see(".caption", "vie 20 mar", t("report.caption-day"));
    browser.see(".scale", "0,875");
    browser.click(".play");
    browser.see(".play[aria-pressed=true]");
    browser.click(".timeline .segment");
    browser.see(".play[aria-pressed=false]");
    browser.see(".caption", t("report.caption-mean"));
    browser.see(".chart .u-legend", "80 %", t("report.daily"));
    // Each chart has some pixels of its line's blue.
    assertThat(
            browser.script(
                """
                return [...document.querySelectorAll(".chart canvas")].map((canvas) =>
                  canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.join().includes("0,114,178,255"))
                """))
        .isEqualTo(List.of(true, true));
    assertThat(browser.script("return document.documentElement.scrollWidth")).isEqualTo(390L);
    assertThat(browser.console()).isEmpty();
  }

  /** Runs a forecast, opens its report from the disk, and gives its daily table. */
  private List<Csv> openReport(Path scenario, int width, Object... options) {
    Path results = folder.resolve("results");
    Run.ok(
        Stream.concat(
                Stream.of("forecast", scenario, "--out", results, "--lang", language.code()),
                Stream.of(options))
            .toArray());
    browser.open(results.resolve("report.html").toUri().toString(), width);
    return ResultFiles.table(folder, "daily.csv");
  }

  /** The map's value there is the table's, and its colour is the one that the legend gives it. */
  private void assertPlumeAtTheReceptor(double tabledUgM3) {
    browser.see(".plume .leaflet-tooltip.name", "<b>far</b>");
    browser.see(".scale .at-limit", "28 " + t("report.limit"));
    browser.clickAt(".plume .pin :not(.source)", 0, 0);
    browser.see(".plume output", "µg/m³");
    assertThat(Double.parseDouble(browser.property(".plume output", "value").split(" ", -1)[1]))
        .isCloseTo(tabledUgM3, withinPercentage(10));
    assertThat(
            browser.script(
                """
                const pin = document.querySelector(".plume .pin :not(.source)").getBoundingClientRect();
                const middle = new DOMPoint(pin.x + pin.width / 2, pin.y + pin.height / 2);
                const under = [...document.querySelectorAll(".leaflet-plume-pane path")]
                  .filter((path) => path.isPointInFill(middle.matrixTransform(path.getScreenCTM().inverse())));
                const edge = [...document.querySelector(".scale").children].findLast((edge) => parseFloat(edge.textContent) <= arguments[0]);
                return under.map((path) => getComputedStyle(path).fill === edge.style.borderTopColor);
                """,
                tabledUgM3))
        .isEqualTo(List.of(true));
  }

  @Test
  void theColumnsUnitsAndClockOfAStrangeTableAreChosenAndSaved() throws IOException {
    small(Small.SITE, Small.RECEPTORS, Small.SOURCE);
    Path table =
        Files.writeString(
            folder.resolve("torre.csv"),
            "Torre 2\nCuando;A1;A2\n2026-03-19 10:00;18;27\n2026-03-19 11:00;36;9\n2026-03-19 12:00;9;18\n");
    open(Language.ES, 1300);
    browser.click("tab-weather");
    browser.upload("weather", table);
    browser.see(".first-rows", "Cuando", "36");
    for (String choice :
        List.of("use-1 wind_speed_ms", "unit-1 km/h", "use-2 wind_from_deg", "unit-2 tens")) {
      browser.click("[data-key=%s] option[value='%s']".formatted((Object[]) choice.split(" ", -1)));
    }
    browser.see(".account", "km/h");
    browser.focusAndPress("[name=time_zone]", "UTC");
    browser.click("use-columns");

    browser.retrying(
        () ->
            assertThat(Client.at(scenario("small"), "weather").textOf("time_zone"))
                .isEqualTo("UTC"));
    Node weather = Client.at(scenario("small"), "weather");
    assertThat(
            Stream.of(
                    "columns.wind_speed_ms",
                    "columns.wind_from_deg",
                    "units.wind_speed_ms",
                    "units.wind_from_deg")
                .map(key -> Client.at(weather, key).text()))
        .containsExactly("A1", "A2", "km/h", "tens");
    assertQuietAndOnLoopback();
  }

  @Test
  void aConflictIsToldAndSavingAgainKeepsBothChanges() throws IOException {
    small(Small.SITE, Small.DAY, Small.RECEPTORS, Small.SOURCE);
    open(Language.EN, 1300);
    browser.click("tab-map");
    browser.click("sources-crane");
    browser.type("source", "tonnes_per_day", "5000");
    server.saveText(text -> text.replace("tapioca", "coal")).json();
    browser.click("save-source");
    browser.see(".outcome", "another tab");
    browser.save("source");
    assertThat(
            Stream.of("material", "tonnes_per_day")
                .map(Client.at(scenario("small"), "sources.0")::textOf))
        .containsExactly("coal", "5000");
    assertThat(browser.console()).singleElement().asString().contains("412");
  }

  @Test
  void aRunCanBeCancelledAFailureShowsOverTheLastGoodOneAndTilesComeFromTheSettings()
      throws IOException {
    small(
        Small.SITE.replace("file: wind.csv", "provider: open-meteo"),
        Small.DAY,
        Small.RECEPTORS,
        Small.SOURCE);
    try (Mock provider = Mock.provider();
        Mock tiles = new Mock()) {
      Inputs.write(
          folder.resolve("workspace"),
          "control-room.yaml",
          "provider_url: " + provider.url() + "\ntiles: \"" + tiles.url() + "/{z}/{x}/{y}\"\n");
      open(Language.EN, 1300);
      provider.hold();
      browser.click("run");
      browser.see(".running", t("room.running.forecast"));
      browser.click("run");
      Client.await(
          () ->
              browser
                  .script(
                      "return performance.getEntriesByType('resource').some(r => r.name.endsWith('/cancel'))")
                  .equals(true));
      provider.release();
      browser.see(".toast", t("room.cancelled"));
      browser.click("run");
      browser.see(".verdict", "east");
      browser.see(".credit", "Open-Meteo.com", "CC BY 4.0", "processed");
      Client.await(() -> !tiles.requests.isEmpty());
      Files.writeString(
          folder.resolve("workspace/small/scenario.yaml"),
          "colour: red\n",
          StandardOpenOption.APPEND);
      browser.click("run");
      browser.see("[role=status]", "failed", "colour", "It is out of date");
      browser.see(".stale .verdict", "east");
      assertThat(browser.origins())
          .hasSize(2)
          .allMatch(origin -> origin.startsWith("http://127.0.0.1:"));
    }
  }
}
