package org.schistosweep.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.schistosweep.config.SweepReader;
import org.schistosweep.sweep.Sweep;

/** The product's speed a core, Spark and Parquet included, against the reference engine's. */
final class Speed {
  private double baselineSeconds;

  void baseline(Product product) throws IOException, InterruptedException {
    Path folder = product.newFolder();
    double rows = (double) grid(product).design().size() * product.replicates();
    baselineSeconds =
        compare(
            product, "baseline", rows, product.sweep(folder, "replicates=" + product.replicates()));
    long bytes = Product.bytes(folder);
    MeasuredFigures.line(
        "baseline on disk: %.3f GB, %.1f bytes a row, in %s",
        (double) bytes / 1e9, (double) bytes / rows, folder);
    if (product.earlier().isPresent()) {
      Path then = product.newFolder();
      product.compare(
          baselineSeconds,
          product
              .earlier()
              .get()
              .schisto(product.sweep(then, "replicates=" + product.replicates())));
      MeasuredFigures.line("  and %.3f GB on disk", (double) Product.bytes(then) / 1e9);
    }
    product.plan("conf/paper/baseline.conf", "--set=replicates=" + product.replicates());
    double report = product.seconds(product.schisto("report", folder.toString()));
    MeasuredFigures.line(
        "its report: %.1f MB, drawn by itself in %.0f s, or %.1f%% of the baseline's time",
        (double) Files.size(folder.resolve("report.html")) / 1e6,
        report,
        100 * report / baselineSeconds);
  }

  static void loneSets(Product product) throws IOException, InterruptedException {
    double rows = (double) GridSample.of(grid(product)).size() * product.replicates();
    String grid = product.baseline().toString();
    String replicates = String.valueOf(product.replicates());
    double seconds =
        compare(
            product,
            "lone sets",
            rows,
            Product.java(LoneSweep.class, grid, replicates, product.newFolder().toString()));
    if (product.earlier().isPresent()) {
      product.compare(
          seconds,
          product
              .earlier()
              .get()
              .java(LoneSweep.class, grid, replicates, product.newFolder().toString()));
    }
    Product.plan(Product.java(LoneSweep.class, grid, replicates));
  }

  /** Runs the full baseline too, unless this run has timed it already. */
  void earlyStopping(Product product) throws IOException, InterruptedException {
    if (baselineSeconds == 0) {
      baseline(product);
    }
    Path folder = product.newFolder();
    double seconds =
        product.seconds(
            product.sweep(
                folder, "replicates=" + product.replicates(), "early_stopping.enabled=on"));
    MeasuredFigures.line(
        "early stopping: %.0f s, %.1f× sooner than the baseline, in %s",
        seconds, baselineSeconds / seconds, folder);
  }

  void programmes(Product product) throws IOException, InterruptedException {
    Programmes.run(product, baselineSeconds);
  }

  private static Sweep grid(Product product) {
    return SweepReader.read(product.baseline(), List.of());
  }

  /** The reference is timed before and after, in case the machine's pace drifts. */
  private static double compare(Product product, String name, double rows, List<String> command)
      throws IOException, InterruptedException {
    Sweep grid = grid(product);
    double before = Reference.secondsPerRow(grid);
    double seconds = product.seconds(command);
    double after = Reference.secondsPerRow(grid);
    double reference = (before + after) / 2;
    double perRow = seconds * Product.CORES / rows;
    double nanosPerDay = 1e9 / Reference.personDays(grid);
    MeasuredFigures.line(
        "reference engine: %.1f ms a row, %.0f ns a person-day (%.0f before, %.0f after)",
        1e3 * reference, reference * nanosPerDay, before * nanosPerDay, after * nanosPerDay);
    MeasuredFigures.line(
        "%s: %,.0f rows in %.0f s, %.1f µs a row and core: %.1f× the reference engine",
        name, rows, seconds, 1e6 * perRow, reference / perRow);
    return seconds;
  }
}
