package org.schistosweep.immunity.internal.fast;

/**
 * Working arrays that an engine's stages use in turn, so that they stay in cache. What a stage
 * finds in them is finite and otherwise meaningless.
 */
final class StageBuffers {
  /** A result for each lane. */
  final double[] lanes = new double[Kernels.MAX_LANES];

  private final double[][] arrays = {{}, {}, {}, {}};

  /** One of four arrays, with at least this many elements. */
  double[] take(int which, int size) {
    if (arrays[which].length < size) {
      arrays[which] = new double[size + size / 4];
    }
    return arrays[which];
  }
}
