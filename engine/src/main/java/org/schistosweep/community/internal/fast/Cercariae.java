package org.schistosweep.community.internal.fast;

import java.util.Arrays;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.internal.random.RandomStream;
import org.schistosweep.model.Seeds;

/**
 * The cercariae of a stretch's first so many contacts. Each has a number, which settles its sex,
 * its resistance to A2, and the day on which it would die as a worm.
 */
final class Cercariae {
  /** Each one's arrival and death, as {@link WormEvent}s. */
  int[] arrivals = new int[0];

  int[] deaths = new int[0];

  /** They rise, and a contact's d cercariae have the numbers from d times its own. */
  int[] numbers = new int[0];

  int size;

  /** How many contacts have been dealt, including those that were thinned out. */
  int contacts;

  long seed;

  void clear() {
    size = 0;
    contacts = 0;
  }

  void makeRoom(int more) {
    if (size + more > arrivals.length) {
      arrivals = Arrays.copyOf(arrivals, size + more + (size + more) / 8);
      deaths = Arrays.copyOf(deaths, arrivals.length);
      numbers = Arrays.copyOf(numbers, arrivals.length);
    }
  }

  /** How many have a number below this one. */
  int below(int number) {
    int found = Arrays.binarySearch(numbers, 0, size, number);
    return found >= 0 ? found : -found - 1;
  }

  /** Turns each of those from a position on, which stand for contacts, into so many cercariae. */
  void repeatFrom(int from, int times) {
    int added = size - from;
    makeRoom(added * (times - 1));
    for (int at = added * times - 1; at >= 0; at--) {
      arrivals[from + at] = arrivals[from + at / times];
      numbers[from + at] = numbers[from + at / times] * times + at % times;
    }
    size = from + added * times;
  }

  /** The random number that settles a cercaria's sex and its life as a worm. */
  long fate(int which) {
    return Seeds.mix(~seed + numbers[which] * RandomStream.STEP);
  }

  /** Step 3: whether a cercaria that has this chance becomes a worm. */
  boolean survives(int which, double chance) {
    return Resident.uniform(Seeds.mix(fate(which))) < chance;
  }
}
