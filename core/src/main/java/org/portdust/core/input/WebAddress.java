package org.portdust.core.input;

import java.net.URI;
import java.net.URISyntaxException;
import org.portdust.core.text.Message;

/** Reads the address of a web service. */
public final class WebAddress {
  private WebAddress() {}

  public static URI parse(String text, Location location) {
    try {
      URI address = new URI(text);
      if (address.getHost() != null
          && address.getFragment() == null
          && address.getPort() < 1 << 16
          && text.matches("https?://.*")) {
        return address;
      }
    } catch (URISyntaxException e) {
      // Refused below, like any other text that is no web address.
    }
    throw new InputException(location, Message.of("address.bad", text));
  }
}
