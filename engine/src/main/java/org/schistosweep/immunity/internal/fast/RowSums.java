package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;

/**
 * Dot products of several arrays with up to eight rows, one for each protection. Products are taken
 * twelve at a time where enough are wanted, which changes no bit.
 */
final class RowSums {
  private static final int LANES = Kernels.MAX_LANES;
  private static final int HALF = LANES / 2;

  /** The rows, {@link SumKernels#ROW} apart, for the stage to fill. */
  final double[] rows = new double[LANES * SumKernels.ROW];

  private final SumKernels kernels;
  private final double[] twelve = new double[3 * HALF];
  private double[][] arrays = new double[LANES][];
  private int[] wanted = new int[LANES];
  private int[] batch = new int[LANES];
  private double[] results = new double[LANES * LANES];
  private int asked;

  RowSums(SumKernels kernels) {
    this.kernels = kernels;
  }

  /** Asks for an array's products with the rows whose bit is set. None need be. */
  void ask(double[] array, int lanes) {
    if (asked == arrays.length) {
      arrays = Arrays.copyOf(arrays, 2 * asked);
      wanted = Arrays.copyOf(wanted, 2 * asked);
      batch = new int[2 * asked];
      results = new double[2 * asked * LANES];
    }
    arrays[asked] = array;
    wanted[asked++] = lanes;
  }

  /**
   * Takes the products that were asked for, over so many elements from a place in each array. The
   * k-th array's results start at 8k, and those that were not asked for are meaningless.
   */
  double[] take(int from, int count) {
    for (int firstLane = 0; firstLane < LANES; firstLane += HALF) {
      int size = 0;
      for (int item = 0; item < asked; item++) {
        int lanes = wanted[item] >> firstLane & ((1 << HALF) - 1);
        if (Integer.bitCount(lanes) > 1) {
          batch[size++] = item;
        } else if (lanes != 0) {
          int lane = firstLane + Integer.numberOfTrailingZeros(lanes);
          results[item * LANES + lane] =
              kernels.dot(arrays[item], from, rows, lane * SumKernels.ROW, count);
        }
      }
      takeFours(size, firstLane, from, count);
    }
    asked = 0;
    return results;
  }

  private void takeFours(int size, int firstLane, int from, int count) {
    int row = firstLane * SumKernels.ROW;
    int next = 0;
    // Two arrays cost less as three than one by one.
    for (; next + 1 < size; next += 3) {
      int last = Math.min(next + 2, size - 1);
      kernels.twelveDots(
          arrays[batch[next]],
          arrays[batch[next + 1]],
          arrays[batch[last]],
          from,
          rows,
          row,
          count,
          twelve);
      for (int i = next, at = 0; i <= last; i++, at += HALF) {
        int to = batch[i] * LANES + firstLane;
        results[to] = twelve[at];
        results[to + 1] = twelve[at + 1];
        results[to + 2] = twelve[at + 2];
        results[to + 3] = twelve[at + 3];
      }
    }
    if (next < size) {
      kernels.fourDots(
          arrays[batch[next]], from, rows, row, count, results, batch[next] * LANES + firstLane);
    }
  }
}
