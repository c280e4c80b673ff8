package org.schistosweep.community.internal;

import java.util.Arrays;
import org.schistosweep.community.internal.strategy.Ages;
import org.schistosweep.community.internal.strategy.Timing;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.UrineTest;

/** A survey of everyone on the day last lived. It is taken when it is first read. */
public final class VillageSurvey {
  /** A group's means, which are NaN if it has nobody. So are antibodies, on a day without them. */
  public record Means(
      int people,
      double worms,
      double eggs,
      double prevalence,
      double heavy,
      double a1,
      double a2) {}

  /** One person; {@code eggs} is the mean count of their samples. */
  public record Person(int daysOld, int doses, double worms, double eggs, double a1, double a2) {}

  private final Places places;
  private final Timing antibodyDays;
  private final double[] counts;
  private final double[] unread;

  /** The places of the group that is being summed. */
  private final int[] members;

  private double[] worms;
  private double[] a1;
  private double[] a2;
  private int day = -Days.NEVER;

  VillageSurvey(Places places, Timing antibodyDays) {
    this.places = places;
    this.antibodyDays = antibodyDays;
    counts = new double[places.kind.people()];
    members = new int[counts.length];
    unread = new double[counts.length];
    Arrays.fill(unread, Double.NaN);
    worms = unread;
    a1 = unread;
    a2 = unread;
  }

  private void take() {
    if (day == places.day()) {
      return;
    }
    day = places.day();
    UrineTest test = places.kind.biology().host().urineTest();
    places.people.countEggs(test, places.replicateSeed, Months.holding(day), counts);
    double samples = test.samples();
    for (int place = 0; place < counts.length; place++) {
      counts[place] /= samples;
    }
    worms = places.people.worms();
    a1 = antibodyDays.has(day) ? places.people.a1() : unread;
    a2 = antibodyDays.has(day) ? places.people.a2() : unread;
  }

  public Person person(int place) {
    take();
    int daysOld = day - places.birthDays[place];
    return new Person(
        daysOld, places.doses[place], worms[place], counts[place], a1[place], a2[place]);
  }

  double prevalence(Ages ages) {
    return means(ages, Double.POSITIVE_INFINITY).prevalence();
  }

  /** The means of some ages, where a count of {@code heavyEggs} or more is a heavy infection. */
  public Means means(Ages ages, double heavyEggs) {
    take();
    int people = 0;
    for (int place = 0; place < members.length; place++) {
      members[people] = place;
      people += ages.count(day - places.birthDays[place]);
    }
    long infected = 0;
    long light = 0;
    double allWorms = 0;
    double allEggs = 0;
    double allA1 = 0;
    double allA2 = 0;
    for (int i = 0; i < people; i++) {
      int place = members[i];
      // The sign of a difference is a comparison without a branch.
      infected += Double.doubleToRawLongBits(0 - counts[place]) >>> 63;
      light += Double.doubleToRawLongBits(counts[place] - heavyEggs) >>> 63;
      allWorms += worms[place];
      allEggs += counts[place];
      allA1 += a1[place];
      allA2 += a2[place];
    }
    double size = people;
    return new Means(
        people,
        allWorms / size,
        allEggs / size,
        infected / size,
        (people - light) / size,
        allA1 / size,
        allA2 / size);
  }
}
