package org.schistosweep.community.internal.fast;

import java.util.List;
import org.schistosweep.community.internal.Chance;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.community.internal.Stretch;
import org.schistosweep.internal.host.LifeSpans;
import org.schistosweep.internal.random.Poisson;
import org.schistosweep.internal.random.RandomStream;
import org.schistosweep.model.Seeds;

/**
 * Step 2 for a whole village. A sum of Poisson counts is Poisson, so a stretch's contacts are one
 * total, and each is then dealt to a day and to a {@link SpellTable spell}. A spell is dealt
 * contacts at its highest rate on every day, and keeps its due share of them (thinning).
 *
 * <p>The n-th contact of a stretch is the same whatever L is, so a village's programmes differ only
 * in how many of the same contacts they meet. They therefore share what has been drawn.
 */
final class Contacts {
  private final VillageTables tables;
  private final long seed;
  private final RandomStream random = new RandomStream();
  private final DrawBlock block = new DrawBlock();
  private final Cercariae own = new Cercariae();
  private SpellTable table;
  private Cercariae drawn = own;

  Contacts(VillageTables tables, List<Resident> founders) {
    this.tables = tables;
    seed = founders.get(0).seed(Chance.CONTACTS);
    table = SpellTable.first(tables, founders);
  }

  /** Those of another programme in the same village, which shares its draws from now on. */
  Contacts(Contacts other) {
    tables = other.tables;
    seed = other.seed;
    table = other.table;
    tables.sharedDraws.serve(seed);
  }

  /** The list that the latest draw came from. */
  Cercariae drawn() {
    return drawn;
  }

  /**
   * Draws the next stretch, and gives how many of {@link #drawn} come in it.
   *
   * @param birthDays by place, of its holder at the stretch's end, who alone meets any
   * @param lastDays the last of their lives
   */
  int draw(Stretch stretch, int[] birthDays, int[] lastDays) {
    if (stretch.firstDay() > table.lastDay) {
      table = tables.sharedDraws.serves(seed) ? tables.sharedDraws.after(table) : table.next();
    }
    long stretchSeed = Seeds.derive(seed, stretch.firstDay());
    random.restart(Seeds.mix(Seeds.mix(stretchSeed)));
    double mean = table.choice.total() * stretch.days() * stretch.infection();
    int contacts = (int) Poisson.sample(random, mean);
    int perContact = tables.biology.host().exposure().cercariaePerContact();
    drawn = listFor(stretch, (long) contacts * perContact);
    drawn.seed = stretchSeed;
    int settled = drawn.size;
    while (drawn.contacts < contacts) {
      deal(stretch, Math.min(DrawBlock.SIZE, contacts - drawn.contacts), birthDays);
    }
    if (perContact > 1) {
      drawn.repeatFrom(settled, perContact);
    }
    for (; settled < drawn.size; settled += DrawBlock.SIZE) {
      settle(settled, Math.min(DrawBlock.SIZE, drawn.size - settled), stretch.lastDay(), lastDays);
    }
    return drawn.broughtBy(contacts);
  }

  /** The stretch's shared list if there is one, or else an empty one. */
  private Cercariae listFor(Stretch stretch, long cercariae) {
    Cercariae known =
        tables.sharedDraws.serves(seed) ? tables.sharedDraws.list(stretch, cercariae) : null;
    own.clear();
    return known == null ? own : known;
  }

  /** Deals so many more contacts, and adds those that are not thinned out to the list. */
  private void deal(Stretch stretch, int count, int[] birthDays) {
    drawn.makeRoom(count);
    int[] arrivals = drawn.arrivals;
    int[] sources = drawn.sources;
    long[] spells = table.spells;
    WeightedChoice choice = table.choice;
    int days = stretch.days();
    int firstDay = stretch.firstDay();
    int tableStart = table.firstDay;
    int dealt = drawn.contacts;
    int kept = drawn.size;
    long[] draws = block.from(drawn.seed, dealt, count);
    for (int i = 0; i < count; i++) {
      long spell = spells[choice.pick(draws[i])];
      // The low 24 bits give the day, and what is left over from that is still uniform.
      int scaled = ((int) draws[i] & 0xffffff) * days;
      int day = firstDay + (scaled >>> 24);
      int place = (int) (spell >>> 48);
      int intoSpell = day - tableStart - (char) (spell >>> 32);
      int youngest = (int) (((scaled & 0xffffffL) * (char) spell) >>> 24);
      // Each of the two tests is passed by a negative number, which spares a branch.
      int isInSpell = ~intoSpell & (intoSpell - (char) (spell >>> 16));
      int isOldEnough = youngest - (day - birthDays[place]);
      arrivals[kept] = WormEvent.arrival(place, day);
      sources[kept] = dealt + i;
      kept += (isInSpell & isOldEnough) >>> 31;
    }
    drawn.size = kept;
    drawn.contacts += count;
  }

  /**
   * Gives so many cercariae a sex and a day of death, which is at the latest the day after the
   * host's.
   */
  private void settle(int from, int count, int lastDay, int[] lastDays) {
    int[] arrivals = drawn.arrivals;
    int[] deaths = drawn.deaths;
    LifeSpans lifeSpans = tables.lifeSpans;
    long[] fates = block.from(drawn.fateSeed(), from, count);
    for (int i = 0; i < count; i++) {
      deaths[from + i] = lifeSpans.life(fates[i]);
    }
    if (tables.biology.laying().inPairs()) {
      for (int i = 0; i < count; i++) {
        arrivals[from + i] |= (int) (fates[i] >>> 15) & WormEvent.MALE;
      }
    }
    for (int at = from; at < from + count; at++) {
      int arrival = arrivals[at];
      int deathDay = lastDay - WormEvent.daysBefore(lastDay, arrival) + deaths[at];
      int hostGone = lastDays[WormEvent.place(arrival)] + 1;
      deaths[at] = WormEvent.deathOn(Math.min(deathDay, hostGone), arrival);
    }
  }
}
