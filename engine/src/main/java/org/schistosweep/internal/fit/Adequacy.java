package org.schistosweep.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether the survey could be one more of the surveys simulated from the posterior.
 *
 * <p>The survey is put among them, and each of them is given the same measures of strangeness. Its
 * p-value is the share whose least p-value over those measures is as small. So one test covers all
 * the statistics, however many there are and however they are correlated or distributed.
 *
 * <p>The posterior was fitted to the survey's summaries, so in those the survey looks more ordinary
 * than it is. The main measure therefore takes what the summaries leave unexplained, which is
 * nearly free of that (Robins et al. 2000).
 */
public final class Adequacy {
  /** The chance with which a survey that the model did produce may be refused. */
  public static final double LEVEL = 0.01;

  /** Keeps a rare event in one simulation from making it the strangest of all. */
  private static final double RIDGE = 0.02;

  /** The simulated surveys, and last the real one. */
  private final double[][] surveys;

  private final double pValue;

  Adequacy(double[] observed, double[][] simulated, @Nullable UnaryOperator<double[]> summarise) {
    surveys = Arrays.copyOf(simulated, simulated.length + 1);
    surveys[simulated.length] = observed;
    List<double[]> measures = new ArrayList<>();
    if (summarise == null) {
      measures.add(squaredMahalanobis(surveys));
      measures.add(furthestColumn(surveys));
    } else {
      double[][] summaries = Arrays.stream(surveys).map(summarise).toArray(double[][]::new);
      double[][] unexplained = new Regression(summaries, surveys).residuals();
      measures.add(squaredMahalanobis(unexplained));
      measures.add(furthestColumn(unexplained));
      measures.add(squaredMahalanobis(summaries));
    }
    double[] leastPValues = new double[surveys.length];
    Arrays.setAll(
        leastPValues,
        i -> measures.stream().mapToDouble(m -> shareAtLeast(m, m[i])).min().orElseThrow());
    double own = leastPValues[simulated.length];
    pValue = (double) Arrays.stream(leastPValues).filter(o -> o <= own).count() / surveys.length;
  }

  private static double[] squaredMahalanobis(double[][] rows) {
    Cloud cloud = new Cloud(rows, Moments.equalWeights(rows.length), RIDGE);
    return Arrays.stream(rows).mapToDouble(cloud::squaredMahalanobis).toArray();
  }

  /** For each row, the most standard deviations by which any column is off its mean. */
  private static double[] furthestColumn(double[][] rows) {
    double[] weights = Moments.equalWeights(rows.length);
    double[] means = Moments.mean(rows, weights);
    double[] deviations = Moments.deviations(rows, weights);
    double[] furthest = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < means.length; j++) {
        furthest[i] =
            Math.max(furthest[i], Math.abs(rows[i][j] - means[j]) / (deviations[j] + 1e-6));
      }
    }
    return furthest;
  }

  private static double shareAtLeast(double[] values, double bound) {
    int count = 0;
    for (double value : values) {
      count += value >= bound ? 1 : 0;
    }
    return (double) count / values.length;
  }

  /** The p-value of the test over all statistics. */
  public double pValue() {
    return pValue;
  }

  /** Whether the model, under its priors, can produce the survey. */
  public boolean isAdequate() {
    return pValue > LEVEL;
  }

  /** A statistic's values in the simulated surveys. */
  public Marginal predicted(int statistic) {
    int count = surveys.length - 1;
    return new Marginal(
        Arrays.stream(surveys, 0, count).mapToDouble(survey -> survey[statistic]).toArray(),
        Moments.equalWeights(count));
  }

  /** Twice the share of the surveys that are as far out as the real one on its side, at most 1. */
  public double tailProbability(int statistic) {
    double[] values = Arrays.stream(surveys).mapToDouble(survey -> survey[statistic]).toArray();
    double own = values[values.length - 1];
    double above = shareAtLeast(values, own);
    double below = shareAtLeast(Arrays.stream(values).map(value -> -value).toArray(), -own);
    return Math.min(1, 2 * Math.min(above, below));
  }

  /** By how many standard deviations the real survey lies above the simulated ones' mean. */
  public double standardGap(int statistic) {
    Marginal predicted = predicted(statistic);
    return (surveys[surveys.length - 1][statistic] - predicted.mean())
        / Math.max(predicted.deviation(), Distance.LEAST_SCALE);
  }
}
