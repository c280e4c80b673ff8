package org.schistosweep.models.immunity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.models.immunity.MadeUpTables.counts;

import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.schistosweep.config.SweepReader;
import org.schistosweep.verdicts.Verdicts;

/** The verdicts of designs that add columns to the table of sets. */
class DesignVerdictsTest {
  private static void passing(MadeUpTables tables, String name, double... contactRates) {
    for (double rate : contactRates) {
      tables.set(name, rate, 2, 2, rate, 3);
    }
  }

  @Test
  void eachBarOfAOneAtATimeDesignIsCountedApartAndTable2IsTheBaseline() {
    MadeUpTables tables = new MadeUpTables("varied_parameter STRING", "varied_value DOUBLE");
    passing(tables.label("egg_shape", Double.POSITIVE_INFINITY), "z", 25, 50, 100);
    passing(tables.label("baseline", null), "z", 25, 50);
    passing(tables.label("egg_shape", 2.0), "z", 100);
    passing(tables.label("baseline", null), "a", 25);
    tables.label("a1_decay", 8.0).set("a", 50, 0, 2, 50, 3);
    SparkSession session = tables.judge("{}", 1);
    session.catalog().cacheTable("counts");

    List<Row> printed =
        new Verdicts(SweepReader.fromResolved("{}"), session)
            .summary()
            .orElseThrow()
            .collectAsList();

    assertThat(printed)
        .extracting(row -> row.mkString(" ").replaceAll(" +", " "))
        .containsExactly(
            "z baseline null 2 2 (2-2) 2 (2-2)",
            "z egg_shape 2.0 1 0 (0-0) 0 (0-0)",
            "z egg_shape Infinity 3 3 (3-3) 3 (3-3)",
            "a baseline null 1 0 (0-0) 0 (0-0)",
            "a a1_decay 8.0 1 0 (0-0) 0 (0-0)");
    assertThat(session.table("structures").collectAsList())
        .extracting(MadeUpTables::counts)
        .containsExactly("2 2 1 1 2 2", "0 0 0 0 1 1");
    assertThat(session.table("criteria_failures").where("fail_either > 0").collectAsList())
        .isEmpty();
    session.catalog().clearCache();
  }

  @Test
  void setsPairAcrossRowsOfAFileButNotAcrossSamples() {
    MadeUpTables tables = new MadeUpTables("sample INT", "input_row INT");
    passing(tables.label(0, 1), "two rows", 25);
    passing(tables.label(0, 2), "two rows", 50);
    passing(tables.label(0, 0), "a point drawn twice", 25, 50);
    passing(tables.label(1, 0), "a point drawn twice", 25, 50);
    SparkSession session = tables.judge("{}", 1);

    List<Row> structures = session.table("structures").collectAsList();

    assertThat(counts(structures.get(0))).isEqualTo("2 2 1 1 2 2");
    assertThat(counts(structures.get(1))).isEqualTo("4 4 2 2 4 4");
    assertThat(structures).extracting(r -> r.<Long>getAs("pairs_all_high")).containsExactly(1L, 2L);
    assertThat(session.catalog().tableExists("sensitivity")).isFalse();
  }
}
