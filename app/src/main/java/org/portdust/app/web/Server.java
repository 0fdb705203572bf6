package org.portdust.app.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.portdust.app.room.Failures;
import org.portdust.app.room.Refusal;
import org.portdust.app.room.Room;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.UnavailableException;
import org.portdust.core.text.Message;
import org.portdust.forecast.editing.Problem;

/** Serves a room's page and API until it is closed. */
public final class Server implements AutoCloseable {
  static final String API = "/api/v1";
  private static final Logger LOG = LogManager.getLogger(Server.class);

  private final Javalin javalin;
  private final Access access;

  public Server(Room room, Access access) {
    this.access = access;
    this.javalin = Javalin.create(config -> configure(config, room, access));
    try {
      javalin.start(access.address().getHostAddress(), access.port());
    } catch (JavalinException e) {
      LOG.debug("The server did not start", e);
      throw new InputException(
          new Location("--port", 0),
          Message.of("serve.cannot-listen", access.address().getHostAddress(), access.port()));
    }
  }

  /** Where to open the page on this machine. */
  public URI address() {
    String host =
        access.address().isAnyLocalAddress() ? "localhost" : access.address().getHostAddress();
    return URI.create(
        "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + javalin.port() + "/");
  }

  @Override
  public void close() {
    javalin.stop();
  }

  private static void configure(JavalinConfig config, Room room, Access access) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.routes.before(new Guard(access));
    new PageFiles(room.workspace()).addTo(config.routes);
    new WorkspaceRoutes(room).addTo(config.routes);
    new PortRoutes(room).addTo(config.routes);
    new RunRoutes(room).addTo(config.routes);
    config.routes.exception(Exception.class, Server::explain);
    config.routes.exception(HttpResponseException.class, Server::explain);
  }

  private static void explain(Exception failure, Context http) {
    LOG.debug("{} {} failed", http.method(), http.path(), failure);
    try {
      new Call(http)
          .refuse(
              status(failure),
              failure instanceof HttpResponseException
                  ? List.of(new Problem("", Message.of("serve.no-such-page")))
                  : Failures.problems(failure));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static HttpStatus status(Exception failure) {
    if (failure instanceof Refusal refusal) {
      return switch (refusal.reason()) {
        case UNKNOWN -> HttpStatus.NOT_FOUND;
        case STALE -> HttpStatus.PRECONDITION_FAILED;
        case INVALID -> HttpStatus.UNPROCESSABLE_CONTENT;
        case TOO_LARGE -> HttpStatus.CONTENT_TOO_LARGE;
        case BUSY -> HttpStatus.TOO_MANY_REQUESTS;
      };
    }
    if (failure instanceof HttpResponseException known) {
      return HttpStatus.forStatus(known.getStatus());
    }
    return failure instanceof InputException
        ? HttpStatus.UNPROCESSABLE_CONTENT
        : failure instanceof UnavailableException
            ? HttpStatus.BAD_GATEWAY
            : HttpStatus.INTERNAL_SERVER_ERROR;
  }
}
