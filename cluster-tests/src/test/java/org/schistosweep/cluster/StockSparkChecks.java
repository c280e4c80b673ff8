package org.schistosweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.cluster.SampleSweep.SHORT;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;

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

  /** Runs a submission on both workers, and checks all that it leaves in the folder. */
  void assertTwoWorkersGiveTheRowsOfALocalRun(
      Folder folder, UnaryOperator<Command> environment, String... settings) throws IOException {
    EventLog events = new EventLog();
    List<String> all = new ArrayList<>(List.of(settings));
    // These executors are as a user's, with vectors, whereas the local run's kernels are scalar.
    all.add("spark.executor.extraJavaOptions=");

    Child run =
        environment
            .apply(cluster.submit(events, all.toArray(String[]::new)))
            .with(SHORT.into(folder))
            .succeed();

    SHORT.assertIsIn(folder);
    SHORT.assertReportIsIn(folder);
    assertThat(events.hosts()).hasSize(2);
    assertThat(Manifest.read(folder).software().spark()).isEqualTo(spark().version());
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
