package org.schistosweep.community;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.schistosweep.community.internal.ContactByAge;
import org.schistosweep.community.internal.Months;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.community.internal.Stretch;
import org.schistosweep.community.internal.Villagers;
import org.schistosweep.internal.host.Days;
import org.schistosweep.model.Seeds;

/** A fixed number of places, each held by a villager and then by the newborn who follows them. */
final class Village {
  /**
   * What all villages of one kind are made from.
   *
   * @param engine starts to follow the first holders of the places, who come oldest first
   */
  record Kind(
      VillageSpec spec, Demography demography, Function<List<Resident>, Villagers> engine) {}

  private final Kind kind;
  private final Resident[] residents;
  private final Villagers people;

  /** How often the holder of each place has been treated. */
  private final int[] doses;

  /** No place changes hands up to this day. */
  private int nextLastDay = -Days.NEVER;

  private int day;
  private double outputAtYearZero;

  private Village(Kind kind, Resident[] residents, Villagers people) {
    this.kind = kind;
    this.residents = residents;
    this.people = people;
    doses = new int[residents.length];
  }

  /**
   * A village at the end of day 0, whose people have lived from birth at L = 1.
   *
   * @param number 0 for the replicate's own village, and from 1 for those that only set X0
   */
  static Village atYearZero(Kind kind, long replicateSeed, int number) {
    // The egg counts derive their seeds from the same seed, by numbers from 0 up.
    long seed = Seeds.derive(replicateSeed, -2L - number);
    int surveyDay = number == 0 ? 0 : Days.NEVER;
    List<Resident> founders =
        IntStream.range(0, kind.spec().people())
            .mapToObj(place -> kind.demography().aliveOn(-Days.PER_YEAR, Seeds.derive(seed, place)))
            .sorted(Comparator.comparingInt(Resident::birthDay))
            .toList();
    Village village =
        new Village(kind, founders.toArray(Resident[]::new), kind.engine().apply(founders));
    for (int month = Months.holding(founders.get(0).birthDay() + 1); month <= 0; month++) {
      village.live(new Stretch(Months.lastDay(month - 1) + 1, Months.lastDay(month), 1, surveyDay));
      if (month > -Months.PER_YEAR) {
        village.outputAtYearZero += village.output() / Months.PER_YEAR;
      }
    }
    return village;
  }

  /** An independent copy, before any programme has begun. */
  Village copyAtYearZero() {
    Village copy = new Village(kind, residents.clone(), people.copyAtYearZero());
    copy.outputAtYearZero = outputAtYearZero;
    return copy;
  }

  /** Lives a stretch in which nobody is treated. */
  void live(Stretch stretch) {
    if (nextLastDay < stretch.lastDay()) {
      nextLastDay = Days.NEVER;
      for (int place = 0; place < residents.length; place++) {
        handOver(place, stretch.lastDay());
        nextLastDay = Math.min(nextLastDay, residents[place].lastDay());
      }
    }
    people.live(stretch);
    day = stretch.lastDay();
  }

  /** Lives a stretch whose first day has a round, and gives the number of people treated. */
  int treatAndLive(Stretch stretch, Predicate<Resident> attends, double efficacy) {
    double[] efficacies = new double[residents.length];
    int treated = 0;
    for (int place = 0; place < residents.length; place++) {
      boolean comes = attends.test(holderOn(stretch.firstDay(), place));
      boolean stays = holderOn(stretch.firstDay(), place).lastDay() >= stretch.lastDay();
      handOver(place, stretch.lastDay());
      treated += comes ? 1 : 0;
      if (comes && stays) {
        doses[place]++;
        efficacies[place] = efficacy;
      }
    }
    people.treatAndLive(stretch, efficacies);
    day = stretch.lastDay();
    return treated;
  }

  /**
   * Gives a place to whoever holds it on the last day of a stretch. The last few days of someone
   * who dies within the stretch are not simulated, since neither the water nor a survey sees them.
   */
  private void handOver(int place, int lastDay) {
    if (residents[place].lastDay() < lastDay) {
      residents[place] = holderOn(lastDay, place);
      people.replace(place, residents[place]);
      doses[place] = 0;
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
    ContactByAge contact = kind.spec().biology().contact();
    double[] eggs = people.eggs();
    double sum = 0;
    for (int place = 0; place < residents.length; place++) {
      sum += contact.at(daysOld(place)) * eggs[place];
    }
    return sum;
  }

  /** The mean of X at the twelve month ends up to day 0. */
  double outputAtYearZero() {
    return outputAtYearZero;
  }

  /** The day last lived. */
  int day() {
    return day;
  }

  Villagers people() {
    return people;
  }

  int daysOld(int place) {
    return residents[place].daysOld(day);
  }

  int doses(int place) {
    return doses[place];
  }
}
