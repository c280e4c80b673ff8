package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;

/**
 * A life's arrivals or deaths by day. They are counted as ints, which take half the cache, and a
 * page becomes doubles only when it is asked for.
 */
final class Pulses {
  /** Clearing so many days in a row costs about as much as clearing one by its place. */
  private static final int DAYS_A_STORE = 16;

  private final Life life;
  private final DayKernels kernels;
  private final boolean ofDeaths;
  private final int[] tally;
  private final double[] counts;
  private final long[] pageStamps;
  private long stamp;

  /** The tally is 0 from here on. */
  private int usedEnd;

  /** How many contacts it holds, and where; -1 if it was not counted by contact. */
  private int contacts = -1;

  private int[] contactPlaces = {};

  Pulses(Life life, DayKernels kernels, boolean ofDeaths, int arraySize) {
    this.life = life;
    this.kernels = kernels;
    this.ofDeaths = ofDeaths;
    tally = new int[arraySize];
    counts = new double[arraySize];
    pageStamps = new long[arraySize / Page.DAYS];
  }

  int[] tally() {
    if (stamp != life.stamp) {
      stamp = life.stamp;
      clear();
      usedEnd = (life.blocks.pages() + 1) * Page.DAYS;
      if (ofDeaths || life.perContact == 1) {
        count(ofDeaths ? life.deathPlaces() : life.arrivalPlaces());
      } else {
        countContacts();
      }
    }
    return tally;
  }

  /** Takes the last life out of the tally. */
  private void clear() {
    int[] tally = this.tally;
    if (contacts >= 0 && contacts < usedEnd / DAYS_A_STORE) {
      int[] places = contactPlaces;
      for (int contact = 0, end = contacts; contact < end; contact++) {
        tally[places[contact]] = 0;
      }
    } else {
      Arrays.fill(tally, 0, usedEnd, 0);
    }
    contacts = -1;
  }

  private void count(int[] places) {
    int[] tally = this.tally;
    for (int worm = 0, worms = life.cercariae; worm < worms; worm++) {
      tally[places[worm]]++;
    }
  }

  private void countContacts() {
    int each = life.perContact;
    int count = life.cercariae / each;
    if (contactPlaces.length < count) {
      contactPlaces = new int[2 * count];
    }
    int[] tally = this.tally;
    int[] places = contactPlaces;
    int[] days = life.arrivalDay;
    int shift = life.blocks.time(0);
    for (int contact = 0; contact < count; contact++) {
      int place = Page.place(days[contact * each] + shift);
      places[contact] = place;
      tally[place] += each;
    }
    contacts = count;
  }

  /** The counts, up to date for a page. */
  double[] counts(int page) {
    if (pageStamps[page] != life.stamp) {
      pageStamps[page] = life.stamp;
      kernels.widen(tally(), page * Page.DAYS, counts, page * Page.DAYS);
    }
    return counts;
  }
}
