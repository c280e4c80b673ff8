package org.schistosweep.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.schistosweep.config.StoredSweep;
import org.schistosweep.console.SparkLog;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.RunLock;
import org.schistosweep.storage.StorageException;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Sweep;

/** Writes a folder's {@code report.html}, and changes nothing else in it. */
public final class Report {
  static final String FILE = "report.html";

  private Report() {}

  /**
   * Writes the page, in the place of any older one. It may be called while the sweep runs.
   *
   * @throws BadInputException if the folder holds no sweep
   * @throws StorageException if the folder cannot be read or written
   */
  public static void write(Folder folder, PrintWriter err) {
    StoredSweep stored = StoredSweep.open(folder);
    SparkLog.silence();
    try {
      Story story = story(new Results(stored), stored.manifest().complete());
      store(folder, new HtmlPage(story, stored).html().getBytes(UTF_8), err);
    } catch (IOException | UncheckedIOException e) {
      throw new StorageException(folder, e);
    }
    err.println("The report is " + folder.toString().replaceFirst("/*$", "/") + FILE + ".");
  }

  /** Writes the page of results that have just been stored. A fault only gets a warning. */
  public static void writeOrWarn(Folder folder, PrintWriter err) {
    try {
      write(folder, err);
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      SparkLog.record(fault);
      err.printf(
          "Warning: the results are complete, but %s was not drawn (%s). To try again: schisto report %s%n",
          FILE, StorageException.reason(fault), folder);
    }
  }

  static Story story(Results results, boolean finished) {
    Sweep sweep = results.sweep();
    Optional<Narrator> narrator =
        ServiceLoader.load(Narrator.class, Narrator.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .filter(each -> each.model().equals(sweep.model().name()))
            .findFirst();
    if (!finished) {
      return new Story(
          "This sweep is unfinished",
          progress(results),
          narrator.map(each -> each.soFar(results)).orElse(List.of()));
    }
    Story told =
        narrator
            .map(each -> each.tell(results))
            .orElseGet(
                () ->
                    new Story(
                        "This sweep is complete",
                        "Its model has no figures of its own. The tables are in its folder.",
                        List.of()));
    List<Section> sections = new ArrayList<>(told.sections());
    IndicesSection.section(results).ifPresent(sections::add);
    return new Story(told.headline(), told.finding(), sections);
  }

  private static String progress(Results results) {
    Sweep sweep = results.sweep();
    return "It holds %s so far, of a plan for %s by %s. Verdicts come at its end: if it has stopped, run the same command to go on."
        .formatted(
            Words.count(results.inventory().tuples(), "replicate"),
            Words.count(sweep.design().size(), "set"),
            Words.count(sweep.replicates(), "replicate"));
  }

  /** A file is drafted in the work folder, which only a lock's holder makes and removes. */
  private static void store(Folder folder, byte[] page, PrintWriter err) throws IOException {
    if (folder.find(Folder.WORK).isPresent()) {
      folder.replace(FILE, out -> out.write(page));
      return;
    }
    try (RunLock lock = RunLock.take(folder, err::println)) {
      lock.check();
      folder.replace(FILE, out -> out.write(page));
    }
  }
}
