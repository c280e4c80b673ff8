package org.schistosweep.internal.crowd;

import org.schistosweep.internal.crowd.CountDraws.Decision;
import org.schistosweep.internal.crowd.CrowdKind.Step;
import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.internal.host.Target;
import org.schistosweep.model.Seeds;

/**
 * People of one kind, who live many days a step. A step of one day is the day of docs/model.md,
 * apart from the pooled stages of {@link StagePool} and the rounded normals of large counts.
 */
public final class Crowd {
  private final CrowdKind kind;
  private final int people;
  private final Lanes lanes;
  private final PersonArrays arrays;
  private final CountDraws draws;
  private final ContactRates rates;
  private final WormCounts worms;
  private final A1Levels a1;
  private final A2Levels a2;
  private final Antigen first;
  private final Antigen second;
  private final int clump;
  private final boolean repelsCercariae;
  private final boolean suppressesEggs;
  private final boolean eggsFeedBack;

  private final float[] birthDays;

  /** Minus the logarithm of the share of eggs that A2 spared on the day last lived. */
  private final float[] suppression;

  private final float[] contacts;
  private final float[] cercariae;
  private final float[] arrivals;
  private final float[] atStart;
  private final float[] antigen;
  private final float[] spared;
  private final float[] eggs;

  private int day;
  private int treatmentDay = Days.NEVER;
  private boolean followsA1 = true;

  /** Places for so many people, none of whom is born yet. */
  public Crowd(CrowdKind kind, int people) {
    this.kind = kind;
    this.people = people;
    lanes = kind.lanes;
    arrays = new PersonArrays(people);
    draws = new CountDraws(lanes, arrays);
    rates = new ContactRates(kind.set.exposure(), arrays);
    worms = new WormCounts(kind, arrays, draws);
    a1 = new A1Levels(kind, arrays);
    a2 = new A2Levels(kind, arrays);
    first = kind.set.a1().antigen();
    second = kind.set.a2().antigen();
    clump = kind.set.exposure().cercariaePerContact();
    repelsCercariae = a2.strength > Lanes.TINY && kind.set.target() == Target.CERCARIAE;
    suppressesEggs = a2.strength > Lanes.TINY && kind.set.target() == Target.EGGS;
    eggsFeedBack = suppressesEggs && second == Antigen.EGGS;
    birthDays = arrays.state();
    suppression = arrays.state();
    contacts = arrays.scratch();
    cercariae = arrays.scratch();
    arrivals = arrays.scratch();
    atStart = arrays.scratch();
    antigen = arrays.scratch();
    spared = arrays.scratch();
    eggs = arrays.scratch();
  }

  /** The rough cost of one person's step. */
  public static double microseconds(ParameterSet set, boolean inPairs) {
    boolean repels = set.protection() > 0 && set.target() == Target.CERCARIAE;
    int pools = Pooling.of(set);
    double chain = 0.0003 * set.exposure().wormStages() + 0.005 * (pools == 1 ? 1 : 2 * pools);
    return 0.009 + (inPairs ? 2 * chain + 0.005 : chain) + (repels ? 0.01 : 0);
  }

  /** Sets the day last lived, for a crowd in which everyone is about to be born. */
  public void startAfter(int day) {
    this.day = day;
  }

  /**
   * Gives a place to someone new.
   *
   * @param seed of all their random numbers
   * @param birthDay the day before the first of their life, which has not yet been lived
   */
  public void born(int person, long seed, int birthDay) {
    arrays.clear(person);
    birthDays[person] = birthDay;
    draws.keys[person] = (int) Seeds.derive(seed, -1);
    rates.born(person, seed, birthDay);
    a2.born(person);
  }

  /** From now on, the person meets this share of their infection. */
  public void scaleInfection(int person, double share) {
    rates.scale(person, share);
  }

  /** Whether the steps from now on work out A1, which acts on nothing. */
  public void followA1(boolean follows) {
    followsA1 = follows;
  }

  /** The day last lived. */
  public int day() {
    return day;
  }

  /**
   * Lives some days as one step.
   *
   * @param infection multiplies everyone's contacts
   * @param first how many people live it, from the first on. The rest are unborn or not read again.
   */
  public void live(int days, double infection, int first) {
    lanes.cover(first);
    step(kind.step(days), infection);
  }

  /**
   * Lives to a day on which means may be read. The day after a treatment is a step of its own,
   * since it is the first on which A2 has answered the dead worms.
   */
  public void liveUntil(int lastDay, double infection, int first) {
    while (day < lastDay) {
      live(day == treatmentDay ? 1 : kind.lengths().towardMeans(lastDay - day), infection, first);
    }
  }

  /**
   * Lives a day of treatment, whose dead worms are that day's antigen.
   *
   * @param efficacies by person, the chance that it kills a worm
   */
  public void treat(double[] efficacies, double infection, int first) {
    lanes.cover(first);
    for (int person = 0; person < people; person++) {
      spared[person] = (float) efficacies[person];
    }
    draws.startStep(day + 1);
    worms.treat(spared);
    step(kind.step(1), infection);
    treatmentDay = day;
  }

  private void step(Step step, double infection) {
    rates.prepare(day + 1, day + step.days());
    day += step.days();
    draws.startStep(day);
    kind.contact.weigh(lanes, birthDays, day, step.days(), arrays.zeros, contacts);
    float exposed = infection < Lanes.TINY ? 0 : (float) (infection * step.days());
    lanes.times(exposed, rates.means, contacts, contacts);
    if (!second.isPulse()) {
      lanes.copy(dailySource(), atStart);
    }

    worms.age(step);
    worms.settle(step, repelsCercariae ? survivors(step) : drawCercariae());

    if (eggsFeedBack) {
      a2.feedWithOwnTarget(step, a2Antigen(step));
    } else if (!second.isPulse() && a2.hasNoThreshold()) {
      float late = step.days() * step.a2().lateness();
      lanes.mix(step.days() - late, atStart, late, dailySource(), antigen);
      a2.feed(step, antigen);
    } else {
      a2.feed(step, a2Antigen(step));
    }
    if (suppressesEggs) {
      a2.yesterdaysExponent(step, suppression);
    }
    if (followsA1) {
      feedA1(step);
    }
  }

  private float[] drawCercariae() {
    draws.poisson(Decision.CONTACTS, contacts, cercariae);
    if (clump > 1) {
      lanes.mix(clump, cercariae, 0, cercariae, cercariae);
    }
    return cercariae;
  }

  /** Draws the cercariae that get past A2. Thinned, single cercariae are still Poisson. */
  private float[] survivors(Step step) {
    boolean counted = clump > 1 || second == Antigen.CERCARIAE;
    if (counted) {
      drawCercariae();
    }
    a2.meanSpared(step, second.isPulse() ? a2Antigen(step) : foreseenAntigen(step), spared);
    if (counted) {
      draws.binomial(Decision.SURVIVORS, 0, cercariae, spared, arrivals);
      return arrivals;
    }
    lanes.times(1, contacts, spared, spared);
    draws.poisson(Decision.CONTACTS, spared, arrivals);
    if (followsA1 && first == Antigen.CERCARIAE) {
      lanes.mix(1, contacts, -1, spared, spared);
      lanes.atLeast(0, 1, spared, 0, spared);
      draws.poisson(Decision.REPELLED, spared, cercariae);
      lanes.mix(1, cercariae, 1, arrivals, cercariae);
    }
    return arrivals;
  }

  /** The step's worms or eggs, if each cercaria's fellows met A2 as it is at the start. */
  private float[] foreseenAntigen(Step step) {
    float[] others = contacts;
    if (clump > 1) {
      lanes.atLeast(0, 1, cercariae, -clump, arrivals);
      others = arrivals;
    }
    a2.sparedNext(spared);
    lanes.times(1, others, spared, spared);
    // Newcomers are met for a third of the step, on average over the cercariae that follow them.
    lanes.mix(-step.late(), worms.dead, step.days() / 3f, spared, spared);
    lanes.mix(step.days(), atStart, 1, spared, antigen);
    lanes.atLeast(0, 1, antigen, 0, antigen);
    return antigen;
  }

  private float[] dailySource() {
    return second == Antigen.LIVE_WORMS ? worms.total : worms.laying;
  }

  /** The step's count of A2's antigen, before any suppression of eggs. */
  private float[] a2Antigen(Step step) {
    if (second.isPulse()) {
      return events(second);
    }
    lanes.mix(step.early(), atStart, step.late(), dailySource(), antigen);
    return antigen;
  }

  private float[] events(Antigen pulse) {
    return pulse == Antigen.CERCARIAE ? cercariae : worms.dead;
  }

  private void feedA1(Step step) {
    // Eggs that feed their own suppression do not change evenly, but their total is known.
    boolean byTotal =
        first.isPulse() || (first == Antigen.EGGS && eggsFeedBack && a1.remembersForMonths());
    float[] regulator = arrays.zeros;
    if (a1.isRegulated() && second.isPulse()) {
      regulator = events(second);
    } else if (a1.isRegulated() && byTotal) {
      regulator = eggsFeedBack ? antigen : a2Antigen(step);
    } else if (a1.isRegulated()) {
      regulator = second == Antigen.EGGS ? layEggs() : worms.total;
    }
    if (byTotal) {
      a1.feedTotal(step, first.isPulse() ? events(first) : antigen, regulator);
    } else if (first == Antigen.EGGS) {
      a1.feedDaily(step, worms.laying, suppression, regulator);
    } else {
      a1.feedDaily(step, worms.total, arrays.zeros, regulator);
    }
  }

  private float[] layEggs() {
    if (!suppressesEggs) {
      return worms.laying;
    }
    lanes.kept(1, suppression, eggs);
    lanes.times(1, worms.laying, eggs, eggs);
    return eggs;
  }

  /** P on the day last lived. */
  public double worms(int person) {
    return worms.total[person];
  }

  /** E by person on the day last lived, in an array that holds until the next call. */
  public float[] eggs() {
    lanes.cover(people);
    return layEggs();
  }

  /** The sum over everyone of relative contact times E, on the day last lived. */
  public double output() {
    float[] laid = eggs();
    kind.contact.weigh(lanes, birthDays, day, 1, arrays.zeros, contacts);
    lanes.times(1, contacts, laid, contacts);
    double sum = 0;
    // In a fixed order, four at a time, so that no addition waits for the one before.
    for (int person = 0; person < people; person += 4) {
      float[] c = contacts;
      sum += (c[person] + c[person + 1]) + (c[person + 2] + c[person + 3]);
    }
    return sum;
  }

  public double a1(int person) {
    return a1.level(person);
  }

  public double a2(int person) {
    return a2.level(person);
  }

  /** An independent copy, which goes on exactly as this one would. */
  public Crowd copy() {
    Crowd copy = new Crowd(kind, people);
    copy.arrays.copy(arrays);
    System.arraycopy(draws.keys, 0, copy.draws.keys, 0, people);
    copy.rates.copy(rates);
    copy.worms.copy(worms);
    copy.a1.copy(a1);
    copy.day = day;
    copy.treatmentDay = treatmentDay;
    copy.followsA1 = followsA1;
    return copy;
  }
}
