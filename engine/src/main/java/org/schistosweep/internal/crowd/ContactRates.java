package org.schistosweep.internal.crowd;

import java.util.Arrays;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.internal.random.RandomStream;
import org.schistosweep.internal.random.UnitGamma;

/**
 * Each person's infecting contacts a day, before age and the water. Rates change seldom, so they
 * are drawn a person at a time; a step in which one changes gets its mean over the days.
 */
final class ContactRates {
  private static final int BLOCK = 16;

  /** The means over the step that was last prepared. It is 0 for those not yet born. */
  final float[] means;

  private final double meanRate;
  private final double changeHazard;
  private final RandomStream random = new RandomStream();
  private final UnitGamma spread;
  private final long[] streams;

  /** NaN until the first is drawn. */
  private final double[] rates;

  private final double[] shares;
  private final int[] nextDrawDays;

  /** The first day on which a person's entry in {@link #means} may be wrong. */
  private final int[] staleDays;

  /**
   * The earliest of those days in each block of people, most of which a step can then pass over.
   */
  private final int[] blocksStaleDays;

  ContactRates(Exposure exposure, PersonArrays arrays) {
    meanRate = exposure.contactRate() / ((double) Days.PER_YEAR * exposure.cercariaePerContact());
    changeHazard = -StrictMath.log1p(-exposure.contactChangeRate() / Days.PER_YEAR);
    spread = new UnitGamma(random, exposure.contactShape());
    means = arrays.state();
    streams = new long[arrays.length];
    rates = new double[arrays.length];
    shares = new double[arrays.length];
    nextDrawDays = new int[arrays.length];
    staleDays = new int[arrays.length];
    Arrays.fill(staleDays, Days.NEVER);
    blocksStaleDays = new int[arrays.length / BLOCK];
    Arrays.fill(blocksStaleDays, Days.NEVER);
  }

  void born(int person, long seed, int birthDay) {
    streams[person] = seed;
    rates[person] = Double.NaN;
    nextDrawDays[person] = birthDay + 1;
    scale(person, 1);
  }

  /** From now on, the person meets this share of their infection. */
  void scale(int person, double share) {
    shares[person] = share;
    staleDays[person] = Double.isNaN(rates[person]) ? nextDrawDays[person] : -Days.NEVER;
    blocksStaleDays[person / BLOCK] = Math.min(blocksStaleDays[person / BLOCK], staleDays[person]);
  }

  void prepare(int firstDay, int lastDay) {
    for (int block = 0; block < blocksStaleDays.length; block++) {
      if (blocksStaleDays[block] <= lastDay) {
        int earliest = Days.NEVER;
        for (int person = block * BLOCK; person < (block + 1) * BLOCK; person++) {
          if (staleDays[person] <= lastDay) {
            refresh(person, firstDay, lastDay);
          }
          earliest = Math.min(earliest, staleDays[person]);
        }
        blocksStaleDays[block] = earliest;
      }
    }
  }

  private void refresh(int person, int firstDay, int lastDay) {
    int from = firstDay;
    if (Double.isNaN(rates[person])) {
      from = nextDrawDays[person];
      draw(person);
    }
    double sum = 0;
    int day = from;
    while (nextDrawDays[person] <= lastDay) {
      sum += rates[person] * (nextDrawDays[person] - day);
      day = nextDrawDays[person];
      draw(person);
    }
    double mean = (sum + rates[person] * (lastDay + 1 - day)) / (lastDay + 1 - from);
    double scaled = shares[person] * (day == from ? rates[person] : mean);
    means[person] = scaled < Lanes.TINY ? 0 : (float) scaled;
    staleDays[person] = day == from ? nextDrawDays[person] : lastDay + 1;
  }

  /** The days that a rate lasts are geometric. */
  private void draw(int person) {
    random.restart(streams[person]);
    rates[person] = meanRate * spread.sample();
    double wait = changeHazard == 0 ? Days.NEVER : random.nextExponential() / changeHazard;
    nextDrawDays[person] += 1 + (int) Math.min(Days.NEVER, wait);
    streams[person] = random.state();
  }

  void copy(ContactRates other) {
    int length = streams.length;
    System.arraycopy(other.streams, 0, streams, 0, length);
    System.arraycopy(other.rates, 0, rates, 0, length);
    System.arraycopy(other.shares, 0, shares, 0, length);
    System.arraycopy(other.nextDrawDays, 0, nextDrawDays, 0, length);
    System.arraycopy(other.staleDays, 0, staleDays, 0, length);
    System.arraycopy(other.blocksStaleDays, 0, blocksStaleDays, 0, blocksStaleDays.length);
  }
}
