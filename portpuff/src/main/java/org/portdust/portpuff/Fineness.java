package org.portdust.portpuff;

/**
 * How closely puffs are followed. Lengths are in a puff's sigmas, and growths are shares of its
 * size. The path is that of the dust released within a period. The puffs left behind from earlier
 * periods are followed less closely, since their errors differ and so cancel.
 *
 * @param rowSpacing between the round puffs of a row; over 2 would show as stripes
 * @param growthOnPath with {@code growth}, the most that a puff grows in one segment
 * @param nodesOnPath with {@code nodes}, the distance between the places at which receptors sample
 *     a segment
 * @param nodeGrowth the most that a puff grows between those places
 * @param alikeWithin how much neighbours may differ in size, and still merge
 * @param mostShift how far merging may move dust
 * @param stepFactor multiplies the longest time of a segment, and the way after which a puff feels
 *     the surface again
 * @param timesFarthest dust that has passed a receptor may come back when the wind turns, so it is
 *     followed for at least so many times the farthest receptor's distance
 */
record Fineness(
    double rowSpacing,
    double growthOnPath,
    double growth,
    double nodesOnPath,
    double nodes,
    double nodeGrowth,
    double alikeWithin,
    double mostShift,
    double stepFactor,
    double timesFarthest) {
  /** Enough for a day's values. */
  static final Fineness USUAL = new Fineness(2, 0.15, 0.6, 1.4, 1.9, 0.2, 0.17, 0.25, 1, 6);

  /** For winds that are themselves only guesses, where a few percent do not matter. */
  static final Fineness ROUGH = new Fineness(2, 0.3, 1, 2, 2.4, 0.4, 0.3, 0.5, 3, 2.5);

  /** For steps, releases or results that are shorter than a minute. */
  static final Fineness CLOSE = new Fineness(0.5, 0.05, 0.1, 1, 1, 0.05, 0.03, 0.05, 1, 6);
}
