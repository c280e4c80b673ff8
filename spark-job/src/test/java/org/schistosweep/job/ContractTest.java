package org.schistosweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.config.AnyModel;
import org.schistosweep.config.SweepReader;
import org.schistosweep.model.Model;
import org.schistosweep.model.Values;
import org.schistosweep.spark.SharedSpark;
import org.schistosweep.spark.Views;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.Stamp;
import org.schistosweep.storage.StoredRows;
import org.schistosweep.sweep.FolderModel;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.LaterColumns;

/** What a model may add in a later release, and what a folder keeps from the one that began it. */
class ContractTest {
  private static final Casino EARLIER = new Casino(false);
  private static final Casino LATER = new Casino(true);
  private static final String CUBE =
      "design { method = latin_hypercube, samples = 10, vary.chance { from = 0, to = 1 } }\n";

  @TempDir Path out;

  private Sweep read(Model model, String config) {
    return AnyModel.read(model, config, out);
  }

  private void run(Model model, String config) {
    Coin.run(read(model, config), out);
  }

  @Test
  void aLaterReleaseGoesOnWithTheFoldersDefaultsEngineAndColumns(@TempDir Path whole) {
    Coin.run(AnyModel.read(EARLIER, "replicates = 6", whole), whole);
    run(EARLIER, "replicates = 2");
    Stamp stamp = Manifest.read(Folder.at(out.toString())).stamp();

    run(LATER, "replicates = 4");
    run(LATER, "replicates = 6, dealer = old, parameters { stake = 1, fee = 0.25 }");

    Folder folder = Folder.at(out.toString());
    assertThat(Manifest.read(folder).stamp()).isEqualTo(stamp);
    assertThat(out.resolve("tips")).doesNotExist();
    assertThat(StoredRows.rows(folder, "games").stream().map(Object::toString))
        .hasSize(6)
        .containsExactlyInAnyOrderElementsOf(
            StoredRows.rows(Folder.at(whole.toString()), "games").stream()
                .map(Object::toString)
                .toList());
    assertThatThrownBy(() -> run(LATER, "replicates = 6, dealer = new, parameters.stake = 2"))
        .hasMessageContainingAll(
            "dealer (old there, \"new\" here)", "parameters.stake (1 there, 2 here)");

    SparkSession session = SharedSpark.session().newSession();
    new Views(session, folder)
        .show("games", Manifest.read(folder).table("games"), inventory(folder));
    LaterColumns.show(read(LATER, ""), session);
    assertThat(
            session
                .sql("SELECT count(won), count(winner), (SELECT count(won) FROM tips) FROM games")
                .first()
                .mkString(" "))
        .isEqualTo("6 0 0");
  }

  private static Inventory inventory(Folder folder) {
    try {
      return Inventory.take(folder, Manifest.read(folder));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void aNewSweepTakesWhatIsNewestUnlessAValueIsGiven() {
    Sweep plain = read(LATER, "");
    assertThat(plain.rowKeys())
        .containsEntry("dealer", "\"new\"")
        .containsEntry("parameters.fee", "0.5");
    assertThat(plain.design().set(0).isGiven(Coin.CHANCE)).isFalse();
    assertThat(read(LATER, plain.resolvedConfig())).isEqualTo(plain);
    assertThat(read(LATER, CUBE.replace("chance", "fee")).settings().choice(Casino.DEALER))
        .isEqualTo("old");

    Sweep given = read(LATER, "dealer = old, parameters.fee = 0");
    assertThat(given.rowKeys()).containsOnlyKeys("model");
    Values set = given.design().set(0);
    assertThat(set).isEqualTo(Values.DEFAULTS);
    assertThat(set.changed()).isEmpty();
    assertThat(set.orElse(Values.DEFAULTS.with(Casino.FEE, 3).with(Coin.CHANCE, 1)).changed())
        .isEqualTo(Map.of("chance", 1.0));
  }

  @Test
  void aValueThatWasGivenCannotBeLeftOutLaterButTheEngineCan() {
    run(LATER, "replicates = 1, dealer = old, parameters.fee = 0");

    assertThat(read(LATER, "").settings().choice(Casino.DEALER)).isEqualTo("old");
    assertThatThrownBy(() -> run(LATER, "replicates = 1"))
        .hasMessageContaining("differs in parameters.fee (0 there, 0.5 here);");
  }

  @Test
  void aModelsOwnBlockBecomesSetsAndItsTextsAreStored() {
    String name = "a.b 'ü'" + "!".repeat(3000);
    String config =
        "replicates = 3, parameters.chance = [0, 1], bets { zero = [], \"%s\" = [{ lay = 2 }, { Lay = 3 }], gone = null }"
            .formatted(name);
    Sweep sweep = read(LATER, config);
    assertThat(read(LATER, sweep.resolvedConfig())).isEqualTo(sweep);
    assertThat(sweep.resolvedConfig()).doesNotContain("fee");
    assertThat(sweep.design().set(2).get(Casino.BET))
        .isEqualTo(new Casino.Bet(name, List.of(2.0, 3.0)));

    Coin.run(sweep, out);

    Folder folder = Folder.at(out.toString());
    assertThat(StoredRows.rows(folder, "parameter_sets"))
        .extracting(row -> row.getString("bet", 0))
        .containsExactly(name, "zero", name, "zero");
    SparkSession session = SharedSpark.session().newSession();
    new Views(session, folder)
        .show("games", Manifest.read(folder).table("games"), inventory(folder));
    assertThat(session.sql("SELECT DISTINCT set_id, winner FROM games ORDER BY 1").collectAsList())
        .extracting(row -> row.getString(1))
        .containsExactly(null, null, name, "zero");
    assertThat(session.sql("SELECT * FROM games WHERE winner = 'zero'").count()).isEqualTo(3);
    assertThat(read(LATER, config)).isEqualTo(sweep);
    assertThatThrownBy(() -> run(LATER, config.replace("Lay = 3", "lay = 4")))
        .hasMessageContaining("differs in bets (");
  }

  @Test
  void mistakesInAModelsOwnBlockHaveTheirLines() {
    String config =
        """
        bets {
          high = [{ lay = 200 }]
          empty = [{}]
          misspelt = [{ lax = 1 }]
        }
        parameters.fee = 0
        parameters.bet = high
        """;
    assertThatThrownBy(() -> read(LATER, config))
        .hasMessageContainingAll(
            "test.conf:2: lay is 200; give a number from 0 to 100",
            "test.conf:3: empty lays nothing",
            "test.conf:4: unknown key lax; did you mean lay?",
            "test.conf:6: fee has no use beside bets at test.conf:1",
            "test.conf:7: bet takes every name in the block bets");
    assertThatThrownBy(() -> read(LATER, "bets {}"))
        .hasMessageContaining("test.conf:1: bets defines nothing");
    assertThatThrownBy(() -> read(LATER, CUBE.replace("chance", "fee") + "bets.none = []"))
        .hasMessageContaining("test.conf:1: fee has no use beside bets at test.conf:2");
  }

  @Test
  void aFolderKeepsItsSchemeOfSeeds() {
    run(LATER, CUBE + "replicates = 2, analysis.outcomes = []");

    assertThat(StoredRows.rows(Folder.at(out.toString()), "games"))
        .hasSize(20)
        .extracting(row -> row.getLong("seed", 0))
        .doesNotHaveDuplicates();
    assertThat(read(LATER, CUBE).rowKeys()).containsEntry("design.seeds", "\"own\"");
    assertThatThrownBy(() -> run(LATER, CUBE + "replicates = 2, design.seeds = shared"))
        .hasMessageContaining("design.seeds (\"own\" there, shared here)");
  }

  @Test
  void aHypercubeOfAReleaseThatKnewNoSchemeGoesOnSharingItsSeeds() {
    Path released = Path.of("src/test/fixtures/release-0.2.0/hypercube");
    Path conf = released.resolve("sweep.conf");
    Manifest stored = Manifest.read(Folder.at(released.resolve("results").toString()));

    Sweep old = SweepReader.readToRun(conf, List.of(), () -> Optional.of(stored), note -> {});
    Sweep fresh = SweepReader.read(conf, List.of());

    assertThat(old.rowKeys()).isEqualTo(stored.rowKeys());
    assertThat(IntStream.range(0, 12).mapToLong(set -> old.seed(set, 1)).distinct()).hasSize(1);
    assertThat(IntStream.range(0, 12).mapToLong(set -> fresh.seed(set, 1)).distinct()).hasSize(12);
  }

  @Test
  void aFoldersModelLeavesNoMethodAtItsDefault() {
    assertThat(FolderModel.class.getMethods())
        .<Class<?>>extracting(Method::getDeclaringClass)
        .doesNotContain(Model.class);
  }
}
