package org.schistosweep.community.internal.fast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.schistosweep.community.internal.Stretch;

/**
 * What the programmes of one village have drawn, for the others to use. It only saves time: a
 * programme that finds nothing here draws the same again.
 */
final class SharedDraws {
  /** Past this, nothing more is kept. */
  private static final long MOST_BYTES = 48_000_000;

  private static final int BYTES_A_CERCARIA = 14;
  private static final int BYTES_A_SPELL = 40;

  /** By first day. */
  private final Map<Integer, SpellTable> tables = new HashMap<>();

  /** By first and last day. */
  private final Map<List<Integer>, Cercariae> lists = new HashMap<>();

  private long room;

  /** The seed of the village that was copied last, which alone is served. */
  private @Nullable Long served;

  boolean serves(long seed) {
    return served != null && served == seed;
  }

  /** Turns to a village. The lists keep their arrays, unless those have grown large. */
  void serve(long seed) {
    if (serves(seed)) {
      return;
    }
    served = seed;
    tables.clear();
    room = MOST_BYTES - lists.values().stream().mapToLong(SharedDraws::bytes).sum();
    if (room < MOST_BYTES / 4) {
      lists.clear();
      room = MOST_BYTES;
    }
    lists.values().forEach(Cercariae::clear);
  }

  private static long bytes(Cercariae list) {
    return (long) BYTES_A_CERCARIA * list.arrivals.length;
  }

  SpellTable after(SpellTable table) {
    SpellTable next = tables.get(table.lastDay + 1);
    if (next == null) {
      next = table.next();
      if (room > 0) {
        tables.put(next.firstDay, next);
        room -= (long) BYTES_A_SPELL * next.spells.length;
      }
    }
    return next;
  }

  /** A stretch's list, or null if there is no room for it to hold so many. */
  @Nullable Cercariae list(Stretch stretch, long cercariae) {
    List<Integer> days = List.of(stretch.firstDay(), stretch.lastDay());
    Cercariae known = lists.get(days);
    long more = Math.max(0, BYTES_A_CERCARIA * cercariae - (known == null ? 0 : bytes(known)));
    if (more >= room) {
      return null;
    }
    room -= more;
    return lists.computeIfAbsent(days, key -> new Cercariae());
  }
}
