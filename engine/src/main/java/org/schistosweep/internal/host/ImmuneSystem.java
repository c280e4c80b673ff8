package org.schistosweep.internal.host;

import org.schistosweep.internal.random.Binomial;
import org.schistosweep.internal.random.RandomStream;

/** One person's antibodies, a day at a time: steps 3 and 5 to 7 of docs/model.md. */
public final class ImmuneSystem {
  private final ParameterSet set;
  private final double a1Kept;
  private final double a2Kept;
  private final double a1Gain;
  private final double a2Gain;
  private final double regulation;

  private double a1;
  private double a2;
  private double yesterdaysA2;
  private double tally;

  public ImmuneSystem(ParameterSet set) {
    this.set = set;
    a1Kept = StrictMath.exp(-set.a1().decay() / Days.PER_YEAR);
    a2Kept = StrictMath.exp(-set.a2().decay() / Days.PER_YEAR);
    a1Gain = set.a1().gain();
    a2Gain = set.a2().gain();
    regulation = set.a1().regulation() / set.a2().antigen().perUnit;
  }

  /** Takes on the state of another person of the same set. */
  public void copyFrom(ImmuneSystem other) {
    a1 = other.a1;
    a2 = other.a2;
    yesterdaysA2 = other.yesterdaysA2;
    tally = other.tally;
  }

  /** Step 3: a cercaria that comes today survives with probability exp(-this). */
  public double hazardToCercariae() {
    return set.target() == Target.CERCARIAE ? set.protection() * a2 : 0;
  }

  /** Step 3: draws how many of today's cercariae survive. */
  public int survivors(RandomStream random, int cercariae) {
    double hazard = hazardToCercariae();
    return cercariae == 0 || hazard == 0
        ? cercariae
        : Binomial.oneByOne(random, cercariae, StrictMath.exp(-hazard));
  }

  /** Step 5: E on the day last lived, given the number of worms that lay. */
  public double eggs(double worms) {
    boolean suppressed = set.target() == Target.EGGS && yesterdaysA2 > 0 && worms > 0;
    return suppressed ? worms * StrictMath.exp(-set.protection() * yesterdaysA2) : worms;
  }

  /** Steps 6 and 7, given today's b, P and m. */
  public void respond(int cercariae, int worms, int deaths) {
    respond(cercariae, worms, deaths, worms);
  }

  /** The same where mating or crowding leaves only some of the worms laying. */
  public void respond(int cercariae, int worms, int deaths, double laying) {
    yesterdaysA2 = a2;
    Antigen first = set.a1().antigen();
    Antigen second = set.a2().antigen();
    double count1 = count(first, cercariae, worms, deaths, laying);
    double count2 = second == first ? count1 : count(second, cercariae, worms, deaths, laying);

    double gain1 = a1Gain * count1;
    if (regulation > 0 && count1 > 0 && count2 > 0) {
      gain1 *= StrictMath.exp(-regulation * count2);
    }
    boolean stimulated1 = first == Antigen.EGGS ? laying > 0 : count1 > 0;
    a1 = floored(a1 * a1Kept + gain1, a1 > 0 || (stimulated1 && a1Gain > 0));

    tally += count2;
    if (tally >= set.a2().onsetCount()) {
      a2 = floored(a2 * a2Kept + a2Gain * count2, a2Gain > 0);
    }
  }

  private double count(Antigen antigen, int cercariae, int worms, int deaths, double laying) {
    return switch (antigen) {
      case CERCARIAE -> cercariae;
      case LIVE_WORMS -> worms;
      case DYING_WORMS -> deaths;
      case EGGS -> eggs(laying);
    };
  }

  private static double floored(double level, boolean everStimulated) {
    return everStimulated && level < ParameterSet.TRACE ? ParameterSet.TRACE : level;
  }

  public double a1() {
    return ParameterSet.recorded(a1, a1 > 0);
  }

  public double a2() {
    return ParameterSet.recorded(a2, a2 > 0);
  }
}
