package org.schistosweep.community.internal;

/**
 * How many worms lay eggs, before immunity: W · exp(−γW/2).
 *
 * @param inPairs whether W is twice the lesser of the two sexes, and not every worm
 * @param crowding γ
 */
public record Laying(boolean inPairs, double crowding) {
  /** Whether every worm lays in full. */
  public boolean isEveryWorm() {
    return !inPairs && crowding == 0;
  }

  /** The number that lay. */
  public double of(int worms, int females) {
    int mated = inPairs ? 2 * Math.min(females, worms - females) : worms;
    return crowding == 0 ? mated : mated * StrictMath.exp(-0.5 * crowding * mated);
  }
}
