package org.schistosweep.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.schistosweep.fit.FitEdition;
import org.schistosweep.fit.FitPlan;
import org.schistosweep.fit.FitProblem;
import org.schistosweep.job.plan.QuickerEngine;
import org.schistosweep.job.plan.SweepPlan;
import org.schistosweep.sweep.Cautions;
import org.schistosweep.sweep.JobSettings;
import org.schistosweep.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code schisto plan}. */
@Command(
    name = "plan",
    description = "Checks a config and prints its size, time and disk, without starting Spark.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PlanCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CONF", description = "The sweep's config, or a fit's survey.")
  private String conf;

  @Mixin private ConfigOverrides overrides;
  @Mixin private FitOptions fitting;
  @Mixin private SurveyFileOptions reading;

  @Option(
      names = "--resolved",
      description = "Prints the config instead, as one file with every default spelt out.")
  private boolean resolved;

  @Override
  public void run() {
    if (FitOptions.apply(spec.commandLine().getParseResult())) {
      planFit(fitting.problem(Path.of(conf), reading, overrides, FitEdition.NEWEST));
    } else {
      planSweep();
    }
  }

  private void planFit(FitProblem problem) {
    if (resolved) {
      problem.cautions().forEach(spec.commandLine().getErr()::println);
      spec.commandLine().getOut().print(problem.config().resolved());
    } else {
      FitPlan.print(problem, spec.commandLine().getOut(), spec.commandLine().getErr());
    }
  }

  private void planSweep() {
    Sweep sweep = overrides.read(Path.of(conf), spec.commandLine().getErr()::println);
    PrintWriter out = spec.commandLine().getOut();
    if (resolved) {
      out.print(sweep.resolvedConfig());
      return;
    }
    int sets = sweep.design().size();
    out.printf(Locale.ROOT, "model       %s\n", sweep.model().name());
    out.printf(Locale.ROOT, "sets        %,d\n", sets);
    out.printf(Locale.ROOT, "replicates  %,d\n", sweep.replicates());
    long rows = sweep.model().rowsPerReplicate(sweep.settings());
    out.printf(Locale.ROOT, "rows        %,d\n", rows * sets * sweep.replicates());
    out.flush();
    Cautions.of(sweep).forEach(spec.commandLine().getErr()::println);

    SweepPlan plan = SweepPlan.of(sweep);
    int cores = Runtime.getRuntime().availableProcessors();
    String here = cores == 1 ? "" : plan.time(cores) + " on " + cores + " cores, ";
    out.printf(Locale.ROOT, "pieces      %,d\n", plan.pieces());
    out.printf(Locale.ROOT, "time        about %s%s on one core\n", here, plan.time(1));
    out.printf(Locale.ROOT, "disk        about %s\n", plan.disk());
    out.flush();
    PrintWriter err = spec.commandLine().getErr();
    QuickerEngine.advice(sweep).ifPresent(err::println);
    sweep.model().slowdown().ifPresent(err::println);
    if (sweep.settings().choice(JobSettings.EARLY_STOPPING).equals("on")) {
      err.println(
          "These figures are for the sweep without early stopping, which shortens it"
              + " if most sets are far from the pass mark.");
    }
  }
}
