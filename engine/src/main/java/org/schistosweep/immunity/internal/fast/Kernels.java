package org.schistosweep.immunity.internal.fast;

/**
 * The fast engine's inner loops. {@link ScalarKernels} defines each one's arithmetic and order of
 * summation, and {@code VectorKernels} gives the same bits at every vector width. An instance
 * serves one thread.
 */
public interface Kernels {
  /** The widest vector, and the number of partial sums that a dot product keeps. */
  int MAX_LANES = 8;

  /** Every count is a multiple of this, unless a kernel says otherwise. */
  int STEP = 4 * MAX_LANES;

  double LOG2_E = 1.4426950408889634;

  /** No result is below 2^-this, which is far below the antibody floor and not yet subnormal. */
  int MAX_HALVINGS = 1020;

  /** Adding this to a small number leaves the nearest integer in the low bits of the sum. */
  double ROUNDER = 0x1.8p52;

  // 2^r = 1 + C1 r + … + C10 r^10 for |r| ≤ 1/2, to 10^-15: a Chebyshev fit of (2^r - 1)/r.
  double C1 = 0.6931471805599462;
  double C2 = 0.24022650695910075;
  double C3 = 0.05550410866465167;
  double C4 = 0.009618129107618665;
  double C5 = 0.0013333558200794592;
  double C6 = 0.00015403530424776529;
  double C7 = 1.5252672924850737e-05;
  double C8 = 1.3215451633221434e-06;
  double C9 = 1.0205905413765595e-07;
  double C10 = 7.070977866508138e-09;

  /** The vector kernels if this JVM has their module, otherwise the scalar ones. */
  static Kernels best() {
    if (!hasVectorModule()) {
      return new ScalarKernels();
    }
    try {
      // By name, since that class is compiled apart and cannot be loaded without the module.
      Kernels vector =
          Class.forName(Kernels.class.getPackageName() + ".VectorKernels")
              .asSubclass(Kernels.class)
              .getDeclaredConstructor()
              .newInstance();
      return vector.lanes() > 1 ? vector : new ScalarKernels();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the engine was built without its vector kernels", e);
    }
  }

  static boolean hasVectorModule() {
    // By a class, since a module that was loaded after the start is not in the boot layer.
    try {
      Class.forName("jdk.incubator.vector.Vector", false, Kernels.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** Rounds a count up to whole steps. */
  static int padded(int count) {
    return (count + STEP - 1) / STEP * STEP;
  }

  /** The nearest int; unlike a cast, this needs no check for overflow. */
  static int nearest(double value) {
    return (int) Double.doubleToRawLongBits(value + ROUNDER);
  }

  /** The one order in which eight partial sums are added. */
  static double total(double[] partial, int at) {
    return ((partial[at] + partial[at + 1]) + (partial[at + 2] + partial[at + 3]))
        + ((partial[at + 4] + partial[at + 5]) + (partial[at + 6] + partial[at + 7]));
  }

  /** The number of lanes in a row of the matrices below. */
  int lanes();

  /** out[i] = 2^(-scale · in[from + i]), for a product that is not negative. */
  void halvings(double[] in, int from, double scale, double[] out, int count);

  /** values[to + i] = values[from + i]^4. */
  void fourthPowers(double[] values, int from, int to, int count);

  /** out[outFrom + i] = a[from + i] · b[from + i] · weights[i]. */
  void multiply(double[] a, double[] b, int from, double[] weights, double[] out, int outFrom);

  /** The sum of those products. */
  double sumOfProducts(double[] a, double[] b, int from, double[] weights);

  /**
   * The dot products of a with those of {@link #MAX_LANES} rows whose bit is set. The rows lie
   * {@link Blocks#LENGTH} apart, and the results for the others are meaningless.
   */
  void dots(double[] a, int aFrom, double[] rows, int count, int wanted, double[] out);

  /** out[outFrom + i] = 1 if a2[i] · strength ≤ resistance[from + i], otherwise 0. */
  void survivors(
      double[] a2,
      double strength,
      double[] resistance,
      int from,
      double[] out,
      int outFrom,
      int count);

  /** out[lane] = the sum of weights[from + i] · rows[start + i · lanes + lane], for any count. */
  void weighRows(double[] weights, int from, double[] rows, int start, int count, double[] out);

  /**
   * For each day and each lane of each tile: s = 2^(scale · level) goes to the day's row of the
   * tile's matrix in spared, and level becomes kept · level + worms[day] · s.
   */
  void feedBack(
      double[] worms,
      int from,
      int to,
      double[] kept,
      double[] scale,
      double[] level,
      int tiles,
      double[] spared,
      int tileSize);

  /** Takes the survivors through a range of events. */
  void challenge(Events events, int from, int to, Survivors survivors);
}
