package org.schistosweep.community;

import static org.schistosweep.community.CommunityParameters.COVERAGE;
import static org.schistosweep.community.CommunityParameters.DENSITY_DEPENDENCE;
import static org.schistosweep.community.CommunityParameters.IMPORTED_SHARE;
import static org.schistosweep.community.CommunityParameters.NEVER_TREATED;
import static org.schistosweep.community.CommunityParameters.RESERVOIR_DECAY;
import static org.schistosweep.community.CommunityParameters.ROUNDS;
import static org.schistosweep.community.CommunityParameters.ROWS_PER_YEAR;
import static org.schistosweep.community.CommunityParameters.SNAIL_SATURATION;
import static org.schistosweep.community.CommunityParameters.TREATMENT_INTERVAL;
import static org.schistosweep.community.CommunityParameters.YEARS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.schistosweep.internal.ages.AgeParameters;
import org.schistosweep.internal.ages.Spacing;
import org.schistosweep.internal.host.A2Response;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.model.Values;

/**
 * Where a set will not do what it seems to ask for. The words hold none of a set's own values, so
 * that a sampled design gets one warning for all its sets.
 */
final class VillageCautions {
  private static final double ROUNDING = 1e-9;

  private VillageCautions() {}

  static Optional<String> of(Values set, Values settings, VillageRules rules) {
    List<String> cautions = new ArrayList<>();
    if (!isLimited(set)) {
      cautions.add(
          "nothing limits the worms, so even an untreated village drifts from year 0 and may grow without bound; give protection, density_dependence, snail_saturation or imported_share above 0");
    }
    int rounds = set.whole(ROUNDS);
    double coverage =
        AgeParameters.withCoverage(set).list(COVERAGE).stream()
            .mapToDouble(Double.class::cast)
            .max()
            .orElse(0);
    if (rounds > 0 && coverage > 0) {
      if (coverage > 1 - set.real(NEVER_TREATED) + ROUNDING) {
        cautions.add(
            "never_treated leaves too few people for the coverage, so a round reaches only 1 - never_treated of those ages; lower the coverage or never_treated");
      }
      double typed = set.real(TREATMENT_INTERVAL);
      Spacing interval = rules.spacing(typed);
      int years = settings.whole(YEARS);
      if (interval.days(rounds - 1) >= years * Days.PER_YEAR) {
        cautions.add(
            "rounds are planned for year %d or later, where output.years ends the run, so they are never held; raise output.years or lower rounds"
                .formatted(years));
      }
      Spacing.cutShort(
              typed,
              rounds,
              years,
              settings.whole(ROWS_PER_YEAR),
              (round, meant) -> interval.days(round) < meant.days(round))
          .map(
              meant ->
                  Spacing.of(typed).equals(meant)
                      ? "stream version 1, that of release 0.2.0, holds a round of this treatment_interval just before a survey that it should follow, and that survey looks too good; give another --out, and no stream_version"
                      : meant.warning())
          .ifPresent(cautions::add);
    }
    return cautions.isEmpty() ? Optional.empty() : Optional.of(String.join(". Also, ", cautions));
  }

  private static boolean isLimited(Values set) {
    ParameterSet host = ParameterSet.of(set);
    A2Response a2 = host.a2();
    return (host.protection() > 0 && a2.production() > 0 && Double.isFinite(a2.onsetCount()))
        || set.real(DENSITY_DEPENDENCE) > 0
        || set.real(SNAIL_SATURATION) > 0
        || set.real(IMPORTED_SHARE) > 0
        || set.real(RESERVOIR_DECAY) == 0;
  }
}
