package org.schistosweep.immunity.internal.fast;

/**
 * A working array that grows. What its user has not written is finite and otherwise meaningless.
 */
final class Buffer {
  private double[] array = {};

  /** The array, with at least this many elements. Growing it loses what it held. */
  double[] atLeast(int size) {
    if (array.length < size) {
      array = new double[size + size / 4];
    }
    return array;
  }
}
