package org.schistosweep.community.internal.fast;

import org.schistosweep.community.internal.Laying;
import org.schistosweep.community.internal.Stretch;
import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.internal.host.Target;

/** The constants of steps 3 and 5 to 7, which a village's people share. */
final class ResponseRules {
  /**
   * A1 acts on nothing, so it matters only at surveys. The engine's one approximation leaves out
   * the gains of which less than this share would be left by the next one.
   */
  private static final double NEGLIGIBLE_SHARE = 1e-5;

  final Antigen a1Antigen;
  final Antigen a2Antigen;
  final double a1Gain;
  final double a2Gain;
  final double a1DailyDecay;
  final double a1Kept;
  final double a2Kept;
  final double regulation;
  final double onsetCount;

  /** The protection, for A2's target; 0 for the other. */
  final double againstCercariae;

  final double againstEggs;

  /** A1's gains count from this many days before a survey. */
  private final int a1Memory;

  /** Whether A2's antigen is linear in arrivals and deaths that A2 has no part in. */
  final boolean isLinear;

  final AntigenWeights weights;
  final Laying laying;

  ResponseRules(ParameterSet set, Laying laying) {
    a1Antigen = set.a1().antigen();
    a2Antigen = set.a2().antigen();
    a1Gain = set.a1().gain();
    a2Gain = set.a2().gain();
    a1DailyDecay = set.a1().decay() / Days.PER_YEAR;
    a1Kept = StrictMath.exp(-a1DailyDecay);
    a2Kept = StrictMath.exp(-set.a2().decay() / Days.PER_YEAR);
    regulation = set.a1().regulation() / a2Antigen.perUnit;
    onsetCount = set.a2().onsetCount();
    againstCercariae = set.target() == Target.CERCARIAE ? set.protection() : 0;
    againstEggs = set.target() == Target.EGGS ? set.protection() : 0;
    a1Memory = (int) Math.min(Days.NEVER / 4.0, -StrictMath.log(NEGLIGIBLE_SHARE) / a1DailyDecay);
    isLinear =
        againstCercariae == 0
            && (a2Antigen != Antigen.EGGS || (laying.isEveryWorm() && againstEggs == 0));
    weights = new AntigenWeights(a2Antigen, set.a2().decay());
    this.laying = laying;
  }

  /**
   * Whether A1's gains in a stretch count. A round can kill in a day as many worms as die in years,
   * so its stretch is remembered twice as long.
   */
  boolean countsForA1(Stretch stretch, boolean hasRound) {
    return stretch.antibodyDay() - stretch.lastDay() <= (hasRound ? 2 : 1) * a1Memory;
  }
}
