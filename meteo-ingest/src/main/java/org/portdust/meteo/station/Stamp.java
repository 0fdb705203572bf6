package org.portdust.meteo.station;

import java.util.Locale;

/** Which end of its interval a row's time marks. */
public enum Stamp {
  START,
  END;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
