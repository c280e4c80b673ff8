package org.schistosweep.sheet;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the caller knows of a table, and what its user has said.
 *
 * @param isKnown whether a text names a column that the caller can use
 * @param sheet which of a workbook's sheets; null if only one holds such a table
 * @param notation which mark starts the decimals
 * @param spelling how the user writes an option: "row-names" may become --row-names
 */
public record TableHints(
    Predicate<String> isKnown,
    @Nullable String sheet,
    RowNames rowNames,
    Notation notation,
    UnaryOperator<String> spelling) {

  /** An option with its value, as a message suggests it. */
  String option(String name, String value) {
    return spelling.apply(name) + "=" + value;
  }
}
