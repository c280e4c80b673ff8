package org.schistosweep.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.schistosweep.report.Row;
import org.schistosweep.report.SmallTables;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;

/** A fit of the tutorial's survey with the default priors, Spark, Parquet and report included. */
final class Fits {
  private Fits() {}

  static void run(Product product) throws IOException, InterruptedException {
    Path survey = product.home().resolve("data/simulated-survey.csv");
    String out = product.newFolder().toString();
    List<String> command = product.schisto("fit", survey.toString(), "--out", out);
    double seconds = product.seconds(command);
    Folder folder = Folder.at(out);
    Row summary = new SmallTables(folder, Manifest.read(folder)).read("fit_summary").get(0);
    MeasuredFigures.line(
        "fit: %.0f s for %,d simulations and %.0f effective draws (%s), in %s",
        seconds,
        summary.whole("simulations"),
        summary.real("effective_sample_size"),
        summary.text("stopped"),
        out);
  }
}
