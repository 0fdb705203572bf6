package org.portdust.emiport.method;

/** Whether the EMIPORT report's misprints are put right or followed. */
public enum EmissionModel {
  CORRECTED("corrected"),
  AS_PUBLISHED("as-published");

  private final String id;

  EmissionModel(String id) {
    this.id = id;
  }

  public String id() {
    return id;
  }
}
