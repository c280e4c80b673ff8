package org.schistosweep.design;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Objects;

/**
 * One bit for each combination of a design, which says whether it is kept. Set n is the combination
 * of the n-th bit that is on, so ten million sets take under 2 MB.
 */
final class KeptCombinations implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Sets between two bookmarks. */
  private static final int STRIDE = 64;

  private final BitSet bits;
  private final int size;

  /** The combination of every 64th set. */
  private final int[] bookmarks;

  KeptCombinations(BitSet bits) {
    this.bits = bits;
    size = bits.cardinality();
    bookmarks = new int[(size + STRIDE - 1) / STRIDE];
    int combination = -1;
    for (int setId = 0; setId < size; setId++) {
      combination = bits.nextSetBit(combination + 1);
      if (setId % STRIDE == 0) {
        bookmarks[setId / STRIDE] = combination;
      }
    }
  }

  int size() {
    return size;
  }

  int combination(int setId) {
    int combination = bookmarks[Objects.checkIndex(setId, size) / STRIDE];
    for (int i = 0; i < setId % STRIDE; i++) {
      combination = bits.nextSetBit(combination + 1);
    }
    return combination;
  }

  /** The first that is kept from this combination on; -1 if there is none. */
  int next(int combination) {
    return bits.nextSetBit(combination);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof KeptCombinations that && bits.equals(that.bits);
  }

  @Override
  public int hashCode() {
    return bits.hashCode();
  }
}
