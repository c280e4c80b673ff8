package org.schistosweep.community;

import org.schistosweep.community.internal.Villagers;
import org.schistosweep.internal.host.EggCounter;

/** The latest survey of everyone in a village. */
final class VillageSurvey {
  /** The means of a group, which are NaN if it has nobody. */
  record Means(
      int people,
      double worms,
      double eggs,
      double prevalence,
      double heavy,
      double a1,
      double a2) {}

  private final Monitoring monitoring;
  private final long replicateSeed;
  private final EggCounter counter;
  private final int[] daysOld;
  private final int[] worms;
  private final double[] counts;
  private final double[] a1;
  private final double[] a2;
  private Means monitored;

  VillageSurvey(VillageSpec spec, Monitoring monitoring, long replicateSeed) {
    this.monitoring = monitoring;
    this.replicateSeed = replicateSeed;
    int people = spec.people();
    counter = new EggCounter(spec.biology().host().urineTest(), people);
    daysOld = new int[people];
    worms = new int[people];
    counts = new double[people];
    a1 = new double[people];
    a2 = new double[people];
    monitored = new Means(0, 0, 0, 0, 0, 0, 0);
  }

  /** Surveys a village at the end of a month. */
  void take(Village village, int month) {
    Villagers people = village.people();
    for (int place = 0; place < worms.length; place++) {
      daysOld[place] = village.daysOld(place);
      worms[place] = people.worms(place);
      a1[place] = people.a1(place);
      a2[place] = people.a2(place);
    }
    counter.start(replicateSeed, month);
    counter.count(people.eggs(), counts);
    for (int place = 0; place < counts.length; place++) {
      counts[place] /= counter.samples();
    }
    monitored = means(monitoring.monitored());
  }

  /** The mean count of a person's samples. */
  double count(int place) {
    return counts[place];
  }

  Means monitored() {
    return monitored;
  }

  Means means(Monitoring.Ages ages) {
    int people = 0;
    int infected = 0;
    int heavy = 0;
    double allWorms = 0;
    double allEggs = 0;
    double allA1 = 0;
    double allA2 = 0;
    for (int place = 0; place < worms.length; place++) {
      if (ages.holds(daysOld[place])) {
        people++;
        infected += counts[place] > 0 ? 1 : 0;
        heavy += counts[place] >= monitoring.heavyEggs() ? 1 : 0;
        allWorms += worms[place];
        allEggs += counts[place];
        allA1 += a1[place];
        allA2 += a2[place];
      }
    }
    double size = people;
    return new Means(
        people,
        allWorms / size,
        allEggs / size,
        infected / size,
        heavy / size,
        allA1 / size,
        allA2 / size);
  }
}
