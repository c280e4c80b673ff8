package org.schistosweep.cli;

import org.schistosweep.fit.page.FitReport;
import org.schistosweep.report.Report;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code schisto report}. */
@Command(name = "report", description = "Draws DIR/report.html again, as run does at its end.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ReportCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The result folder, finished or not.")
  private String dir;

  @Override
  public void run() {
    Folder folder = Folder.at(dir);
    if (Manifest.read(folder).isFit()) {
      FitReport.write(folder, spec.commandLine().getErr());
    } else {
      Report.write(folder, spec.commandLine().getErr());
    }
  }
}
