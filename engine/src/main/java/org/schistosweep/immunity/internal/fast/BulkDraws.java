package org.schistosweep.immunity.internal.fast;

import org.schistosweep.internal.random.RandomStream;

/**
 * Version 2 of the streams. SplitMix64's k-th number depends on k alone, so a vector draws several
 * at once. One number serves a cercaria: one half gives its day, and the other its life span.
 */
final class BulkDraws implements WormDraws {
  private static final double INTS = 0x1p32;

  private final WormKernels kernels;
  private final LifeLayers layers;
  private final int efficacy;

  BulkDraws(WormKernels kernels, LifeLayers layers, double efficacy) {
    this.kernels = kernels;
    this.layers = layers;
    this.efficacy = (int) Math.round(efficacy * 0x1p30);
  }

  /**
   * Day a is the times within half a day of a. A time whose square is uniform falls there with a
   * chance in proportion to a. Each number stands for the middle of its step, so none is at an end.
   */
  @Override
  public void placeContacts(
      Life life, int from, int firstDay, int lastDay, boolean rising, long seed) {
    double low = firstDay - 0.5;
    double high = lastDay + 0.5;
    double step = (rising ? high * high - low * low : high - low) / INTS;
    double base = (rising ? low * low : low) + step * (INTS / 2 + 0.5);
    long state = seed + from * RandomStream.STEP;
    kernels.contacts(
        state, step, base, rising, life.arrivalDay, life.random, from, life.cercariae - from);
  }

  @Override
  public void drawDeaths(Life life, int surveyDay, long seed) {
    int padded = Kernels.padded(life.cercariae);
    if (life.perContact > 1) {
      kernels.randomInts(seed, life.random, padded);
    }
    layers.pick(kernels, life.random, life.deathDay, life.cercariae);
    kernels.addLives(life.random, life.arrivalDay, life.deathDay, padded);
  }

  @Override
  public void treat(Life life, int day, long seed) {
    int padded = Kernels.padded(life.bySurvey);
    kernels.randomInts(seed, life.random, padded);
    kernels.kill(life.random, efficacy, day, life.arrivalDay, life.deathDay, padded);
  }

  @Override
  public void resistances(long seed, double[] out, int count) {
    kernels.exponentials(seed, out, Kernels.padded(count));
  }
}
