package org.schistosweep.models.community;

import static java.util.Objects.requireNonNull;
import static org.schistosweep.community.CommunityParameters.STOP_BELOW;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.schistosweep.model.Model;
import org.schistosweep.model.Values;
import org.schistosweep.models.ProgrammeWords;
import org.schistosweep.sweep.Design;
import org.schistosweep.sweep.Label;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.JavaStep;

/**
 * The step {@code pools}: a row for each set and each pool of villages that it belongs to, with the
 * rounds that it plans. A set is its own pool. Under a posterior it also belongs to its
 * combination's, whose number is the {@code set_id} of its first set.
 */
public final class Pools implements JavaStep {
  private static final StructType SCHEMA =
      new StructType()
          .add("set_id", DataTypes.IntegerType, false)
          .add("pooled", DataTypes.BooleanType, false)
          .add("pool", DataTypes.IntegerType, false)
          .add("rounds", DataTypes.IntegerType, false)
          .add("stop_below", DataTypes.DoubleType, false);

  private static final int SETS_A_TASK = 10_000;

  @Override
  public String model() {
    return "community";
  }

  @Override
  public String name() {
    return "pools";
  }

  static boolean isPosterior(Design design) {
    return design.labels().contains(Label.COMBINATION);
  }

  /** The pool that the answer speaks of: a set's combination under a posterior, or else itself. */
  static int of(Design design, int setId) {
    return isPosterior(design)
        ? (Integer) requireNonNull(design.label(setId, Label.COMBINATION))
        : setId;
  }

  /** How many such pools there are. */
  static int count(Design design) {
    return of(design, design.size() - 1) + 1;
  }

  @Override
  public Dataset<Row> rows(Sweep sweep, SparkSession session) {
    Design design = sweep.design();
    Model model = sweep.model();
    List<Integer> starts =
        IntStream.iterate(0, start -> start < design.size(), start -> start + SETS_A_TASK)
            .boxed()
            .toList();
    return session.createDataFrame(
        JavaSparkContext.fromSparkContext(session.sparkContext())
            .parallelize(starts, starts.size())
            .flatMap(start -> rows(design, model, start)),
        SCHEMA);
  }

  private static Iterator<Row> rows(Design design, Model model, int start) {
    List<Row> rows = new ArrayList<>();
    for (int setId = start; setId < Math.min(design.size(), start + SETS_A_TASK); setId++) {
      Values set = design.set(setId);
      int rounds = new ProgrammeWords(model.complete(set)).plannedRounds();
      rows.add(RowFactory.create(setId, false, setId, rounds, set.real(STOP_BELOW)));
      if (isPosterior(design)) {
        rows.add(RowFactory.create(setId, true, of(design, setId), rounds, set.real(STOP_BELOW)));
      }
    }
    return rows.iterator();
  }
}
