package org.schistosweep.internal.observed;

import static org.schistosweep.immunity.ImmunityParameters.A1_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.A2_ANTIGEN;
import static org.schistosweep.immunity.ImmunityParameters.A2_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.A2_TARGET;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.CROSS_REGULATION;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;
import static org.schistosweep.immunity.ImmunityParameters.THRESHOLD;
import static org.schistosweep.immunity.ImmunityParameters.WORM_LIFESPAN;

import java.util.ArrayList;
import java.util.List;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Values;

/** What a fit believes when its config does not say. docs/fit.md gives the reasons. */
public final class DefaultPriors {
  private DefaultPriors() {}

  /** The threshold mechanism, set off by live or dying worms, and acting on cercariae or eggs. */
  public static List<Values> structures() {
    List<Values> structures = new ArrayList<>();
    for (String antigen : List.of("live_worms", "dying_worms")) {
      for (String target : List.of("cercariae", "eggs")) {
        structures.add(Values.DEFAULTS.with(A2_ANTIGEN, antigen).with(A2_TARGET, target));
      }
    }
    return structures;
  }

  /** The parameters that act only on A1 have priors only if the survey has readings of it. */
  public static List<ScaledRange> parameters(boolean hasA1) {
    List<ScaledRange> priors = new ArrayList<>();
    priors.add(new ScaledRange(CONTACT_RATE, 5, 500, true));
    priors.add(new ScaledRange(WORM_LIFESPAN, 2, 15, true));
    priors.add(new ScaledRange(A2_DECAY, 0.008, 8, true));
    priors.add(new ScaledRange(PROTECTION, 0.00025, 4, true));
    priors.add(new ScaledRange(THRESHOLD, 2.5, 2500, true));
    priors.add(new ScaledRange(CONTACT_SHAPE, 0.1, 2, true));
    if (hasA1) {
      priors.add(new ScaledRange(A1_DECAY, 0.008, 800, true));
      priors.add(new ScaledRange(CROSS_REGULATION, 0.001, 1, true));
    }
    return priors;
  }
}
