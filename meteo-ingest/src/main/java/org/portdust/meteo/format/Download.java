package org.portdust.meteo.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Fetches one address, with a time-out on the whole answer, a bound on its size, and a few retries.
 * No redirect is followed.
 */
record Download(URI address, Duration timeout, int retries) {
  private static final int MOST_BYTES = 20 << 20;
  private static final int TOO_MANY_REQUESTS = 429;
  private static final long FIRST_PAUSE_MS = 250;

  /** What a service said. */
  record Answer(int status, String body) {
    boolean isWorthRetrying() {
      return status >= 500 || status == TOO_MANY_REQUESTS;
    }
  }

  /** The last answer. Throws if no attempt got one. */
  Answer fetch() throws IOException {
    HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(timeout)
            .build();
    try {
      for (int attempt = 0; ; attempt++) {
        try {
          Answer answer = once(client);
          if (!answer.isWorthRetrying() || attempt == retries) {
            return answer;
          }
        } catch (IOException e) {
          if (attempt == retries) {
            throw e;
          }
        }
        Thread.sleep(FIRST_PAUSE_MS << attempt);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  private Answer once(HttpClient client) throws IOException, InterruptedException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    CompletableFuture<HttpResponse<Void>> response =
        client.sendAsync(
            HttpRequest.newBuilder(address).header("User-Agent", "portdust").build(),
            HttpResponse.BodyHandlers.ofByteArrayConsumer(
                part ->
                    part.filter(bytes -> body.size() <= MOST_BYTES).ifPresent(body::writeBytes)));
    try {
      int status = response.get(timeout.toMillis(), TimeUnit.MILLISECONDS).statusCode();
      if (body.size() > MOST_BYTES) {
        throw new IOException("The answer is too large");
      }
      return new Answer(status, body.toString(UTF_8));
    } catch (TimeoutException e) {
      response.cancel(true);
      throw new HttpTimeoutException("No answer in time");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    }
  }
}
