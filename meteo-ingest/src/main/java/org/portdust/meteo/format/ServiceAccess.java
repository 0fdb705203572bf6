package org.portdust.meteo.format;

import static java.lang.Math.round;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpTimeoutException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.portdust.core.input.Confinement;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import org.portdust.core.input.WebAddress;
import org.portdust.core.text.Message;
import org.portdust.core.tree.Fields;

/**
 * How a scenario reaches one of Open-Meteo's services.
 *
 * @param address with no key
 * @param cache the folder that keeps its last good answers
 */
record ServiceAccess(
    Location location, URI address, Optional<ApiKey> key, Download download, Path cache) {
  private static final Range TIMEOUTS_S = new Range(0.1, 300);
  private static final Range RETRIES = new Range(0, 5);

  /**
   * Reads the keys that every service has.
   *
   * @param folder the scenario's
   * @param usual the address where the keys name none. It may hold a key.
   * @param permitted refuses an address that may not be asked
   */
  static ServiceAccess read(
      Fields fields,
      Path folder,
      Machine machine,
      URI usual,
      BiFunction<URI, Location, URI> permitted) {
    fields.choice("provider", List.of("open-meteo"), name -> name);
    Optional<URI> named =
        fields.parsed("url", (text, at) -> permitted.apply(WebAddress.parse(text, at), at));
    fields.text("url").ifPresent(text -> fields.put("url", WebAddress.blanked(text)));
    Duration timeout = Duration.ofMillis(round(1000 * fields.number("timeout_s", TIMEOUTS_S, 15)));
    Download download = new Download(timeout, fields.wholeNumber("retries", RETRIES, 2), machine);
    Optional<ApiKey> inFile =
        Confinement.readingKey(
            () ->
                fields.file(
                    "key_file", folder, file -> ApiKey.inFile(file, fields.location("key_file"))));
    return new ServiceAccess(
        fields.location("provider"),
        WebAddress.withoutKey(named.orElse(usual)),
        named
            .flatMap(ApiKey::inAddress)
            .or(() -> inFile)
            .or(() -> ApiKey.inAddress(usual))
            .or(() -> ApiKey.inEnvironment(machine)),
        download,
        folder.resolve(Provider.CACHE));
  }

  /** Refuses to go on where a scenario may not fetch anything, or not keep it. */
  void requireAllowed() {
    Confinement.requireInside(cache, Provider.CACHE, location);
    Confinement.requireOnline();
  }

  /** The answer to a whole address, to which the key is added. */
  Reply fetch(URI query) throws IOException {
    return download.fetch(key.map(own -> own.addedTo(query)).orElse(query));
  }

  /** Why an address gave no answer at all. */
  Message failure(URI query, IOException cause) {
    Message failure =
        Message.of(
            cause instanceof HttpTimeoutException ? "provider.timed-out" : "provider.unreachable");
    return WebProxy.of(query, download.machine())
        .map(proxy -> Message.of("provider.by-proxy", failure, proxy.toString()))
        .orElse(failure);
  }

  /** A server's words without the key. */
  String blanked(String text) {
    return WebAddress.blanked(key.map(own -> own.blankedIn(text)).orElse(text));
  }

  long nowS() {
    return download.machine().clock().instant().getEpochSecond();
  }

  ServiceAccess at(URI other) {
    return new ServiceAccess(location, other, key, download, cache);
  }

  ServiceAccess withKey(Optional<ApiKey> other) {
    return new ServiceAccess(location, address, other, download, cache);
  }
}
