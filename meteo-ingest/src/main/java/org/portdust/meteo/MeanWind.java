package org.portdust.meteo;

/** The mean speed of some winds, and the direction of their vector mean. */
public final class MeanWind {
  private double seconds;
  private double runM;
  private double eastM;
  private double northM;

  public void add(Wind wind, double durationS) {
    seconds += durationS;
    runM += wind.speedMs() * durationS;
    eastM += wind.eastMs() * durationS;
    northM += wind.northMs() * durationS;
  }

  /** The mean so far, its speed NaN if there was no wind record; and starts again. */
  public Wind take() {
    Wind mean = new Wind(runM / seconds, Wind.ofComponents(eastM, northM).fromDeg());
    seconds = 0;
    runM = 0;
    eastM = 0;
    northM = 0;
    return mean;
  }
}
