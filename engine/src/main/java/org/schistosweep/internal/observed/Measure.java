package org.schistosweep.internal.observed;

import java.util.Locale;

/**
 * What a statistic measures. The fit compares each on a scale on which it is nearly normal, and
 * {@link #shown} gives it back in the units that a modeller reads.
 */
public enum Measure {
  PREVALENCE("prevalence", Scale.SHARE),
  MEAN_EGGS("the mean count", Scale.COUNT),
  /** exp(mean of log(1 + count)) − 1, over everyone. */
  GEOMETRIC_MEAN_EGGS("the geometric mean count", Scale.COUNT),
  MEAN_EGGS_OF_INFECTED("the mean count of the infected", Scale.COUNT),
  GEOMETRIC_MEAN_EGGS_OF_INFECTED("the geometric mean count of the infected", Scale.COUNT),
  /** The square of the mean of √count, which weighs high counts between the two other means. */
  ROOT_MEAN_EGGS("the square-root mean count", Scale.COUNT),
  SPREAD_OF_LOG_EGGS("the SD of log(1 + count)", Scale.PLAIN),
  A1_RANK("the mean rank of A1", Scale.PLAIN),
  A2_RANK("the mean rank of A2", Scale.PLAIN),
  A1_A2_CORRELATION("the rank correlation of A1 and A2", Scale.CORRELATION),
  A1_EGGS_CORRELATION("the rank correlation of A1 and eggs", Scale.CORRELATION),
  A2_EGGS_CORRELATION("the rank correlation of A2 and eggs", Scale.CORRELATION),
  A1_RANK_CHANGE("the mean change in A1's rank", Scale.PLAIN),
  A2_RANK_CHANGE("the mean change in A2's rank", Scale.PLAIN),
  A1_SHARE_RISEN("the share whose A1 rose", Scale.SHARE),
  A2_SHARE_RISEN("the share whose A2 rose", Scale.SHARE),
  A1_PERSISTENCE("the rank correlation of A1 before and after", Scale.CORRELATION),
  A2_PERSISTENCE("the rank correlation of A2 before and after", Scale.CORRELATION);

  private enum Scale {
    SHARE,
    COUNT,
    CORRELATION,
    PLAIN
  }

  /** Keeps Fisher's transform of a perfect correlation finite. */
  private static final double MOST_CORRELATION = 0.99;

  private final String words;
  private final Scale scale;

  Measure(String words, Scale scale) {
    this.words = words;
    this.scale = scale;
  }

  /** Its name in tables. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name in a sentence. */
  public String words() {
    return words;
  }

  /** Whether it is a share of people, from 0 to 1. */
  public boolean isShare() {
    return scale == Scale.SHARE;
  }

  /** Whether it is in eggs a sample. */
  public boolean isCount() {
    return scale == Scale.COUNT;
  }

  /** The value on the scale on which it is compared. */
  double compared(double shown) {
    return switch (scale) {
      case SHARE -> StrictMath.asin(Math.sqrt(shown));
      case COUNT -> StrictMath.log1p(shown);
      case CORRELATION -> {
        double r = MOST_CORRELATION * shown;
        yield 0.5 * StrictMath.log((1 + r) / (1 - r));
      }
      case PLAIN -> shown;
    };
  }

  /** The value in its own units, given the value that is compared. */
  public double shown(double compared) {
    return switch (scale) {
      case SHARE -> StrictMath.sin(compared) * StrictMath.sin(compared);
      case COUNT -> StrictMath.expm1(compared);
      case CORRELATION -> StrictMath.tanh(compared) / MOST_CORRELATION;
      case PLAIN -> compared;
    };
  }
}
