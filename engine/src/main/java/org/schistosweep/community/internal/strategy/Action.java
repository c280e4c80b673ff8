package org.schistosweep.community.internal.strategy;

import org.schistosweep.internal.host.Days;

/** What: one thing that a programme does. */
public sealed interface Action {
  /** The first day later than this one at whose end it does anything, or {@link Days#NEVER}. */
  int after(int day);

  /** Rounds of treatment that aim at a share of some ages. */
  record Treat(Timing when, Ages whom, double coverage) implements Action {
    @Override
    public int after(int day) {
      return when.after(day);
    }
  }

  /** Removes a share of infection, from the end of one day to the end of another. */
  record Cut(int from, int until, double share) implements Action {
    @Override
    public int after(int day) {
      return day < from ? from : (day < until ? until : Days.NEVER);
    }
  }

  /** Ends treatment for good once the survey finds less than a prevalence at some ages. */
  record StopBelow(Timing when, Ages whom, double prevalence) implements Action {
    @Override
    public int after(int day) {
      return when.after(day);
    }
  }
}
