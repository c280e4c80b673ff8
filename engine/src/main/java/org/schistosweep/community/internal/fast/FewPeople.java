package org.schistosweep.community.internal.fast;

import java.util.Arrays;
import org.schistosweep.community.internal.Stretch;

/** Lives a {@link QuietStretch} day by day for those who are born in it, or in whom A2 begins. */
final class FewPeople {
  /** A count of deaths holds that of the males among them in its upper half. */
  private static final long MALE = 1L << 32;

  private final ResponseRules rules;
  private final Bodies bodies;
  private final EventList places = new EventList();

  /** By place: 0, or for one of the few, where their days start in the next two arrays. */
  private final int[] starts;

  /** For each of the few, their b and m by the days before the last. */
  private int[] arriving = new int[0];

  private long[] dying = new long[0];

  FewPeople(ResponseRules rules, Bodies bodies, int people) {
    this.rules = rules;
    this.bodies = bodies;
    starts = new int[people];
  }

  void add(int place) {
    places.add(place);
    starts[place] = places.size * WormEvent.DAYS;
  }

  /**
   * Lives the stretch for those who were added, and forgets them. Their worms have already been
   * counted to its end.
   *
   * @param arrivals at least theirs, unless A2's antigen is dying worms
   * @param deaths at least those of their places
   */
  void live(Stretch stretch, EventList arrivals, EventList deaths, int[] birthDays) {
    if (places.size == 0) {
      return;
    }
    int length = (places.size + 1) * WormEvent.DAYS;
    if (arriving.length < length) {
      arriving = new int[length];
      dying = new long[length];
    }
    int last = stretch.lastDay();
    for (int i = 0; i < arrivals.size; i++) {
      int start = starts[WormEvent.place(arrivals.items[i])];
      if (start > 0) {
        arriving[start + WormEvent.daysBefore(last, arrivals.items[i])]++;
      }
    }
    for (int i = 0; i < deaths.size; i++) {
      int death = deaths.items[i];
      int start = starts[WormEvent.place(death)];
      if (start > 0) {
        dying[start + WormEvent.daysBefore(last, death)] += 1 + WormEvent.males(death) * MALE;
      }
    }
    for (int i = 0; i < places.size; i++) {
      int place = places.items[i];
      forgetPredecessor(place, Math.max(0, last - birthDays[place] - 1), stretch.days());
      step(place, stretch.days());
      starts[place] = 0;
    }
    Arrays.fill(arriving, 0, length, 0);
    Arrays.fill(dying, 0, length, 0);
    places.size = 0;
  }

  /** A predecessor's worms were taken from the newborn's count as they died, and are given back. */
  private void forgetPredecessor(int place, int daysAfterFirst, int days) {
    for (int at = starts[place] + daysAfterFirst; at < starts[place] + days; at++) {
      bodies.worms[place] += (int) dying[at];
      bodies.males[place] += (int) (dying[at] / MALE);
      dying[at] = 0;
    }
  }

  private void step(int place, int days) {
    double worms = bodies.worms[place];
    for (int at = starts[place]; at < starts[place] + days; at++) {
      worms -= arriving[at] - (int) dying[at];
    }
    double tally = bodies.tally[place];
    double a2 = 0;
    for (int at = starts[place] + days - 1; at >= starts[place]; at--) {
      worms += arriving[at] - (int) dying[at];
      double count =
          switch (rules.a2Antigen) {
            case CERCARIAE -> arriving[at];
            case DYING_WORMS -> (int) dying[at];
            case LIVE_WORMS, EGGS -> worms;
          };
      tally += count;
      bodies.yesterdaysA2[place] = a2;
      a2 = tally < rules.onsetCount ? 0 : a2 * rules.a2Kept + rules.a2Gain * count;
    }
    bodies.tally[place] = tally;
    bodies.a2[place] = a2;
  }
}
