package org.schistosweep.community.internal.fast;

import java.util.Arrays;
import org.schistosweep.community.internal.Months;
import org.schistosweep.internal.random.RandomStream;

/**
 * All the worms of a village, kept as their deaths, in a list for each month to come. A worm's life
 * depends on nothing but treatment, so it is drawn on arrival, and the worm then costs nothing
 * until it dies. A list is a chain of blocks in one pool, which are used again once it is read.
 */
final class WormCalendar {
  /** A block's first item is where its list ended before it, or where the next free block is. */
  private static final int BLOCK = 128;

  /** By month, the position after its last item; 0 for an empty list. */
  private final int[] ends;

  private int[] pool;
  private int used = BLOCK;
  private int free;

  WormCalendar() {
    ends = new int[WormEvent.MONTHS];
    pool = new int[64 * BLOCK];
  }

  WormCalendar(WormCalendar other) {
    ends = other.ends.clone();
    pool = other.pool.clone();
    used = other.used;
    free = other.free;
  }

  /** Books the first so many deaths, four at a time so that their look-ups overlap. */
  void add(int[] deaths, int count) {
    int i = 0;
    for (; i + 4 <= count; i += 4) {
      int first = deaths[i];
      int second = deaths[i + 1];
      int third = deaths[i + 2];
      int fourth = deaths[i + 3];
      int firstAt = reserve(first);
      int secondAt = reserve(second);
      int thirdAt = reserve(third);
      int fourthAt = reserve(fourth);
      pool[firstAt] = first;
      pool[secondAt] = second;
      pool[thirdAt] = third;
      pool[fourthAt] = fourth;
    }
    for (; i < count; i++) {
      add(deaths[i]);
    }
  }

  void add(int death) {
    int at = reserve(death);
    pool[at] = death;
  }

  /** Lengthens a death's list by one, and gives the new position. */
  private int reserve(int death) {
    int end = ends[WormEvent.month(death)];
    if ((end & (BLOCK - 1)) == 0) {
      end = startBlock(end);
    }
    ends[WormEvent.month(death)] = end + 1;
    return end;
  }

  private int startBlock(int endBefore) {
    int block = free;
    if (block == 0) {
      block = used;
      used += BLOCK;
      if (used > pool.length) {
        pool = Arrays.copyOf(pool, used + used / 4);
      }
    } else {
      free = pool[block];
    }
    pool[block] = endBefore;
    return block + 1;
  }

  /** Moves a list's items into another, in the place of what that held. */
  private void take(int list, EventList taken) {
    taken.size = 0;
    for (int end = ends[list]; end > 0; ) {
      int block = (end - 1) & -BLOCK;
      taken.addAll(pool, block + 1, end);
      end = pool[block];
      pool[block] = free;
      free = block;
    }
    ends[list] = 0;
  }

  /** Removes the deaths up to a day of the current month, and lists them. */
  void takeUpTo(int day, EventList due) {
    take(WormEvent.monthHolding(day), due);
    if (day < Months.lastDay(Months.holding(day))) {
      int kept = 0;
      for (int i = 0; i < due.size; i++) {
        if (WormEvent.comesBy(day, due.items[i])) {
          due.items[kept++] = due.items[i];
        } else {
          add(due.items[i]);
        }
      }
      due.size = kept;
    }
  }

  /**
   * Treats at the start of a day, by bringing forward to it the death of each worm that is killed.
   *
   * @param efficacies by place, the chance that a worm is killed
   */
  void treat(int day, double[] efficacies, long seed) {
    EventList worms = new EventList();
    EventList exposed = new EventList();
    int[] isTreated = Arrays.stream(efficacies).mapToInt(chance -> chance > 0 ? 1 : 0).toArray();
    RandomStream random = new RandomStream();
    random.restart(seed);
    // Today's month goes first, so that no worm is moved to a list that has yet to be treated.
    for (int ahead = 0; ahead < WormEvent.MONTHS; ahead++) {
      int month = (WormEvent.monthHolding(day) + ahead) % WormEvent.MONTHS;
      take(month, worms);
      separate(worms, isTreated, exposed);
      refill(month, worms);
      for (int i = 0; i < exposed.size; i++) {
        int worm = exposed.items[i];
        boolean killed = random.nextDouble() < efficacies[WormEvent.place(worm)];
        add(killed ? WormEvent.deathOn(day, worm) : worm);
      }
    }
  }

  /** Moves the worms of treated people to another list, with no branch that would often miss. */
  private static void separate(EventList worms, int[] isTreated, EventList exposed) {
    exposed.makeRoom(worms.size);
    int[] staying = worms.items;
    int[] moving = exposed.items;
    int moved = 0;
    for (int i = 0; i < worms.size; i++) {
      int worm = staying[i];
      staying[i - moved] = worm;
      moving[moved] = worm;
      moved += isTreated[WormEvent.place(worm)];
    }
    worms.size -= moved;
    exposed.size = moved;
  }

  /** Puts deaths back into their month's list, which is empty. */
  private void refill(int month, EventList deaths) {
    for (int from = 0; from < deaths.size; from += BLOCK - 1) {
      int count = Math.min(BLOCK - 1, deaths.size - from);
      int start = startBlock(ends[month]);
      System.arraycopy(deaths.items, from, pool, start, count);
      ends[month] = start + count;
    }
  }
}
