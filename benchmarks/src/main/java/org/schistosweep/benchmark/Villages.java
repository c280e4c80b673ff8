package org.schistosweep.benchmark;

import static org.schistosweep.community.CommunityParameters.ENGINE;
import static org.schistosweep.community.CommunityParameters.PEOPLE;
import static org.schistosweep.community.CommunityParameters.YEARS;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.schistosweep.config.SweepReader;
import org.schistosweep.model.Seeds;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Sweep;

/** The community model: five coverages of the default village over 30 years. */
final class Villages {
  private static final String CONFIG =
      """
      model = community
      parameters.child_coverage = [0, 0.25, 0.5, 0.75, 1]
      """;

  private static final Sweep SWEEP = SweepReader.fromResolved(CONFIG);

  private static final List<Values> SETS =
      IntStream.range(0, SWEEP.design().size()).mapToObj(SWEEP.design()::set).toList();

  private Villages() {}

  /** A whole run against the reference engine, which is timed before and after it. */
  static void speed(Product product) throws IOException, InterruptedException {
    Path conf = Files.writeString(product.results().resolve("villages.conf"), CONFIG);
    Values reference = SWEEP.settings().with(ENGINE, "reference");
    secondsEach(SETS, reference, 1);
    double before = secondsEach(SETS, reference, 2);
    int replicates = 5 * product.replicates();
    String size = "--set=replicates=" + replicates;
    List<String> command = product.schisto("run", conf.toString(), size, "--out");
    double seconds = product.seconds(product.intoNewFolder(command));
    double after = secondsEach(SETS, reference, 2);
    double each = seconds * Product.CORES / (SETS.size() * replicates);
    MeasuredFigures.line(
        "villages: %,d replicates in %.0f s, %.1f ms a village and core: %.1f× the reference engine (%.0f ms before, %.0f after)",
        replicates, seconds, 1e3 * each, (before + after) / 2 / each, 1e3 * before, 1e3 * after);
    if (product.earlier().isPresent()) {
      product.compare(seconds, product.earlier().get().schisto(product.intoNewFolder(command)));
    }
    product.plan(conf.toString(), size);
  }

  /** The default engine alone, by people and years. */
  static void scaling(Product product) {
    secondsEach(SETS, SWEEP.settings(), 40);
    for (int people : new int[] {500, 5000}) {
      for (int years : new int[] {30, 100}) {
        List<Values> sets = SETS.stream().map(set -> set.with(PEOPLE, people)).toList();
        Values settings = SWEEP.settings().with(YEARS, years);
        double seconds = secondsEach(sets, settings, 1_000_000 / (people * years));
        MeasuredFigures.line(
            "%,d people, %d years: %.0f ms a village, %.2f µs a person-year; %.0f MB for one programme, %.0f MB for five",
            people,
            years,
            1e3 * seconds,
            1e6 * seconds / (people * years),
            megabytes(sets.subList(3, 4), settings),
            megabytes(sets, settings));
      }
    }
  }

  /** This thread's CPU time for one replicate of one set, without Spark. */
  private static double secondsEach(List<Values> sets, Values settings, int replicates) {
    Simulator simulator = SWEEP.model().simulator(sets, settings);
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    for (int replicate = 0; replicate < replicates; replicate++) {
      simulator.run(Seeds.replicate(1, replicate), (table, set, row) -> {});
    }
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    return (double) nanos / 1e9 / (sets.size() * replicates);
  }

  /** The most heap that is in use at the end of a programme, when its outcomes are given. */
  private static double megabytes(List<Values> sets, Values settings) {
    long idle = liveBytes();
    long[] most = {0};
    SWEEP
        .model()
        .simulator(sets, settings)
        .run(1, (table, set, row) -> most[0] = Math.max(most[0], table == 0 ? liveBytes() : 0));
    return (double) (most[0] - idle) / 1e6;
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
