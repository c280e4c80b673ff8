package org.schistosweep.verdicts;

import java.util.ServiceLoader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.schistosweep.sweep.Sweep;

/**
 * A step of a model's verdicts that SQL cannot do well. The model's {@code steps.txt} marks it
 * {@code java}, and its class is listed in {@code META-INF/services}.
 */
public interface JavaStep {
  /** The model's name. */
  String model();

  /** The step's name in {@code steps.txt}, which is also that of its view. */
  String name();

  /** The step's rows, from the session's views of the steps before it. */
  Dataset<Row> rows(Sweep sweep, SparkSession session);

  /** The step of this model and name. */
  static JavaStep of(String model, String name) {
    for (JavaStep step : ServiceLoader.load(JavaStep.class, JavaStep.class.getClassLoader())) {
      if (step.model().equals(model) && step.name().equals(name)) {
        return step;
      }
    }
    throw new IllegalStateException("No JavaStep is listed for " + model + "'s step " + name);
  }
}
