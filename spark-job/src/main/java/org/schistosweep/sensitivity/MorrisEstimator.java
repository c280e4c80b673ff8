package org.schistosweep.sensitivity;

/**
 * Summaries of elementary effects: their mean size μ* (Campolongo, Cariboni and Saltelli 2007),
 * their mean μ and their standard deviation σ (Morris 1991). An effect is the change in the outcome
 * over the step, as a share of the parameter's whole range.
 */
final class MorrisEstimator implements Estimator {
  /** As [parameter][trajectory], in units of the scale. */
  private final double[][] effects;

  private final double scale;

  /**
   * Takes the points of whole trajectories.
   *
   * @param positions from 0 to 1, as [parameter][point]
   */
  MorrisEstimator(double[] outcomes, double[][] positions) {
    int length = positions.length + 1;
    scale = OutcomeSpread.scale(outcomes);
    effects = new double[positions.length][outcomes.length / length];
    for (int i = 0; i < positions.length; i++) {
      for (int point = 1; point < outcomes.length; point++) {
        double step = positions[i][point] - positions[i][point - 1];
        if (step != 0 && point % length != 0) {
          effects[i][point / length] = (outcomes[point] - outcomes[point - 1]) / scale / step;
        }
      }
    }
  }

  @Override
  public int samples() {
    return effects[0].length;
  }

  @Override
  public double[] estimate(int[] weights) {
    int n = weights.length;
    double[] indices = new double[3 * effects.length];
    for (int i = 0; i < effects.length; i++) {
      double sizes = 0;
      double sum = 0;
      for (int sample = 0; sample < n; sample++) {
        sizes += weights[sample] * Math.abs(effects[i][sample]);
        sum += weights[sample] * effects[i][sample];
      }
      double squares = 0;
      for (int sample = 0; sample < n; sample++) {
        double deviation = effects[i][sample] - sum / n;
        squares += weights[sample] * deviation * deviation;
      }
      indices[3 * i] = scale * sizes / n;
      indices[3 * i + 1] = scale * sum / n;
      indices[3 * i + 2] = scale * Math.sqrt(squares / (n - 1));
    }
    return indices;
  }
}
