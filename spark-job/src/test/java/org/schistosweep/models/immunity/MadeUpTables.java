package org.schistosweep.models.immunity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.schistosweep.config.SweepReader;
import org.schistosweep.spark.SharedSpark;
import org.schistosweep.verdicts.Verdicts;

/** Builds the immunity model's input tables by hand. Each case is a structure of its own name. */
final class MadeUpTables {
  private static final List<String> CROSS_SECTIONAL =
      List.of(
          "prevalence_younger",
          "prevalence_older",
          "peak_age",
          "adult_reduction",
          "aggregation",
          "antibody_switch",
          "switch_age");

  private final List<Row> sets = new ArrayList<>();
  private final List<Row> replicates = new ArrayList<>();
  private final List<String> labelColumns;
  private List<Object> labels = List.of();

  /** Takes the columns that a design adds, such as "sample INT". */
  MadeUpTables(String... labelColumns) {
    this.labelColumns = List.of(labelColumns);
  }

  /** Gives these values of the design's columns to the sets that follow. */
  MadeUpTables label(Object... values) {
    labels = Arrays.asList(values);
    return this;
  }

  /** One replicate: its peak, and the criteria that it fails. */
  record Survey(double peakLevel, Integer peakGroup, List<String> fails) {
    Survey(double peakLevel, Integer peakGroup, String... fails) {
      this(peakLevel, peakGroup, List.of(fails));
    }
  }

  /** Adds a set of which the first replicates pass, and the rest fail on the peak's age. */
  int set(String name, double contactRate, int passes, int of, double level, Integer group) {
    return set(
        name,
        contactRate,
        null,
        of,
        r -> r < passes ? new Survey(level, group) : new Survey(level, group, "peak_age"));
  }

  /** Adds a set and returns its id. */
  int set(String name, double contactRate, Double threshold, int count, IntFunction<Survey> each) {
    int id = sets.size();
    Stream<Object> values = Stream.of(id, name, "", "", "", contactRate, threshold, 1 / 0.0);
    sets.add(RowFactory.create(Stream.concat(values, labels.stream()).toArray()));
    for (int replicate = 0; replicate < count; replicate++) {
      Survey survey = each.apply(replicate);
      List<String> fails = survey.fails();
      List<Object> row = new ArrayList<>(List.of(id, replicate, survey.peakLevel()));
      row.add(survey.peakGroup());
      CROSS_SECTIONAL.forEach(criterion -> row.add(!fails.contains(criterion)));
      row.add(fails.stream().noneMatch(criterion -> criterion.startsWith("prevalence")));
      row.add(!fails.contains("post_treatment"));
      row.add(fails.stream().noneMatch(CROSS_SECTIONAL::contains));
      row.add(fails.isEmpty());
      replicates.add(RowFactory.create(row.toArray()));
    }
    return id;
  }

  /** A session that is quick on small tables. */
  static SparkSession session(int partitions) {
    SparkSession session = SharedSpark.session();
    session.conf().set("spark.sql.shuffle.partitions", partitions);
    session.conf().set("spark.sql.adaptive.enabled", false);
    session.conf().set("spark.sql.autoBroadcastJoinThreshold", -1);
    session.conf().set("spark.sql.codegen.wholeStage", false);
    return session;
  }

  /** The six counts of a row, in the order of their columns. */
  static String counts(Row row) {
    return ResampledCounts.COUNTS.stream()
        .map(count -> row.<Long>getAs(count).toString())
        .collect(Collectors.joining(" "));
  }

  /** A session with the two tables. */
  SparkSession show(int partitions) {
    SparkSession session = session(partitions);
    StructType setColumns =
        StructType.fromDDL(
            "set_id INT, mechanism STRING, a2_antigen STRING, a2_target STRING, a1_antigen STRING,"
                + " contact_rate DOUBLE, threshold DOUBLE, contact_shape DOUBLE"
                + labelColumns.stream().map(column -> ", " + column).collect(Collectors.joining()));
    StructType columns =
        StructType.fromDDL("set_id INT, replicate INT, peak_level DOUBLE, peak_group INT");
    List<String> flags = new ArrayList<>(CROSS_SECTIONAL);
    flags.addAll(List.of("prevalence", "post_treatment", "cross_sectional", "all"));
    for (String flag : flags) {
      columns = columns.add("pass_" + flag, "BOOLEAN");
    }
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    session
        .createDataFrame(spark.parallelize(sets, partitions), setColumns)
        .createOrReplaceTempView("parameter_sets");
    session
        .createDataFrame(spark.parallelize(replicates, partitions), columns)
        .createOrReplaceTempView("replicates");
    return session;
  }

  /** A session with the verdicts too, under the given config. */
  SparkSession judge(String config, int partitions) {
    SparkSession session = show(partitions);
    new Verdicts(SweepReader.fromResolved(config), session).defineMissing();
    return session;
  }
}
