package org.schistosweep.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.schistosweep.immunity.ImmunityParameters.A1_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.A2_DECAY;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.schistosweep.internal.observed.DefaultPriors;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Values;

class ImportanceWeightsTest {
  /** Under the constraint, the larger of two uniform values has mean 2/3, and the smaller 1/3. */
  @Test
  void weightsTurnALopsidedProposalBackIntoTheConstrainedPrior() {
    Prior prior =
        new Prior(
            DefaultPriors.structures().subList(0, 2),
            List.of(new ScaledRange(A1_DECAY, 0, 1, false), new ScaledRange(A2_DECAY, 0, 1, false)),
            (structure, parameter) -> true,
            List.of(set -> set.real(A1_DECAY) >= set.real(A2_DECAY)));
    Dice dice = new Dice(1);
    Proposal proposal =
        new Proposal(
            prior,
            List.of(around(0.5, -1, dice), around(-0.5, 0, dice)),
            new double[] {0.9, 0.1},
            dice);
    List<Candidate> drawn = Stream.generate(() -> proposal.draw(dice)).limit(10_000).toList();
    ReferenceTable table = new ReferenceTable(prior);
    table.add(proposal, drawn, new double[drawn.size()][0]);

    Posterior weighted = new Posterior(prior, drawn, table.weights(drawn));
    assertThat(weighted.draws(0).count()).isGreaterThan(6500);
    assertThat(weighted.probability(0)).isCloseTo(0.5, within(0.03));
    assertThat(weighted.values(0).orElseThrow().mean()).isCloseTo(2 / 3.0, within(0.015));
    assertThat(weighted.values(1).orElseThrow().mean()).isCloseTo(1 / 3.0, within(0.015));
    assertThat(drawn)
        .map(prior::set)
        .allMatch((Values set) -> set.real(A1_DECAY) >= set.real(A2_DECAY));
  }

  private static Kernel around(double first, double second, Dice dice) {
    double[][] scores =
        Stream.generate(
                () -> new double[] {first + 0.7 * dice.normal(), second + 0.7 * dice.normal()})
            .limit(200)
            .toArray(double[][]::new);
    return new Kernel(scores, Moments.equalWeights(scores.length), dice);
  }

  @Test
  void theReferenceTableKeepsOnlyItsLatestGenerations() {
    Prior prior = LocalFit.immunityPrior(List.of(Values.DEFAULTS), LocalFit.exposurePriors(200));
    ReferenceTable table = new ReferenceTable(prior);
    for (int generation = 0; generation < 25; generation++) {
      table.add(
          new Proposal(prior),
          List.of(prior.draw(new Dice(generation))),
          new double[][] {{generation}});
    }
    assertThat(table.size()).isEqualTo(ReferenceTable.GENERATIONS);
    assertThat(table.statistics(0)).containsExactly(25 - ReferenceTable.GENERATIONS);
  }
}
