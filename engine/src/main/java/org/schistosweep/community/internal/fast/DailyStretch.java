package org.schistosweep.community.internal.fast;

import java.util.Arrays;
import org.schistosweep.community.internal.Stretch;

/**
 * Lives a stretch a day at a time, from its arrivals and deaths sorted by day. It serves where A2
 * acts on cercariae or on its own antigen, and where A1's gains count.
 */
final class DailyStretch {
  private final Bodies bodies;
  private final WormCalendar calendar;

  /** Whether A2 kills cercariae, so that a worm's death is booked only on the day it survives. */
  private final boolean sieves;

  /** By the days before the last: the numbers of the cercariae that come, and the deaths. */
  private final EventList[] arriving = new EventList[WormEvent.DAYS];

  private final EventList[] dying = new EventList[WormEvent.DAYS];

  DailyStretch(Bodies bodies, WormCalendar calendar, boolean sieves) {
    this.bodies = bodies;
    this.calendar = calendar;
    this.sieves = sieves;
    Arrays.setAll(arriving, day -> new EventList());
    Arrays.setAll(dying, day -> new EventList());
  }

  /** Lives the stretch for the first n places. */
  void live(
      Stretch stretch,
      Cercariae cercariae,
      int count,
      EventList deaths,
      int[] birthDays,
      int n,
      boolean withA1) {
    int last = stretch.lastDay();
    for (int which = 0; which < count; which++) {
      arriving[WormEvent.daysBefore(last, cercariae.arrivals[which])].add(which);
    }
    for (int i = 0; i < deaths.size; i++) {
      if (WormEvent.isOwn(deaths.items[i], birthDays, last)) {
        dying[WormEvent.daysBefore(last, deaths.items[i])].add(deaths.items[i]);
      }
    }
    for (int daysLeft = stretch.days() - 1; daysLeft >= 0; daysLeft--) {
      if (sieves) {
        sieve(arriving[daysLeft], cercariae, bodies.survival(n), last);
      } else {
        arrive(arriving[daysLeft], cercariae);
      }
      bury(dying[daysLeft]);
      arriving[daysLeft].size = 0;
      dying[daysLeft].size = 0;
      bodies.respond(n, withA1);
    }
    bodies.floor(n);
  }

  private void arrive(EventList today, Cercariae cercariae) {
    for (int i = 0; i < today.size; i++) {
      int arrival = cercariae.arrivals[today.items[i]];
      bodies.cercariae[WormEvent.place(arrival)]++;
      change(arrival, 1);
    }
  }

  private void sieve(EventList today, Cercariae cercariae, double[] survival, int last) {
    for (int i = 0; i < today.size; i++) {
      int which = today.items[i];
      int arrival = cercariae.arrivals[which];
      bodies.cercariae[WormEvent.place(arrival)]++;
      if (cercariae.survives(which, survival[WormEvent.place(arrival)])) {
        change(arrival, 1);
        int death = cercariae.deaths[which];
        if (WormEvent.comesBy(last, death)) {
          dying[WormEvent.daysBefore(last, death)].add(death);
        } else {
          calendar.add(death);
        }
      }
    }
  }

  private void bury(EventList today) {
    for (int i = 0; i < today.size; i++) {
      bodies.deaths[WormEvent.place(today.items[i])]++;
      change(today.items[i], -1);
    }
  }

  private void change(int event, int worms) {
    bodies.worms[WormEvent.place(event)] += worms;
    bodies.males[WormEvent.place(event)] += worms * WormEvent.males(event);
  }
}
