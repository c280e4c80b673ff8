package org.schistosweep.storage;

import com.github.luben.zstd.util.Native;
import java.io.File;

/** Java's temporary folder, into which zstd unpacks its native library, and from which it runs. */
public final class TemporaryFolder {
  private TemporaryFolder() {}

  /**
   * Loads zstd, which every Parquet file here needs.
   *
   * @throws StorageException if the folder does not allow that
   */
  public static void check() {
    try {
      Native.load();
    } catch (UnsatisfiedLinkError | ExceptionInInitializerError e) {
      File folder = new File(System.getProperty("java.io.tmpdir"));
      String reason = StorageException.reason(e).replaceFirst(".*: ", "");
      String cause =
          !folder.isDirectory()
              ? "does not exist"
              : e instanceof UnsatisfiedLinkError
                  ? "does not let zstd's library run, as when it is mounted noexec (" + reason + ")"
                  : "cannot be written to (" + reason + ")";
      throw new StorageException(
          "the temporary folder %s %s; name another with SCHISTO_JAVA_OPTS=-Djava.io.tmpdir=DIR, or give that -D option to spark-submit's driver and executors"
              .formatted(folder, cause));
    }
  }
}
