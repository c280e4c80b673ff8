package org.schistosweep.fit;

import static org.schistosweep.report.Words.count;
import static org.schistosweep.report.Words.number;
import static org.schistosweep.report.Words.whole;

import java.io.PrintWriter;
import org.schistosweep.console.Progress;
import org.schistosweep.internal.observed.SurveySimulator;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.job.plan.SweepPlan;
import org.schistosweep.job.plan.WarmUp;

/**
 * What {@code plan} says of a fit. It times some draws of the prior, and scales them by their cost.
 * How many generations a fit needs is known only when it has settled.
 */
public final class FitPlan {
  private static final double PROBE_SECONDS = 1;

  /** Spark's start, the tables and the report, roughly. */
  private static final double FIXED_SECONDS = 15;

  /** For each simulation, the driver's reading and arithmetic, while the other cores wait. */
  private static final double DRIVER_SECONDS = 3e-4;

  /** A column's part of a file's footer. */
  private static final double FOOTER_BYTES = 150;

  private FitPlan() {}

  /** Prints the fit's size, time and disk. It simulates for a few seconds, without Spark. */
  public static void print(FitProblem problem, PrintWriter out, PrintWriter err) {
    problem.account().forEach(err::println);
    problem.cautions().forEach(err::println);
    err.flush();
    int usual = problem.simulations(problem.usualGenerations());
    int most = problem.simulations(problem.mostGenerations());
    out.printf("survey       %s\n", problem.name());
    out.printf("people       %s\n", whole(problem.survey().ages().length));
    out.printf("statistics   %s\n", problem.survey().statistics().size());
    out.printf("structures   %s\n", problem.config().structures().size());
    out.printf("engine       %s\n", problem.engine());
    for (ScaledRange prior : problem.config().priors()) {
      out.printf(
          "prior        %s from %s to %s%s\n",
          prior.parameter().name(),
          number(prior.from()),
          number(prior.to()),
          prior.logarithmic() ? ", log scale" : "");
    }
    out.printf(
        "simulations  %s a generation; usually about %s in all, and at most %s\n",
        whole(problem.generationSize()), whole(usual), whole(most));
    out.flush();
    SurveySimulator simulator = SimulationRows.of(problem).simulator();
    Batch first = Batch.ofGeneration(0, problem.sampler().trials(), simulator);
    double seconds = warmSecondsPerCost(simulator, first) * first.cost() / problem.generationSize();
    int cores = Runtime.getRuntime().availableProcessors();
    double each = DRIVER_SECONDS + seconds / cores;
    out.printf(
        "time         about %s on %s; %s if it never settles\n",
        Progress.time(FIXED_SECONDS + each * usual),
        count(cores, "core"),
        Progress.time(FIXED_SECONDS + each * most));
    double files = (double) first.cut(set -> false).size() / problem.generationSize();
    double bytes =
        SimulationRows.of(problem).table().columns().size() * (Double.BYTES + files * FOOTER_BYTES);
    out.printf("disk         about %s\n", SweepPlan.disk(5e5 + bytes * usual));
    out.flush();
    problem.config().model().slowdown().ifPresent(err::println);
    if (problem.engine().equals("fast")) {
      err.println(
          "The times are for draws of the prior. They are nearly proportional to the contact rate, so light infections take less and heavy ones more.");
    }
  }

  private static double warmSecondsPerCost(SurveySimulator simulator, Batch batch) {
    WarmUp warmUp = new WarmUp();
    long start = System.nanoTime();
    double best = Double.POSITIVE_INFINITY;
    do {
      best = Math.min(best, secondsPerCost(simulator, batch));
    } while (!warmUp.isOverAt(best) && (System.nanoTime() - start) / 1e9 < WarmUp.MOST_SECONDS);
    return best;
  }

  private static double secondsPerCost(SurveySimulator simulator, Batch batch) {
    long start = System.nanoTime();
    double cost = 0;
    double seconds = 0;
    for (int i = 0; i < batch.trials().size() && seconds < PROBE_SECONDS; i++) {
      simulator.run(batch.trials().get(i));
      cost += batch.costs().get(i);
      seconds = (System.nanoTime() - start) / 1e9;
    }
    return seconds / cost;
  }
}
