package org.schistosweep.immunity.internal.fast;

import static org.schistosweep.immunity.internal.fast.Blocks.ORIGIN;

import java.util.Arrays;
import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.Days;

/**
 * A life by day, as if there were no immunity: b, P and m, each laid out only when first asked for.
 * Eggs count as live worms here.
 */
final class Timeline {
  final Life life;
  final Blocks blocks;
  final int arraySize;

  private final double[] cercariae;
  private final double[] deaths;
  private final double[] worms;
  private final int[] change;
  private final long[] wormDays = new long[Blocks.MAX];
  private long cercariaeStamp;
  private long deathsStamp;
  private long wormsStamp;

  Timeline(Life life, int longestLife) {
    this.life = life;
    blocks = life.blocks;
    arraySize = Blocks.arraySize(longestLife);
    cercariae = new double[arraySize];
    deaths = new double[arraySize];
    worms = new double[arraySize];
    change = new int[arraySize];
  }

  /** An antigen's count by day. */
  double[] counts(Antigen antigen) {
    if (antigen == Antigen.CERCARIAE) {
      if (cercariaeStamp != life.stamp) {
        cercariaeStamp = life.stamp;
        layOutCercariae();
      }
      return cercariae;
    }
    if (antigen == Antigen.DYING_WORMS) {
      if (deathsStamp != life.stamp) {
        deathsStamp = life.stamp;
        layOutDeaths();
      }
      return deaths;
    }
    if (wormsStamp != life.stamp) {
      wormsStamp = life.stamp;
      layOutWorms();
    }
    return worms;
  }

  private void layOutCercariae() {
    Arrays.fill(cercariae, 0, ORIGIN + blocks.lastDay() + 1, 0);
    for (int worm = 0; worm < life.cercariae; worm++) {
      cercariae[ORIGIN + life.arrivalDay[worm]]++;
    }
  }

  private void layOutDeaths() {
    Arrays.fill(deaths, 0, ORIGIN + blocks.lastDay() + 1, 0);
    for (int death = 0; death < life.deaths; death++) {
      deaths[ORIGIN + life.dayOfDeath(death)]++;
    }
  }

  private void layOutWorms() {
    int[] change = this.change;
    Arrays.fill(change, 0, ORIGIN + blocks.lastDay() + 1, 0);
    for (int worm = 0; worm < life.cercariae; worm++) {
      change[ORIGIN + life.arrivalDay[worm]]++;
    }
    for (int death = 0; death < life.deaths; death++) {
      change[ORIGIN + life.dayOfDeath(death)]--;
    }
    int burden = 0;
    for (int block = 0; block < blocks.count(); block++) {
      long total = 0;
      int end = ORIGIN + blocks.lastDay(block) + 1;
      for (int at = ORIGIN + blocks.firstDay(block); at < end; at++) {
        burden += change[at];
        worms[at] = burden;
        total += burden;
      }
      wormDays[block] = total;
    }
  }

  /** The day on which an antigen's running count reaches a number; past all visits if never. */
  int dayOfCount(Antigen antigen, double number) {
    if (number == 1) {
      return life.firstDay(antigen);
    }
    if (antigen.isPulse()
        && number > (antigen == Antigen.CERCARIAE ? life.cercariae : life.deaths)) {
      return Days.NEVER;
    }
    double[] counts = counts(antigen);
    double left = number;
    int day = 0;
    for (int block = 0; !antigen.isPulse() && wormDays[block] < left; block++) {
      if (block == blocks.count() - 1) {
        return Days.NEVER;
      }
      left -= (double) wormDays[block];
      day = blocks.lastDay(block);
    }
    for (int at = ORIGIN + day + 1; day + 4 <= blocks.lastDay(); at += 4, day += 4) {
      double fourDays = (counts[at] + counts[at + 1]) + (counts[at + 2] + counts[at + 3]);
      if (fourDays >= left) {
        break;
      }
      left -= fourDays;
    }
    while (left > 0) {
      left -= counts[ORIGIN + ++day];
    }
    return day;
  }
}
