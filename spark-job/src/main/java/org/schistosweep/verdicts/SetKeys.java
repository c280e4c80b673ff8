package org.schistosweep.verdicts;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.struct;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.schistosweep.sweep.Label;

/**
 * The view {@code set_keys}, which gives the sets of every design the same columns.
 *
 * <ul>
 *   <li>{@code set_id}, and {@code parameters}: a struct of the other columns of {@code
 *       parameter_sets};
 *   <li>{@code identity}: the same without the row of the user's file or the number of a
 *       combination, which do not make two sets differ;
 *   <li>{@code varied_parameter} and {@code varied_value}: those of the baseline, in a design that
 *       has none.
 * </ul>
 */
final class SetKeys {
  private static final String SETS = "parameter_sets";
  private static final String SET_ID = "set_id";
  private static final String VARIED_PARAMETER = Label.VARIED_PARAMETER.column();
  private static final String VARIED_VALUE = Label.VARIED_VALUE.column();
  private static final String INPUT_ROW = Label.INPUT_ROW.column();

  private SetKeys() {}

  static boolean isOneAtATime(SparkSession session) {
    return List.of(session.table(SETS).columns()).contains(VARIED_PARAMETER);
  }

  static void define(SparkSession session) {
    Dataset<Row> sets = session.table(SETS);
    boolean varied = isOneAtATime(session);
    sets.select(
            col(SET_ID),
            allBut(sets, SET_ID).as("parameters"),
            allBut(sets, SET_ID, INPUT_ROW, Label.COMBINATION.column()).as("identity"),
            varied ? col(VARIED_PARAMETER) : lit(Label.BASELINE).as(VARIED_PARAMETER),
            varied ? col(VARIED_VALUE) : lit(null).cast("double").as(VARIED_VALUE))
        .createOrReplaceTempView("set_keys");
  }

  private static Column allBut(Dataset<Row> sets, String... names) {
    return struct(
        Arrays.stream(sets.drop(names).columns()).map(functions::col).toArray(Column[]::new));
  }
}
