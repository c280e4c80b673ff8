package org.schistosweep.internal.host;

/** What makes the antibodies switch. */
public enum Mechanism {
  /** A2's antigen holds back the production of A1. */
  CROSS_REGULATION,
  /** A2 is made only once enough of its antigen has been met. */
  THRESHOLD
}
