package org.schistosweep.immunity.internal.fast;

/**
 * The fast engine's inner loops. The scalar classes define each one's arithmetic and order of
 * summation, and the vector classes give the same bits at every width. An instance serves one
 * thread.
 */
public record Kernels(DayKernels days, SumKernels sums, LaneKernels lanes, WormKernels worms) {
  /** The doubles in the widest vector, and the number of partial sums that a dot product keeps. */
  static final int MAX_LANES = 8;

  /** Every count is a multiple of this, unless a kernel says otherwise. */
  static final int STEP = 4 * MAX_LANES;

  /** Adding this to a small number leaves the nearest integer in the low bits of the sum. */
  static final double ROUNDER = 0x1.8p52;

  /** The kernels in plain Java. */
  public static Kernels scalar() {
    return new Kernels(
        new ScalarDayKernels(),
        new ScalarSumKernels(),
        new ScalarLaneKernels(),
        new ScalarWormKernels());
  }

  /** The vector kernels if this JVM has their module, otherwise the scalar ones. */
  public static Kernels best() {
    if (!hasVectorModule()) {
      return scalar();
    }
    LaneKernels lanes = vector(LaneKernels.class);
    if (lanes.width() == 1) {
      return scalar();
    }
    OutOfLine all =
        new OutOfLine(
            vector(DayKernels.class), vector(SumKernels.class), lanes, vector(WormKernels.class));
    return new Kernels(all, all, all, all);
  }

  /** By name, since those classes are compiled apart and cannot be loaded without the module. */
  private static <K> K vector(Class<K> kind) {
    try {
      return Class.forName(kind.getPackageName() + ".Vector" + kind.getSimpleName())
          .asSubclass(kind)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the engine was built without its vector kernels", e);
    }
  }

  public static boolean hasVectorModule() {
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
    return (count + STEP - 1) & -STEP;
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

  /** 1 if a cercaria's resistance is at least the hazard, otherwise 0, without a branch. */
  static double resists(double resistance, double hazard) {
    long fails = Double.doubleToRawLongBits(resistance - hazard) >>> 63;
    return Double.longBitsToDouble((fails - 1) & Double.doubleToRawLongBits(1));
  }
}
