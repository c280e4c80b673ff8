package org.schistosweep.immunity.internal.fast;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vectors of the kernels. A sum always keeps {@link Kernels#MAX_LANES} partial sums, and a
 * narrower vector takes several passes to fill them.
 *
 * <p>No kernel passes a vector to or from a method of its own: the JIT would allocate it whenever
 * it chose not to inline that method. That is why some steps are written out twice.
 */
final class Vectors {
  /** The CPU's widest vector up to 512 bits; the property lets tests try the other widths. */
  private static final VectorShape SHAPE =
      VectorShape.forBitSize(
          Integer.getInteger(
              "schistosweep.vectorBits",
              Math.max(128, Math.min(512, DoubleVector.SPECIES_PREFERRED.vectorBitSize()))));

  static final VectorSpecies<Double> S = VectorSpecies.of(double.class, SHAPE);
  static final VectorSpecies<Long> LONGS = VectorSpecies.of(long.class, SHAPE);

  /** As many ints as doubles. With two sizes of int vector in use, the JIT would allocate both. */
  static final VectorSpecies<Integer> INTS =
      VectorSpecies.of(int.class, VectorShape.forBitSize(SHAPE.vectorBitSize() / 2));

  static final int LANES = S.length();
  static final long ONE_BITS = Double.doubleToRawLongBits(1);

  private Vectors() {}
}
