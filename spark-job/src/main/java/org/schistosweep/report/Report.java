package org.schistosweep.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.schistosweep.config.StoredSweep;
import org.schistosweep.console.Activity;
import org.schistosweep.console.Messages;
import org.schistosweep.console.Paragraph;
import org.schistosweep.console.SparkLog;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.RunLock;
import org.schistosweep.storage.StorageException;
import org.schistosweep.sweep.BadInputException;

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
    Messages messages = Messages.to(err);
    try {
      Story story = tell(stored, messages);
      write(folder, story, Origin.of(stored), messages::say);
      answer(story).forEach(messages::say);
      messages.say(whereIs(folder));
    } finally {
      messages.end();
    }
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
  public static boolean writeOrWarn(Folder folder, Messages messages) {
    try {
      StoredSweep stored = StoredSweep.open(folder);
      Story story = tell(stored, messages);
      answer(story).forEach(messages::say);
      write(folder, story, Origin.of(stored), messages::say);
      return true;
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      SparkLog.record(fault);
      messages.say(
          "Warning: the results are complete, but %s was not drawn (%s). To try again: schisto report %s"
              .formatted(
                  FILE,
                  fault instanceof OutOfMemoryError
                      ? "out of memory; give more, as with SCHISTO_HEAP=8g"
                      : StorageException.reason(fault),
                  folder));
      return false;
    }
  }

  /**
   * Which parameters matter by a judgement, as lines for the terminal; none if it has no indices.
   */
  public static List<String> answer(StoredSweep stored, Folder judgement, Manifest manifest) {
    Results results =
        new Results(stored, judgement, manifest, stored.judgedAs(manifest), part -> {});
    return Stories.ofIndices(results).map(Report::answer).orElse(List.of());
  }

  private static Story tell(StoredSweep stored, Messages messages) {
    SparkLog.silence();
    try (Activity drawing = new Activity(messages, "Drawing the report")) {
      Results results = new Results(stored, drawing::at);
      Story story =
          stored.manifest().complete() ? Stories.finished(results) : Stories.unfinished(results);
      String caveat = stored.caveat().map(text -> "\n" + Story.WARNING + text).orElse("");
      return new Story(story.headline(), story.finding() + caveat, story.sections());
    } catch (UncheckedIOException e) {
      throw new StorageException(stored.folder(), e);
    }
  }

  /** A file is drafted in the work folder, which only a lock's holder makes and removes. */
  private static void store(Folder folder, byte[] page, Consumer<String> say) throws IOException {
    if (folder.find(Folder.WORK).isPresent()) {
      folder.replace(FILE, out -> out.write(page));
      return;
    }
    try (RunLock lock = RunLock.take(folder, say)) {
      lock.check();
      folder.replace(FILE, out -> out.write(page));
    }
  }
}
