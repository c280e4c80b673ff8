package org.schistosweep.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.report.IndexKind.MORRIS_EFFECTS;
import static org.schistosweep.report.IndexKind.PARTIAL_CORRELATIONS;
import static org.schistosweep.report.IndexKind.SOBOL_INDICES;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InfluenceTest {
  /** Each row is a parameter, an index and its interval, with spaces between. */
  private static List<Influence> mattering(IndexKind kind, String... rows) {
    String columns = "parameter %s %<s_low %<s_high".formatted(kind.ranking);
    List<Row> parsed = Stream.of(rows).map(row -> MadeUpRows.of(columns, row)).toList();
    return Influence.mattering(kind, Influence.ranked(kind, parsed));
  }

  @Test
  void aParameterLeadsAloneOnlyIfNoIntervalReachesItsOwn() {
    List<Influence> found =
        mattering(
            SOBOL_INDICES,
            "c .1 .05 .2",
            "a .6 .4 .8",
            "tiny .02 .01 .03",
            "b .3 .2 .45",
            "d .9 null null");
    assertThat(found).extracting(Influence::parameter).containsExactly("a", "b", "c");
    assertThat(Influence.leading(found)).extracting(Influence::parameter).containsExactly("a", "b");
  }

  @Test
  void correlationsAreRankedBySizeAndOppositeSignsDoNotCancel() {
    assertThat(
            mattering(
                PARTIAL_CORRELATIONS,
                "up .4 .2 .6",
                "down -.9 -.95 -.8",
                "both .7 .5 .8",
                "both -.7 -.8 -.5",
                "chance -.3 -.6 .1"))
        .extracting(one -> one.sign() + one.parameter())
        .containsExactly("−down", "±both", "+up");
  }

  @Test
  void aClearEffectInOneGroupIsNotAveragedAway() {
    assertThat(mattering(SOBOL_INDICES, "a .12 .08 .2", "a 0 0 0", "a 0 0 0")).hasSize(1);
  }

  @Test
  void morrisEffectsCountRelativeToTheLargest() {
    assertThat(mattering(MORRIS_EFFECTS, "a 1e-6 9e-7 2e-6", "b 5e-8 4e-8 6e-8"))
        .extracting(Influence::parameter)
        .containsExactly("a");
  }

  /** Noise of 1 to the rest's 3 must fall to 3 to 97, which takes 10.8 times the replicates. */
  @Test
  void theAdvisedReplicatesBringNoiseDownToThreePercent() {
    assertThat(IndicesAnswer.enough(8, 0.25)).isEqualTo(90);
  }
}
