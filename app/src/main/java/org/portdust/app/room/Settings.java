package org.portdust.app.room;

import java.net.URI;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import org.portdust.core.input.WebAddress;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.meteo.format.Provider;

/**
 * The control room's own settings, which hold every address that it or its page may call.
 *
 * @param tiles a map server's address, with {z}, {x} and {y} in it
 * @param language of alerts, and of the reports of unattended runs
 */
public record Settings(
    Optional<String> tiles,
    Optional<String> tilesCredit,
    URI provider,
    Optional<URI> webhook,
    Language language,
    List<Watch> unattended) {

  private static final String READINGS_URLS = "readings_urls";

  /**
   * What is done for a port with nobody there.
   *
   * @param dailyAt by the port's clock
   */
  public record Watch(String port, Optional<LocalTime> dailyAt, boolean live) {}

  /** Throws every fault. */
  static Settings read(Node tree, Language usual) {
    Fields keys = inKnownFormat(tree);
    Settings settings =
        new Settings(
            keys.parsed("tiles", Settings::tiles),
            keys.text("tiles_credit"),
            keys.parsed("provider_url", WebAddress::parse).orElse(Provider.USUAL_ADDRESS),
            keys.parsed("webhook", WebAddress::parse),
            keys.choice("language", List.of(Language.values()), Language::code, usual),
            keys.each("unattended").stream().map(Settings::watch).toList());
    readingsAddresses(keys);
    keys.finish();
    keys.findings().requireNoFaults();
    return settings;
  }

  /**
   * The addresses that a port's {@code observations.url} may name. A lone one is not split at its
   * commas.
   */
  static List<URI> readingsAddresses(Fields keys) {
    return keys.node(READINGS_URLS).filter(Node.Sequence.class::isInstance).isPresent()
        ? keys.parsedList(READINGS_URLS, WebAddress::parse)
        : keys.parsed(READINGS_URLS, WebAddress::parse).stream().toList();
  }

  /** Refuses what is no set of keys, or is in a newer format. */
  static Fields inKnownFormat(Node tree) {
    Fields keys = new Fields("settings", tree, new Findings());
    int version = keys.wholeNumber("format_version", new Range(1, Integer.MAX_VALUE), 1);
    if (version > RecordFiles.FORMAT_VERSION) {
      keys.fault("format_version", Message.of("stored.newer", version, RecordFiles.FORMAT_VERSION));
    }
    keys.findings().requireNoFaults();
    return keys;
  }

  /** The scheme, host and port that the page may load tiles from. */
  public Optional<String> tilesOrigin() {
    return tiles
        .map(template -> URI.create(filled(template)))
        .map(
            uri ->
                uri.getScheme()
                    + "://"
                    + uri.getHost()
                    + (uri.getPort() < 0 ? "" : ":" + uri.getPort()));
  }

  private static Watch watch(Fields keys) {
    Watch watch =
        new Watch(
            keys.require("port").text("port").orElse(""),
            keys.parsed("daily_at", Times::parseClock),
            keys.flag("live", false));
    keys.finish();
    return watch;
  }

  private static String tiles(String template, Location location) {
    boolean whole = Stream.of("{z}", "{x}", "{y}").allMatch(template::contains);
    if (!whole || !template.matches("https?://[^/{]+/.*") || filled(template).contains("{")) {
      throw new InputException(location, Message.of("serve.bad-tiles"));
    }
    WebAddress.parse(filled(template), location);
    return template;
  }

  private static String filled(String template) {
    return template.replaceAll("\\{[zxy]}", "0");
  }
}
