package org.schistosweep.community;

import static org.schistosweep.community.CommunityParameters.MONITORED_AGES;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.schistosweep.immunity.ImmunityModel;
import org.schistosweep.immunity.ImmunityParameters;
import org.schistosweep.internal.ages.AgeParameters;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.internal.host.HostParameters;
import org.schistosweep.model.Column;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;

/**
 * The immunity model's people in one village, under years of mass treatment. Sets hold {@link
 * CommunityParameters} and {@link ImmunityParameters}; settings hold the former.
 */
public final class CommunityModel implements Model {
  private static final long serialVersionUID = 1L;

  private final VillageRules rules;

  /** The model with its newest rules. */
  public CommunityModel() {
    this(VillageRules.VERSION_2);
  }

  private CommunityModel(VillageRules rules) {
    this.rules = rules;
  }

  @Override
  public String name() {
    return "community";
  }

  @Override
  public int streamVersion() {
    return rules.version;
  }

  @Override
  public Optional<Model> atStreamVersion(int version) {
    return Arrays.stream(VillageRules.values())
        .filter(each -> each.version == version)
        .findFirst()
        .map(CommunityModel::new);
  }

  @Override
  public List<Parameter> structure() {
    return HostParameters.STRUCTURE;
  }

  @Override
  public List<Parameter> parameters() {
    return CommunityParameters.ALL;
  }

  @Override
  public List<Parameter> sharedParameters() {
    return CommunityParameters.SHARED;
  }

  @Override
  public List<Parameter> settings() {
    return CommunityParameters.SETTINGS;
  }

  @Override
  public Values preferredSettings(List<Parameter> sampled, boolean fromPosterior) {
    return Values.DEFAULTS.with(CommunityParameters.ENGINE, "stepped");
  }

  @Override
  public boolean uses(Values set, Parameter parameter) {
    return new ImmunityModel().uses(set, parameter);
  }

  @Override
  public Values complete(Values set) {
    return AgeParameters.withCoverage(set);
  }

  @Override
  public void check(Values set, Values settings) {
    Monitoring monitoring = Monitoring.of(settings, rules);
    VillageSpec village = VillageSpec.of(set);
    if (monitoring.monitored().from() >= village.oldest()) {
      throw new InvalidValueException(
          MONITORED_AGES.name(),
          "monitored_ages starts at %s, and death_bands ends at %s, so it holds nobody; give younger ages"
              .formatted(Bands.text(monitoring.monitored().from()), Bands.text(village.oldest())));
    }
    ControlPlan.of(set, monitoring);
    if (VillageEngines.followsEachWorm(settings)) {
      Workload.of(village).check();
    }
  }

  @Override
  public Optional<String> caution(Values set, Values settings) {
    return VillageCautions.of(set, settings, rules);
  }

  @Override
  public List<Table> tables() {
    return CommunityTables.ALL;
  }

  @Override
  public long rowsPerReplicate(Values settings) {
    long surveys =
        1
            + settings.whole(CommunityParameters.YEARS)
                * (long) settings.whole(CommunityParameters.ROWS_PER_YEAR);
    return 1 + surveys * (1 + settings.list(CommunityParameters.AGE_GROUPS).size());
  }

  @Override
  public Simulator simulator(List<Values> sets, Values settings) {
    sets.forEach(set -> check(set, settings));
    return new CommunitySimulator(sets, settings, rules);
  }

  @Override
  public double cost(List<Values> sets, Values settings) {
    Monitoring monitoring = Monitoring.of(settings, rules);
    double total = 0;
    for (List<Values> same : CommunitySimulator.byVillage(sets)) {
      VillageSpec spec = VillageSpec.of(same.get(0));
      int villages = same.stream().mapToInt(YearZero::referenceVillages).max().orElseThrow();
      total +=
          VillageEngines.microseconds(spec, settings, villages, same.size(), monitoring.years());
      total +=
          same.size() * (0.1 * spec.people() * monitoring.surveys() + rowsPerReplicate(settings));
    }
    return total;
  }

  @Override
  public List<Column> detailColumns() {
    return CommunityTables.PEOPLE;
  }

  /** Gives a row for each person at each survey. */
  @Override
  public void detail(Values set, Values settings, long replicateSeed, Consumer<double[]> rows) {
    check(set, settings);
    VillageSpec spec = VillageSpec.of(set);
    Monitoring monitoring = Monitoring.of(settings, rules);
    new YearZero(spec, VillageEngines.kind(spec, settings), settings, replicateSeed)
        .start(set, ControlPlan.of(set, monitoring), monitoring, true)
        .runTo(
            monitoring.lastDay(),
            now -> {
              for (int place = 0; place < spec.people(); place++) {
                rows.accept(CommunityTables.person(now, place));
              }
            });
  }
}
