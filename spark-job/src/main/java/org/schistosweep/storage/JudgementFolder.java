package org.schistosweep.storage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Pattern;
import org.schistosweep.sweep.BadInputException;

/**
 * The place of a sweep's verdicts under other settings: {@code judgements/NAME} in its folder.
 *
 * <p>A judgement exists once its {@code judgement.json} does, which is written last. That is a
 * manifest with the judgement's own config and tables, and with what the sweep's said of the rows.
 */
public record JudgementFolder(Folder sweep, String name) {
  private static final String ALL = "judgements";
  private static final String FILE = "judgement.json";

  /** A name becomes part of the names of tables, and of a folder on any file system. */
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]{0,39}");

  /** Checks the name. */
  public JudgementFolder {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          "\"%s\" cannot name a judgement; give up to 40 of a-z, 0-9 and _, starting with a letter, such as strict_95"
              .formatted(name));
    }
  }

  /** The finished judgements of a sweep, in order of name. */
  public static List<JudgementFolder> of(Folder sweep) throws IOException {
    List<JudgementFolder> found = new ArrayList<>();
    if (sweep.find(ALL).filter(Folder.Entry::isFolder).isEmpty()) {
      return found;
    }
    for (String name :
        sweep.list(ALL).stream()
            .filter(entry -> entry.isFolder() && NAME.matcher(entry.name()).matches())
            .map(Folder.Entry::name)
            .sorted()
            .toList()) {
      JudgementFolder judgement = new JudgementFolder(sweep, name);
      if (judgement.folder().find(FILE).isPresent()) {
        found.add(judgement);
      }
    }
    return found;
  }

  /** Where its tables are. */
  public Folder folder() {
    return new Subfolder(sweep, ALL + "/" + name);
  }

  /** Its manifest, if it is finished. */
  public Optional<Manifest> manifest() {
    return Manifest.find(folder(), FILE);
  }

  /** Makes it unfinished, so that its tables may be replaced. */
  public void reopen() throws IOException {
    folder().delete(FILE);
  }

  /**
   * Makes it finished.
   *
   * @param rows the sweep's manifest
   */
  public Manifest finish(
      Manifest rows,
      Manifest.Software software,
      String config,
      SortedMap<String, StoredTable> tables)
      throws IOException {
    Manifest own =
        new Manifest(
            software,
            config,
            rows.rowKeys(),
            rows.extent(),
            rows.streamVersion(),
            rows.sets(),
            true,
            tables);
    own.write(folder(), FILE);
    return own;
  }
}
