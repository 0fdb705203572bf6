package org.portdust.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.portdust.core.text.Message;
import org.portdust.forecast.editing.Problem;

/**
 * Stands before every request. The Host check stops a foreign site that points its own name at this
 * machine; the Origin check, one whose page calls this server from the user's browser.
 */
record Guard(Access access) implements Handler {
  private static final Set<String> LOOPBACK_NAMES = Set.of("localhost", "127.0.0.1", "[::1]");
  private static final Pattern LITERAL = Pattern.compile("\\d+(\\.\\d+){3}|\\[[0-9a-f:]+]");
  private static final Object WRONG_PASSWORDS = new Object();
  private static final long PAUSE_MS = 200;

  @Override
  public void handle(Context request) throws IOException, InterruptedException {
    request
        .header("X-Content-Type-Options", "nosniff")
        .header("Cache-Control", "no-store")
        .header("Cross-Origin-Resource-Policy", "same-origin")
        .header("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'; sandbox");
    String host = header(request, "Host").toLowerCase(Locale.ROOT);
    if (!isOurs(host.replaceFirst(":\\d+$", ""))) {
      refuse(request, HttpStatus.FORBIDDEN, Message.of("serve.wrong-host"));
    } else if (isForeign(request, host)) {
      refuse(request, HttpStatus.FORBIDDEN, Message.of("serve.wrong-origin"));
    } else if (!knowsPassword(request)) {
      request.header("WWW-Authenticate", "Basic realm=\"portdust\", charset=\"UTF-8\"");
      refuse(request, HttpStatus.UNAUTHORIZED, Message.of("serve.wrong-password"));
    }
  }

  /** No foreign site can make a browser send a bare address, so a shared server takes any. */
  private boolean isOurs(String name) {
    return LOOPBACK_NAMES.contains(name)
        || name.equals(access.address().getHostAddress())
        || access.names().stream().anyMatch(name::equalsIgnoreCase)
        || (!access.address().isLoopbackAddress() && LITERAL.matcher(name).matches());
  }

  /** A link from elsewhere may open the page, and that is all. */
  private static boolean isForeign(Context request, String host) {
    String origin = header(request, "Origin").toLowerCase(Locale.ROOT);
    if (!origin.isEmpty()) {
      return !origin.equals("http://" + host) && !origin.equals("https://" + host);
    }
    boolean opensPage =
        request.method().equals(HandlerType.GET)
            && header(request, "Sec-Fetch-Mode").equals("navigate");
    return header(request, "Sec-Fetch-Site").endsWith("-site") && !opensPage;
  }

  /** Any user's name will do. Wrong guesses are answered one at a time, five a second. */
  private boolean knowsPassword(Context request) throws InterruptedException {
    String sent = header(request, "Authorization");
    if (access.password().isEmpty() || sent.isEmpty()) {
      return access.password().isEmpty();
    }
    if (MessageDigest.isEqual(
        passwordIn(sent).getBytes(UTF_8), access.password().get().getBytes(UTF_8))) {
      return true;
    }
    synchronized (WRONG_PASSWORDS) {
      Thread.sleep(PAUSE_MS);
    }
    return false;
  }

  private static String passwordIn(String authorization) {
    try {
      String pair =
          new String(
              Base64.getDecoder().decode(authorization.replaceFirst("(?i)^Basic +", "")), UTF_8);
      return pair.substring(pair.indexOf(':') + 1);
    } catch (IllegalArgumentException notBase64) {
      return "";
    }
  }

  private static String header(Context request, String name) {
    return Objects.requireNonNullElse(request.header(name), "");
  }

  private static void refuse(Context request, HttpStatus status, Message why) throws IOException {
    new Call(request).refuse(status, List.of(new Problem("", why)));
    request.skipRemainingHandlers();
  }
}
