package org.schistosweep.internal.host;

/** What the protective antibody acts on. */
public enum Target {
  CERCARIAE,
  EGGS
}
