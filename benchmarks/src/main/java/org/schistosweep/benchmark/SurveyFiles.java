package org.schistosweep.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** How the time of {@code survey} grows with the rows of its file. */
final class SurveyFiles {
  private SurveyFiles() {}

  static void run(Product product) throws IOException, InterruptedException {
    double small = seconds(product, 100_000);
    double large = seconds(product, 1_000_000);
    MeasuredFigures.line(
        "survey: 100,000 rows in %.1f s, a million in %.1f s: %.1f× the time",
        small, large, large / small);
  }

  private static double seconds(Product product, int rows)
      throws IOException, InterruptedException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("age,eggs,a1,a2\n");
    for (int row = 0; row < rows; row++) {
      text.append(random.nextInt(70)).append(',');
      text.append((int) Math.exp(2 * random.nextGaussian())).append(',');
      text.append(random.nextFloat()).append(',').append(random.nextFloat()).append('\n');
    }
    Path file = Files.writeString(product.newFolder().resolve("survey.csv"), text);
    return product.seconds(product.schisto("survey", file.toString()));
  }
}
