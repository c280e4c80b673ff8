package org.schistosweep.community.internal.fast;

import java.util.Arrays;
import org.schistosweep.community.internal.Stretch;
import org.schistosweep.internal.host.Antigen;

/**
 * Lives a stretch in one step, where A2 is linear and A1's gains do not count: each arrival and
 * death adds its {@link AntigenWeights weight} to its host's sum. The few people who are born in
 * the stretch, or in whom A2 begins, are left to {@link FewPeople}.
 */
final class QuietStretch {
  private final ResponseRules rules;
  private final Bodies bodies;
  private final FewPeople few;

  /** By place: which half of the weights applies, by whether A2 has begun. */
  private final int[] halves;

  /** By {@link WormEvent#placeAndSex}: arrivals less deaths. */
  private final int[] changes;

  /** By place: the sum of the weights, and the cercariae or deaths of the last day. */
  private final double[] sums;

  private final int[] pulses;

  /** The events of people in whom A2 has yet to begin, since the few are among them. */
  private final EventList earlyArrivals = new EventList();

  private final EventList earlyDeaths = new EventList();

  QuietStretch(ResponseRules rules, Bodies bodies, int people) {
    this.rules = rules;
    this.bodies = bodies;
    few = new FewPeople(rules, bodies, people);
    halves = new int[people];
    changes = new int[2 * people];
    sums = new double[people];
    pulses = new int[people];
  }

  /** Lives the stretch for the first n places. */
  void live(
      Stretch stretch, int[] arrivals, int arriving, EventList deaths, int[] birthDays, int n) {
    for (int place = 0; place < n; place++) {
      halves[place] = bodies.tally[place] < rules.onsetCount ? 0 : AntigenWeights.DECAYING;
    }
    if (rules.a2Antigen == Antigen.DYING_WORMS) {
      count(arrivals, arriving, 1);
    } else {
      weigh(arrivals, arriving, 1, rules.weights.arrival, stretch.lastDay(), earlyArrivals);
    }
    boolean onlyCountsDeaths = rules.a2Antigen == Antigen.CERCARIAE;
    if (onlyCountsDeaths) {
      count(deaths.items, deaths.size, -1);
    } else {
      weigh(deaths.items, deaths.size, -1, rules.weights.death, stretch.lastDay(), earlyDeaths);
    }
    respond(stretch, birthDays, n);
    few.live(stretch, earlyArrivals, onlyCountsDeaths ? deaths : earlyDeaths, birthDays);
    Arrays.fill(changes, 0, 2 * n, 0);
    Arrays.fill(sums, 0, n, 0);
    Arrays.fill(pulses, 0, n, 0);
  }

  private void count(int[] events, int size, int change) {
    for (int i = 0; i < size; i++) {
      changes[WormEvent.placeAndSex(events[i])] += change;
    }
  }

  private void weigh(
      int[] events, int size, int change, double[] weights, int lastDay, EventList early) {
    early.makeRoom(size);
    int[] kept = early.items;
    int found = 0;
    for (int i = 0; i < size; i++) {
      int event = events[i];
      int place = WormEvent.place(event);
      int daysBefore = WormEvent.daysBefore(lastDay, event);
      changes[WormEvent.placeAndSex(event)] += change;
      if (daysBefore == 0) {
        pulses[place]++;
      }
      int half = halves[place];
      sums[place] += weights[half + daysBefore];
      kept[found] = event;
      found += (half - 1) >>> 31; // 1 for the first half, without a branch.
    }
    early.size = found;
  }

  private void respond(Stretch stretch, int[] birthDays, int n) {
    boolean isPulse = rules.a2Antigen.isPulse();
    int days = stretch.days() - 1;
    double kept = rules.weights.kept[AntigenWeights.DECAYING + days];
    for (int place = 0; place < n; place++) {
      int males = changes[2 * place + 1];
      double worms = bodies.worms[place] + (changes[2 * place] + males);
      double today = isPulse ? pulses[place] : worms;
      double before =
          sums[place] + bodies.worms[place] * rules.weights.resident[halves[place] + days];
      if (halves[place] == 0) {
        double tally = bodies.tally[place] + before + today;
        int firstOfLife = birthDays[place] + 1;
        if (tally >= rules.onsetCount
            || (firstOfLife >= stretch.firstDay() && firstOfLife <= stretch.lastDay())) {
          few.add(place);
        } else {
          bodies.tally[place] = tally;
        }
      } else {
        // Deaths can take from a sum of live worms all that it holds, and by rounding a little
        // more.
        double yesterday = bodies.a2[place] * kept + rules.a2Gain * (before < 0 ? 0 : before);
        bodies.yesterdaysA2[place] = yesterday;
        bodies.a2[place] = Bodies.floored(yesterday * rules.a2Kept + rules.a2Gain * today);
      }
      bodies.worms[place] = worms;
      bodies.males[place] += males;
    }
  }
}
