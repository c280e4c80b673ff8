package org.schistosweep.immunity.internal.fast;

import java.util.HashMap;
import java.util.Map;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.internal.host.LifeSpans;
import org.schistosweep.internal.random.RandomStream;
import org.schistosweep.model.Seeds;

/** Version 1 of the streams: a random number for each decision, drawn one at a time. */
final class SingleDraws implements WormDraws {
  private final Exposure exposure;
  private final Map<Integer, LifeSpans> lifeSpans = new HashMap<>();
  private final RandomStream random = new RandomStream();

  SingleDraws(Exposure exposure) {
    this.exposure = exposure;
  }

  /** In a rising spell, day a owns the a whole numbers from a(a - 1)/2 on. */
  @Override
  public void placeContacts(
      Life life, int from, int firstDay, int lastDay, boolean rising, long seed) {
    long before = firstDay * (firstDay - 1L) / 2;
    long numbers = rising ? lastDay * (lastDay + 1L) / 2 - before : lastDay - firstDay + 1;
    int[] arrivalDay = life.arrivalDay;
    long state = seed + from * RandomStream.STEP;
    for (int contact = from, end = life.cercariae; contact < end; contact++) {
      state += RandomStream.STEP;
      int number = RandomStream.below(numbers, Seeds.mix(state));
      // The 1 keeps the root far from any day's edge, so rounding never decides the day.
      arrivalDay[contact] =
          rising ? Kernels.nearest(Math.sqrt(2 * ((int) before + number) + 1)) : firstDay + number;
    }
  }

  @Override
  public void drawDeaths(Life life, int surveyDay, long seed) {
    lifeSpans
        .computeIfAbsent(
            LifeSpans.indexBits(Days.followUp(surveyDay, Visits.LAST_WEEK)),
            bits -> new LifeSpans(exposure, bits))
        .draw(seed, life.arrivalDay, life.deathDay, life.cercariae);
  }

  @Override
  public void treat(Life life, int day, long seed) {
    int[] deathDay = life.deathDay;
    long efficacy = (long) (exposure.treatmentEfficacy() * 0x1p53);
    long state = seed;
    for (int worm = 0, worms = life.bySurvey; worm < worms; worm++) {
      state += RandomStream.STEP;
      int spared = (int) ((efficacy - 1 - (Seeds.mix(state) >>> 11)) >>> 63);
      deathDay[worm] = Math.min(deathDay[worm], day + spared * Days.NEVER);
    }
  }

  @Override
  public void resistances(long seed, double[] out, int count) {
    random.restart(seed);
    for (int worm = 0; worm < count; worm++) {
      out[worm] = random.nextExponential();
    }
  }
}
