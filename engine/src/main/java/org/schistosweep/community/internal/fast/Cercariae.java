package org.schistosweep.community.internal.fast;

import java.util.Arrays;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.model.Seeds;

/**
 * The cercariae of a stretch's first so many contacts. A cercaria's position in the list settles
 * its sex, its resistance to A2, and the day on which it would die as a worm.
 */
final class Cercariae {
  /** Each one's arrival and death, as {@link WormEvent}s. */
  int[] arrivals = new int[0];

  int[] deaths = new int[0];

  /** The number of the contact that brought each, in rising order. */
  int[] sources = new int[0];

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
      sources = Arrays.copyOf(sources, arrivals.length);
    }
  }

  /** How many the first so many contacts bring. */
  int broughtBy(int firstContacts) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sources[middle] < firstContacts) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Turns each of those from a position on, which stand for contacts, into so many cercariae. */
  void repeatFrom(int from, int times) {
    int added = size - from;
    makeRoom(added * (times - 1));
    for (int at = added * times - 1; at >= 0; at--) {
      arrivals[from + at] = arrivals[from + at / times];
      sources[from + at] = sources[from + at / times];
    }
    size = from + added * times;
  }

  /** Those of the first so many that are left when each place keeps a share of its contacts. */
  Cercariae thinned(int count, double[] shares) {
    Cercariae left = new Cercariae();
    left.seed = seed;
    left.makeRoom(count);
    for (int at = 0; at < count; at++) {
      double draw = Resident.uniform(Seeds.derive(seed, sources[at]));
      if (draw < shares[WormEvent.place(arrivals[at])]) {
        left.arrivals[left.size] = arrivals[at];
        left.deaths[left.size++] = deaths[at];
      }
    }
    return left;
  }

  /** Its n-th random number settles the n-th cercaria's sex and its life as a worm. */
  long fateSeed() {
    return ~seed;
  }

  /** Step 3: whether a cercaria that has this chance becomes a worm. */
  boolean survives(int which, double chance) {
    return Resident.uniform(Seeds.mix(DrawBlock.at(fateSeed(), which))) < chance;
  }
}
