package org.schistosweep.sensitivity;

import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.schistosweep.design.VariedDesign;

/** Each outcome of each set: its mean over the replicates, and the standard error of that. */
final class Outcomes {
  private final int points;

  /** As [outcome][base set × points + point]; NaN where there is none. */
  private final double[][] means;

  private final double[][] errors;

  /** Reads the named columns of a model's table. A flag's mean is a pass fraction. */
  Outcomes(Dataset<Row> table, List<String> names, VariedDesign design) {
    points = design.points().count();
    means = new double[names.size()][design.bases().size() * points];
    errors = new double[names.size()][means[0].length];
    List<Column> columns = new ArrayList<>(List.of(col("set_id"), col("replicate")));
    for (int i = 0; i < names.size(); i++) {
      Arrays.fill(means[i], Double.NaN);
      Arrays.fill(errors[i], Double.NaN);
      columns.add(col(names.get(i)).cast("double"));
    }
    Iterator<double[]> sets =
        table
            .select(columns.toArray(Column[]::new))
            .repartition(col("set_id"))
            .sortWithinPartitions("set_id", "replicate")
            .toJavaRDD()
            .mapPartitions(SetMeans::new)
            .toLocalIterator();
    while (sets.hasNext()) {
      double[] set = sets.next();
      int at = design.base((int) set[0]) * points + design.point((int) set[0]);
      for (int i = 0; i < names.size(); i++) {
        means[i][at] = set[1 + 2 * i];
        errors[i][at] = set[2 + 2 * i];
      }
    }
  }

  /** One outcome at every point of one base set, beside the inputs there. */
  OutcomeIndices.Data of(int outcome, int base, double[][] inputs) {
    return new OutcomeIndices.Data(
        Arrays.copyOfRange(means[outcome], base * points, (base + 1) * points),
        Arrays.copyOfRange(errors[outcome], base * points, (base + 1) * points),
        inputs);
  }
}
