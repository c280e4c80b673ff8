package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.internal.host.LifeSpans;
import org.schistosweep.internal.random.Poisson;
import org.schistosweep.internal.random.Purpose;
import org.schistosweep.internal.random.RandomStream;
import org.schistosweep.internal.random.UnitGamma;
import org.schistosweep.model.Seeds;

/**
 * Draws events, not days.
 *
 * <p>Over a spell in which a person's contact rate holds, the daily Poisson counts of infecting
 * contacts are one Poisson total, whose contacts fall on days independently, in proportion to each
 * day's rate. A worm's life is one draw from {@link LifeSpans}. None of this depends on immunity.
 */
final class LifeSampler {
  private final Exposure exposure;
  private final Visits visits;
  private final double changeHazard;

  /** The age in days at which contact stops rising. Until then, day a counts for a over this. */
  private final double plateau;

  private final Map<Integer, LifeSpans> lifeSpans = new HashMap<>();
  private final RandomStream rates = new RandomStream();
  private final RandomStream contacts = new RandomStream();
  private final UnitGamma contactSpread;

  LifeSampler(Exposure exposure, Visits visits) {
    this.exposure = exposure;
    this.visits = visits;
    plateau = exposure.plateauAge() * Days.PER_YEAR;
    changeHazard = -StrictMath.log1p(-exposure.contactChangeRate() / Days.PER_YEAR);
    contactSpread = new UnitGamma(rates, exposure.contactShape());
  }

  void draw(long seed, int person, Life life) {
    life.stamp++;
    life.blocks.cut(visits, person);
    life.resistanceSeed = Purpose.RESISTANCE.seed(seed, person);
    int survey = visits.day(person, 0);
    rates.restart(Purpose.CONTACT_RATE.seed(seed, person));
    contacts.restart(Purpose.CONTACTS.seed(seed, person));
    drawContacts(survey, Purpose.CONTACT_DAY.seed(seed, person), life);
    multiplyContacts(life);
    drawDeaths(Days.followUp(survey, Visits.LAST_WEEK), Purpose.LIFE_SPAN.seed(seed, person), life);
    if (visits.count(person) > 1) {
      treat(survey + 1, Purpose.TREATMENT.seed(seed, person), life);
    }
    life.listDeaths();
  }

  /** A spell ends where the rate is drawn afresh, at the plateau, the survey and the treatment. */
  private void drawContacts(int survey, long daySeed, Life life) {
    int lastDay = life.blocks.lastDay();
    int[] breaks = {(int) plateau, survey, survey + 1};
    double rate = 0;
    int lastAtRate = 0;
    life.cercariae = 0;
    for (int first = 1, last; first <= lastDay; first = last + 1) {
      if (first > lastAtRate) {
        rate =
            exposure.contactRate()
                * contactSpread.sample()
                / ((double) Days.PER_YEAR * exposure.cercariaePerContact());
        double unchanged = changeHazard == 0 ? lastDay : rates.nextExponential() / changeHazard;
        lastAtRate = (int) Math.min(lastDay, first + unchanged);
      }
      last = lastAtRate;
      for (int day : breaks) {
        last = day >= first ? Math.min(last, day) : last;
      }
      double remaining = first > survey + 1 ? exposure.postTreatmentTransmission() : 1;
      if (last <= plateau) {
        drawRisingSpell(first, last, rate * remaining, daySeed, life);
      } else {
        drawSteadySpell(first, last, rate * remaining, daySeed, life);
      }
      if (last == survey) {
        life.bySurvey = life.cercariae;
      }
    }
  }

  /** Day a is as likely as a is large: it owns the a numbers from a(a - 1)/2 on. */
  private void drawRisingSpell(int first, int last, double rate, long daySeed, Life life) {
    long before = first * (first - 1L) / 2;
    long numbers = last * (last + 1L) / 2 - before;
    int from = addContacts(rate * (double) numbers / plateau, life);
    int[] arrivalDay = life.arrivalDay;
    long state = daySeed + from * RandomStream.STEP;
    for (int contact = from, end = life.cercariae; contact < end; contact++) {
      state += RandomStream.STEP;
      int number = (int) before + RandomStream.below(numbers, Seeds.mix(state));
      // The 1 keeps the root far from any day's edge, so rounding never decides the day.
      arrivalDay[contact] = Kernels.nearest(Math.sqrt(2 * number + 1));
    }
  }

  private void drawSteadySpell(int first, int last, double rate, long daySeed, Life life) {
    int days = last - first + 1;
    int from = addContacts(rate * days, life);
    int[] arrivalDay = life.arrivalDay;
    long state = daySeed + from * RandomStream.STEP;
    for (int contact = from, end = life.cercariae; contact < end; contact++) {
      state += RandomStream.STEP;
      arrivalDay[contact] = first + RandomStream.below(days, Seeds.mix(state));
    }
  }

  /** Makes room for a Poisson number of contacts, and gives the first one's place. */
  private int addContacts(double mean, Life life) {
    int from = life.cercariae;
    life.resize(from + (long) Poisson.sample(contacts, mean));
    return from;
  }

  /** Turns the list of infecting contacts into one of cercariae. */
  private void multiplyContacts(Life life) {
    int perContact = exposure.cercariaePerContact();
    if (perContact > 1) {
      life.bySurvey *= perContact;
      int contact = life.cercariae;
      life.resize((long) contact * perContact);
      while (contact-- > 0) {
        Arrays.fill(
            life.arrivalDay,
            contact * perContact,
            (contact + 1) * perContact,
            life.arrivalDay[contact]);
      }
    }
  }

  private void drawDeaths(int horizon, long seed, Life life) {
    LifeSpans spans =
        lifeSpans.computeIfAbsent(
            LifeSpans.indexBits(horizon), bits -> new LifeSpans(exposure, bits));
    spans.draw(seed, life.arrivalDay, life.deathDay, life.cercariae);
  }

  /** Treatment comes before the day's new worms enter, so it spares them. */
  private void treat(int day, long seed, Life life) {
    int[] deathDay = life.deathDay;
    long efficacy = (long) (exposure.treatmentEfficacy() * 0x1p53);
    long state = seed;
    for (int worm = 0, worms = life.bySurvey; worm < worms; worm++) {
      state += RandomStream.STEP;
      int spared = (int) ((efficacy - 1 - (Seeds.mix(state) >>> 11)) >>> 63);
      deathDay[worm] = Math.min(deathDay[worm], day + spared * Days.NEVER);
    }
  }
}
