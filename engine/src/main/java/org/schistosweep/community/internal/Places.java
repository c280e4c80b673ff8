package org.schistosweep.community.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.schistosweep.community.internal.strategy.Action;
import org.schistosweep.internal.host.Days;
import org.schistosweep.model.Seeds;

/** A fixed number of places, each held by a villager and then by the newborn who follows them. */
public final class Places {
  final VillageKind kind;
  final long replicateSeed;
  final Villagers people;

  /** By place: its holder, the bounds of their life again for quick loops, and their treatments. */
  private final Resident[] residents;

  final int[] birthDays;
  private final int[] lastDays;
  final int[] doses;

  /** By place, in the latest round: who came, and the efficacy for those who live on. */
  private final boolean[] came;

  private final double[] efficacies;

  /** The only places that change hands up to the horizon, which moves on a year at a time. */
  private final int[] changing;

  private int changes;
  private int horizon = -Days.NEVER;

  private int day = Villagers.FOUNDING_DAY;
  private double outputAtYearZero;

  private Places(VillageKind kind, long replicateSeed, Resident[] residents, Villagers people) {
    this.kind = kind;
    this.replicateSeed = replicateSeed;
    this.residents = residents;
    this.people = people;
    birthDays = new int[residents.length];
    lastDays = new int[residents.length];
    Arrays.setAll(birthDays, place -> residents[place].birthDay());
    Arrays.setAll(lastDays, place -> residents[place].lastDay());
    doses = new int[residents.length];
    changing = new int[residents.length];
    came = new boolean[residents.length];
    efficacies = new double[residents.length];
  }

  /**
   * A village's people at the end of day 0, who have lived from birth at L = 1.
   *
   * @param number 0 for the replicate's own village, and from 1 for those that only set X0
   * @param antibodyDay as in a {@link Stretch}
   */
  public static Places atYearZero(
      VillageKind kind, long replicateSeed, int number, int antibodyDay) {
    // The egg counts derive their seeds from the same seed, by numbers from 0 up.
    long seed = Seeds.derive(replicateSeed, -2L - number);
    Resident[] founders = new Resident[kind.people()];
    Arrays.setAll(
        founders,
        place -> kind.demography().aliveOn(Villagers.FOUNDING_DAY, Seeds.derive(seed, place)));
    Arrays.sort(founders, Comparator.comparingInt(Resident::birthDay));
    Places places =
        new Places(kind, replicateSeed, founders, kind.engine().apply(List.of(founders)));
    places.people.burnIn(antibodyDay);
    for (int month = 1 - Months.PER_YEAR; month <= 0; month++) {
      places.live(new Stretch(places.day + 1, Months.lastDay(month), 1, antibodyDay));
      places.outputAtYearZero += places.output() / Months.PER_YEAR;
    }
    return places;
  }

  /** An independent copy. */
  public Places copy() {
    Places copy = new Places(kind, replicateSeed, residents.clone(), people.copy());
    System.arraycopy(doses, 0, copy.doses, 0, doses.length);
    copy.day = day;
    copy.outputAtYearZero = outputAtYearZero;
    return copy;
  }

  /** Lives a stretch in which nobody is treated. */
  void live(Stretch stretch) {
    handOver(stretch.lastDay());
    people.live(stretch);
    day = stretch.lastDay();
  }

  /**
   * Lives a stretch whose first day has a round, and gives the number of people treated. Someone
   * whom two parts of the round reach is treated once.
   */
  int treatAndLive(Stretch stretch, List<Action.Treat> round, Treatment treatment) {
    int first = stretch.firstDay();
    Arrays.fill(came, false);
    for (Action.Treat part : round) {
      if (part.coverage() > 0) {
        Treatment.Attendance attendance = treatment.at(part.coverage());
        for (int place = 0; place < came.length; place++) {
          int daysOld = lastDays[place] < first ? 1 : first - birthDays[place];
          if (part.whom().count(daysOld) > 0) {
            came[place] |= attendance.comes(holderOn(first, place), first);
          }
        }
      }
    }
    handOver(stretch.lastDay());
    int treated = 0;
    for (int place = 0; place < came.length; place++) {
      int comes = came[place] ? 1 : 0;
      int stays = birthDays[place] < first ? comes : 0;
      treated += comes;
      doses[place] += stays;
      efficacies[place] = stays * treatment.efficacy();
    }
    people.treatAndLive(stretch, efficacies);
    day = stretch.lastDay();
    return treated;
  }

  /**
   * Gives each place to whoever holds it on the last day of a stretch. The last few days of someone
   * who dies within the stretch are not simulated, since neither the water nor a survey sees them.
   */
  private void handOver(int lastDay) {
    if (lastDay > horizon) {
      horizon = lastDay + Days.PER_YEAR;
      changes = 0;
      for (int place = 0; place < lastDays.length; place++) {
        changing[changes] = place;
        changes += lastDays[place] < horizon ? 1 : 0;
      }
    }
    for (int i = 0; i < changes; i++) {
      int place = changing[i];
      if (lastDays[place] < lastDay) {
        Resident newborn = holderOn(lastDay, place);
        residents[place] = newborn;
        birthDays[place] = newborn.birthDay();
        lastDays[place] = newborn.lastDay();
        doses[place] = 0;
        people.replace(place, newborn);
      }
    }
  }

  private Resident holderOn(int laterDay, int place) {
    Resident holder = residents[place];
    while (holder.lastDay() < laterDay) {
      holder = kind.demography().successor(holder);
    }
    return holder;
  }

  /** X, the eggs that reach the water today. */
  double output() {
    return people.output(kind.biology().contact(), day, birthDays);
  }

  /** The mean of X at the twelve month ends up to day 0. */
  public double outputAtYearZero() {
    return outputAtYearZero;
  }

  /** The day last lived. */
  int day() {
    return day;
  }
}
