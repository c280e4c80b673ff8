package org.schistosweep.immunity.internal.fast;

import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.ContactByAge;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.internal.random.Poisson;
import org.schistosweep.internal.random.Purpose;
import org.schistosweep.internal.random.RandomStream;
import org.schistosweep.internal.random.UnitGamma;

/**
 * Draws events, not days.
 *
 * <p>Over a spell in which a person's contact rate holds, the daily Poisson counts of infecting
 * contacts are one Poisson total, whose contacts fall on days independently, in proportion to each
 * day's rate. A worm's life is one draw from a table. None of this depends on immunity.
 */
final class LifeSampler {
  private final Exposure exposure;
  private final Visits visits;
  private final WormDraws draws;
  private final double changeHazard;
  private final ContactByAge contact;
  private final RandomStream rates = new RandomStream();
  private final RandomStream contacts = new RandomStream();
  private final UnitGamma contactSpread;

  LifeSampler(Exposure exposure, Workspace workspace, Streams streams) {
    this.exposure = exposure;
    visits = workspace.visits;
    draws =
        switch (streams) {
          case VERSION_1 -> new SingleDraws(exposure);
          case VERSION_2 ->
              new BulkDraws(
                  workspace.kernels.worms(),
                  workspace.layers(exposure),
                  exposure.treatmentEfficacy());
        };
    contact = ContactByAge.risingTo(exposure.plateauAge());
    changeHazard = -StrictMath.log1p(-exposure.contactChangeRate() / Days.PER_YEAR);
    contactSpread = new UnitGamma(rates, exposure.contactShape());
  }

  void draw(long seed, int person, Life life) {
    life.begin(visits, person, draws, Purpose.RESISTANCE.seed(seed, person));
    int survey = visits.day(person, 0);
    rates.restart(Purpose.CONTACT_RATE.seed(seed, person));
    contacts.restart(Purpose.CONTACTS.seed(seed, person));
    drawContacts(survey, Purpose.CONTACT_DAY.seed(seed, person), life);
    life.multiply(exposure.cercariaePerContact());
    draws.drawDeaths(life, survey, Purpose.LIFE_SPAN.seed(seed, person));
    if (life.blocks.visits() > 1) {
      draws.treat(life, survey + 1, Purpose.TREATMENT.seed(seed, person));
    }
    life.end();
  }

  /** A spell ends where the rate is drawn afresh, at the plateau, the survey and the treatment. */
  private void drawContacts(int survey, long daySeed, Life life) {
    int lastDay = life.blocks.lastDay();
    double rate = 0;
    int lastAtRate = 0;
    for (int first = 1, last; first <= lastDay; first = last + 1) {
      if (first > lastAtRate) {
        rate =
            exposure.contactRate()
                * contactSpread.sample()
                / ((double) Days.PER_YEAR * exposure.cercariaePerContact());
        double unchanged = changeHazard == 0 ? lastDay : rates.nextExponential() / changeHazard;
        lastAtRate = (int) Math.min(lastDay, first + unchanged);
      }
      last = Math.min(lastAtRate, contact.endOfPiece(first));
      last = survey + 1 >= first ? Math.min(last, Math.max(first, survey)) : last;
      double daily = rate * (first > survey + 1 ? exposure.postTreatmentTransmission() : 1);
      int from = life.cercariae;
      life.resize(from + (long) Poisson.sample(contacts, contact.total(daily, first, last)));
      draws.placeContacts(life, from, first, last, contact.rises(last), daySeed);
      if (last == survey) {
        life.bySurvey = life.cercariae;
      }
    }
  }
}
