package org.schistosweep.community.internal;

/**
 * Days of one month over which infection is constant. Only the first can have a round.
 *
 * @param infection L, less any cut in transmission
 * @param surveyDay the day of the next survey, which is not before the last of these
 */
public record Stretch(int firstDay, int lastDay, double infection, int surveyDay) {
  public int days() {
    return lastDay - firstDay + 1;
  }
}
