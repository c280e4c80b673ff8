package org.schistosweep.transmission;

import java.util.function.Function;

/** Follows a community from its endemic state through a programme, and on after it. */
final class Course {
  private static final double SLACK = 1e-9;

  private final AgeGrid cells;
  private final int rounds;
  private final State state;
  private int steps;

  Course(AgeGrid cells, int rounds) {
    this.cells = cells;
    this.rounds = rounds;
    state = new State(cells, cells.community.endemicLevel());
  }

  /**
   * Moves on to a time, and gives any group's means then, until the next call. A round that falls
   * at that very time has not been given yet.
   */
  Function<AgeGroup, Infection> at(double year) {
    double position = year / cells.step.years();
    for (int whole = (int) (position + SLACK); steps < whole; steps++) {
      treatIfDue(state);
      state.advance(1);
    }
    double rest = position - steps;
    if (rest < SLACK) {
      return group -> group.in(state);
    }
    State before = state.copy();
    treatIfDue(before);
    State after = before.copy();
    after.advance(1);
    return group -> group.in(before).towards(group.in(after), rest);
  }

  private void treatIfDue(State now) {
    int perRound = cells.step.perRound();
    if (steps % perRound == 0 && steps / perRound < rounds) {
      now.treat();
    }
  }
}
