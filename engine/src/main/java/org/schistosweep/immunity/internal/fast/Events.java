package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;

/**
 * A life as one list of arrivals and deaths in order of day, made by a counting sort. Between two
 * events nothing changes but the antibodies, which follow {@link Decay}'s closed forms.
 *
 * <p>An empty event opens the list, each block, and the day after the last, so that no gap crosses
 * a block's end. The order within a day does not matter, since survival depends on yesterday's A2.
 */
final class Events {
  /** No level of A2 is this low, so an event with this resistance brings no worm. */
  private static final double NO_ARRIVAL = -1;

  int[] day = {};

  /** For an arrival, the cercaria's {@link Life#resistance}. */
  double[] resistance = {};

  /** For a death, the event of that worm's arrival; otherwise 0. */
  int[] arrival = {};

  private final Life life;
  private final Blocks blocks;

  private final int[] next;
  private final int[] first = new int[Blocks.MAX + 1];
  private int[] eventOfWorm = {};
  private long stamp;

  /** The number of worms that die by the last visit, and which they are. */
  private int deaths;

  private int[] victim = {};

  Events(Timeline timeline) {
    life = timeline.life;
    blocks = life.blocks;
    next = new int[timeline.arraySize];
  }

  /** A block's first event; for the number of blocks, the one that closes the list. */
  int first(int block) {
    return first[block];
  }

  int count() {
    return first[blocks.count()] + 1;
  }

  /** Lists the current life, unless that is done. */
  void list() {
    if (stamp == life.stamp) {
      return;
    }
    stamp = life.stamp;
    listDeaths();
    findPlaces();
    int count = count();
    if (day.length < count) {
      day = new int[count + count / 2];
      resistance = new double[day.length];
      arrival = new int[day.length];
      eventOfWorm = new int[day.length];
    }
    for (int block = 0; block <= blocks.count(); block++) {
      put(blocks.firstDay(block), NO_ARRIVAL, 0);
    }
    double[] resistanceOfWorm = life.resistance();
    for (int worm = 0; worm < life.cercariae; worm++) {
      eventOfWorm[worm] = put(life.arrivalDay[worm], resistanceOfWorm[worm], 0);
    }
    for (int death = 0; death < deaths; death++) {
      put(life.deathDay[victim[death]], NO_ARRIVAL, eventOfWorm[victim[death]]);
    }
  }

  private void listDeaths() {
    if (victim.length < life.deathDay.length) {
      victim = new int[life.deathDay.length];
    }
    int lastDay = blocks.lastDay();
    int[] deathDay = life.deathDay;
    int[] victim = this.victim;
    int listed = 0;
    for (int worm = 0, worms = life.cercariae; worm < worms; worm++) {
      victim[listed] = worm;
      listed += (deathDay[worm] - lastDay - 1) >>> 31;
    }
    deaths = listed;
  }

  private void findPlaces() {
    int[] next = this.next;
    int end = blocks.lastDay() + 2;
    Arrays.fill(next, 0, end, 0);
    for (int block = 0; block <= blocks.count(); block++) {
      next[blocks.firstDay(block)]++;
    }
    for (int worm = 0; worm < life.cercariae; worm++) {
      next[life.arrivalDay[worm]]++;
    }
    for (int death = 0; death < deaths; death++) {
      next[life.deathDay[victim[death]]]++;
    }
    for (int at = 1, place = 1; at < end; at++) {
      int events = next[at];
      next[at] = place;
      place += events;
    }
    for (int block = 0; block <= blocks.count(); block++) {
      first[block] = next[blocks.firstDay(block)];
    }
  }

  private int put(int onDay, double withResistance, int ofArrival) {
    int event = next[onDay]++;
    day[event] = onDay;
    resistance[event] = withResistance;
    arrival[event] = ofArrival;
    return event;
  }
}
