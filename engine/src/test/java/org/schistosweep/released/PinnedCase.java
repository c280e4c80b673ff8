package org.schistosweep.released;

import static org.schistosweep.immunity.ImmunityParameters.A1_ANTIGEN;
import static org.schistosweep.immunity.ImmunityParameters.A2_ANTIGEN;
import static org.schistosweep.immunity.ImmunityParameters.A2_TARGET;
import static org.schistosweep.immunity.ImmunityParameters.MECHANISM;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.schistosweep.immunity.ImmunityModel;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.senescence.SenescenceModel;
import org.schistosweep.transmission.TransmissionModel;

/**
 * Named sets whose results release 0.1.0 has stored. It must compile against that release, so it
 * uses the public API alone. A case is never edited; a later release adds its own.
 *
 * @param settings those of the model's tables
 * @param detailSettings those of {@link Model#detail}, which are fewer people or years
 */
record PinnedCase(
    String name, Model model, Map<String, Values> sets, Values settings, Values detailSettings) {

  /** The immunity model with version 1 of its random streams. No other line here makes one. */
  private static final Model IMMUNITY = new ImmunityModel().atStreamVersion(1).orElseThrow();

  private static final List<String> ANTIGENS =
      List.of("cercariae", "live_worms", "dying_worms", "eggs");

  static List<PinnedCase> all() {
    return List.of(
        immunity("fast", 23),
        immunity("reference", 2),
        strongProtection(),
        senescence(),
        transmission());
  }

  /** The same case with other sets. */
  PinnedCase with(Map<String, Values> others) {
    return new PinnedCase(name, model, others, settings, detailSettings);
  }

  @Override
  public String toString() {
    return name;
  }

  /**
   * All 64 structures under two sets of values, which between them move every parameter off its
   * default. Protection is partial in both, since a total one would hide who survives.
   */
  static PinnedCase immunity(String engine, int peoplePerGroup) {
    Values steady =
        values(
            IMMUNITY,
            Map.of(
                "contact_rate", 80,
                "a1_decay", 8,
                "a2_decay", 0.8,
                "protection", 0.016,
                "threshold", 25,
                "contact_shape", 2));
    Values clumped =
        values(
            IMMUNITY,
            Map.ofEntries(
                Map.entry("contact_rate", 150),
                Map.entry("worm_lifespan", 3),
                Map.entry("a2_decay", 0.2),
                Map.entry("protection", 0.004),
                Map.entry("threshold", 120),
                Map.entry("cross_regulation", 1),
                Map.entry("contact_shape", 0.8),
                Map.entry("contact_change_rate", 0.5),
                Map.entry("cercariae_per_contact", 3),
                Map.entry("eggs_per_worm", 0.4),
                Map.entry("egg_shape", 0.6),
                Map.entry("treatment_efficacy", 0.75),
                Map.entry("post_treatment_transmission", 0.8),
                Map.entry("contact_plateau_age", 5),
                Map.entry("worm_stages", 2),
                Map.entry("a1_production", 2),
                Map.entry("a2_production", 1.5),
                Map.entry("antigen_accumulation", 0.7),
                Map.entry("urine_samples", 2)));
    Map<String, Values> sets = new LinkedHashMap<>();
    addEveryStructure("steady", steady, sets);
    addEveryStructure("clumped", clumped, sets);
    return new PinnedCase(
        "immunity-" + engine,
        IMMUNITY,
        sets,
        values(IMMUNITY, Map.of("engine", engine, "population.people_per_group", peoplePerGroup)),
        values(IMMUNITY, Map.of("engine", engine, "population.ages", List.of(1, 10, 15, 30))));
  }

  /**
   * The strongest protection of the paper's grid, where A1 can be tiny and sums are cut short. The
   * threshold is high, so some people never reach it.
   */
  private static PinnedCase strongProtection() {
    Values strong =
        values(
            IMMUNITY,
            Map.of(
                "contact_rate", 160,
                "worm_lifespan", 10,
                "a2_decay", 0.8,
                "protection", 1.024,
                "threshold", 250));
    Map<String, Values> sets = new LinkedHashMap<>();
    addEveryStructure("strong", strong, sets);
    return new PinnedCase(
        "immunity-strong",
        IMMUNITY,
        sets,
        Values.DEFAULTS,
        values(IMMUNITY, Map.of("population.ages", List.of(6, 12, 25))));
  }

  private static void addEveryStructure(String name, Values base, Map<String, Values> sets) {
    for (String mechanism : List.of("threshold", "cross_regulation")) {
      for (String a2Antigen : ANTIGENS) {
        for (String target : List.of("cercariae", "eggs")) {
          for (String a1Antigen : ANTIGENS) {
            sets.put(
                String.join("/", name, mechanism, a2Antigen, target, a1Antigen),
                base.with(MECHANISM, mechanism)
                    .with(A2_ANTIGEN, a2Antigen)
                    .with(A2_TARGET, target)
                    .with(A1_ANTIGEN, a1Antigen));
          }
        }
      }
    }
  }

  private static PinnedCase senescence() {
    Model model = new SenescenceModel();
    Map<String, Values> sets = new LinkedHashMap<>();
    sets.put("defaults", Values.DEFAULTS);
    sets.put(
        "treated_twice",
        values(
            model,
            Map.ofEntries(
                Map.entry("force_of_infection", 5),
                Map.entry("concomitant_immunity", 0.25),
                Map.entry("worm_lifespan", 3),
                Map.entry("max_fecundity", 200),
                Map.entry("senescence_age", 30),
                Map.entry("senescence_width", 6),
                Map.entry("excreted_share", 0.5),
                Map.entry("worm_age_classes", 48),
                Map.entry("first_exposure_age", 2),
                Map.entry("final_age", 35),
                Map.entry("treatment_ages", List.of(8, 12.5)),
                Map.entry("treatment_efficacy", 0.8))));
    Values settings = values(model, Map.of("output.months_per_row", 12));
    return new PinnedCase("senescence", model, sets, settings, settings);
  }

  private static PinnedCase transmission() {
    Model model = new TransmissionModel();
    Map<String, Values> sets = new LinkedHashMap<>();
    sets.put("defaults", Values.DEFAULTS);
    sets.put(
        "interrupted",
        values(
            model,
            Map.of("setting", "haematobium", "r0", 2.5, "adult_coverage", 0.6, "rounds", 35)));
    sets.put("not_sustained", values(model, Map.of("r0", 0.8)));
    sets.put(
        "observed",
        values(
            model,
            Map.of(
                "setting", "mansoni_high_adult_burden",
                "aggregation", 0.2,
                "observed_prevalence", 0.7,
                "observed_ages", List.of(5, 15),
                "death_bands", List.of(List.of(0, 5), List.of(5, 90)),
                "death_rates", List.of(0.06, 0.03),
                "treatment_bands", List.of(List.of(0, 2), List.of(2, 15), List.of(15, 90)),
                "coverage", List.of(0, 0.75, 0.4),
                "treatment_interval", 0.5)));
    return new PinnedCase(
        "transmission",
        model,
        sets,
        values(model, Map.of("output.years", 8)),
        values(model, Map.of("output.years", 1)));
  }

  /** Values by their names in a config. */
  private static Values values(Model model, Map<String, Object> byName) {
    List<Parameter> known = new ArrayList<>();
    Stream.of(model.parameters(), model.settings()).forEach(known::addAll);
    Values values = Values.DEFAULTS;
    for (Map.Entry<String, Object> given : byName.entrySet()) {
      Parameter parameter =
          known.stream()
              .filter(each -> each.name().equals(given.getKey()))
              .findFirst()
              .orElseThrow(() -> new AssertionError(model.name() + " has no " + given.getKey()));
      values = values.with(parameter, given.getValue());
    }
    return values;
  }
}
