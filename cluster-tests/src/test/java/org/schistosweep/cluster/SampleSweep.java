package org.schistosweep.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StoredRows;

/** A config of {@code src/test/conf}, with an undisturbed local run to compare with. */
final class SampleSweep {
  static final SampleSweep SHORT = new SampleSweep("short.conf", 2 * 150);
  static final SampleSweep LONG = new SampleSweep("long.conf", 4 * 1000);

  final Path conf;
  final int rows;
  private @Nullable Path localRun;

  private SampleSweep(String file, int rows) {
    conf = Path.of("src/test/conf", file).toAbsolutePath();
    this.rows = rows;
  }

  /** The arguments that run it. */
  Object[] into(Object dir) {
    return new Object[] {"run", conf, "--out", dir};
  }

  synchronized Path localRun() {
    if (localRun == null) {
      Path dir = ScratchFolder.folder("local");
      Tools.schisto(into(dir)).succeed();
      localRun = dir;
    }
    return localRun;
  }

  /** Asserts that every table there has the local run's rows, bit for bit and once each. */
  void assertIsIn(Folder folder) {
    StoredRows.assertSame(folder, Folder.at(localRun().toString()));
  }

  /** Asserts that the report there has the local run's text and figures. */
  void assertReportIsIn(Folder folder) throws IOException {
    assertThat(findings(folder))
        .contains("data-chart")
        .isEqualTo(findings(Folder.at(localRun().toString())));
  }

  /** The page up to its last section, which names the version of Spark. */
  private static String findings(Folder folder) throws IOException {
    int bytes = (int) folder.find("report.html").orElseThrow().bytes();
    String page = new String(folder.read("report.html", 0, bytes), UTF_8);
    return page.substring(0, page.indexOf("<section id=\"again\">"));
  }

  void assertIsIn(Path dir) {
    StoredRows.assertSame(dir, localRun());
  }
}
