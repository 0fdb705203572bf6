package org.portdust.meteo.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Fetches one address, with a time-out on the whole answer, a bound on its size, and a few retries
 * within a bound on the waiting. No redirect is followed, so a key goes to no other host.
 */
record Download(Duration timeout, int retries, Machine machine, Charset charset) {
  private static final int MOST_BYTES = 20 << 20;
  private static final Duration MOST_WAITING = Duration.ofSeconds(90);

  Download(Duration timeout, int retries, Machine machine) {
    this(timeout, retries, machine, UTF_8);
  }

  /** The last answer. Throws if the last attempt got none. */
  Reply fetch(URI address) throws IOException {
    WebProxy.allowLogin();
    HttpClient.Builder builder =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(timeout);
    HttpRequest.Builder request = HttpRequest.newBuilder(address).header("User-Agent", "portdust");
    Optional<WebProxy> proxy = WebProxy.of(address, machine);
    proxy.map(WebProxy::socket).map(ProxySelector::of).ifPresent(builder::proxy);
    // With an Authenticator in its place, the client would turn the service's 401 into an
    // exception.
    proxy
        .flatMap(WebProxy::authorization)
        .ifPresent(login -> request.header("Proxy-Authorization", login));
    try {
      return patiently(builder.build(), request.build());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  private Reply patiently(HttpClient client, HttpRequest request)
      throws IOException, InterruptedException {
    Duration left = MOST_WAITING;
    for (int attempt = 0; ; attempt++) {
      Duration pause;
      try {
        Reply reply = once(client, request);
        Optional<Duration> needed = reply.pause(attempt, machine.clock().instant());
        if (attempt == retries || needed.isEmpty() || needed.get().compareTo(left) > 0) {
          return reply;
        }
        pause = needed.get();
      } catch (IOException e) {
        pause = Reply.backOff(attempt);
        if (attempt == retries || pause.compareTo(left) > 0) {
          throw e;
        }
      }
      machine.pause().take(pause);
      left = left.minus(pause);
    }
  }

  private Reply once(HttpClient client, HttpRequest request)
      throws IOException, InterruptedException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    CompletableFuture<HttpResponse<Void>> response =
        client.sendAsync(
            request,
            HttpResponse.BodyHandlers.ofByteArrayConsumer(
                part ->
                    part.filter(bytes -> body.size() <= MOST_BYTES).ifPresent(body::writeBytes)));
    try {
      HttpResponse<Void> head = response.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
      if (body.size() > MOST_BYTES) {
        throw new IOException("The answer is too large");
      }
      return new Reply(
          head.statusCode(), body.toString(charset), head.headers().firstValue("Retry-After"));
    } catch (TimeoutException e) {
      response.cancel(true);
      throw new HttpTimeoutException("No answer in time");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    }
  }
}
