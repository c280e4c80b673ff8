package org.schistosweep.models.immunity;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.schistosweep.survey.ObservedCurve.Point;

class CurveMissTest {
  private static final List<Point> CURVE =
      List.of(
          new Point(0, 2, 0, 0, 0),
          new Point(9, 10, 130, 90, 180),
          new Point(11, 12, 171, 135, 230));

  private static Optional<String> miss(double[]... surveys) {
    return CurveMiss.find(CURVE, List.of(surveys)).map(CurveMiss::phrase);
  }

  @Test
  void theWidestMissIsNamed() {
    assertThat(miss(new double[] {0, 500, 1000}, new double[] {0, 600, 1184}))
        .contains("at ages 11–12 it gives 1,092 eggs, where the survey found 171 (135–230)");
    assertThat(miss(new double[] {0, 2, 170}, new double[] {0, 3, 190}))
        .contains("at ages 9–10 it gives 2.5 eggs, where the survey found 130 (90–180)");
  }

  @Test
  void oneSurveyWithinTheIntervalIsEnoughAndSoIsASmallGap() {
    assertThat(miss(new double[] {1, 120, 229}, new double[] {2, 140, 400})).isEmpty();
  }

  @Test
  void aCurveThatIsALittleHighAtEveryAgeMissesOnAverage() {
    assertThat(miss(new double[] {0, 179, 229}, new double[] {0, 200, 300}).orElseThrow())
        .startsWith("on average over ages 0–12 it gives 151 eggs, where the survey found 100 (");
  }

  @Test
  void aGroupInWhichNobodyIsSimulatedIsNoMiss() {
    assertThat(miss(new double[] {NaN, 130, NaN})).isEmpty();
    assertThat(miss(new double[] {NaN, NaN, NaN})).isEmpty();
  }
}
