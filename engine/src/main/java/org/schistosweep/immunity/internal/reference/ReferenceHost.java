package org.schistosweep.immunity.internal.reference;

import org.schistosweep.internal.host.ContactByAge;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.internal.host.ImmuneSystem;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.internal.host.WormStages;
import org.schistosweep.internal.random.Binomial;
import org.schistosweep.internal.random.Poisson;
import org.schistosweep.internal.random.RandomStream;
import org.schistosweep.internal.random.UnitGamma;

/** One person, a day at a time, step for step as in docs/model.md. */
final class ReferenceHost {
  private final Exposure exposure;
  private final RandomStream random;
  private final UnitGamma contactSpread;
  private final ImmuneSystem immunity;
  private final int treatmentDay;
  private final double changeChance;
  private final ContactByAge contact;
  private final WormStages compartments;

  private int worms;
  private double dailyContacts;
  private int day;

  /** A newborn. Someone who is never treated is not followed as far as the treatment day. */
  ReferenceHost(ParameterSet set, RandomStream random, int treatmentDay) {
    this.random = random;
    this.treatmentDay = treatmentDay;
    exposure = set.exposure();
    contactSpread = new UnitGamma(random, exposure.contactShape());
    immunity = new ImmuneSystem(set);
    changeChance = exposure.contactChangeRate() / Days.PER_YEAR;
    contact = ContactByAge.risingTo(exposure.plateauAge());
    compartments =
        new WormStages(exposure.wormStages(), new Binomial(exposure.stageHazard()), random);
    drawContactRate();
  }

  void liveUntil(int lastDay) {
    while (day < lastDay) {
      liveOneDay();
    }
  }

  private void liveOneDay() {
    day++;
    if (random.nextDouble() < changeChance) { // Step 1.
      drawContactRate();
    }
    int cercariae = meetCercariae(); // Step 2.
    int newWorms = immunity.survivors(random, cercariae); // Step 3.
    int deaths = day == treatmentDay ? compartments.treat(exposure.treatmentEfficacy()) : 0;
    deaths += compartments.age(newWorms); // Step 4.
    worms += newWorms - deaths;
    immunity.respond(cercariae, worms, deaths); // Steps 5 to 7.
  }

  private void drawContactRate() {
    dailyContacts = exposure.contactRate() * contactSpread.sample() / Days.PER_YEAR;
  }

  private int meetCercariae() {
    int perContact = exposure.cercariaePerContact();
    double remaining = day > treatmentDay ? exposure.postTreatmentTransmission() : 1;
    int contacts = (int) Poisson.sample(random, dailyContacts * contact.at(day));
    return perContact * Binomial.oneByOne(random, contacts, remaining / perContact);
  }

  int worms() {
    return worms;
  }

  ImmuneSystem immunity() {
    return immunity;
  }
}
