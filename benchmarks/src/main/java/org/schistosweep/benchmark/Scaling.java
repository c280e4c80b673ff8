package org.schistosweep.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How time grows with the cores, the replicates, the sets and the people, in the same heap. */
final class Scaling {
  private static final Path TASKSET = Path.of("/usr/bin/taskset");

  /** A fifteenth of the baseline's sets. */
  private static final String[] SLICE = {
    "parameters.contact_rate=50", "parameters.worm_lifespan=6.5"
  };

  private static final int SLICE_REPLICATES = 40;

  private Scaling() {}

  /** Where it can, this pins each run to its cores, so that the JIT and GC get no spare one. */
  static void cores(Product product) throws IOException, InterruptedException {
    double[] seconds = new double[2];
    for (int cores = 1; cores <= 2; cores++) {
      List<String> pin =
          Files.isExecutable(TASKSET)
              ? List.of(TASKSET.toString(), "-c", "0-" + (cores - 1))
              : List.of();
      List<String> sweep =
          product.sweep(
              product.newFolder(), "replicates=" + Math.max(1, product.replicates() / 20));
      seconds[cores - 1] =
          product.seconds(
              Product.join(Product.join(pin, sweep), List.of("--master", "local[" + cores + "]")));
    }
    MeasuredFigures.line(
        "cores: %.0f s on one, %.0f s on two: %.2f×",
        seconds[0], seconds[1], seconds[0] / seconds[1]);
  }

  static void sizes(Product product) throws IOException, InterruptedException {
    double base = slice(product, "seed=1");
    MeasuredFigures.line("a slice of the baseline: %.0f s", base);
    MeasuredFigures.line(
        "ten times the replicates: %.1f× the time",
        slice(product, "replicates=" + 10 * SLICE_REPLICATES) / base);
    MeasuredFigures.line(
        "ten times the sets: %.1f× the time",
        slice(product, "parameters.worm_lifespan={from=4.25, to=8.75, step=0.5}") / base);
    MeasuredFigures.line(
        "ten times the people: %.1f× the time",
        slice(product, "population.people_per_group=230") / base);
  }

  private static double slice(Product product, String change)
      throws IOException, InterruptedException {
    return product.seconds(
        product.sweep(
            product.newFolder(), SLICE[0], SLICE[1], "replicates=" + SLICE_REPLICATES, change));
  }
}
