package org.portdust.forecast.plan;

/** New modes for some of one source's decisions. A search fills the same one again and again. */
final class Change {
  int source;

  /** How much of each array is in use. */
  int count;

  final int[] decisions;

  /** What each adds, as a share of its response. */
  final double[] shares;

  private final Decisions all;
  private final int[] before;
  private final int[] after;

  Change(Decisions all) {
    int most = all.work.hours.size();
    this.all = all;
    this.decisions = new int[most];
    this.shares = new double[most];
    this.before = new int[most];
    this.after = new int[most];
  }

  void start(int ofSource) {
    source = ofSource;
    count = 0;
  }

  /** Takes a decision from one mode to another, if they differ. */
  void add(int decision, int from, int to) {
    if (from != to) {
      decisions[count] = decision;
      before[count] = from;
      after[count] = to;
      shares[count++] = all.avoidable(decision, to) - all.avoidable(decision, from);
    }
  }

  void applyTo(int[] choice) {
    for (int i = 0; i < count; i++) {
      choice[decisions[i]] = after[i];
    }
  }

  /** Becomes the change that undoes it. */
  void reverse() {
    for (int i = 0; i < count; i++) {
      int mode = before[i];
      before[i] = after[i];
      after[i] = mode;
      shares[i] = -shares[i];
    }
  }
}
