package org.schistosweep.sensitivity;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.when;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.schistosweep.design.VariedDesign;

/** Each outcome of each set: its mean over the replicates, and the noise in that between sets. */
final class Outcomes {
  /** Starts the name of a column that holds what an outcome's null counts as. */
  static final String NEVER = "never_";

  private final int points;
  private final List<String> names;

  /** The outcomes, and then for each that may never come, what it counts as where it did not. */
  private final List<String> columns;

  /** As [column][base set × points + point]; NaN where there is none. */
  private final double[][] means;

  private final double[][] errors;
  private final SeedEffects seedEffects = new SeedEffects();

  /** The base sets whose points do not all have the same seeds. */
  private final BitSet ownSeeds = new BitSet();

  /** Reads the named columns of a model's table. A flag's mean is a pass fraction. */
  Outcomes(Dataset<Row> table, List<String> names, VariedDesign design) {
    this.names = names;
    points = design.points().count();
    columns = new ArrayList<>(names);
    List<Column> values = new ArrayList<>(List.of(col("set_id"), col("replicate"), col("seed")));
    List<Column> nevers = new ArrayList<>();
    for (String name : names) {
      Column value = col(name).cast("double");
      if (Arrays.asList(table.columns()).contains(NEVER + name)) {
        Column never = col(NEVER + name).cast("double");
        columns.add(NEVER + name);
        nevers.add(when(value.isNull(), never));
        value = coalesce(value, never);
      }
      values.add(value);
    }
    values.addAll(nevers);
    means = new double[columns.size()][design.bases().size() * points];
    errors = new double[columns.size()][means[0].length];
    for (int i = 0; i < columns.size(); i++) {
      Arrays.fill(means[i], Double.NaN);
      Arrays.fill(errors[i], Double.NaN);
    }
    Iterator<SetMeans> parts =
        table
            .select(values.toArray(Column[]::new))
            .repartition(col("set_id"))
            .sortWithinPartitions("set_id", "replicate")
            .toJavaRDD()
            .mapPartitions(rows -> List.of(new SetMeans(rows, design::base)).iterator())
            .toLocalIterator();
    Map<Integer, Long> firstSeeds = new HashMap<>();
    while (parts.hasNext()) {
      SetMeans part = parts.next();
      seedEffects.add(part.seedEffects);
      for (SetMeans.OfSet set : part.sets) {
        int base = design.base(set.setId());
        if (firstSeeds.computeIfAbsent(base, first -> set.seed()) != set.seed()) {
          ownSeeds.set(base);
        }
        int at = base * points + design.point(set.setId());
        for (int i = 0; i < columns.size(); i++) {
          means[i][at] = set.means()[i];
          errors[i][at] = set.errors()[i];
        }
      }
    }
  }

  /** One outcome at every point of one base set, beside the inputs there. */
  OutcomeIndices.Data of(int outcome, int base, double[][] inputs) {
    double kept = ownSeeds.get(base) ? 1 : Math.sqrt(seedEffects.shareLeft(base, outcome));
    return new OutcomeIndices.Data(
        Arrays.copyOfRange(means[outcome], base * points, (base + 1) * points),
        Arrays.stream(errors[outcome], base * points, (base + 1) * points)
            .map(error -> kept * error)
            .toArray(),
        inputs);
  }

  /** What an outcome that never came counts as; NaN if it always came in this base set. */
  double never(int outcome, int base) {
    int column = columns.indexOf(NEVER + names.get(outcome));
    return column < 0
        ? Double.NaN
        : Arrays.stream(means[column], base * points, (base + 1) * points)
            .filter(Double::isFinite)
            .findFirst()
            .orElse(Double.NaN);
  }
}
