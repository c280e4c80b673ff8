package org.schistosweep.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.schistosweep.config.StoredSweep;
import org.schistosweep.console.Paragraph;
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
    Story story = tell(stored);
    write(folder, story, Origin.of(stored), err::println);
    answer(story).forEach(err::println);
    err.println(whereIs(folder));
  }

  /**
   * Writes the page of any work, such as a fit, with or without the folder's lock.
   *
   * @param say takes what is said while the lock is taken
   * @throws StorageException if the folder cannot be written
   */
  public static void write(Folder folder, Story story, Origin origin, Consumer<String> say) {
    try {
      store(folder, new HtmlPage(story, origin).html().getBytes(UTF_8), say);
    } catch (IOException | UncheckedIOException e) {
      throw new StorageException(folder, e);
    }
  }

  /** A story's answer as lines for the terminal, with an empty one before and after. */
  public static List<String> answer(Story story) {
    List<String> lines = new ArrayList<>(List.of(""));
    lines.addAll(Paragraph.lines(story.headline() + ".", "", ""));
    lines.addAll(Paragraph.lines(story.lead(), "", ""));
    story.points().forEach(point -> lines.addAll(Paragraph.lines(point, "  - ", "    ")));
    story.warnings().forEach(warning -> lines.addAll(Paragraph.lines(warning, "", "  ")));
    lines.add("");
    return lines;
  }

  /** The sentence that tells where a folder's page is. */
  public static String whereIs(Folder folder) {
    return "The report is " + folder.toString().replaceFirst("/*$", "/") + FILE + ".";
  }

  /**
   * Says the answer of a sweep that has just been stored, and writes its page. A fault only gets a
   * warning, since the results stand.
   *
   * @return whether the page was written
   */
  public static boolean writeOrWarn(Folder folder, Consumer<String> say) {
    try {
      StoredSweep stored = StoredSweep.open(folder);
      Story story = tell(stored);
      answer(story).forEach(say);
      write(folder, story, Origin.of(stored), say);
      return true;
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      SparkLog.record(fault);
      say.accept(
          "Warning: the results are complete, but %s was not drawn (%s). To try again: schisto report %s"
              .formatted(FILE, StorageException.reason(fault), folder));
      return false;
    }
  }

  private static Story tell(StoredSweep stored) {
    SparkLog.silence();
    try {
      return story(new Results(stored), stored.manifest().complete());
    } catch (UncheckedIOException e) {
      throw new StorageException(stored.folder(), e);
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
  private static void store(Folder folder, byte[] page, Consumer<String> say) throws IOException {
    if (folder.find(Folder.WORK).isPresent()) {
      folder.replace(FILE, out -> out.write(page));
      return;
    }
    try (RunLock lock = RunLock.take(folder, say::accept)) {
      lock.check();
      folder.replace(FILE, out -> out.write(page));
    }
  }
}
