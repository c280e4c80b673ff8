package org.schistosweep.community.internal.stepped;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.schistosweep.community.internal.Chance;
import org.schistosweep.community.internal.Months;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.community.internal.Stretch;
import org.schistosweep.community.internal.VillageBiology;
import org.schistosweep.community.internal.Villagers;
import org.schistosweep.internal.crowd.Crowd;
import org.schistosweep.internal.crowd.CrowdKind;
import org.schistosweep.internal.crowd.Lanes;
import org.schistosweep.internal.crowd.StepLengths;
import org.schistosweep.internal.host.ContactByAge;
import org.schistosweep.internal.host.Days;

/**
 * Villagers as one crowd. Any month's end may be read, so the steps lead up to each alike, and a
 * reading changes none of them.
 */
public final class SteppedVillagers implements Villagers {
  /** A1 is followed from the time at which it must decay by exp(−this) before day 0. */
  private static final double FORGOTTEN = 30;

  private final StepLengths lengths;
  private final double a1Decay;
  private final int[] foundersBirthDays;
  private final Crowd crowd;

  private SteppedVillagers(StepLengths lengths, double a1Decay, int[] birthDays, Crowd crowd) {
    this.lengths = lengths;
    this.a1Decay = a1Decay;
    foundersBirthDays = birthDays;
    this.crowd = crowd;
  }

  /** Makes villagers from their founders, who come oldest first. They all serve one thread. */
  public static Function<List<Resident>, Villagers> founder(VillageBiology biology, Lanes lanes) {
    CrowdKind kind =
        new CrowdKind(
            biology.host(),
            biology.contact(),
            biology.laying().inPairs(),
            biology.laying().crowding(),
            lanes);
    return founders -> {
      SteppedVillagers villagers =
          new SteppedVillagers(
              kind.lengths(),
              biology.host().a1().decay() / Days.PER_YEAR,
              founders.stream().mapToInt(Resident::birthDay).toArray(),
              new Crowd(kind, founders.size()));
      for (int place = 0; place < founders.size(); place++) {
        villagers.replace(place, founders.get(place));
      }
      return villagers;
    };
  }

  /** The rough cost of one person, who lives so many years before day 0 and so many after it. */
  public static double microseconds(VillageBiology biology, double before, double after) {
    StepLengths lengths = StepLengths.of(biology.host());
    double steps =
        before * Days.PER_YEAR / lengths.longest()
            + after * Months.PER_YEAR * lengths.stepsTowardMeans(30);
    return steps * Crowd.microseconds(biology.host(), biology.laying().inPairs());
  }

  /** The steps are counted back from the founding day, so none depends on who is oldest. */
  @Override
  public void burnIn(int antibodyDay) {
    int days = lengths.longest();
    crowd.startAfter(
        FOUNDING_DAY + Math.floorDiv(foundersBirthDays[0] - FOUNDING_DAY, days) * days);
    int born = 0;
    while (crowd.day() < FOUNDING_DAY) {
      int last = crowd.day() + days;
      while (born < foundersBirthDays.length && foundersBirthDays[born] < last) {
        born++;
      }
      crowd.followA1(a1Decay * -last < FORGOTTEN);
      crowd.live(days, 1, born);
    }
    crowd.followA1(true);
  }

  @Override
  public void replace(int place, Resident newborn) {
    crowd.born(place, newborn.seed(Chance.CONTACT_RATE), newborn.birthDay());
  }

  @Override
  public void scaleInfection(int place, double share) {
    crowd.scaleInfection(place, share);
  }

  @Override
  public void live(Stretch stretch) {
    crowd.liveUntil(stretch.lastDay(), stretch.infection(), foundersBirthDays.length);
  }

  /** A round that kills nothing leaves the village as no round would. */
  @Override
  public void treatAndLive(Stretch stretch, double[] efficacies) {
    if (Arrays.stream(efficacies).anyMatch(efficacy -> efficacy > 0)) {
      crowd.treat(efficacies, stretch.infection(), foundersBirthDays.length);
    }
    live(stretch);
  }

  @Override
  public double[] worms() {
    return byPlace(crowd::worms);
  }

  @Override
  public double[] eggs() {
    float[] eggs = crowd.eggs();
    return byPlace(place -> eggs[place]);
  }

  @Override
  public double[] a1() {
    return byPlace(crowd::a1);
  }

  @Override
  public double[] a2() {
    return byPlace(crowd::a2);
  }

  private double[] byPlace(IntToDoubleFunction reading) {
    double[] values = new double[foundersBirthDays.length];
    Arrays.setAll(values, reading);
    return values;
  }

  @Override
  public double output(ContactByAge contact, int day, int[] birthDays) {
    return crowd.output();
  }

  @Override
  public Villagers copy() {
    return new SteppedVillagers(lengths, a1Decay, foundersBirthDays, crowd.copy());
  }
}
