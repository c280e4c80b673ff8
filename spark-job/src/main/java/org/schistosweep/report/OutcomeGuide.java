package org.schistosweep.report;

import java.util.List;
import org.schistosweep.sweep.Sweep;

/**
 * What a {@link Narrator} may also say of its model's outcomes, so that the answer of a sampled
 * design is about the right ones. It is not part of the API.
 */
public interface OutcomeGuide {
  /**
   * A column of the model's first table.
   *
   * @param words what it is, to follow "matters most for"
   */
  record Outcome(String column, String words) {}

  /** The few to tell of when a config names none, the most important first. */
  List<Outcome> mainOutcomes();

  /** Whether the config has switched an outcome off, so that there is nothing to say of it. */
  default boolean isLeftOut(Sweep sweep, String column) {
    return false;
  }
}
