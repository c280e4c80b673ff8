package org.schistosweep.community.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.schistosweep.internal.host.Days;

/**
 * The actions that are in force. It never changes, so copies of a village share it; a change of
 * course is another strategy. Each question is asked at the end of a day.
 */
public final class Strategy {
  private final Action[] actions;

  public Strategy(List<? extends Action> actions) {
    this.actions = actions.toArray(Action[]::new);
  }

  /** The next day at whose end any action does anything, or {@link Days#NEVER}. */
  public int after(int day) {
    int next = Days.NEVER;
    for (Action action : actions) {
      next = Math.min(next, action.after(day));
    }
    return next;
  }

  /**
   * The strategy that holds once the day's rules have been read.
   *
   * @param prevalence the day's at some ages, or NaN if there is nobody; asked only if a rule is
   *     due
   */
  public Strategy reviewed(int day, ToDoubleFunction<Ages> prevalence) {
    for (Action action : actions) {
      if (action instanceof Action.StopBelow stop
          && stop.when().has(day)
          && prevalence.applyAsDouble(stop.whom()) < stop.prevalence()) {
        return new Strategy(
            List.of(actions).stream().filter(Action.Cut.class::isInstance).toList());
      }
    }
    return this;
  }

  /** The parts of tomorrow's round; none if there is no round. */
  public List<Action.Treat> round(int day) {
    List<Action.Treat> due = new ArrayList<>();
    for (Action action : actions) {
      if (action instanceof Action.Treat treat && treat.when().has(day)) {
        due.add(treat);
      }
    }
    return due;
  }

  /** The share of tomorrow's infection that the cuts leave. */
  public double infectionLeft(int day) {
    double left = 1;
    for (Action action : actions) {
      if (action instanceof Action.Cut cut && day >= cut.from() && day < cut.until()) {
        left *= 1 - cut.share();
      }
    }
    return left;
  }
}
