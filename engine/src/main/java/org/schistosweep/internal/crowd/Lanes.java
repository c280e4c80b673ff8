package org.schistosweep.internal.crowd;

/**
 * The stepped engine's loops, over arrays with a float for each person. An output may be one of the
 * inputs. An instance serves one thread.
 *
 * <p>No person's result depends on another's, and every operation is one that IEEE 754 fixes. So
 * {@link ScalarLanes}, which defines the arithmetic, and the vector class give the same bits at any
 * width.
 */
public abstract class Lanes {
  /** The floats in the widest vector. Every array's length is a multiple of this. */
  static final int WIDEST = 16;

  /** Adding this to a number below 2^22 rounds it, and leaves the integer in the low bits. */
  static final float ROUNDER = 0x1.8p23f;

  /** exp stops falling at 2 to this power, which keeps products off the slow subnormals. */
  static final float LEAST_POWER = -80;

  static final float LOG2_E = 1.442695f;
  static final float LN_2 = 0.6931472f;

  // (2^f - 1) / f for f within 1/2 of 0, to a relative 5e-7. The digit is the power of f.
  static final float EXP_0 = 0.6931472f;
  static final float EXP_1 = 0.24022348f;
  static final float EXP_2 = 0.05550357f;
  static final float EXP_3 = 0.009666374f;
  static final float EXP_4 = 0.0013390867f;

  // A normal quantile is t (A + B t² + C / (D - t²)), for t uniform on (-1, 1). These give it the
  // normal's variance and kurtosis, and its distribution function to within 0.002.
  static final float NORMAL_A = 1.1453073f;
  static final float NORMAL_B = 0.35670468f;
  static final float NORMAL_C = 0.0924719f;
  static final float NORMAL_D = 1.057207f;

  /** The variance that rounding and the skew's term add to a rounded normal. */
  static final float ADDED_VARIANCE = 0.12f;

  /** A count is drawn by inversion below this mean, and as a rounded normal from it. */
  static final float LARGE_MEAN = 4;

  /** Inversion stops here, which a mean below 4 passes once in a million draws. */
  static final int MOST_TERMS = 16;

  static final int HASH_1 = 0x21f0aaad;
  static final int HASH_2 = 0x735a2d97;
  static final int ONE_BITS = Float.floatToRawIntBits(1);
  static final int SQRT_HALF_BITS = Float.floatToRawIntBits(0.70710677f);

  /** Keeps a divisor above 0, an expected stage off the subnormals, and A2 off them too. */
  static final float TINY = 1e-15f;

  private int people;

  Lanes() {}

  /**
   * The vector loops if this JVM has their module and the CPU has vectors, otherwise the scalar
   * ones.
   */
  public static Lanes best() {
    try {
      // By name, since that class is compiled apart and cannot be loaded without the module.
      Class.forName("jdk.incubator.vector.Vector", false, Lanes.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      return scalar();
    }
    try {
      Lanes vectors =
          Class.forName(Lanes.class.getPackageName() + ".VectorLanes")
              .asSubclass(Lanes.class)
              .getDeclaredConstructor()
              .newInstance();
      return vectors.isEmulated() ? scalar() : vectors;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the engine was built without its vector loops", e);
    }
  }

  /** The loops in plain Java. */
  public static Lanes scalar() {
    return new ScalarLanes();
  }

  /** Whether Java would imitate these loops' vectors, far more slowly than the scalar loops run. */
  boolean isEmulated() {
    return false;
  }

  /** Rounds a number of people up to whole vectors. */
  static int padded(int people) {
    return (people + WIDEST - 1) & -WIDEST;
  }

  /** The loops that follow cover the first so many people, and may cover the rest of a vector. */
  final void cover(int people) {
    this.people = people;
  }

  final int people() {
    return people;
  }

  final void copy(float[] x, float[] out) {
    System.arraycopy(x, 0, out, 0, padded(people));
  }

  /** Sets out to a x + b y. */
  abstract void mix(float a, float[] x, float b, float[] y, float[] out);

  /** Sets out to a x y. */
  abstract void times(float a, float[] x, float[] y, float[] out);

  /** Sets out to x / y, where 0 / 0 is 0. */
  abstract void over(float[] x, float[] y, float[] out);

  /** Sets out to the lesser of x and y. */
  abstract void least(float[] x, float[] y, float[] out);

  /** Sets out to a x + b, or to the floor if that is higher. */
  abstract void atLeast(float floor, float a, float[] x, float b, float[] out);

  /** Sets out to base + height · clamp(1/2 + slope · (centre − x)), clamped between 0 and 1. */
  abstract void ramp(float[] x, float centre, float slope, float height, float[] base, float[] out);

  /** Sets out to exp(−a x), for a x of at least 0. */
  abstract void kept(float a, float[] x, float[] out);

  /** Sets out to 1 − exp(−a x), which is exact to the last digits for a small a x too. */
  abstract void lost(float a, float[] x, float[] out);

  /** Sets out to log(1 + a x) / (a x), which is 1 at 0. */
  abstract void logRatio(float a, float[] x, float[] out);

  /** Sets out to a hash of each key and the counter, as a uniform draw between 0 and 1. */
  abstract void uniforms(int[] keys, int counter, float[] out);

  /**
   * Prepares a binomial draw of the rarer of its two outcomes.
   *
   * @param rarer gets that outcome's chance
   * @param hazard gets minus the logarithm of the chance that it never happens
   */
  abstract void binomialTerms(
      float[] trials, float[] chance, float[] rarer, float[] mean, float[] hazard);

  /**
   * Draws a binomial count, or a Poisson one where the chance is 0.
   *
   * @param any the probability of a count above 0
   */
  abstract void count(float[] mean, float[] chance, float[] any, float[] uniform, float[] out);

  /** Turns a count of the rarer outcome into one of the outcome with this chance. */
  abstract void reflect(float[] trials, float[] chance, float[] count);

  /**
   * Scales the expected worms in each stage, adds new ones, and moves them all on.
   *
   * @param stages a stage after another, each as long as the other arrays
   * @param entered by stage, its share of the new worms
   * @param moves the chances of moving on by 0 to 4 stages
   * @param dying gets what leaves the last stage
   * @param left gets what does not
   */
  abstract void moveStages(
      float[] stages,
      float[] scale,
      float[] fresh,
      float[] entered,
      float[] moves,
      float[] dying,
      float[] left);

  /**
   * Takes an antigen from what is still to go before the threshold.
   *
   * @param gain gets what lies past the threshold, and with it this share of the rest of the
   *     antigen but one clump, which came earlier on the same day
   */
  abstract void pastThreshold(
      float[] antigen, float[] toGo, float share, float clump, float[] gain);

  /** Sets level to kept · level + a · gain, except that a level above 0 stays above 0. */
  abstract void decayAndAdd(float[] level, float kept, float a, float[] gain);

  /**
   * Lets a level of mantissa · exp(−depth) decay by exp(−decay), and adds a · gain ·
   * exp(−gainDepth) to it.
   */
  abstract void addTrace(
      float[] mantissa, float[] depth, float decay, float a, float[] gain, float[] gainDepth);
}
