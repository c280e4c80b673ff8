package org.schistosweep.fit.page;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigRenderOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.schistosweep.console.SparkLog;
import org.schistosweep.report.Listing;
import org.schistosweep.report.Origin;
import org.schistosweep.report.Report;
import org.schistosweep.report.Section;
import org.schistosweep.report.Story;
import org.schistosweep.report.Words;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.StorageException;

/** Says a fit's answer, and writes its {@code report.html}. */
public final class FitReport {
  private FitReport() {}

  /** The command {@code report} on a fit's folder, finished or not. */
  public static void write(Folder folder, PrintWriter err) {
    SparkLog.silence();
    Manifest manifest = Manifest.read(folder);
    Story story =
        manifest.complete() ? tell(StoredFit.read(folder, manifest)) : soFar(folder, manifest);
    Report.write(folder, story, origin(manifest), err::println);
    Report.answer(story).forEach(err::println);
    err.println(Report.whereIs(folder));
  }

  /** Ends the command {@code fit}: says the answer, writes the page and prints the estimates. */
  public static void conclude(Folder folder, PrintWriter out, Consumer<String> say) {
    Manifest manifest = Manifest.read(folder);
    StoredFit fit = StoredFit.read(folder, manifest);
    Story story = tell(fit);
    Report.answer(story).forEach(say);
    // The page comes before the output, so that a reader who has left the pipe does not cost it.
    Report.write(folder, story, origin(manifest), say);
    print(new PosteriorSections(fit).estimates(), out);
    say.accept(Report.whereIs(folder));
  }

  private static Story tell(StoredFit fit) {
    SurveySections survey = new SurveySections(fit);
    PosteriorSections posterior = new PosteriorSections(fit);
    List<Section> sections =
        new ArrayList<>(List.of(survey.againstTheModel(), posterior.parameters()));
    if (fit.estimates().size() > 1) {
      sections.add(posterior.tradeOffs());
    }
    if (fit.structures().size() > 1) {
      sections.add(posterior.structures());
    }
    sections.addAll(List.of(posterior.generations(), survey.asRead()));
    return new FitAnswer(fit).story(sections);
  }

  private static Story soFar(Folder folder, Manifest manifest) {
    try {
      return new Story(
          "This fit is unfinished",
          "It holds %s so far. The posterior comes at its end: if it has stopped, run the same command to go on."
              .formatted(Words.count(Inventory.take(folder, manifest).tuples(), "simulation")),
          List.of());
    } catch (IOException e) {
      throw new StorageException(folder, e);
    }
  }

  private static Origin origin(Manifest manifest) {
    Manifest.Software software = manifest.software();
    return new Origin(
        "a fit of the immunity model · %s · seed %s"
            .formatted(Words.count(manifest.sets(), "draw"), manifest.rowKeys().get("seed")),
        "The fit was run by schistosweep %s, on Spark %s and Java %s. The same release, survey and config give the same rows on any machine. Add the options that read the survey's file, if it needed any."
            .formatted(software.release(), software.spark(), software.java()),
        "schisto fit SURVEY --config fit.conf --out fit",
        "fit.conf",
        ConfigFactory.parseString(manifest.config())
            .root()
            .render(ConfigRenderOptions.concise().setFormatted(true)),
        List.of());
  }

  /** Prints a listing in columns. */
  private static void print(Listing listing, PrintWriter out) {
    List<List<String>> lines = new ArrayList<>(List.of(listing.headings()));
    listing.lines().forEach(line -> lines.add(line.cells()));
    for (List<String> cells : lines) {
      StringBuilder text = new StringBuilder();
      for (int next = 0; next < cells.size(); next++) {
        int column = next;
        int width = lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0);
        text.append(cells.get(column)).append(" ".repeat(width + 2 - cells.get(column).length()));
      }
      out.println(text.toString().stripTrailing());
    }
    out.flush();
  }
}
