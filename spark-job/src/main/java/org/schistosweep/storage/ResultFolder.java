package org.schistosweep.storage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.schistosweep.sweep.BadInputException;

/** Tells a sweep's folder from one that holds something else. */
public final class ResultFolder {
  /** What a folder may hold and still count as empty. */
  private static final Set<String> HARMLESS = Set.of(Folder.WORK, ".DS_Store", "lost+found");

  private ResultFolder() {}

  /**
   * The manifest of a folder that a run may write to; none if the folder is missing or empty.
   *
   * @throws BadInputException if it holds something else
   */
  public static Optional<Manifest> inspect(Folder folder) {
    try {
      if (folder.find("").filter(entry -> !entry.isFolder()).isPresent()) {
        throw new BadInputException(folder + ": it is a file; give a new or empty folder as --out");
      }
      // The manifest is a run's first file, so listing first cannot mistake a run that is starting.
      Optional<String> other =
          folder.list("").stream()
              .map(Folder.Entry::name)
              .filter(name -> !HARMLESS.contains(name))
              .min(String::compareTo);
      Optional<Manifest> manifest = Manifest.find(folder);
      if (manifest.isEmpty() && other.isPresent()) {
        throw new BadInputException(
            "%s: it holds %s and no sweep's %s; give a new or empty folder as --out"
                .formatted(folder, other.get(), Manifest.FILE));
      }
      return manifest;
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }

  /** The refusal of a folder that cannot be read or made. */
  public static BadInputException unusable(Folder folder, IOException fault) {
    return new BadInputException(
        "%s: it cannot be used (%s); give a folder that you can write to as --out"
            .formatted(folder, StorageException.reason(fault)),
        fault);
  }

  /** Readies the place of Spark's log, if the folder is on a mounted disk. */
  public static Optional<Path> log(Folder folder) throws IOException {
    if (folder instanceof LockedFolder locked) {
      return log(locked.plain());
    }
    if (!(folder instanceof LocalFolder local)) {
      return Optional.empty();
    }
    Path log = Path.of(local.root(), "spark.log");
    LocalFolder.dropChecksum(log);
    return Optional.of(log);
  }
}
