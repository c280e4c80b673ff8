package org.schistosweep.model;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * All that a sweep knows of a model.
 *
 * <p>A <em>set</em> holds values of {@link #structure()} and {@link #parameters()}; the
 * <em>settings</em> hold for a whole sweep. A row depends only on its set, the settings and the
 * replicate's seed, never on which other sets are simulated beside it.
 */
public interface Model extends Serializable {
  /** What a config gives as {@code model}. */
  String name();

  /** Rises with each change that gives other rows for the same set, settings and seed. */
  int streamVersion();

  /**
   * This model with another version of its random streams, so that rows stored by an earlier
   * release can be continued; empty if it has no such version.
   */
  default Optional<Model> atStreamVersion(int version) {
    return version == streamVersion() ? Optional.of(this) : Optional.empty();
  }

  /** Whether rows depend on the seed. If not, a set has one replicate. */
  default boolean isRandom() {
    return true;
  }

  /** The choices that make up a structure; empty for a model that has only one. */
  default List<Parameter> structure() {
    return List.of();
  }

  /** What a sweep can vary. */
  List<Parameter> parameters();

  /**
   * The parameters that sets must agree on to share work. Sets are far cheaper when those that
   * agree go to one {@link #simulator}.
   */
  List<Parameter> sharedParameters();

  /** The sweep-wide settings that rows depend on. */
  List<Parameter> settings();

  /** The sweep-wide settings that only the verdicts depend on. */
  default List<Parameter> verdictSettings() {
    return List.of();
  }

  /**
   * The settings that say how a new sweep is best simulated, such as its engine. They hold unless
   * the config gives others. In a stored folder, a config that leaves one out takes the folder's.
   *
   * @param sampled the parameters that the design samples from ranges
   * @param fromPosterior whether it takes draws from a fit
   */
  default Values preferredSettings(List<Parameter> sampled, boolean fromPosterior) {
    return Values.DEFAULTS;
  }

  /**
   * The values of parameters and settings that a new sweep takes where its config gives none, in
   * the place of their own defaults. A folder keeps those that it began with.
   *
   * @param settings of which only those may be read that this method gives no value
   */
  default Values defaults(Values settings) {
    return Values.DEFAULTS;
  }

  /** Whether the set's structure makes use of the parameter. */
  default boolean uses(Values set, Parameter parameter) {
    return true;
  }

  /**
   * A checked set, with the value that the model takes for each parameter that was left unset. One
   * that it has no use for stays unset. The result is for showing, and is not given back to the
   * model.
   */
  default Values complete(Values set) {
    return set;
  }

  /**
   * Checks what no single domain can: that values fit together. Of the set, only the {@link
   * #sharedParameters()} matter, and which of the others are unset.
   *
   * @throws InvalidValueException if they do not
   */
  void check(Values set, Values settings);

  /** What the user should know before running a checked set, with the remedy; mostly nothing. */
  default Optional<String> caution(Values set, Values settings) {
    return Optional.empty();
  }

  /**
   * At most how many rows one replicate of one set gives, over all the tables. Limits and the size
   * of pieces follow from it. A model whose sweeps are small may leave it at 1.
   */
  default long rowsPerReplicate(Values settings) {
    return 1;
  }

  /**
   * The tables that a {@link Simulator} fills. A stored folder goes on without later ones, and
   * without later columns.
   */
  List<Table> tables();

  /** A simulator for these sets. */
  Simulator simulator(List<Values> sets, Values settings);

  /**
   * The rough cost of one replicate of these sets, in microseconds of one core. It is a fixed
   * formula, not a measurement, so work can be cut by it.
   */
  double cost(List<Values> sets, Values settings);

  /** Why this JVM runs the model slower than it could, and the remedy; empty if it does not. */
  default Optional<String> slowdown() {
    return Optional.empty();
  }

  /** The columns of {@link #detail}. */
  List<Column> detailColumns();

  /** Gives what lies behind one replicate's rows: for a survey, a row a person. */
  void detail(Values set, Values settings, long replicateSeed, Consumer<double[]> rows);
}
