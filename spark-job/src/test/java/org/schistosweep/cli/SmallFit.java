package org.schistosweep.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.schistosweep.report.Row;
import org.schistosweep.report.SmallTables;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;

/** A fit that takes about a second: two generations on 60 children. */
final class SmallFit {
  /** Simulated with contact_rate 12 and the model's other defaults. */
  static final Path SURVEY = Path.of("src/test/fixtures/small-survey.csv");

  static final Path CONF = Path.of("src/test/fixtures/small-fit.conf");

  private SmallFit() {}

  static SparkCommand run(Path survey, Path out, String... more) {
    List<Object> args = new ArrayList<>(List.of("fit", survey, "--config", CONF, "--out", out));
    args.addAll(List.of(more));
    return SparkCommand.succeed(args.toArray());
  }

  static List<Row> table(Path fit, String name) {
    Folder folder = Folder.at(fit.toString());
    return new SmallTables(folder, Manifest.read(folder)).read(name);
  }

  static Path write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** A message as one line, however the terminal wrapped it. */
  static String unwrapped(String text) {
    return text.replaceAll("\\s+", " ");
  }
}
