package org.schistosweep.community.internal.fast;

import java.util.Arrays;
import java.util.List;
import org.schistosweep.community.internal.Chance;
import org.schistosweep.community.internal.Months;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.internal.host.ContactByAge;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.internal.random.RandomStream;
import org.schistosweep.internal.random.UnitGamma;
import org.schistosweep.model.Seeds;

/**
 * Step 1 for a whole village over a year, as <em>spells</em>: days over which one person's contact
 * rate is constant, or rises with age. No programme changes it.
 */
final class SpellTable {
  /** Where rates change more often than this in a year, a table covers only a month. */
  private static final double MOST_CHANGES_IN_YEARLY_TABLE = 1;

  final int firstDay;
  final int lastDay;

  /**
   * Four 16-bit fields a spell, from the top: the place; its first day, counted from the table's;
   * its length; and the age in days at its end if contact is rising, or else 0.
   */
  long[] spells;

  /** Picks a spell by its highest number of infecting contacts a day, where L is 1. */
  final WeightedChoice choice;

  private final VillageTables tables;
  private final Exposure exposure;
  private final RandomStream random = new RandomStream();
  private final UnitGamma spread;
  private double[] highest;
  private int size;

  /** By place, as of the table's last day: its holder, their Λm, and when that is next drawn. */
  private final Resident[] holders;

  private final double[] rates;
  private final int[] changeDays;

  /** The first table of a village, which starts with the month in which its oldest is born. */
  static SpellTable first(VillageTables tables, List<Resident> founders) {
    return new SpellTable(
        tables,
        Months.lastDay(Months.holding(founders.get(0).birthDay() + 1) - 1) + 1,
        founders.toArray(Resident[]::new),
        new double[founders.size()],
        founders.stream().mapToInt(founder -> founder.birthDay() + 1).toArray());
  }

  SpellTable next() {
    return new SpellTable(tables, lastDay + 1, holders.clone(), rates.clone(), changeDays.clone());
  }

  private SpellTable(
      VillageTables tables, int firstDay, Resident[] holders, double[] rates, int[] changeDays) {
    this.tables = tables;
    this.firstDay = firstDay;
    this.holders = holders;
    this.rates = rates;
    this.changeDays = changeDays;
    exposure = tables.biology.host().exposure();
    spread = new UnitGamma(random, exposure.contactShape());
    lastDay =
        exposure.contactChangeRate() > MOST_CHANGES_IN_YEARLY_TABLE
            ? Months.lastDay(Months.holding(firstDay))
            : firstDay + Math.floorMod(-firstDay, Days.PER_YEAR);
    spells = new long[holders.length + holders.length / 4];
    highest = new double[spells.length];
    for (int place = 0; place < holders.length; place++) {
      int day = Math.max(firstDay, holders[place].birthDay() + 1);
      while (day <= lastDay) {
        day = addSpell(place, day) + 1;
      }
    }
    choice = new WeightedChoice(highest, size);
  }

  /** Adds the spell of a place that starts on a day, and gives its last day. */
  private int addSpell(int place, int first) {
    if (first > holders[place].lastDay()) {
      holders[place] = tables.successor.apply(holders[place]);
      changeDays[place] = first;
    }
    Resident holder = holders[place];
    if (first == changeDays[place]) {
      drawRate(place, first);
    }
    ContactByAge contact = tables.biology.contact();
    int last = Math.min(lastDay, Math.min(holder.lastDay(), changeDays[place] - 1));
    last = Math.min(last, holder.birthDay() + contact.endOfPiece(holder.daysOld(first)));
    int oldest = holder.daysOld(last);
    double rate = rates[place] * contact.at(oldest);
    if (rate > 0) {
      if (size == spells.length) {
        spells = Arrays.copyOf(spells, 2 * size);
        highest = Arrays.copyOf(highest, 2 * size);
      }
      spells[size] =
          ((long) place << 48)
              | ((long) (first - firstDay) << 32)
              | ((long) (last - first + 1) << 16)
              | (contact.rises(oldest) ? oldest : 0);
      highest[size++] = rate;
    }
    return last;
  }

  /** Step 1. The days until the rate is next drawn are geometric. */
  private void drawRate(int place, int day) {
    random.restart(Seeds.derive(holders[place].seed(Chance.CONTACT_RATE), day));
    double mean = exposure.contactRate() / Days.PER_YEAR / exposure.cercariaePerContact();
    rates[place] = mean * spread.sample();
    double wait =
        tables.changeHazard > 0 ? random.nextExponential() / tables.changeHazard : Days.NEVER;
    changeDays[place] = day + 1 + (int) Math.min(Days.NEVER, wait);
  }
}
