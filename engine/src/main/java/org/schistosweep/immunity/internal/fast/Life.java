package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.random.RandomStream;

/**
 * The cercariae that one person meets, and when each would die as a worm if immunity spared it. One
 * instance holds each person in turn.
 */
final class Life {
  private static final int UNKNOWN = -1;

  final Blocks blocks = new Blocks();

  /**
   * Differs for every person drawn, so that whatever is cached for one is not used for the next.
   */
  long stamp;

  /** The number of cercariae, and each one's day of arrival. */
  int cercariae;

  /** How many of them come by the survey. They are listed first, and otherwise in no order. */
  int bySurvey;

  int[] arrivalDay = new int[1024];

  /** Each one's day of death as a worm, which may be after the last visit. */
  int[] deathDay = new int[1024];

  /** The number that die by the last visit, and which cercariae they are. */
  int deaths;

  int[] victim = new int[1024];

  long resistanceSeed;

  private final RandomStream random = new RandomStream();
  private double[] resistance = {};
  private long resistanceStamp;
  private int firstArrival;
  private int firstDeath;
  private final int[] wormsAtVisit = new int[Visits.MAX_COUNT];

  /** Sets the number of cercariae, keeping the arrivals so far. */
  void resize(long count) {
    cercariae = Math.toIntExact(count);
    if (cercariae > arrivalDay.length) {
      int size = cercariae + cercariae / 2;
      arrivalDay = Arrays.copyOf(arrivalDay, size);
      deathDay = new int[size];
      victim = new int[size];
    }
  }

  /** Lists the deaths that fall by the last visit, once every worm has its day of death. */
  void listDeaths() {
    int lastDay = blocks.lastDay();
    int[] deathDay = this.deathDay;
    int[] victim = this.victim;
    int listed = 0;
    for (int worm = 0, worms = cercariae; worm < worms; worm++) {
      victim[listed] = worm;
      listed += (deathDay[worm] - lastDay - 1) >>> 31;
    }
    deaths = listed;
    firstArrival = UNKNOWN;
    firstDeath = UNKNOWN;
    Arrays.fill(wormsAtVisit, UNKNOWN);
    wormsAtVisit[blocks.visits() - 1] = cercariae - deaths;
  }

  /** The day of a listed death. */
  int dayOfDeath(int death) {
    return deathDay[victim[death]];
  }

  /** The first day on which an antigen is present, immunity aside; past all visits if never. */
  int firstDay(Antigen antigen) {
    if (antigen == Antigen.DYING_WORMS) {
      if (firstDeath == UNKNOWN) {
        firstDeath = deaths == 0 ? Days.NEVER : earliest(deathDay);
      }
      return firstDeath;
    }
    if (firstArrival == UNKNOWN) {
      firstArrival = earliest(arrivalDay);
    }
    return firstArrival;
  }

  private int earliest(int[] days) {
    int earliest = Days.NEVER;
    for (int worm = 0; worm < cercariae; worm++) {
      earliest = Math.min(earliest, days[worm]);
    }
    return earliest;
  }

  /** The worms alive at a visit, immunity aside. */
  int wormsAt(int visit) {
    if (wormsAtVisit[visit] == UNKNOWN) {
      wormsAtVisit[visit] = wormsOn(blocks.visitDay(visit));
    }
    return wormsAtVisit[visit];
  }

  /** The worms alive at the end of any day, immunity aside. */
  int wormsOn(int day) {
    int worms = 0;
    for (int worm = 0, count = day > blocks.visitDay(0) ? cercariae : bySurvey;
        worm < count;
        worm++) {
      worms += alive(worm, day);
    }
    return worms;
  }

  /** 1 if a cercaria would be a live worm at the end of a day, otherwise 0. */
  int alive(int worm, int day) {
    return ((arrivalDay[worm] - day - 1) & (day - deathDay[worm])) >>> 31;
  }

  /**
   * An exponential draw for each cercaria, made when first asked for. It gets through if protection
   * · A2 is no more than that, which has probability exp(-protection · A2).
   */
  double[] resistance() {
    if (resistanceStamp != stamp) {
      resistanceStamp = stamp;
      if (resistance.length < Kernels.padded(cercariae)) {
        resistance = new double[Kernels.padded(arrivalDay.length)];
      }
      random.restart(resistanceSeed);
      for (int worm = 0; worm < cercariae; worm++) {
        resistance[worm] = random.nextExponential();
      }
    }
    return resistance;
  }

  /** No block's total of an antigen's count can exceed this. */
  double ceiling(Antigen antigen) {
    return antigen.isPulse() ? cercariae : (double) cercariae * Blocks.LENGTH;
  }
}
