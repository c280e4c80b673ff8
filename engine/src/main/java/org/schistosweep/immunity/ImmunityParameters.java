package org.schistosweep.immunity;

import org.schistosweep.immunity.internal.people.EngineKind;
import org.schistosweep.internal.host.HostParameters;
import org.schistosweep.model.Parameter;

/** The structure and parameters of the immunity model. The defaults show the field patterns. */
public final class ImmunityParameters {
  private ImmunityParameters() {}

  public static final Parameter MECHANISM = HostParameters.MECHANISM;
  public static final Parameter A2_ANTIGEN = HostParameters.A2_ANTIGEN;
  public static final Parameter A2_TARGET = HostParameters.A2_TARGET;
  public static final Parameter A1_ANTIGEN = HostParameters.A1_ANTIGEN;

  public static final Parameter CONTACT_RATE = HostParameters.CONTACT_RATE;
  public static final Parameter WORM_LIFESPAN = HostParameters.WORM_LIFESPAN;
  public static final Parameter A1_DECAY = HostParameters.A1_DECAY;
  public static final Parameter A2_DECAY = HostParameters.A2_DECAY;
  public static final Parameter PROTECTION = HostParameters.PROTECTION;
  public static final Parameter THRESHOLD = HostParameters.THRESHOLD;
  public static final Parameter CROSS_REGULATION = HostParameters.CROSS_REGULATION;
  public static final Parameter CONTACT_SHAPE = HostParameters.CONTACT_SHAPE;
  public static final Parameter CONTACT_CHANGE_RATE = HostParameters.CONTACT_CHANGE_RATE;
  public static final Parameter CERCARIAE_PER_CONTACT = HostParameters.CERCARIAE_PER_CONTACT;
  public static final Parameter EGGS_PER_WORM = HostParameters.EGGS_PER_WORM;
  public static final Parameter EGG_SHAPE = HostParameters.EGG_SHAPE;
  public static final Parameter TREATMENT_EFFICACY = HostParameters.TREATMENT_EFFICACY;
  public static final Parameter POST_TREATMENT_TRANSMISSION =
      HostParameters.POST_TREATMENT_TRANSMISSION;
  public static final Parameter CONTACT_PLATEAU_AGE = HostParameters.CONTACT_PLATEAU_AGE;
  public static final Parameter WORM_STAGES = HostParameters.WORM_STAGES;
  public static final Parameter A1_PRODUCTION = HostParameters.A1_PRODUCTION;
  public static final Parameter A2_PRODUCTION = HostParameters.A2_PRODUCTION;
  public static final Parameter ANTIGEN_ACCUMULATION = HostParameters.ANTIGEN_ACCUMULATION;
  public static final Parameter URINE_SAMPLES = HostParameters.URINE_SAMPLES;

  /** A setting, not a parameter: it holds for a whole sweep. */
  public static final Parameter ENGINE = EngineKind.SETTING;
}
