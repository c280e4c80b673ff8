package org.schistosweep.community.internal.reference;

import java.util.Arrays;
import org.schistosweep.community.internal.Chance;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.community.internal.VillageBiology;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.internal.host.ImmuneSystem;
import org.schistosweep.internal.host.WormStages;
import org.schistosweep.internal.random.Binomial;
import org.schistosweep.internal.random.Poisson;
import org.schistosweep.internal.random.RandomStream;
import org.schistosweep.internal.random.UnitGamma;

/** One villager, a day at a time, step for step as in docs/model.md and docs/community.md. */
final class ReferenceVillager {
  private final VillageBiology biology;
  private final Exposure exposure;
  private final Resident resident;
  private final RandomStream random = new RandomStream();
  private final UnitGamma contactSpread;
  private final ImmuneSystem immunity;

  /** Worms by sex, females first. Without mating, sex is not recorded. */
  private final WormStages[] compartments;

  private final int[] bySex;
  private int worms;
  private double laying;
  private double dailyContacts;
  private int day;

  /** The share of their infection that they meet. */
  double share = 1;

  /**
   * A newborn.
   *
   * @param leavers draws how many of a compartment's worms leave it in a day
   */
  ReferenceVillager(VillageBiology biology, Binomial leavers, Resident resident) {
    this.biology = biology;
    this.resident = resident;
    exposure = biology.host().exposure();
    random.restart(resident.seed(Chance.DAY_BY_DAY));
    contactSpread = new UnitGamma(random, exposure.contactShape());
    immunity = new ImmuneSystem(biology.host());
    bySex = new int[biology.laying().inPairs() ? 2 : 1];
    compartments = new WormStages[bySex.length];
    Arrays.setAll(compartments, sex -> new WormStages(exposure.wormStages(), leavers, random));
    day = resident.birthDay();
    drawContactRate();
  }

  ReferenceVillager copy(Binomial leavers) {
    ReferenceVillager copy = new ReferenceVillager(biology, leavers, resident);
    copy.random.copyFrom(random);
    copy.immunity.copyFrom(immunity);
    for (int sex = 0; sex < bySex.length; sex++) {
      copy.compartments[sex].copyFrom(compartments[sex]);
      copy.bySex[sex] = bySex[sex];
    }
    copy.worms = worms;
    copy.laying = laying;
    copy.dailyContacts = dailyContacts;
    copy.day = day;
    copy.share = share;
    return copy;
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
    int newWorms = immunity.survivors(random, cercariae); // Step 3.
    int newFemales = bySex.length == 1 ? newWorms : Binomial.oneByOne(random, newWorms, 0.5);
    int deaths = 0;
    for (int sex = 0; sex < bySex.length; sex++) { // Step 4.
      int entering = sex == 0 ? newFemales : newWorms - newFemales;
      int dead = efficacy > 0 ? compartments[sex].treat(efficacy) : 0;
      dead += compartments[sex].age(entering);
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
    double mean = dailyContacts * biology.contact().at(resident.daysOld(day)) * infection * share;
    int perContact = exposure.cercariaePerContact();
    return perContact
        * Binomial.oneByOne(random, (int) Poisson.sample(random, mean), 1.0 / perContact);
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
