package org.portdust.forecast.linear;

import static java.lang.Math.abs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.portdust.core.emission.Emitter;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.geo.Point;
import org.portdust.core.input.Findings;
import org.portdust.core.time.Interval;
import org.portdust.emiport.PortEmissions;
import org.portdust.emiport.Source;
import org.portdust.emiport.SourceEmissions;
import org.portdust.emiport.activity.Work;
import org.portdust.emiport.method.Operation;
import org.portdust.emiport.rules.Ruling;
import org.portdust.forecast.run.Judge;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.WholeDays;
import org.portdust.meteo.WindField;
import org.portdust.portpuff.ReleaseTracker;
import org.portdust.portpuff.Trace;

/**
 * Tries several ways of working the port in one pass. In any hour, most of them give a source the
 * same emissions, or a multiple of them; each distinct course through the minutes is followed once.
 * Nothing is approximated.
 */
public final class Trials {
  private static final double ALIKE_WITHIN = 1e-12;

  private final Scenario scenario;
  private final PortEmissions port;
  private final Judge judge;
  private final int followed;
  private final int followedInSeries;
  private final List<Trial> trials = new ArrayList<>();
  private final Causes causes;
  private final List<Feed> feeds = new ArrayList<>();

  /** A source, with its emissions in each trial. Trials that work it alike share them. */
  private record Feed(
      int index,
      Point place,
      boolean isPile,
      List<Emitter> emitters,
      List<SourceEmissions> byTrial) {}

  /** A release, and how many times over each trial has it. */
  private static final class Course {
    final double[][] grams;
    final double total;
    final double[] times;
    final Cause cause;

    Course(double[][] grams, double total, int trials, Cause cause) {
      this.grams = grams;
      this.total = total;
      this.times = new double[trials];
      this.cause = cause;
    }

    boolean isLike(double[][] other, double otherTotal) {
      double factor = otherTotal / total;
      for (int p = 0; p < grams.length; p++) {
        for (int minute = 0; minute < grams[p].length; minute++) {
          if (abs(factor * grams[p][minute] - other[p][minute]) > ALIKE_WITHIN * other[p][minute]) {
            return false;
          }
        }
      }
      return true;
    }
  }

  /**
   * Runs the trials.
   *
   * @param rulings the baseline first
   * @param mapped how many of those after it get a map of their change
   * @param followed the pollutant of those maps and of the causes
   */
  public Trials(
      Scenario scenario,
      List<Ruling> rulings,
      int mapped,
      Pollutant followed,
      int threads,
      DoubleConsumer progress) {
    this.scenario = scenario;
    this.port = scenario.emissions(rulings.get(0).works());
    this.judge = new Judge(scenario, port.pollutants());
    this.followed = scenario.pollutants().indexOf(followed);
    this.followedInSeries = port.pollutants().indexOf(followed);
    this.causes = new Causes(judge, this.followed);
    for (Ruling ruling : rulings) {
      boolean isMapped = !trials.isEmpty() && trials.size() <= mapped;
      trials.add(new Trial(ruling, judge, isMapped ? scenario.grid().cells() : 0));
    }
    List<List<Emitter>> emitters = Tracing.bySource(port);
    for (Source source : scenario.operations().sources()) {
      int index = feeds.size();
      IdentityHashMap<Work, SourceEmissions> shared = new IdentityHashMap<>();
      shared.put(rulings.get(0).works().get(index), port.of(index));
      List<SourceEmissions> byTrial = new ArrayList<>();
      for (Ruling ruling : rulings) {
        Work work = ruling.works().get(index);
        byTrial.add(shared.computeIfAbsent(work, other -> port.worked(index, other)));
      }
      boolean isPile = source.operation().kind() == Operation.Kind.PILE;
      feeds.add(new Feed(index, source.footprint().centre(), isPile, emitters.get(index), byTrial));
    }
    Tracing.run(scenario, port.pollutants(), new Weighing(), threads, progress);
  }

  /** In the order of the rulings. */
  public List<Trial> trials() {
    return List.copyOf(trials);
  }

  public Causes causes() {
    return causes;
  }

  /** Notes what was assumed or doubtful in the emissions of any trial. */
  public void review(Findings findings) {
    port.review(findings);
  }

  private final class Weighing implements Tracing.Follower<Course> {
    private final Interval asked = WholeDays.asked(scenario);
    private final int[] inSeries =
        scenario.pollutants().stream().mapToInt(port.pollutants()::indexOf).toArray();

    @Override
    public void release(Interval block, List<WindField> weather, ReleaseTracker<Course> tracker) {
      for (Feed feed : feeds) {
        Cause cause =
            feed.isPile() ? Cause.PILES : Cause.ofWorkIn(meanMs(weather, block, feed.place()));
        for (Course course : courses(feed, block, cause)) {
          boolean mapped = judge.judgesCells();
          double[] sums =
              Arrays.stream(inSeries)
                  .mapToDouble(p -> askedGrams(course.grams[p], block))
                  .toArray();
          for (int t = 0; t < trials.size(); t++) {
            for (int p = 0; p < sums.length; p++) {
              trials.get(t).emittedGrams[p] += course.times[t] * sums[p];
            }
            mapped |= trials.get(t).change.length > 0 && course.times[t] != course.times[0];
          }
          causes.emit(course.cause, course.times[0] * sum(course.grams[followedInSeries]));
          tracker.release(
              course, feed.emitters(), port.blockOf(feed.index(), block, course.grams), mapped);
        }
      }
    }

    @Override
    public void arrive(Course course, Trace trace) {
      causes.arrive(course.cause, trace, course.times[0]);
      for (int t = 0; t < trials.size(); t++) {
        Trial trial = trials.get(t);
        judge.add(trace, course.times[t], trial.today);
        if (trial.change.length > 0 && course.times[t] != course.times[0]) {
          trace.addDoseTo(trial.change, followedInSeries, course.times[t] - course.times[0]);
        }
      }
    }

    @Override
    public void closeDay(LocalDate date, long coveredS) {
      if (coveredS > 0) {
        double[] sums = trials.get(0).today[followed].clone();
        trials.forEach(trial -> trial.closeDay(judge, date, coveredS));
        causes.closeDay(
            sums,
            judge.worstPlace(sums, date, followed, coveredS),
            trials.get(0).overall(followed).worst().date().equals(date));
      }
    }

    /** Like a forecast's mass budget, a trial's emission is that of the period asked for. */
    private double askedGrams(double[] byMinute, Interval block) {
      double grams = 0;
      for (int minute = 0; minute < byMinute.length; minute++) {
        grams +=
            asked.contains(block.startS() + (long) minute * Interval.MINUTE_S)
                ? byMinute[minute]
                : 0;
      }
      return grams;
    }

    private List<Course> courses(Feed feed, Interval block, Cause cause) {
      List<Course> courses = new ArrayList<>();
      IdentityHashMap<SourceEmissions, double[][]> known = new IdentityHashMap<>();
      for (int t = 0; t < trials.size(); t++) {
        double[][] grams =
            known.computeIfAbsent(feed.byTrial().get(t), emissions -> emissions.grams(block));
        double total = 0;
        for (double[] byMinute : grams) {
          total += sum(byMinute);
        }
        if (total > 0) {
          Course course = likeOrNew(courses, grams, total, cause);
          course.times[t] = total / course.total;
        }
      }
      return courses;
    }

    private Course likeOrNew(List<Course> courses, double[][] grams, double total, Cause cause) {
      for (Course course : courses) {
        if (course.isLike(grams, total)) {
          return course;
        }
      }
      courses.add(new Course(grams, total, trials.size(), cause));
      return courses.get(courses.size() - 1);
    }
  }

  private static double meanMs(List<WindField> weather, Interval block, Point place) {
    double run = 0;
    for (WindField record : weather) {
      run += record.airAt(place).wind().speedMs() * (double) record.interval().overlapS(block);
    }
    return run / (double) block.seconds();
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
