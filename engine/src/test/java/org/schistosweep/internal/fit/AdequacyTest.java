package org.schistosweep.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.internal.observed.MadeSurveys.NO_IMMUNITY;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.schistosweep.internal.observed.MadeSurveys;
import org.schistosweep.internal.observed.Measure;
import org.schistosweep.internal.observed.ObservedSurvey;
import org.schistosweep.internal.observed.Statistic;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Values;

/** A fit must be able to say that the model cannot produce a survey. */
class AdequacyTest {
  private static final List<ScaledRange> PRIORS =
      List.of(
          new ScaledRange(CONTACT_RATE, 1, 30, true), new ScaledRange(CONTACT_SHAPE, 0.1, 5, true));

  @Test
  void countsThatAreAllAlikeAreRefusedForTheirSpreadAndNotAdjusted() {
    ObservedSurvey alike =
        MadeSurveys.of(MadeSurveys.withEggs(MadeSurveys.ages(40, 5, 12), i -> 20), 3);
    LocalFit fit = fit(NO_IMMUNITY, alike, 2);
    assertThat(fit.adequacy().isAdequate()).isFalse();
    assertThat(fit.generations()).last().matches(last -> !last.learnt(), "is not adjusted");
    assertThat(furthest(fit, alike).measure()).isEqualTo(Measure.SPREAD_OF_LOG_EGGS);
  }

  @Test
  @Tag("slow")
  void countsThatRiseSteadilyToSixtyAreRefusedThoughEachAgeLooksNatural() {
    int[] ages = MadeSurveys.ages(150, 1, 60);
    Dice dice = new Dice(1);
    ObservedSurvey rising =
        MadeSurveys.of(
            MadeSurveys.withEggs(ages, i -> Math.floor(-2 * ages[i] * Math.log(dice.uniform()))),
            1);
    assertThat(fit(Values.DEFAULTS, rising, 12).adequacy().isAdequate()).isFalse();
  }

  private static LocalFit fit(Values fixed, ObservedSurvey survey, int generations) {
    return LocalFit.of(LocalFit.immunityPrior(List.of(fixed), PRIORS), survey, 100, 1, generations);
  }

  private static Statistic furthest(LocalFit fit, ObservedSurvey survey) {
    return IntStream.range(0, survey.statistics().size())
        .boxed()
        .max(Comparator.comparingDouble(j -> Math.abs(fit.adequacy().standardGap(j))))
        .map(survey.statistics()::get)
        .orElseThrow();
  }
}
