package org.portdust.meteo.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import org.portdust.core.input.UnavailableException;
import org.portdust.core.text.Message;

/**
 * A file at a web address, fetched as a provider's answers are: through any proxy, with retries,
 * and with no redirects.
 */
public final class WebFile {
  private static final Duration TIMEOUT = Duration.ofSeconds(15);
  private static final int RETRIES = 2;

  private WebFile() {}

  /**
   * Throws an {@link UnavailableException} with the cause alone, which holds no part of the
   * address.
   */
  public static byte[] fetch(URI address) {
    try {
      // That character set leaves each byte as it is.
      Reply reply = new Download(TIMEOUT, RETRIES, Machine.actual(), ISO_8859_1).fetch(address);
      if (reply.status() != Reply.OK) {
        throw new UnavailableException(reply.failure(reason -> ""));
      }
      return reply.body().getBytes(ISO_8859_1);
    } catch (IOException e) {
      throw new UnavailableException(
          Message.of(
              e instanceof HttpTimeoutException ? "provider.timed-out" : "provider.unreachable"));
    }
  }
}
