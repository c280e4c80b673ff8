package org.schistosweep.internal.host;

/** The stage of the parasite that stimulates an antibody. */
public enum Antigen {
  CERCARIAE(1),
  LIVE_WORMS(Days.PER_YEAR),
  DYING_WORMS(1),
  EGGS(Days.PER_YEAR);

  /** How many of the day's count (b, P, m or E) make one antigen unit. */
  public final int perUnit;

  Antigen(int perUnit) {
    this.perUnit = perUnit;
  }

  /** Whether it is met only on the day of an event, and not for as long as a worm lives. */
  public boolean isPulse() {
    return this == CERCARIAE || this == DYING_WORMS;
  }

  /** What it equals while nothing suppresses eggs. */
  public Antigen unprotected() {
    return this == EGGS ? LIVE_WORMS : this;
  }
}
