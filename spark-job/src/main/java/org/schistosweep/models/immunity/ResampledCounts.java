package org.schistosweep.models.immunity;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.sum;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.schistosweep.survey.SurveySettings;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.JavaStep;
import org.schistosweep.verdicts.Script;

/**
 * The step {@code resampled_counts}: a row for each bar that has contenders and each resample, with
 * the six counts. In SQL this would take a thousand rows for each replicate. Here an executor reads
 * each replicate once, and holds only the sums of a few sets.
 */
record ResampledCounts(long seed, double threshold, double ratio, boolean needsPartner)
    implements MapPartitionsFunction<Row, Row> {
  static final List<String> COUNTS =
      List.of(
          "accepted_cross_sectional",
          "accepted_all",
          "pairs_cross_sectional",
          "pairs_all",
          "passing_alone_cross_sectional",
          "passing_alone_all");

  // The columns of contenders.sql.
  private static final int BAR = 0;
  private static final int FAMILY = 1;
  private static final int CONTACT_RATE = 2;
  private static final int SET_ID = 3;
  private static final int REPLICATE = 4;
  private static final int PASS_CROSS_SECTIONAL = 5;
  private static final int PASS_ALL = 6;
  private static final int PEAK_LEVEL = 7;
  private static final int PEAK_GROUP = 8;

  /** Makes the step known to the verdicts. */
  public static final class Step implements JavaStep {

    @Override
    public String model() {
      return "immunity";
    }

    @Override
    public String name() {
      return "resampled_counts";
    }

    @Override
    public Dataset<Row> rows(Sweep sweep, SparkSession session) {

      Map<String, Object> arguments = Script.arguments(sweep);
      ResampledCounts counts =
          new ResampledCounts(
              sweep.seed(),
              (Double) Objects.requireNonNull(arguments.get("verdicts_threshold")),
              (Double) Objects.requireNonNull(arguments.get("verdicts_contact_ratio")),
              !sweep.settings().list(SurveySettings.LEAVE_OUT).contains("peak_shift"));
      StructType columns =
          StructType.fromDDL(
              "bar INT, resample INT, " + String.join(" BIGINT, ", COUNTS) + " BIGINT");
      Column[] sums = COUNTS.stream().map(count -> sum(count).as(count)).toArray(Column[]::new);
      return session
          .table("contenders")
          .repartition(col("family"))
          .sortWithinPartitions("bar", "family", "contact_rate", "set_id", "replicate")
          .mapPartitions(counts, Encoders.row(columns))
          .groupBy("bar", "resample")
          .agg(sums[0], Arrays.copyOfRange(sums, 1, sums.length));
    }
  }

  /** Gives the share of each bar's counts that comes from these families. */
  @Override
  public Iterator<Row> call(Iterator<Row> contenders) {
    return new Bars(contenders);
  }

  private final class Bars implements Iterator<Row> {
    private final Resamples resamples = new Resamples(seed);
    private final Iterator<Row> contenders;
    private @Nullable Row ahead;
    private Iterator<Row> counts = Collections.emptyIterator();

    Bars(Iterator<Row> contenders) {
      this.contenders = contenders;
      ahead = contenders.hasNext() ? contenders.next() : null;
    }

    @Override
    public boolean hasNext() {
      return counts.hasNext() || ahead != null;
    }

    @Override
    public Row next() {
      if (!counts.hasNext() && ahead != null) {
        counts = readBar(ahead.getInt(BAR));
      }
      return counts.next();
    }

    private Iterator<Row> readBar(int bar) {
      ResampledBar crossSectional = new ResampledBar(threshold, ratio, false);
      ResampledBar all = new ResampledBar(threshold, ratio, true);
      while (ahead != null && ahead.getInt(BAR) == bar) {
        ResampledSet set = readSet(ahead);
        crossSectional.add(set);
        all.add(set);
      }
      return IntStream.range(0, Resamples.COUNT)
          .mapToObj(
              resample ->
                  RowFactory.create(
                      bar,
                      resample,
                      accepted(crossSectional)[resample],
                      accepted(all)[resample],
                      crossSectional.pairs[resample],
                      all.pairs[resample],
                      crossSectional.passingAlone[resample],
                      all.passingAlone[resample]))
          .iterator();
    }

    private long[] accepted(ResampledBar bar) {
      return needsPartner ? bar.paired : bar.passingAlone;
    }

    private ResampledSet readSet(Row first) {
      ResampledSet set = new ResampledSet(first.getInt(FAMILY), first.getDouble(CONTACT_RATE));
      while (ahead != null && ahead.getInt(SET_ID) == first.getInt(SET_ID)) {
        set.add(
            resamples.weights(ahead.getInt(REPLICATE)),
            ahead.getBoolean(PASS_CROSS_SECTIONAL),
            ahead.getBoolean(PASS_ALL),
            ahead.getDouble(PEAK_LEVEL),
            ahead.isNullAt(PEAK_GROUP) ? -1 : ahead.getInt(PEAK_GROUP));
        ahead = contenders.hasNext() ? contenders.next() : null;
      }
      return set;
    }
  }
}
