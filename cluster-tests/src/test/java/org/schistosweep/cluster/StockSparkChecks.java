package org.schistosweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.cluster.SampleSweep.SHORT;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.schistosweep.storage.Folder;

/** What the jar must do, with no other jar, under any distribution of Spark 4. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class StockSparkChecks {
  StandaloneCluster cluster;

  abstract SparkHome spark();

  @BeforeAll
  void startCluster() {
    cluster = new StandaloneCluster(spark());
  }

  @AfterAll
  void stopCluster() {
    if (cluster != null) {
      cluster.close();
    }
  }

  @Test
  void twoWorkersGiveTheRowsOfALocalRun() throws IOException {
    Path dir = ScratchFolder.folder("submitted");
    EventLog events = new EventLog();

    Child run =
        cluster
            .submit(events, "spark.executor.extraJavaOptions=" + Command.QUICK_WITH_VECTORS)
            .with(SHORT.into(dir))
            .succeed();

    SHORT.assertIsIn(dir);
    SHORT.assertReportIsIn(Folder.at(dir.toString()));
    assertThat(events.hosts()).hasSize(2);
    assertThat(dir.resolve("manifest.json")).content().contains('"' + spark().version() + '"');
    assertThat(run.out()).contains("dying_worms");
    assertThat(run.err()).doesNotContain("vector module is missing", " INFO ");
  }

  @Test
  void sqlAnswersWithoutSparksLog() {
    String query = "SELECT count(*) AS n FROM replicates";

    Child sql =
        spark()
            .submit("--master", "local[1]")
            .with("sql", SHORT.localRun(), query, "--format", "csv")
            .succeed();

    assertThat(sql.out().lines()).containsExactly("n", "" + SHORT.rows);
    assertThat(sql.err()).doesNotContain(" INFO ");
  }
}
