package org.schistosweep.internal.crowd;

import org.schistosweep.internal.host.A2Response;
import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.internal.host.Target;

/**
 * Into how many pools a set's stages are cut. A pool forgets whether an old worm or a young one
 * died, so a chance excess of deaths lowers the count for too long. Mostly the differences between
 * people hide that, and one pool does. The rules are part of the stream version.
 */
final class Pooling {
  static final int SEVERAL = 3;
  static final int MANY = 5;

  private Pooling() {}

  static int of(ParameterSet set) {
    Exposure exposure = set.exposure();
    // The variance of a burden that is due to chance, over that due to people's contact rates.
    double chance = exposure.contactShape() / (exposure.contactRate() * exposure.wormLifespan());
    int pools = 1;
    if (setsDeathsAgainstWorms(set) && chance > 0.5) {
      pools = MANY;
    } else if ((setsDeathsAgainstWorms(set) && chance > 0.05) || answersEachWorm(set)) {
      pools = SEVERAL;
    }
    return Math.min(pools, exposure.wormStages());
  }

  /**
   * Whether one antibody, or what A2 acts on, follows living worms while the other follows deaths.
   */
  private static boolean setsDeathsAgainstWorms(ParameterSet set) {
    Antigen first = set.a1().antigen();
    Antigen second = set.a2().antigen();
    return second == Antigen.DYING_WORMS
        ? !first.isPulse() || set.protection() > 0
        : first == Antigen.DYING_WORMS && !second.isPulse();
  }

  static boolean startsAtFirstDeaths(A2Response a2) {
    return a2.antigen() == Antigen.DYING_WORMS && a2.onsetCount() < 20;
  }

  /** Whether one worm more or less makes a difference to what A2 spares. */
  private static boolean answersEachWorm(ParameterSet set) {
    A2Response a2 = set.a2();
    double strength = set.protection() * a2.production();
    boolean onCercariae = set.target() == Target.CERCARIAE;
    double years = Math.min(set.exposure().wormLifespan(), 1 / a2.decay());
    return switch (a2.antigen()) {
      case CERCARIAE -> false;
      case DYING_WORMS -> strength > (onCercariae || startsAtFirstDeaths(a2) ? 0.1 : 2);
      case LIVE_WORMS, EGGS -> onCercariae && strength * years > 0.3;
    };
  }
}
