package org.schistosweep.benchmark;

import java.io.IOException;
import java.util.List;
import org.schistosweep.report.Row;
import org.schistosweep.report.SmallTables;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;

/** A fit with the default priors, Spark, Parquet and report included. */
final class Fits {
  private Fits() {}

  private record Timed(double seconds, int simulations) {}

  /**
   * Fits a survey, which is its file and then the flags that read it. Beside an earlier release,
   * whichever fit takes longer to settle is held to the simulations of the other.
   */
  static void run(Product product, List<String> survey) throws IOException, InterruptedException {
    List<String> fit = Product.join(product.schisto("fit"), survey);
    Timed now = time(product, "fit", fit);
    Product.plan(Product.join(product.schisto("plan"), survey));
    if (product.earlier().isPresent()) {
      Timed then =
          time(product, "  the earlier release", product.earlier().get().schisto(heldTo(now, fit)));
      if (then.simulations < now.simulations) {
        now = time(product, "  this one again", heldTo(then, fit));
      }
      MeasuredFigures.line(
          "  the earlier release takes %.2f× as long a simulation",
          then.seconds / then.simulations / (now.seconds / now.simulations));
    }
  }

  private static List<String> heldTo(Timed other, List<String> fit) {
    return Product.join(fit, List.of("--set=fit.max_simulations=" + other.simulations));
  }

  private static Timed time(Product product, String name, List<String> fit)
      throws IOException, InterruptedException {
    String out = product.newFolder().toString();
    double seconds = product.seconds(Product.join(fit, List.of("--out", out)));
    Folder folder = Folder.at(out);
    Row summary = new SmallTables(folder, Manifest.read(folder)).read("fit_summary").get(0);
    MeasuredFigures.line(
        "%s: %.0f s for %,d simulations and %.0f effective draws (%s), in %s",
        name,
        seconds,
        summary.whole("simulations"),
        summary.real("effective_sample_size"),
        summary.text("stopped"),
        out);
    return new Timed(seconds, summary.whole("simulations"));
  }
}
