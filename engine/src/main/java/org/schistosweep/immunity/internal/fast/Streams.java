package org.schistosweep.immunity.internal.fast;

/** The versions of the fast engine's random streams. A released one never changes. */
public enum Streams {
  VERSION_1,
  VERSION_2;

  public static final Streams NEWEST = VERSION_2;

  /** What a result folder calls it. */
  public int number() {
    return this == VERSION_1 ? 1 : 2;
  }
}
