package org.schistosweep.immunity.internal;

import java.util.Arrays;

/**
 * Every quantity that an engine records, each in a numbered slot, by visit and person. A person's
 * slots lie side by side, since an engine finishes one person before the next.
 */
public final class ReadingSlots {
  private final Visits visits;
  private int slots;
  private double[][] current = {};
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
    current = new double[visits.count()][slots];
    saved = new double[visits.count()][people][];
    double[] unseen = new double[slots];
    for (int visit = 0; visit < saved.length; visit++) {
      int seen = visit;
      Arrays.setAll(
          saved[visit], person -> seen < visits.count(person) ? new double[slots] : unseen);
    }
  }

  /** The slots of the person in hand. */
  public double[] at(int visit) {
    return current[visit];
  }

  public void save(int person) {
    for (int visit = 0; visit < visits.count(person); visit++) {
      System.arraycopy(current[visit], 0, saved[visit][person], 0, slots);
    }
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
