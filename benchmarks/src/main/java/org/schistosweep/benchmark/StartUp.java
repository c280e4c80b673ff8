package org.schistosweep.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The quick commands against the JVM's own start-up, and the quick start against Spark's. */
final class StartUp {
  private static final int ROUNDS = 11;
  private static final int BAD_INPUT = 2;

  private StartUp() {}

  static void run(Product product) throws IOException, InterruptedException {
    double java = median(product, List.of(Product.java(), "-version"), 0);
    MeasuredFigures.line("java -version: %.0f ms", 1e3 * java);
    MeasuredFigures.line("--help: %.1f×", median(product, product.schisto("--help"), 0) / java);
    MeasuredFigures.line(
        "simulate: %.1f×",
        median(product, product.schisto("simulate", product.quickStart(), "--set-id", "0"), 0)
            / java);
    MeasuredFigures.line(
        "a config error: %.1f×",
        median(product, product.sweep(product.newFolder(), "replicats=1"), BAD_INPUT) / java);

    double spark = product.seconds(Product.java(OneRowJob.class, product.newFolder().toString()));
    double quickStart =
        product.seconds(
            product.schisto("run", product.quickStart(), "--out", product.newFolder().toString()));
    MeasuredFigures.line(
        "the quick start: %.1f s, %.1f× a Spark job that writes one row",
        quickStart, quickStart / spark);
  }

  private static double median(Product product, List<String> command, int exitCode)
      throws IOException, InterruptedException {
    double[] seconds = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      seconds[round] = product.seconds(command, exitCode);
    }
    Arrays.sort(seconds);
    return seconds[ROUNDS / 2];
  }
}
