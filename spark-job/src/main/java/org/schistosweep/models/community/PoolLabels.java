package org.schistosweep.models.community;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.schistosweep.community.CommunityParameters.YEARS;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF4;
import org.schistosweep.models.ProgrammeWords.Held;
import org.schistosweep.sweep.Design;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.JavaStep;

/** The step {@code pool_labels}: {@code pool_chances}, with labels that say what was done. */
public final class PoolLabels implements JavaStep {

  @Override
  public String model() {
    return "community";
  }

  @Override
  public String name() {
    return "pool_labels";
  }

  @Override
  public Dataset<Row> rows(Sweep sweep, SparkSession session) {
    Design design = sweep.design();
    SetLabels labels = new SetLabels(sweep);
    int years = sweep.settings().whole(YEARS);
    UDF4<Integer, Double, Long, Double, String> programme =
        (pool, rounds, goingOn, doses) ->
            labels.programme(
                design.set(pool), new Held(rounds, rounds, goingOn > 0, doses > 0, years));
    UDF1<Integer, String> setting = pool -> labels.setting(design.set(pool));
    return session
        .table("pool_chances")
        .withColumn(
            "programme",
            udf(programme, StringType)
                .apply(
                    col("pool"), col("mean_rounds"), col("unfinished_villages"), col("mean_doses")))
        .withColumn("setting", udf(setting, StringType).apply(col("pool")));
  }
}
