package org.schistosweep.transmission;

import java.util.OptionalInt;

/**
 * Whether infection dies out once treatment stops. The mean burden cannot tell, as the age profile
 * matters. But near the breakpoint more worms give more eggs, so a state that lies below the
 * breakpoint's profile at every age stays below it and dies out, and one that lies above it at
 * every age stays above. So a state is run on until it is one or the other.
 */
final class InterruptionSearch {
  /** Covers the small difference between the cells' breakpoint and the exact one. */
  private static final double MARGIN = 1.02;

  /** Only a state that all but sits on the breakpoint is undecided for so long. */
  private static final int MOST_YEARS = 2000;

  private InterruptionSearch() {}

  /** The fewest rounds after which infection dies out, if so many are enough. */
  static OptionalInt fewestRounds(AgeGrid cells, int most) {
    if (!cells.community.isSustained()) {
      return OptionalInt.of(0);
    }
    // A further round never hurts. So strides double until one is enough, and then halve.
    State afterTooFew = new State(cells, cells.community.endemicLevel());
    int tooFew = 0;
    int enough = most + 1;
    while (tooFew + 1 < enough) {
      int rounds = enough > most ? Math.min(most, 2 * tooFew + 1) : (tooFew + enough) / 2;
      State state = afterTooFew.copy();
      for (int round = tooFew; round < rounds; round++) {
        state.advance(round == 0 ? 0 : cells.step.perRound());
        state.treat();
      }
      if (diesOut(cells, state.copy())) {
        enough = rounds;
      } else {
        tooFew = rounds;
        afterTooFew = state;
      }
    }
    return enough > most ? OptionalInt.empty() : OptionalInt.of(enough);
  }

  /** Runs the state on without treatment until its fate is certain. */
  static boolean diesOut(AgeGrid cells, State state) {
    double breakpoint = cells.community.breakpointLevel();
    double safe =
        breakpoint * Math.min(MARGIN, Math.sqrt(cells.community.endemicLevel() / breakpoint));
    int stepsAYear = (int) Math.ceil(1 / cells.step.years());
    for (int year = 0; year < MOST_YEARS; year++) {
      if (state.isAbove(safe)) {
        return false;
      }
      if (state.isBelow(breakpoint / MARGIN)) {
        return true;
      }
      state.advance(stepsAYear);
    }
    return state.level() < breakpoint;
  }
}
