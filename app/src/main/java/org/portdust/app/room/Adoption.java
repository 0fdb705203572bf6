package org.portdust.app.room;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.portdust.core.input.Confinement;
import org.portdust.core.input.InputException;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.forecast.compare.Sweep;
import org.portdust.forecast.scenario.AdoptedPlans;
import org.portdust.forecast.scenario.ScheduleFile;

/** Puts the plan of one of a port's runs in force, and takes it back. */
public final class Adoption {
  /** The adopted plan is looked for among so many of the newest. */
  private static final int MOST_LOOKED_AT = 20;

  private final Room room;
  private final Port port;
  private final AdoptedPlans plans;

  /**
   * Where a port's plans stand.
   *
   * @param newest the last plan that was asked for, however it ended
   * @param adopted the run whose plan is in force, until its period ends
   * @param changedS when a plan was last adopted or withdrawn
   */
  public record State(
      Optional<RunRecord> newest, Optional<RunRecord> adopted, Optional<Long> changedS) {}

  public Adoption(Room room, Port port) {
    this.room = room;
    this.port = port;
    this.plans = new AdoptedPlans(port.file());
  }

  public State state() throws IOException {
    List<RunRecord> runs =
        room.runs().of(port.id()).stream()
            .filter(run -> run.kind() == RunRecord.Kind.PLAN)
            .toList();
    try {
      return port.workspace()
          .confined(
              false,
              () ->
                  new State(
                      runs.stream().findFirst(),
                      adopted(runs),
                      plans.lastChangeS().stream().boxed().findFirst()));
    } catch (InputException toldByTheNextForecast) {
      return new State(runs.stream().findFirst(), Optional.empty(), Optional.empty());
    }
  }

  /** Asks for the forecast under the plan too, and returns that run. */
  public RunRecord adopt(RunRecord run, Language language) throws IOException {
    if (run.kind() != RunRecord.Kind.PLAN || run.state() != RunRecord.State.DONE) {
      throw new Refusal(Refusal.Reason.INVALID, Message.of("serve.no-plan", run.id()));
    }
    if (!run.version().equals(port.document().read().version())) {
      throw new Refusal(Refusal.Reason.STALE, Message.of("serve.plan-outdated"));
    }
    if (isOver(run)) {
      throw new Refusal(Refusal.Reason.INVALID, Message.of("serve.plan-over"));
    }
    return change(Optional.of(run), language);
  }

  /** Asks for the forecast with no plan too, and returns that run. */
  public RunRecord withdraw(Language language) throws IOException {
    return change(Optional.empty(), language);
  }

  /** The queue is held, so that no change is left without its forecast. */
  private RunRecord change(Optional<RunRecord> adopted, Language language) throws IOException {
    RunQueue queue = room.queue();
    synchronized (queue) {
      queue.requireRoom();
      if (!Confinement.isInside(port.workspace().root(), plans.folder())) {
        throw new Refusal(
            Refusal.Reason.INVALID, Message.of("confined.outside", Disk.nameOf(plans.folder())));
      }
      if (adopted.isPresent()) {
        plans.adopt(schedule(adopted.get()), room.nowS());
      } else {
        plans.withdraw(room.nowS());
      }
      return queue.ask(
          new Order(port, RunRecord.Kind.FORECAST, RunRecord.Trigger.MANUAL, language, Sweep.NONE));
    }
  }

  private Optional<RunRecord> adopted(List<RunRecord> runs) throws IOException {
    for (RunRecord run :
        runs.stream()
            .filter(run -> run.state() == RunRecord.State.DONE && !isOver(run))
            .limit(MOST_LOOKED_AT)
            .toList()) {
      if (Files.isRegularFile(schedule(run)) && plans.isLast(schedule(run))) {
        return Optional.of(run);
      }
    }
    return Optional.empty();
  }

  private boolean isOver(RunRecord run) {
    return requireNonNull(run.result()).endS() <= room.nowS();
  }

  private Path schedule(RunRecord run) {
    return room.runs().folder(run).resolve(ScheduleFile.NAME);
  }
}
