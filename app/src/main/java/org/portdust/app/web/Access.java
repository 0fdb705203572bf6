package org.portdust.app.web;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;

/**
 * Who may reach the server.
 *
 * @param port 0 for any that is free
 * @param names further host names by which it is reached, as through a proxy
 */
public record Access(InetAddress address, int port, Optional<String> password, List<String> names) {
  private static final int SHORTEST_PASSWORD = 8;

  /** Refuses to be reached from other machines, or by other names, without a password. */
  public Access {
    if (password.isEmpty() && (!address.isLoopbackAddress() || !names.isEmpty())) {
      throw new InputException(
          new Location(names.isEmpty() ? "--address" : "--name", 0),
          Message.of("serve.needs-password"));
    }
    if (password.filter(typed -> typed.length() < SHORTEST_PASSWORD).isPresent()) {
      throw new InputException(
          new Location("--password-file", 0),
          Message.of("serve.short-password", SHORTEST_PASSWORD));
    }
  }
}
