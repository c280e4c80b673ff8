package org.schistosweep.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.schistosweep.config.SweepReader;

/** 10,000 thirty-year programmes of the transmission model, Spark, Parquet and report included. */
final class Programmes {
  private static final List<String> KEYS =
      List.of(
          "parameters.setting=[mansoni_high_adult_burden, haematobium]",
          "parameters.r0=[1.5, 1.9, 2.5, 3, 4]",
          "parameters.child_coverage={from = 0.025, to = 1, step = 0.025}",
          "parameters.adult_coverage={from = 0, to = 0.96, step = 0.04}",
          "parameters.rounds=30",
          "output.years=30");

  private Programmes() {}

  /** Times them, and compares that with the immunity baseline's time if it is above zero. */
  static void run(Product product, double baselineSeconds)
      throws IOException, InterruptedException {
    Path conf = product.home().resolve("conf/transmission/coverage.conf");
    Path folder = product.newFolder();
    int sets = SweepReader.read(conf, KEYS).design().size();
    double seconds =
        product.seconds(
            Product.join(
                product.schisto("run", conf.toString(), "--out", folder.toString()),
                KEYS.stream().map(key -> "--set=" + key).toList()));
    MeasuredFigures.line(
        "programmes: %,d in %.0f s, %.1f ms a programme and core, in %s",
        sets, seconds, 1e3 * seconds * Product.CORES / sets, folder);
    if (baselineSeconds > 0) {
      MeasuredFigures.line("programmes: %.1f× sooner than the baseline", baselineSeconds / seconds);
    }
  }
}
