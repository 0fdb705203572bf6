package org.portdust.app.room;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portdust.core.text.Message;
import org.portdust.core.text.Translated;

/**
 * What is known of a run, as its folder's {@code run.json} keeps it. Times are seconds since 1970.
 *
 * @param version that of the scenario that was run
 * @param result present once it is done
 * @param problems why it failed
 */
public record RunRecord(
    String id,
    String port,
    Kind kind,
    Trigger trigger,
    State state,
    long askedS,
    long endedS,
    String version,
    @Nullable Result result,
    List<Translated> problems) {

  /** The command whose work it does. */
  public enum Kind {
    FORECAST,
    COMPARE,
    PLAN
  }

  /** Who asked for it. */
  public enum Trigger {
    MANUAL,
    DAILY,
    LIVE
  }

  /** How far it has come. An interrupted run is one that the server did not live to end. */
  public enum State {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    INTERRUPTED,
    CANCELLED
  }

  /**
   * A finished run in brief.
   *
   * @param status the verdict's
   * @param weatherS when its weather was fetched, or its file last written
   * @param exceedances each day, receptor and pollutant over its limit
   */
  public record Result(
      String status,
      Translated headline,
      long startS,
      long endS,
      long weatherS,
      long weatherEndS,
      List<Exceedance> exceedances) {}

  /** A daily limit that is passed, and the source most to blame, if any is. */
  public record Exceedance(
      String date,
      String receptor,
      String pollutant,
      double total,
      double limit,
      String source,
      Translated text) {}

  public RunRecord {
    requireNonNull(kind);
    requireNonNull(state);
    problems = List.copyOf(problems);
  }

  boolean isPending() {
    return state == State.QUEUED || state == State.RUNNING;
  }

  boolean hasFailed() {
    return state == State.FAILED || state == State.INTERRUPTED;
  }

  RunRecord running(String scenarioVersion) {
    return new RunRecord(
        id, port, kind, trigger, State.RUNNING, askedS, 0, scenarioVersion, null, List.of());
  }

  RunRecord done(Result brief, long nowS) {
    return new RunRecord(
        id, port, kind, trigger, State.DONE, askedS, nowS, version, brief, List.of());
  }

  RunRecord ended(State how, List<Message> why, long nowS) {
    return new RunRecord(
        id,
        port,
        kind,
        trigger,
        how,
        askedS,
        nowS,
        version,
        null,
        why.stream().map(Translated::of).toList());
  }
}
