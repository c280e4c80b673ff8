package org.schistosweep.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.schistosweep.config.SweepReader;
import org.schistosweep.job.SweepRun;
import org.schistosweep.job.plan.SweepPlan;
import org.schistosweep.spark.Master;
import org.schistosweep.storage.Folder;
import org.schistosweep.sweep.Design;
import org.schistosweep.sweep.Sweep;

/** What {@code run} does on the stepped engine for a {@link GridSample}, which no config gives. */
final class LoneSweep {
  private LoneSweep() {}

  /** Takes the grid's config, the number of replicates, and a result folder or else plans. */
  public static void main(String[] args) {
    Sweep grid =
        SweepReader.read(Path.of(args[0]), List.of("replicates=" + args[1], "engine=stepped"));
    Sweep sample =
        new Sweep(
            grid.model(),
            grid.seed(),
            grid.replicates(),
            grid.settings(),
            Design.of(GridSample.of(grid)),
            grid.resolvedConfig(),
            grid.rowKeys());
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    if (args.length > 2) {
      SweepRun.run(sample, Folder.at(args[2]), Master.of(null), out, out);
    } else {
      out.println("time        about " + SweepPlan.of(sample).time(Product.CORES));
    }
    out.flush();
  }
}
