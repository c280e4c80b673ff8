package org.schistosweep.sensitivity;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.schistosweep.design.LatinHypercube;
import org.schistosweep.design.MorrisTrajectories;
import org.schistosweep.design.SaltelliBlocks;
import org.schistosweep.design.Sampling;

/**
 * The estimators on Ishigami's function. The figures of other programs are from these very samples,
 * so they also hold the samplers to their output, on which stored sweeps rest.
 */
class EstimatorsTest {
  private static final PercentileBootstrap BOOTSTRAP = new PercentileBootstrap(400, 1);
  private static final Sampling SOBOL = new SaltelliBlocks();

  /** The known first-order and total index of each input, for a = 7 and b = 0.1. */
  private static final double[] KNOWN = {0.3139, 0.5576, 0.4424, 0.4424, 0, 0.2437};

  private static double[] ishigami(double[][] unit) {
    return IntStream.range(0, unit[0].length)
        .mapToDouble(
            point -> {
              double[] x = Arrays.stream(unit).mapToDouble(u -> (2 * u[point] - 1) * PI).toArray();
              return Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4))
                  + 7 * Math.pow(Math.sin(x[1]), 2);
            })
        .toArray();
  }

  private static double[] values(Estimator estimator) {
    return BOOTSTRAP.run(estimator).stream().mapToDouble(Estimate::value).toArray();
  }

  private static Estimator sobol(int samples, long seed) {
    return new SobolEstimator(ishigami(SOBOL.draw(3, samples, seed)), 3);
  }

  @Test
  void sobolIndicesApproachTheKnownOnes() {
    assertThat(values(sobol(16_384, 1))).containsExactly(KNOWN, within(0.01));
  }

  /** With true coverage of 95%, fewer than 50 of 60 has a chance of about 1 in 6,000. */
  @Test
  void theirIntervalsHoldTheKnownOnes() {
    int held = 0;
    for (int seed = 0; seed < 10; seed++) {
      List<Estimate> estimates = BOOTSTRAP.run(sobol(512, seed));
      for (int i = 0; i < KNOWN.length; i++) {
        assertThat(estimates.get(i).high() - estimates.get(i).low()).isLessThan(0.4);
        held += estimates.get(i).low() <= KNOWN[i] && KNOWN[i] <= estimates.get(i).high() ? 1 : 0;
      }
    }
    assertThat(held).isGreaterThanOrEqualTo(50);
  }

  /** S1 and ST of SALib 1.6.0's sobol.analyze, without second-order indices. */
  @Test
  void sobolIndicesAreThoseOfSalib() {
    assertThat(values(sobol(256, 1)))
        .containsExactly(
            new double[] {
              0.2608620849, 0.6245299597, 0.4616009932, 0.4766299974, 0.0565630855, 0.2385703411
            },
            within(1e-9));
  }

  /** The mu_star, mu and sigma of SALib 1.6.0's morris.analyze. */
  @Test
  void morrisEffectsAreThoseOfSalib() {
    double[][] unit = new MorrisTrajectories(4).draw(3, 50, 1);
    assertThat(values(new MorrisEstimator(ishigami(unit), unit)))
        .containsExactly(
            new double[] {
              7.4541022675,
              7.4541022675,
              6.3071854728,
              7.8750000000,
              0.3150000000,
              7.9485847797,
              6.2487961033,
              -1.2497592207,
              8.8371321978
            },
            within(1e-9));
  }

  /** The correlations of the residuals of SciPy's ranks, by NumPy's least squares. */
  @Test
  void partialCorrelationsAreThoseOfTheResidualsWithTies() {
    double[][] unit = new LatinHypercube().draw(3, 100, 1);
    double[] tied = Arrays.stream(ishigami(unit)).map(Math::floor).toArray();
    assertThat(values(new PartialCorrelations(tied, unit)))
        .containsExactly(new double[] {0.5855627933, 0.0286197380, 0.1228511654}, within(1e-9));
  }

  @Test
  void outcomesThatShareTheirWorkGetTheVeryIndicesThatEachGetsAlone() {
    Sampling cube = new LatinHypercube();
    double[][] unit = cube.draw(3, 60, 1);
    double[] gappy = ishigami(unit);
    gappy[7] = Double.NaN;
    double[] rare = new double[60];
    rare[3] = 1;
    List<OutcomeIndices.Data> all =
        Stream.of(gappy, ishigami(unit), new double[60], rare, unit[1])
            .map(outcomes -> new OutcomeIndices.Data(outcomes, new double[60], unit))
            .toList();
    IndexTable table = IndexTable.PARTIAL_CORRELATIONS;

    assertThat(OutcomeIndices.of(table, cube, false, all, BOOTSTRAP))
        .isEqualTo(
            all.stream()
                .map(one -> OutcomeIndices.of(table, cube, false, one, BOOTSTRAP))
                .toList());
  }

  private static OutcomeIndices finding(double[] outcomes) {
    double[] errors = new double[outcomes.length];
    OutcomeIndices.Data data = new OutcomeIndices.Data(outcomes, errors, SOBOL.draw(3, 32, 1));
    return OutcomeIndices.of(IndexTable.SOBOL_INDICES, SOBOL, false, data, BOOTSTRAP);
  }

  @Test
  void anOutcomeThatNeverVariesGetsANoteAndNoIndex() {
    OutcomeIndices finding = finding(new double[32 * 5]);
    assertThat(finding.estimates()).containsOnly(Estimate.NONE);
    assertThat(finding.note()).contains("never varies");
  }

  @Test
  void aNullCostsItsWholeSample() {
    double[] outcomes = ishigami(SOBOL.draw(3, 32, 1));
    double[] rest = Arrays.copyOfRange(outcomes, 5, outcomes.length);
    outcomes[2] = Double.NaN;
    OutcomeIndices finding = finding(outcomes);
    assertThat(finding.estimates()).isEqualTo(BOOTSTRAP.run(new SobolEstimator(rest, 3)));
    assertThat(finding.note()).contains("null in 1 of the 32 samples");
  }
}
