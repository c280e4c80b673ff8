package org.schistosweep.immunity;

import static org.schistosweep.immunity.ImmunityParameters.ANTIGEN_ACCUMULATION;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.CROSS_REGULATION;
import static org.schistosweep.immunity.ImmunityParameters.MECHANISM;
import static org.schistosweep.immunity.ImmunityParameters.THRESHOLD;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.immunity.internal.fast.Kernels;
import org.schistosweep.immunity.internal.fast.Streams;
import org.schistosweep.immunity.internal.people.EngineKind;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.internal.host.HostParameters;
import org.schistosweep.internal.host.Mechanism;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.model.Column;
import org.schistosweep.model.Domain;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;
import org.schistosweep.survey.ObservedCurve;
import org.schistosweep.survey.Population;
import org.schistosweep.survey.Survey;
import org.schistosweep.survey.SurveySettings;

/**
 * The immunity model of Mitchell et al. 2012. Sets hold {@link ImmunityParameters}; settings hold
 * {@link SurveySettings} and {@link ImmunityParameters#ENGINE}.
 */
public final class ImmunityModel implements Model {
  private static final long serialVersionUID = 1L;

  /** The most cercariae that one person may meet, under an engine that follows each. */
  private static final double MAX_CERCARIAE = 3e6;

  private static final List<Parameter> VERDICT_SETTINGS =
      List.of(
          new Parameter(
              "verdicts.threshold",
              "the share of its replicates that must pass for a set to pass",
              new Domain.Real(0, 1),
              0.5),
          new Parameter(
              "verdicts.contact_ratio",
              "the factor between the contact rates of a pair",
              new Domain.Real(1.001, 1000),
              2.0),
          new Parameter(
              "verdicts.count",
              "what the printed Table 2 counts",
              new Domain.Choice(List.of("accepted_sets", "pairs", "passing_alone")),
              "accepted_sets"));

  private static final ImmunityModel FIRST = new ImmunityModel(true);

  private static volatile Map.@Nullable Entry<Values, Visits> lastVisits;

  private final boolean hasFirstStreams;

  /** The model with its newest random streams. */
  public ImmunityModel() {
    this(false);
  }

  private ImmunityModel(boolean hasFirstStreams) {
    this.hasFirstStreams = hasFirstStreams;
  }

  @Override
  public String name() {
    return "immunity";
  }

  @Override
  public int streamVersion() {
    return streams().number();
  }

  @Override
  public Optional<Model> atStreamVersion(int version) {
    if (version == streamVersion()) {
      return Optional.of(this);
    }
    return Stream.<Model>of(FIRST, new ImmunityModel())
        .filter(model -> model.streamVersion() == version)
        .findFirst();
  }

  private Streams streams() {
    return hasFirstStreams ? Streams.VERSION_1 : Streams.NEWEST;
  }

  @Override
  public List<Parameter> structure() {
    return HostParameters.STRUCTURE;
  }

  @Override
  public List<Parameter> parameters() {
    return HostParameters.ALL;
  }

  @Override
  public List<Parameter> sharedParameters() {
    return HostParameters.EXPOSURE;
  }

  @Override
  public List<Parameter> settings() {
    return Stream.concat(Stream.of(ImmunityParameters.ENGINE), SurveySettings.ALL.stream())
        .toList();
  }

  @Override
  public List<Parameter> verdictSettings() {
    return Stream.concat(VERDICT_SETTINGS.stream(), ObservedCurve.SETTINGS.stream()).toList();
  }

  /** The fast engine gains only where sets share their exposure. */
  @Override
  public Values preferredSettings(List<Parameter> sampled, boolean fromPosterior) {
    boolean shares = !fromPosterior && Collections.disjoint(sampled, sharedParameters());
    return Values.DEFAULTS.with(ImmunityParameters.ENGINE, shares ? "fast" : "stepped");
  }

  @Override
  public boolean uses(Values set, Parameter parameter) {
    String name = parameter.name();
    if (HostParameters.constant(set, MECHANISM, Mechanism.class) == Mechanism.THRESHOLD) {
      return !name.equals(CROSS_REGULATION.name());
    }
    return !name.equals(THRESHOLD.name()) && !name.equals(ANTIGEN_ACCUMULATION.name());
  }

  @Override
  public void check(Values set, Values settings) {
    check(Exposure.of(set), EngineKind.of(settings), oldest(visits(settings).people));
    ObservedCurve.of(settings);
  }

  /** A sampled design has each of its sets checked and costed, all under the same settings. */
  private static Visits visits(Values settings) {
    Map.Entry<Values, Visits> known = lastVisits;
    if (known == null || !known.getKey().equals(settings)) {
      known = Map.entry(settings, Visits.judged(new Population(settings)));
      lastVisits = known;
    }
    return known.getValue();
  }

  private static int oldest(Population people) {
    return IntStream.range(0, people.size()).map(people::age).max().orElse(0);
  }

  private static void check(Exposure exposure, EngineKind kind, int oldest) {
    // A gamma draw exceeds about this multiple of its mean once in 10^9 people.
    double highestRate = exposure.contactRate() * (1 + 20 / exposure.contactShape());
    double cercariae = highestRate * (oldest + 1);
    if (kind != EngineKind.STEPPED && cercariae > MAX_CERCARIAE) {
      throw new InvalidValueException(
          CONTACT_RATE.name(),
          String.format(
              Locale.ROOT,
              "with %1$s %2$s and %3$s %4$s, someone aged %5$d could meet %6$,.0f cercariae, and the"
                  + " limit is %7$,.0f; lower %1$s, raise %3$s, or give engine = stepped",
              CONTACT_RATE.name(),
              exposure.contactRate(),
              CONTACT_SHAPE.name(),
              exposure.contactShape(),
              oldest,
              cercariae,
              MAX_CERCARIAE));
    }
  }

  @Override
  public List<Table> tables() {
    return List.of(new Table("replicates", Survey.COLUMNS));
  }

  @Override
  public Simulator simulator(List<Values> sets, Values settings) {
    Survey survey = new Survey(settings);
    List<ParameterSet> typed = typed(sets);
    int oldest = oldest(survey.people());
    typed.forEach(set -> check(set.exposure(), EngineKind.of(settings), oldest));
    return new ImmunitySimulator(typed, EngineKind.of(settings), streams(), survey);
  }

  @Override
  public double cost(List<Values> sets, Values settings) {
    return Cost.microseconds(typed(sets), EngineKind.of(settings), visits(settings));
  }

  private static List<ParameterSet> typed(List<Values> sets) {
    return sets.stream().map(ParameterSet::of).toList();
  }

  @Override
  public Optional<String> slowdown() {
    return Kernels.hasVectorModule()
        ? Optional.empty()
        : Optional.of(
            "Java's vector module is missing, so the engine runs its scalar kernels, which give the same rows more slowly; start Java with --add-modules=jdk.incubator.vector");
  }

  @Override
  public List<Column> detailColumns() {
    return PersonRows.COLUMNS;
  }

  @Override
  public void detail(Values set, Values settings, long replicateSeed, Consumer<double[]> rows) {
    check(set, settings);
    PersonRows.simulate(
        ParameterSet.of(set),
        EngineKind.of(settings),
        streams(),
        new Population(settings),
        replicateSeed,
        rows);
  }
}
