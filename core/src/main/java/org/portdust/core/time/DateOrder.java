package org.portdust.core.time;

import java.util.Locale;

/** The order in which a date gives its day, month and year. */
public enum DateOrder {
  DMY,
  MDY,
  YMD;

  /** As it is written in a setting. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
