package org.schistosweep.immunity.internal;

import java.util.Arrays;

/**
 * Every quantity that an engine records, each in a numbered slot, by visit and person. A person's
 * slots lie side by side, since an engine finishes one person before the next.
 */
public final class ReadingSlots {
  private final Visits visits;
  private int slots;
  private int person;
  private double[][][] saved = {};

  public ReadingSlots(Visits visits) {
    this.visits = visits;
  }

  public int newSlot() {
    return slots++;
  }

  /** Makes room, once all the slots are handed out. */
  public void open() {
    int people = visits.people.size();
    saved = new double[visits.count()][people][];
    double[] unseen = new double[slots];
    for (int visit = 0; visit < saved.length; visit++) {
      int seen = visit;
      Arrays.setAll(saved[visit], one -> seen < visits.count(one) ? new double[slots] : unseen);
    }
  }

  /** Takes a person in hand. */
  public void select(int person) {
    this.person = person;
  }

  public int person() {
    return person;
  }

  /** The slots of the person in hand, at one of their visits. */
  public double[] at(int visit) {
    return saved[visit][person];
  }

  /** The slots of any person, at one of their visits. */
  public double[] of(int visit, int person) {
    return saved[visit][person];
  }

  /** Copies out one slot by person, with 0 for those not seen at the visit. */
  public double[] read(int slot, int visit, double[] byPerson) {
    double[][] people = saved[visit];
    for (int person = 0; person < people.length; person++) {
      byPerson[person] = people[person][slot];
    }
    return byPerson;
  }

  public double get(int slot, int visit, int person) {
    return saved[visit][person][slot];
  }
}
