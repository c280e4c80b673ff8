package org.schistosweep.job.plan;

import static org.schistosweep.job.plan.SweepPlan.secondsSince;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;

/**
 * Tells when a simulation that is being timed has reached its full pace. Vector code is many times
 * slower until the JIT compiler has finished with it, which takes seconds, so no fixed time would
 * do.
 */
public final class WarmUp {
  /** How long to go on timing, if the pace never settles. */
  public static final double MOST_SECONDS = 30;

  /** The pace has settled after this long with hardly any gain and hardly any compiling. */
  private static final double STEADY_SECONDS = 1.5;

  private static final double HARDLY = 0.25;

  private Mark last = Mark.now(Double.POSITIVE_INFINITY);

  /** Takes the best pace so far, as time per unit of work. */
  public boolean isOverAt(double pace) {
    double seconds = secondsSince(last.nanos);
    if (seconds <= STEADY_SECONDS) {
      return false;
    }
    Mark before = last;
    last = Mark.now(pace);
    return pace > (1 - HARDLY) * before.pace
        && last.compilerSeconds - before.compilerSeconds < HARDLY * seconds;
  }

  /** How long this JVM's JIT compiler has worked, for which a run on all cores must wait. */
  static double compilerSeconds() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    boolean timed = compiler != null && compiler.isCompilationTimeMonitoringSupported();
    return timed ? compiler.getTotalCompilationTime() / 1e3 : 0;
  }

  private record Mark(long nanos, double pace, double compilerSeconds) {
    static Mark now(double pace) {
      return new Mark(System.nanoTime(), pace, WarmUp.compilerSeconds());
    }
  }
}
