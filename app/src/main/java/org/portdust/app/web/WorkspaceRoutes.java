package org.portdust.app.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.portdust.app.room.Alerts;
import org.portdust.app.room.Document;
import org.portdust.app.room.Failures;
import org.portdust.app.room.KeyedAddress;
import org.portdust.app.room.Port;
import org.portdust.app.room.Refusal;
import org.portdust.app.room.Room;
import org.portdust.app.room.Settings;
import org.portdust.app.room.Workspace;
import org.portdust.core.geo.LatLon;
import org.portdust.core.geo.UtmZone;
import org.portdust.core.input.WebAddress;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.tree.Node;
import org.portdust.forecast.Forecast;
import org.portdust.forecast.editing.Problem;

/** The API's calls that are about no one port. */
record WorkspaceRoutes(Room room) {
  private static final int MOST_ALERTS = 20;
  private static final List<String> TOPICS =
      List.of(
          "room",
          "field",
          "status",
          "operation",
          "pollutant",
          "report",
          "stored",
          "column",
          "credit",
          "learn",
          "hindcast",
          "plan",
          "orders");

  private record PortName(String id, String name) {
    PortName(Port port) {
      this(port.id(), port.name());
    }
  }

  private record Overview(
      String version,
      String folder,
      List<PortName> ports,
      Optional<String> tiles,
      Optional<String> tilesCredit,
      List<Problem> unreadable) {}

  private record SettingsAnswer(String version, Node settings, URI provider, Language language) {}

  private record AlertList(List<Alerts.Delivery> alerts, int total) {}

  private record ProposedCrs(String crs) {}

  void addTo(RoutesConfig routes) {
    routes.get(Server.API, http -> overview(new Call(http)));
    routes.get(Server.API + "/texts", http -> texts(new Call(http)));
    routes.get(Server.API + "/utm", http -> proposeZone(new Call(http)));
    routes.post(Server.API + "/ports", http -> create(new Call(http)));
    routes.get(Server.API + "/settings", http -> settings(new Call(http)));
    routes.put(Server.API + "/settings", http -> saveSettings(new Call(http)));
    routes.get(Server.API + "/alerts", http -> alerts(new Call(http)));
  }

  private void overview(Call call) throws IOException {
    Workspace workspace = room.workspace();
    Settings settings = workspace.settings();
    call.answer(
        new Overview(
            Forecast.version(),
            workspace.root().toString(),
            workspace.ports().stream().map(PortName::new).toList(),
            settings.tiles(),
            settings.tilesCredit(),
            Failures.few(room.unreadable())));
  }

  private static void texts(Call call) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    TOPICS.forEach(topic -> texts.putAll(Message.templates(call.language(), topic)));
    call.answer(texts);
  }

  private static void proposeZone(Call call) throws IOException {
    LatLon place =
        LatLon.parse(call.query("lat").orElse(""), call.query("lon").orElse(""))
            .orElseThrow(() -> new Refusal(Refusal.Reason.INVALID, Message.of("serve.bad-place")));
    call.answer(new ProposedCrs(UtmZone.of(place)));
  }

  private void create(Call call) throws IOException {
    Port port = room.workspace().create(call.body());
    call.http().status(HttpStatus.CREATED);
    call.answer(new PortName(port));
  }

  private void settings(Call call) throws IOException {
    Document.Revision stored = room.workspace().settingsFile().read();
    Settings inForce = room.workspace().settings();
    call.answer(
        new SettingsAnswer(
            stored.version(),
            KeyedAddress.SETTINGS.blanked(stored.tree()),
            URI.create(WebAddress.blanked(inForce.provider().toString())),
            inForce.language()));
  }

  private void saveSettings(Call call) throws IOException {
    room.workspace().saveSettings(call.version(), call.body());
    settings(call);
  }

  private void alerts(Call call) throws IOException {
    List<Alerts.Delivery> all = room.alerts().all();
    call.answer(new AlertList(all.stream().limit(MOST_ALERTS).toList(), all.size()));
  }
}
