package org.portdust.forecast.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.portdust.emiport.Source;
import org.portdust.emiport.catalog.Alternatives;
import org.portdust.emiport.catalog.Control;
import org.portdust.emiport.rules.WorkSchedule;
import org.portdust.forecast.scenario.PlanSettings;

/**
 * A way in which a source may spend an hour.
 *
 * @param dustShare of what it gives at work with no standby control
 * @param lostShare the share of the hour's work that it loses, or that its controls are worth
 */
record Mode(WorkSchedule.Hour hour, double dustShare, double lostShare) {
  static final Mode WORK = new Mode(new WorkSchedule.Hour(1, List.of()), 1, 0);
  static final Mode STOP = new Mode(new WorkSchedule.Hour(0, List.of()), 0, 1);

  /**
   * Plain work, and then work with each set of a source's standby controls, from the dustiest on. A
   * set is left out if one as cheap does as much.
   */
  static List<Mode> atWork(
      Source source, List<Control> standby, PlanSettings settings, Alternatives alternatives) {
    List<Mode> all = new ArrayList<>();
    for (int set = 1; set < 1 << standby.size(); set++) {
      int bits = set;
      List<Control> on =
          IntStream.range(0, standby.size())
              .filter(i -> (bits >> i & 1) == 1)
              .mapToObj(standby::get)
              .toList();
      all.add(
          new Mode(
              new WorkSchedule.Hour(1, on),
              alternatives.leftByAdding(source.controls(), on),
              on.stream().mapToDouble(settings::cost).sum()));
    }
    all.sort(Comparator.comparingDouble(Mode::lostShare).thenComparingDouble(Mode::dustShare));
    List<Mode> useful = new ArrayList<>(List.of(WORK));
    for (Mode mode : all) {
      if (mode.dustShare < useful.get(useful.size() - 1).dustShare) {
        useful.add(mode);
      }
    }
    return useful;
  }

  boolean stands() {
    return hour.fraction() == 0;
  }
}
