package org.portdust.forecast.scenario;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.portdust.core.input.Confinement;
import org.portdust.core.input.InputException;
import org.portdust.core.input.InputFiles;
import org.portdust.core.input.UnavailableException;
import org.portdust.core.input.WebAddress;
import org.portdust.core.text.Message;
import org.portdust.core.tree.Fields;
import org.portdust.forecast.readings.KeptReadings;
import org.portdust.forecast.readings.MonitorNetwork;
import org.portdust.forecast.readings.MonitoringFolder;
import org.portdust.forecast.readings.ObservationSettings;
import org.portdust.meteo.format.WebFile;

/** The keys of {@code observations} that say where its readings come from. */
final class ReadingSources {
  private final Fields keys;
  private final Path scenario;
  private final Optional<URI> address;

  ReadingSources(Fields keys, Path scenario, Path folder) {
    this.keys = keys;
    this.scenario = scenario;
    keys.file("file", folder, path -> path);
    keys.parsedList("files", (name, at) -> InputFiles.existing("files", folder, name, at));
    this.address =
        keys.parsed(
            "url", (text, at) -> Confinement.permittedForReadings(WebAddress.parse(text, at), at));
    // A network's key may have any name, so no part of the query goes into the results.
    keys.text("url")
        .ifPresent(
            text ->
                keys.put(
                    "url",
                    text.replaceFirst("\\?.*", "?" + WebAddress.BLANK)
                        .replaceFirst("//[^/]*@", "//")));
  }

  /** Whether a scenario has readings to learn from, or a place for them. */
  static boolean exist(ObservationSettings settings, Path scenario) {
    return !settings.files().isEmpty()
        || settings.hasAddress()
        || !new KeptReadings(new MonitoringFolder(scenario)).isEmpty();
  }

  /**
   * Adds what the address gives now to the readings that are kept. A forecast can do without, so a
   * failure is only a warning.
   */
  void fetch(Supplier<MonitorNetwork> network) {
    if (address.isEmpty() || !Confinement.isOnline()) {
      return;
    }
    String host = address.get().getHost();
    String name = address.get().getPath().replaceFirst(".*/", "");
    MonitorNetwork monitors = network.get();
    KeptReadings kept = new KeptReadings(new MonitoringFolder(scenario));
    Message failure;
    try {
      kept.add(name.isEmpty() ? host : name, WebFile.fetch(address.get()), monitors);
      return;
    } catch (UnavailableException e) {
      failure = e.reason();
    } catch (InputException e) {
      failure = e.faults().get(0).described();
    } catch (IOException e) {
      failure = Message.of("observed.not-kept", new MonitoringFolder(scenario).readings());
    }
    keys.findings().warn(Message.of("observed.not-fetched", host, failure));
  }
}
