package org.schistosweep.community.internal.fast;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schistosweep.community.internal.Chance;
import org.schistosweep.community.internal.Months;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.community.internal.Stretch;
import org.schistosweep.community.internal.Villagers;
import org.schistosweep.model.Seeds;

/**
 * The fast engine. For each stretch it draws the village's cercariae ({@link Contacts}), books
 * their deaths ({@link WormCalendar}), and then moves everyone's antibodies on, in one step where
 * it can ({@link QuietStretch}) and otherwise day by day ({@link DailyStretch}). Both ways use the
 * same random numbers.
 */
final class FastVillagers implements Villagers {
  /** Places are taken up so many at a time, so that loops are long enough to be vectorised. */
  private static final int PLACES_AT_A_TIME = 64;

  private final VillageTables tables;
  private final long treatmentSeed;
  private final int[] birthDays;
  private final int[] lastDays;
  private final Contacts contacts;
  private final WormCalendar calendar;
  private final Bodies bodies;
  private final QuietStretch quiet;
  private final DailyStretch daily;
  private final EventList deaths = new EventList();

  /** The places from this one on have had no holder yet, since the first come oldest first. */
  private int settled;

  /** The days since A1's gains last counted, over which it has yet to decay. */
  private int daysWithoutA1;

  /** By place, the share of infection that is met; null while all meet all of it. */
  private double @Nullable [] shares;

  FastVillagers(VillageTables tables, List<Resident> founders) {
    this(
        tables,
        founders.get(0).seed(Chance.TREATMENT),
        founders.stream().mapToInt(Resident::birthDay).toArray(),
        founders.stream().mapToInt(Resident::lastDay).toArray(),
        new Contacts(tables, founders),
        new WormCalendar(),
        new Bodies(tables.rules, founders.size()));
  }

  private FastVillagers(
      VillageTables tables,
      long treatmentSeed,
      int[] birthDays,
      int[] lastDays,
      Contacts contacts,
      WormCalendar calendar,
      Bodies bodies) {
    this.tables = tables;
    this.treatmentSeed = treatmentSeed;
    this.birthDays = birthDays;
    this.lastDays = lastDays;
    this.contacts = contacts;
    this.calendar = calendar;
    this.bodies = bodies;
    quiet = new QuietStretch(tables.rules, bodies, birthDays.length);
    daily = new DailyStretch(bodies, calendar, tables.rules.againstCercariae > 0);
  }

  @Override
  public Villagers copy() {
    FastVillagers copy =
        new FastVillagers(
            tables,
            treatmentSeed,
            birthDays.clone(),
            lastDays.clone(),
            new Contacts(contacts),
            new WormCalendar(calendar),
            bodies.copy());
    copy.settled = settled;
    copy.daysWithoutA1 = daysWithoutA1;
    copy.shares = shares == null ? null : shares.clone();
    return copy;
  }

  @Override
  public void burnIn(int antibodyDay) {
    int month = Months.holding(birthDays[0] + 1);
    for (; Months.lastDay(month) <= FOUNDING_DAY; month++) {
      live(new Stretch(Months.lastDay(month - 1) + 1, Months.lastDay(month), 1, antibodyDay));
    }
  }

  @Override
  public void scaleInfection(int place, double share) {
    if (shares == null) {
      shares = new double[birthDays.length];
      Arrays.fill(shares, 1);
    }
    shares[place] = share;
  }

  @Override
  public void replace(int place, Resident newborn) {
    birthDays[place] = newborn.birthDay();
    lastDays[place] = newborn.lastDay();
    bodies.clear(place);
    if (shares != null) {
      shares[place] = 1;
    }
  }

  @Override
  public void live(Stretch stretch) {
    live(stretch, false);
  }

  @Override
  public void treatAndLive(Stretch stretch, double[] efficacies) {
    boolean kills = Arrays.stream(efficacies).anyMatch(efficacy -> efficacy > 0);
    if (kills) {
      int day = stretch.firstDay();
      calendar.treat(day, efficacies, Seeds.derive(treatmentSeed, day));
    }
    live(stretch, kills);
  }

  private void live(Stretch stretch, boolean hasRound) {
    ResponseRules rules = tables.rules;
    // Nobody dies before the year that ends on day 0, by which time all the first holders are born.
    while (settled < birthDays.length
        && (birthDays[settled] < stretch.lastDay() || stretch.lastDay() >= FOUNDING_DAY)) {
      settled = Math.min(birthDays.length, settled + PLACES_AT_A_TIME);
    }
    int arriving = contacts.draw(stretch, birthDays, lastDays);
    Cercariae cercariae = contacts.drawn();
    if (shares != null) {
      cercariae = cercariae.thinned(arriving, shares);
      arriving = cercariae.size;
    }
    if (rules.againstCercariae == 0) {
      calendar.add(cercariae.deaths, arriving);
    }
    calendar.takeUpTo(stretch.lastDay(), deaths);
    boolean withA1 = !tables.skipsDays || rules.countsForA1(stretch, hasRound);
    if (withA1 && daysWithoutA1 > 0) {
      bodies.decayA1(daysWithoutA1);
    }
    daysWithoutA1 = withA1 ? 0 : daysWithoutA1 + stretch.days();
    if (rules.isLinear && !withA1) {
      quiet.live(stretch, cercariae.arrivals, arriving, deaths, birthDays, settled);
    } else {
      daily.live(stretch, cercariae, arriving, deaths, birthDays, settled, withA1);
    }
  }

  @Override
  public double[] worms() {
    return bodies.worms;
  }

  @Override
  public double[] eggs() {
    return bodies.eggs(birthDays.length);
  }

  @Override
  public double[] a1() {
    return bodies.a1;
  }

  @Override
  public double[] a2() {
    return bodies.a2;
  }
}
