package org.schistosweep.internal.observed;

import java.io.Serializable;

/**
 * One number by which surveys are compared.
 *
 * @param ageTo in whole years, included
 * @param week the follow-up's weeks after treatment; 0 for the survey itself
 * @param people how many it is taken over
 */
public record Statistic(Measure measure, int ageFrom, int ageTo, int week, int people)
    implements Serializable {
  /** Its name in tables, as in {@code prevalence_6_8} or {@code a2_rank_change_week18}. */
  public String key() {
    return measure.key() + (week == 0 ? "_" + ageFrom + "_" + ageTo : "_week" + week);
  }
}
