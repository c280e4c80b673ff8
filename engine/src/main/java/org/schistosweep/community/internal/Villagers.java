package org.schistosweep.community.internal;

/**
 * The worms and antibodies of a village's people, as an engine follows them. Each person holds a
 * numbered place. What is read is as of the last day lived.
 */
public interface Villagers {
  /** Gives a place to someone who is born during the next stretch, and lives to its end. */
  void replace(int place, Resident newborn);

  /** Lives the next stretch. Someone who is not yet born waits for their first day. */
  void live(Stretch stretch);

  /**
   * Lives a stretch whose first day has a round.
   *
   * @param efficacies by place, the chance that treatment kills a worm; 0 for the untreated
   */
  void treatAndLive(Stretch stretch, double[] efficacies);

  /** P. */
  int worms(int place);

  /** E by place, in an array that may be read until the next call. */
  double[] eggs();

  /** A1, which can be read only on a stretch's survey day. */
  double a1(int place);

  double a2(int place);

  /** An independent copy, made at the end of day 0. */
  Villagers copyAtYearZero();
}
