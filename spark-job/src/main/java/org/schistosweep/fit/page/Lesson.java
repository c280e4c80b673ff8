package org.schistosweep.fit.page;

import org.schistosweep.report.Row;

/** What the survey did to a parameter. The answer and the table of estimates both go by this. */
enum Lesson {
  INFORMED,
  PUSHED,
  MOVED_A_LITTLE,
  LEFT,
  TOO_FEW_DRAWS;

  /** Takes a row of posterior_summary. In release 0.2.0, informed held what moved does now. */
  static Lesson of(Row estimate) {
    double ratio = estimate.real("sd_ratio");
    if (Double.isNaN(ratio)) {
      return TOO_FEW_DRAWS;
    } else if (!estimate.text("at_bound").isEmpty()) {
      return PUSHED;
    } else if (estimate.flag("informed")) {
      return estimate.has("moved") || ratio <= 0.5 ? INFORMED : MOVED_A_LITTLE;
    }
    return estimate.has("moved") && estimate.flag("moved") ? MOVED_A_LITTLE : LEFT;
  }

  /** What follows "The survey" in the table of estimates. */
  static String words(Row estimate) {
    return switch (of(estimate)) {
      case INFORMED -> "informed it";
      case PUSHED -> "pushed it to the " + estimate.text("at_bound") + " bound";
      case MOVED_A_LITTLE -> "says little of it";
      case LEFT -> "left it at the prior";
      case TOO_FEW_DRAWS ->
          Double.isNaN(estimate.real("q50"))
              ? "ruled its structures out"
              : "left too few draws to tell";
    };
  }
}
