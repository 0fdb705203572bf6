package org.portdust.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portdust.app.Client.PORT;
import static org.portdust.app.Client.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portdust.app.room.Wire;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.tree.Node;
import org.portdust.emiport.method.Operation;
import org.portdust.testing.Inputs;

/** Setting a port up through the API. */
class ServeEditingTest {
  private static final String PLACE = "'id': 's', 'x': 500450, 'y': 4800550";

  @TempDir Path folder;
  private Path file;
  private Served server;

  @BeforeEach
  void serve() throws IOException {
    file =
        Served.small(
            folder,
            "# Mine\n",
            Small.SITE,
            Small.DAY,
            Small.RECEPTORS,
            Small.SOURCE,
            "dispersion: {step_s: 30}  # finer\n");
    server = Served.at(folder);
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  /** Saves the tree as the page does, with a replacement made in its JSON. */
  private Client.Answer saveTree(Node stored, String from, String to) throws IOException {
    String json = new String(Wire.in(Language.EN, at(stored, "scenario")), UTF_8);
    assertThat(json).contains(from);
    return server.call(
        "PUT", PORT + "/scenario", json.replace(from, to), "If-Match", stored.textOf("version"));
  }

  private Node stored() {
    return server.get(PORT + "/scenario").json();
  }

  private Node source(String keys) {
    return server.post(PORT + "/previews/source", "{" + keys + "}").json();
  }

  private static List<String> keys(Node form) {
    return form.itemsOf("fields").stream().map(field -> field.textOf("key")).toList();
  }

  private static Node field(Node form, String key) {
    return form.itemsOf("fields").get(keys(form).indexOf(key));
  }

  private String upload(String name, String text) {
    return server.call("POST", PORT + "/files?name=" + name, text).json().textOf("file");
  }

  @Test
  void aSaveChangesOnlyWhatWasEditedAndKeepsThePreviousVersion() throws IOException {
    String before = Inputs.read(file);
    Node saved = saveTree(stored(), "tapioca", "coal").json();
    assertThat(file).hasContent(before.replace("tapioca", "coal"));
    assertThat(file.resolveSibling("scenario.yaml.previous")).hasContent(before);
    server.call("POST", PORT + "/scenario/undo", "", "If-Match", saved.textOf("version")).json();
    assertThat(file).hasContent(before);
  }

  @Test
  void aSecondTabAndAHandEditAreNotOverwritten() throws IOException {
    Node both = stored();
    saveTree(both, "tapioca", "coal").json();
    assertThat(saveTree(both, "tapioca", "coke").refused(412)).contains("another tab");
    Node again = stored();
    Files.writeString(file, "# By hand\n", StandardOpenOption.APPEND);
    saveTree(again, "coal", "coke").refused(412);
    server.call("PUT", PORT + "/scenario", "{}").refused(412);
    assertThat(Inputs.read(file)).contains("coal", "# By hand").doesNotContain("coke");
  }

  @Test
  void aChangeThatBreaksThePortIsRefusedButAnOldFaultCanWait() throws IOException {
    String before = Inputs.read(file);
    assertThat(saveTree(stored(), "500900", "600900").refused(422))
        .contains("east", "outside the grid");
    assertThat(file).hasContent(before);
    Files.writeString(file, before.replace("tapioca", "tapioka"));
    assertThat(saveTree(stored(), "500900", "500800").json().itemsOf("problems")).hasSize(1);
  }

  @Test
  void aTextThatIsNoYamlIsShownAndCanBeMended() throws IOException {
    String sound = Inputs.read(file);
    Files.writeString(file, "site: {\n");
    assertThat(stored().itemsOf("problems")).hasSize(1);
    assertThat(server.saveText(broken -> sound).json().itemsOf("problems")).isEmpty();
  }

  @Test
  void placesInATableMoveIntoTheScenarioOnlyWhenOneIsChanged() throws IOException {
    Inputs.write(
        file.getParent(),
        "homes.csv",
        "nombre;x;y;barrio\nA;500900,5;4800550;sur\nB;500050;4800550;norte\n");
    server.saveText(text -> text.replace(Small.RECEPTORS, "receptors: homes.csv\n")).json();
    saveTree(stored(), "tapioca", "coal").json();
    assertThat(Inputs.read(file)).contains("receptors: homes.csv");
    saveTree(stored(), "500050", "500060").json();
    assertThat(Inputs.read(file)).contains("{name: A, x: 500900.5, y: 4800550}", "500060");
  }

  @Test
  void monitorsThatMoveIntoTheScenarioKeepTheirCodesAndClocks() throws IOException {
    Inputs.write(
        file.getParent(),
        "monitors.csv",
        "id,x,y,code,clock_offset_s\nA,500900,4800550,43148,12\n");
    server.saveText(text -> text.replace(Small.RECEPTORS, "receptors: monitors.csv\n")).json();
    saveTree(stored(), "500900", "500910").json();
    assertThat(Inputs.read(file))
        .contains("{id: A, x: 500910, y: 4800550, code: 43148, clock_offset_s: 12}");
    assertThat(
            server
                .post(PORT + "/previews/receptor", "{" + PLACE + ", 'clock_offset_s': 12}")
                .json()
                .itemsOf("problems"))
        .isEmpty();
  }

  @Test
  void aCautionAndAShapeInDegreesOutlastAnEdit() throws IOException {
    String line = "line: [{lat: 43.358, lon: 3.004}, {lat: 43.359, lon: 3.006}]";
    server
        .saveText(
            text ->
                "caution: Check the zone\n"
                    + text.replace("tapioca, x: 500450, y: 4800550", "tapioca, " + line))
        .json();
    assertThat(at(stored(), "layout.sources.0.shape.dimension").number()).isEqualTo(1);
    saveTree(stored(), "tapioca", "coal").json();
    assertThat(Inputs.read(file)).contains("caution: Check the zone\n", "coal, " + line);
  }

  @Test
  void aRowEndsACallInItsOwnWayAndMayNotNameItsShipTwice() {
    server
        .saveText(text -> text.replace("tapioca", "tapioca, from: 2026-03-19T06:00, days: 2"))
        .json();
    String sheet = upload("a.csv", "id,hasta\ncrane,2026-03-19 14:00\n");
    Node crane =
        at(
            server.post(PORT + "/previews/timetable", "{'file': '" + sheet + "'}").json(),
            "sources.0");
    assertThat(Stream.of("until", "days").map(crane::textOf))
        .containsExactly("2026-03-19 14:00", "");
    String twice = upload("b.csv", "id,buque\ncrane,Ría de Vigo\n");
    assertThat(server.post(PORT + "/previews/timetable", "{'file': '" + twice + "'}").refused(422))
        .contains("given twice");
  }

  @Test
  void aFormHasItsOperationsOwnFieldsWithRangesAndDefaults() {
    Node road = source(PLACE + ", 'operation': 'truck-traffic'");
    assertThat(keys(road)).contains("trucks_per_day", "silt_pct").doesNotContain("tonnes_per_day");
    assertThat(field(road, "trucks_per_day").textOf("required")).isEqualTo("true");
    assertThat(field(road, "silt_pct").textOf("in_force")).isEqualTo("12");
    assertThat(at(field(road, "silt_pct"), "range.highest").number()).isEqualTo(100);
    assertThat(road.itemsOf("rates")).isEmpty();
  }

  /** The check values of docs/emissions.md. */
  @Test
  void aFormGivesTheRateThatResults() {
    String crane = PLACE + ", 'operation': 'ship-unloading', 'material': 'tapioca'";
    assertThat(at(source(crane), "rates.0.grams_per_minute").number()).isEqualTo(140);
    Node hopper =
        source(
            crane
                + ", 'controls': ['eco-hopper'], 'from': '2020-01-01T06:00', 'until': '2020-01-01T16:00'");
    assertThat(at(hopper, "rates.0.kg_day").number())
        .isCloseTo(140 * 0.15 * 600 / 1000, within(1e-6));
    Node road =
        source(
            PLACE
                + ", 'operation': 'truck-traffic', 'trucks_per_day': 200, 'hours': '06:00-14:00'");
    assertThat(at(road, "rates.0.grams_per_minute").number()).isCloseTo(52.75, within(0.01));
    Node pile = source(PLACE + ", 'operation': 'wind-erosion'");
    assertThat(at(pile, "rates.1.kg_day").number()).isZero();
    assertThat(at(pile, "rates.2.kg_day").number()).isPositive();
  }

  @Test
  void everyFieldOfEveryFormHasALabel() {
    Set<String> asked = new TreeSet<>();
    Arrays.stream(Operation.values())
        .forEach(
            operation ->
                asked.addAll(keys(source(PLACE + ", 'operation': '" + operation.id() + "'"))));
    Stream.of("receptor", "material", "rule")
        .forEach(part -> asked.addAll(keys(server.post(PORT + "/previews/" + part, "{}").json())));
    asked.removeAll(Set.of("also_called", "quality", "sector"));
    asked.removeIf(key -> Message.templates(Language.EN, "field").containsKey("field." + key));
    assertThat(asked).as("keys with no label in field.properties").isEmpty();
  }

  @Test
  void aFaultNamesItsField() {
    Node form =
        source(
            "'id': 's', 'lat': 3.005, 'lon': 43.36, 'operation': 'handling', 'tonnes_per_day': '8.000'");
    assertThat(form.itemsOf("problems"))
        .extracting(problem -> problem.textOf("where"))
        .containsExactlyInAnyOrder("lat", "tonnes_per_day");
  }

  @Test
  void aNewPortStartsFromAPlaceAndNeverTakesAnothersFolder() {
    assertThat(server.get("/utm?lat=-38.92&lon=178.4").json().textOf("crs"))
        .isEqualTo("EPSG:32760");
    String keys =
        "{'name': 'Small', 'lat': -38.92, 'lon': 178.4, 'crs': 'EPSG:32760', 'time_zone': 'Pacific/Auckland'}";
    assertThat(server.post("/ports", keys).json().textOf("id")).isEqualTo("small-2");
    Node grid = at(server.get("/ports/small-2/scenario").json(), "layout.grid");
    // That place is 621,367 E and 5,691,169 N; the grid's centre is the nearest corner of a cell.
    assertThat(at(grid, "west").number()).isEqualTo(621_250 - 5000);
    assertThat(at(grid, "north").number()).isEqualTo(5_691_250 + 5000);
    server.post("/ports", keys.replace("32760", "25831")).refused(422);
  }

  @Test
  void aSpanishSpreadsheetAddsShipsAtTheirBerthsAndChangesKnownOnes() {
    String sheet =
        """
        Buque;Operación;Material;Muelle;Desde;Hasta;Toneladas/día;Humedad
        Ría de Vigo;Descarga de buque;carbón;crane;20/03/2026 06:00;20/03/2026 22:00;8.500,5;2,5
        crane;;;;;19/03/2026 14:00;;
        """;
    Node merged =
        server
            .post(PORT + "/previews/timetable", "{'file': '" + upload("buques.csv", sheet) + "'}")
            .json();
    assertThat(at(merged, "changed.0").text()).isEqualTo("crane");
    assertThat(at(merged, "sources.0").textOf("material")).isEqualTo("tapioca");
    assertThat(at(merged, "sources.0").textOf("until")).isEqualTo("19/03/2026 14:00");
    assertThat(
            Stream.of("id", "operation", "x", "tonnes_per_day", "moisture_pct")
                .map(at(merged, "sources.1")::textOf))
        .containsExactly("Ría de Vigo", "ship-unloading", "500450", "8500.5", "2.5");
    String wrong = upload("buques.csv", sheet.replace(";crane;", ";crame;"));
    assertThat(server.post(PORT + "/previews/timetable", "{'file': '" + wrong + "'}").refused(422))
        .contains("buques-2.csv:2", "crane");
  }

  @Test
  void weatherIsPreviewedAsItWasUnderstood() {
    String name =
        upload(
            "Torre%20Sur.CSV",
            "fecha;velocidad (km/h);dirección\n19/03/2026 00:00;18;270\n19/03/2026 01:00;36;280\n");
    assertThat(name).isEqualTo("uploads/torre-sur.csv");
    Node preview =
        server
            .post(
                PORT + "/previews/weather",
                "{'file': '" + name + "', 'stamp': 'start', 'north': 'grid'}")
            .json();
    assertThat(preview.itemsOf("account")).extracting(Node::text).contains("Speed unit: km/h");
    assertThat(at(preview, "hours.1.speed_ms").number()).isCloseTo(10, within(1e-3));
    assertThat(at(preview, "span.start_s").number())
        .isEqualTo((double) Inputs.seconds("2026-03-19T00:00+01:00"));
    Node nonsense =
        server
            .post(PORT + "/previews/weather", "{'file': '" + upload("a.txt", "no wind here") + "'}")
            .json();
    assertThat(at(nonsense, "form.problems").items()).isNotEmpty();
  }
}
