package org.schistosweep.community.internal.fast;

import java.util.Arrays;
import org.schistosweep.community.internal.Stretch;

/** Lives a {@link QuietStretch} day by day for those who are born in it, or in whom A2 begins. */
final class FewPeople {
  private final ResponseRules rules;
  private final Bodies bodies;
  private final EventList places = new EventList();

  /** By place: 0, or for one of the few, where their days start in the next two arrays. */
  private final int[] starts;

  /** For each of the few, their b and m by the days before the last. */
  private int[] arriving = new int[0];

  private int[] dying = new int[0];

  FewPeople(ResponseRules rules, Bodies bodies, int people) {
    this.rules = rules;
    this.bodies = bodies;
    starts = new int[people];
  }

  void add(int place) {
    places.add(place);
    starts[place] = places.size * WormEvent.DAYS;
  }

  /** Lives the stretch for those who were added, and forgets them. */
  void live(Stretch stretch, int[] arrivals, int count, EventList deaths, int[] birthDays) {
    if (places.size == 0) {
      return;
    }
    int length = (places.size + 1) * WormEvent.DAYS;
    if (arriving.length < length) {
      arriving = new int[length];
      dying = new int[length];
    }
    int last = stretch.lastDay();
    for (int i = 0; i < count; i++) {
      if (starts[WormEvent.place(arrivals[i])] > 0) {
        note(arrivals[i], 1, arriving, last);
      }
    }
    for (int i = 0; i < deaths.size; i++) {
      int death = deaths.items[i];
      if (starts[WormEvent.place(death)] > 0 && WormEvent.isOwn(death, birthDays, last)) {
        note(death, -1, dying, last);
      }
    }
    for (int i = 0; i < places.size; i++) {
      step(places.items[i], stretch.days());
      starts[places.items[i]] = 0;
    }
    Arrays.fill(arriving, 0, length, 0);
    Arrays.fill(dying, 0, length, 0);
    places.size = 0;
  }

  private void note(int event, int change, int[] byDay, int last) {
    int place = WormEvent.place(event);
    byDay[starts[place] + WormEvent.daysBefore(last, event)]++;
    bodies.males[place] += change * WormEvent.males(event);
  }

  private void step(int place, int days) {
    double worms = bodies.worms[place];
    double tally = bodies.tally[place];
    double a2 = 0;
    for (int at = starts[place] + days - 1; at >= starts[place]; at--) {
      worms += arriving[at] - dying[at];
      double count =
          switch (rules.a2Antigen) {
            case CERCARIAE -> arriving[at];
            case DYING_WORMS -> dying[at];
            case LIVE_WORMS, EGGS -> worms;
          };
      tally += count;
      bodies.yesterdaysA2[place] = a2;
      a2 = tally < rules.onsetCount ? 0 : a2 * rules.a2Kept + rules.a2Gain * count;
    }
    bodies.worms[place] = worms;
    bodies.tally[place] = tally;
    bodies.a2[place] = a2;
  }
}
