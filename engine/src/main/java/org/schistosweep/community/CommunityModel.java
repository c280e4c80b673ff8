package org.schistosweep.community;

import static org.schistosweep.community.CommunityParameters.DENSITY_DEPENDENCE;
import static org.schistosweep.community.CommunityParameters.IMPORTED_SHARE;
import static org.schistosweep.community.CommunityParameters.MONITORED_AGES;
import static org.schistosweep.community.CommunityParameters.RESERVOIR_DECAY;
import static org.schistosweep.community.CommunityParameters.SNAIL_SATURATION;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.schistosweep.immunity.ImmunityModel;
import org.schistosweep.immunity.ImmunityParameters;
import org.schistosweep.internal.ages.AgeParameters;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.internal.host.A2Response;
import org.schistosweep.internal.host.HostParameters;
import org.schistosweep.internal.host.ParameterSet;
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

  /** The model has no state. */
  public CommunityModel() {}

  @Override
  public String name() {
    return "community";
  }

  @Override
  public int streamVersion() {
    return 1;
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
  public boolean uses(Values set, Parameter parameter) {
    return new ImmunityModel().uses(set, parameter);
  }

  @Override
  public Values complete(Values set) {
    return AgeParameters.withCoverage(set);
  }

  @Override
  public void check(Values set, Values settings) {
    Monitoring monitoring = Monitoring.of(settings);
    VillageSpec village = VillageSpec.of(set);
    if (monitoring.monitored().from() >= village.oldest()) {
      throw new InvalidValueException(
          MONITORED_AGES.name(),
          "monitored_ages starts at %s, and death_bands ends at %s, so it holds nobody; give younger ages"
              .formatted(Bands.text(monitoring.monitored().from()), Bands.text(village.oldest())));
    }
    ControlPlan.of(set, monitoring);
    Workload.of(village).check();
  }

  @Override
  public Optional<String> caution(Values set, Values settings) {
    ParameterSet host = ParameterSet.of(set);
    A2Response a2 = host.a2();
    boolean limited =
        (host.protection() > 0 && a2.production() > 0 && Double.isFinite(a2.onsetCount()))
            || set.real(DENSITY_DEPENDENCE) > 0
            || set.real(SNAIL_SATURATION) > 0
            || set.real(IMPORTED_SHARE) > 0
            || set.real(RESERVOIR_DECAY) == 0;
    return limited
        ? Optional.empty()
        : Optional.of(
            "nothing limits the worms, so even an untreated village drifts from year 0 and may grow without bound; give protection, density_dependence, snail_saturation or imported_share above 0");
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
    return new CommunitySimulator(sets, settings);
  }

  @Override
  public double cost(List<Values> sets, Values settings) {
    Monitoring monitoring = Monitoring.of(settings);
    double total = 0;
    for (List<Values> same : CommunitySimulator.byVillage(sets)) {
      Workload load = Workload.of(VillageSpec.of(same.get(0)));
      int villages = same.stream().mapToInt(YearZero::referenceVillages).max().orElseThrow();
      double programmes = (double) same.size() * monitoring.years();
      double surveys =
          same.size() * (0.1 * load.people() * monitoring.surveys() + rowsPerReplicate(settings));
      if (VillageEngines.isFast(settings)) {
        // A year of the village: drawing its cercariae, which programmes share, and living it.
        double drawing = 0.015 * load.cercariae() + 0.05 * load.people();
        double living = 0.015 * load.cercariae() + 0.5 * load.people();
        total += 1000 + villages * load.meanAge() * (drawing + living);
        total += monitoring.years() * drawing + programmes * (living + 20) + surveys;
      } else {
        total += 25 * load.people() * ((villages + same.size() - 1) * load.meanAge() + programmes);
      }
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
    Monitoring monitoring = Monitoring.of(settings);
    new YearZero(spec, VillageEngines.kind(spec, settings), replicateSeed)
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
