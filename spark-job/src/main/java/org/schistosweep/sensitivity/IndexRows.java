package org.schistosweep.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.schistosweep.design.Points;
import org.schistosweep.design.Sample;
import org.schistosweep.design.VariedDesign;
import org.schistosweep.model.Definition;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Seeds;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Analysis;
import org.schistosweep.sweep.Design;
import org.schistosweep.sweep.Label;
import org.schistosweep.sweep.Sweep;

/** One table of indices: a row for each base set, outcome and varied parameter. */
final class IndexRows {
  static final String OUTCOME = "outcome";
  static final String PARAMETER = "parameter";
  static final String NOTE = "note";
  static final String LOW = "_low";
  static final String HIGH = "_high";

  private final IndexTable table;
  private final Model model;
  private final Points points;
  private final List<String> outcomes;
  private final List<Parameter> keys;

  /** The sample, if it is under a posterior. Its last factor is then the draw. */
  private final Optional<Sample> drawn;

  private final List<Parameter> varied;
  private final Design bases;
  private final PercentileBootstrap bootstrap;

  /** As [parameter][point]; NaN for what is not a number. */
  private final double[][] inputs;

  /** Which combinations of base set and point are sets. */
  private final BitSet exists = new BitSet();

  IndexRows(IndexTable table, Sweep sweep, VariedDesign design) {
    this.table = table;
    model = sweep.model();
    points = design.points();
    outcomes = Analysis.outcomesOf(sweep);
    drawn =
        points instanceof Sample sample && sample.draws().isPresent()
            ? Optional.of(sample)
            : Optional.empty();
    varied = drawn.map(Sample::ranged).orElse(points.parameters());
    bases = design.bases();
    keys =
        drawn.isPresent()
            ? design.listed()
            : Stream.concat(model.structure().stream(), design.listed().stream()).toList();
    bootstrap =
        new PercentileBootstrap(
            sweep.settings().whole(Analysis.RESAMPLES), Seeds.derive(sweep.seed(), -2));
    inputs = new double[drawn.map(Sample::dimensions).orElse(varied.size())][points.count()];
    for (int i = 0; i < inputs.length; i++) {
      int column = i;
      Arrays.setAll(inputs[column], point -> input(point, column));
    }
    for (int setId = 0; setId < design.size(); setId++) {
      exists.set(design.base(setId) * points.count() + design.point(setId));
    }
  }

  private double input(int point, int column) {
    if (column == varied.size()) {
      return drawn.orElseThrow().draw(point);
    }
    if (table == IndexTable.MORRIS_EFFECTS && points instanceof Sample sample) {
      return sample.position(point, column);
    }
    return points.value(point, column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** Takes the types of the leading columns from the table of sets. */
  StructType schema(StructType sets) {
    StructType schema = new StructType();
    for (Parameter key : keys) {
      schema = schema.add(sets.apply(key.name()));
    }
    schema = schema.add(OUTCOME, DataTypes.StringType).add(PARAMETER, DataTypes.StringType);
    for (String index : table.indices()) {
      for (String suffix : List.of("", LOW, HIGH)) {
        schema = schema.add(index + suffix, DataTypes.DoubleType);
      }
    }
    return schema
        .add("samples", DataTypes.IntegerType)
        .add("noise_share", DataTypes.DoubleType)
        .add(NOTE, DataTypes.StringType)
        .add("never_counts_as", DataTypes.DoubleType);
  }

  /** The rows, worked out a base set at a time. */
  Stream<Row> rows(Outcomes values) {
    int[] usable = table.points(points);
    return IntStream.range(0, bases.size())
        .boxed()
        .flatMap(base -> rows(base, usable, values).stream());
  }

  private List<Row> rows(int baseId, int[] usable, Outcomes values) {
    Values base = bases.set(baseId);
    int[] present =
        Arrays.stream(usable)
            .filter(point -> exists.get(baseId * points.count() + point))
            .toArray();

    // Every column shapes a block or a trajectory, whether or not this structure uses it.
    int[] columns =
        IntStream.range(0, inputs.length)
            .filter(
                i ->
                    table != IndexTable.PARTIAL_CORRELATIONS
                        || (uses(base, i) && takesSeveral(i, present)))
            .toArray();
    double[][] used = Arrays.stream(columns).mapToObj(i -> inputs[i]).toArray(double[][]::new);
    List<OutcomeIndices.Data> data =
        IntStream.range(0, outcomes.size())
            .mapToObj(outcome -> values.of(outcome, baseId, used).at(present))
            .toList();
    List<OutcomeIndices> findings =
        OutcomeIndices.of(table, table.sampling(points), drawn.isPresent(), data, bootstrap);
    List<Row> rows = new ArrayList<>();
    for (int outcome = 0; outcome < outcomes.size(); outcome++) {
      double never = values.never(outcome, baseId);
      for (int i = 0; i < columns.length; i++) {
        if (uses(base, columns[i])) {
          String parameter =
              columns[i] < varied.size() ? varied.get(columns[i]).name() : Label.DRAW.column();
          rows.add(row(base, outcomes.get(outcome), parameter, findings.get(outcome), i, never));
        }
      }
    }
    return rows;
  }

  /** Under a posterior, a base set stands for all of the draws' structures. */
  private boolean uses(Values base, int factor) {
    return drawn.isPresent() || model.uses(base, varied.get(factor));
  }

  /** A user's table may have columns that are constant, or not numbers. */
  private boolean takesSeveral(int column, int[] present) {
    double[] values = inputs[column];
    return points instanceof Sample
        || Arrays.stream(present)
            .anyMatch(point -> !Double.isNaN(values[point]) && values[point] != values[present[0]]);
  }

  private Row row(
      Values base,
      String outcome,
      String parameter,
      OutcomeIndices finding,
      int position,
      double never) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (Parameter key : keys) {
      Object value = base.get(key) instanceof Definition defined ? defined.name() : base.get(key);
      cells.add(model.uses(base, key) ? value : null);
    }
    cells.add(outcome);
    cells.add(parameter);
    int width = table.indices().size();
    List<Estimate> own = finding.estimates().subList(position * width, (position + 1) * width);
    for (Estimate index : own) {
      cells.addAll(Arrays.asList(real(index.value()), real(index.low()), real(index.high())));
    }
    cells.add(finding.samples());
    cells.add(real(finding.noiseShare()));
    cells.add(finding.withNever(never).noteOn(own.get(0), table, drawn.isPresent()));
    cells.add(real(never));
    return RowFactory.create(cells.toArray());
  }

  private static @Nullable Double real(double value) {
    return Double.isFinite(value) ? value + 0.0 : null;
  }
}
