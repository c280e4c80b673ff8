package org.schistosweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.cluster.SampleSweep.LONG;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.StoredRows;

/** DuckDB and pyarrow, pointed straight at DIR. */
class OtherReadersIT {
  private static final Path SCRIPT = Path.of("src/test/python/read_tables.py").toAbsolutePath();

  @Test
  void duckDbAndPyarrowReadEveryTableAlike() {
    Folder folder = Folder.at(LONG.localRun().toString());
    List<String> counts =
        Manifest.read(folder).tables().keySet().stream()
            .map(table -> table + " " + StoredRows.rows(folder, table).size())
            .toList();

    Child read = Tools.python(SCRIPT, folder).succeed();

    assertThat(read.out().lines())
        .containsExactlyInAnyOrderElementsOf(counts)
        .contains("replicates " + LONG.rows);
  }

  @Test
  void aLeftoverFileWouldBeNoticed() throws IOException {
    Path dir = ScratchFolder.folder("leftover");
    new Command(Path.of("cp")).with("-R", LONG.localRun() + "/.", dir).succeed();
    Files.writeString(dir.resolve("replicates/.piece.crc"), "not Parquet");

    try (Child read = Tools.python(SCRIPT, dir).start()) {
      assertThat(read.exitCode()).isOne();
      assertThat(read.err()).contains(".piece.crc");
    }
  }
}
