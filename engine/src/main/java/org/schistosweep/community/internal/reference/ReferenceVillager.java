package org.schistosweep.community.internal.reference;

import org.schistosweep.community.internal.Chance;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.community.internal.VillageBiology;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.internal.host.ImmuneSystem;
import org.schistosweep.internal.random.Binomial;
import org.schistosweep.internal.random.Poisson;
import org.schistosweep.internal.random.RandomStream;
import org.schistosweep.internal.random.UnitGamma;

/** One villager, a day at a time, step for step as in docs/model.md and docs/community.md. */
final class ReferenceVillager {
  private final VillageBiology biology;
  private final Exposure exposure;
  private final Binomial leavers;
  private final Resident resident;
  private final RandomStream random = new RandomStream();
  private final UnitGamma contactSpread;
  private final ImmuneSystem immunity;

  /** Worms by sex and compartment, females first. Without mating, sex is not recorded. */
  private final int[][] compartments;

  private final int[] bySex;
  private int worms;
  private double laying;
  private double dailyContacts;
  private int day;

  /**
   * A newborn.
   *
   * @param leavers draws how many of a compartment's worms leave it in a day
   */
  ReferenceVillager(VillageBiology biology, Binomial leavers, Resident resident) {
    this.biology = biology;
    this.leavers = leavers;
    this.resident = resident;
    exposure = biology.host().exposure();
    random.restart(resident.seed(Chance.DAY_BY_DAY));
    contactSpread = new UnitGamma(random, exposure.contactShape());
    immunity = new ImmuneSystem(biology.host());
    bySex = new int[biology.laying().inPairs() ? 2 : 1];
    compartments = new int[bySex.length][exposure.wormStages()];
    day = resident.birthDay();
    drawContactRate();
  }

  void liveUntil(int lastDay, double infection) {
    while (day < lastDay) {
      liveOneDay(infection, 0);
    }
  }

  /**
   * Lives the next day.
   *
   * @param infection L, less any cut in transmission
   * @param efficacy the chance that treatment kills a worm today
   */
  void liveOneDay(double infection, double efficacy) {
    day++;
    if (random.nextDouble() * Days.PER_YEAR < exposure.contactChangeRate()) { // Step 1.
      drawContactRate();
    }
    int cercariae = meetCercariae(infection); // Step 2.
    int newWorms = survivors(cercariae); // Step 3.
    int newFemales = bySex.length == 1 ? newWorms : chosen(newWorms, 0.5);
    int deaths = 0;
    for (int sex = 0; sex < bySex.length; sex++) { // Step 4.
      int entering = sex == 0 ? newFemales : newWorms - newFemales;
      int dead = efficacy > 0 ? treat(compartments[sex], efficacy) : 0;
      dead += ageWorms(compartments[sex], entering);
      bySex[sex] += entering - dead;
      deaths += dead;
    }
    worms += newWorms - deaths;
    laying = biology.laying().of(worms, bySex[0]);
    immunity.respond(cercariae, worms, deaths, laying); // Steps 5 to 7.
  }

  private void drawContactRate() {
    dailyContacts = exposure.contactRate() * contactSpread.sample() / Days.PER_YEAR;
  }

  private int meetCercariae(double infection) {
    double mean = dailyContacts * biology.contact().at(resident.daysOld(day)) * infection;
    int perContact = exposure.cercariaePerContact();
    return perContact * chosen((int) Poisson.sample(random, mean), 1.0 / perContact);
  }

  private int survivors(int cercariae) {
    double hazard = immunity.hazardToCercariae();
    return cercariae == 0 || hazard == 0 ? cercariae : chosen(cercariae, StrictMath.exp(-hazard));
  }

  private int treat(int[] stages, double efficacy) {
    int killed = 0;
    for (int stage = 0; stage < stages.length; stage++) {
      int dead = chosen(stages[stage], efficacy);
      stages[stage] -= dead;
      killed += dead;
    }
    return killed;
  }

  /** Moves worms on through the compartments, and gives the number that left the last. */
  private int ageWorms(int[] stages, int newWorms) {
    int entering = newWorms;
    for (int stage = 0; stage < stages.length; stage++) {
      int leaving = leavers.sample(random, stages[stage]);
      stages[stage] += entering - leaving;
      entering = leaving;
    }
    return entering;
  }

  /** How many of a number come up, each with the same chance. */
  private int chosen(int number, double chance) {
    int chosen = 0;
    for (int i = 0; i < number; i++) {
      chosen += random.nextDouble() < chance ? 1 : 0;
    }
    return chosen;
  }

  Resident resident() {
    return resident;
  }

  int worms() {
    return worms;
  }

  double eggs() {
    return immunity.eggs(laying);
  }

  ImmuneSystem immunity() {
    return immunity;
  }
}
