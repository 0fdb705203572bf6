package org.portdust.emiport.catalog;

/** The PM10 that an operation gives off while it works a material, and the uncertainty of that. */
public record MeasuredRate(double gramsPerMinute, double plusMinus) {
  public MeasuredRate times(double factor) {
    return new MeasuredRate(gramsPerMinute * factor, plusMinus * factor);
  }
}
