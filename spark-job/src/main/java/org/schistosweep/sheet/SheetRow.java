package org.schistosweep.sheet;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A row whose cells are made only when asked for.
 *
 * @param number as an editor or a spreadsheet shows it, from 1
 */
record SheetRow(int number, int width, IntFunction<Cell> cells) {
  Cell cell(int column) {
    return column < width ? cells.apply(column) : Cell.EMPTY;
  }

  /** The first column from this one on whose cell is not empty, or -1. */
  int nextFilled(int from) {
    for (int column = from; column < width; column++) {
      if (!cell(column).isEmpty()) {
        return column;
      }
    }
    return -1;
  }

  boolean isBlank() {
    return nextFilled(0) < 0;
  }

  boolean hasNumber() {
    return IntStream.range(0, width)
        .anyMatch(column -> !cell(column).copied() && cell(column).isNumber());
  }

  /** Its cells as a header's. NumPy saves a header as a comment, whose mark is dropped. */
  List<String> names() {
    return IntStream.range(0, width)
        .mapToObj(c -> c == 0 ? cell(c).own().replaceFirst("^# +", "") : cell(c).own())
        .toList();
  }
}
