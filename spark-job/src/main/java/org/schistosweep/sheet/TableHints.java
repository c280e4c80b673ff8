package org.schistosweep.sheet;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the caller knows of a table, and what its user has said.
 *
 * @param isKnown whether a text names a column that the caller can use
 * @param isQuantity whether it names one that holds numbers, and never words
 * @param mayCountUp whether a quantity may well go 1, 2, 3 down many rows, as a parameter may and
 *     people's ages do not
 * @param sheet which of a workbook's sheets; null if only one holds such a table
 * @param notation which mark starts the decimals
 * @param spelling how the user writes an option: "row-names" may become --row-names
 */
public record TableHints(
    Predicate<String> isKnown,
    Predicate<String> isQuantity,
    boolean mayCountUp,
    @Nullable String sheet,
    RowNames rowNames,
    Notation notation,
    UnaryOperator<String> spelling) {

  /** An option with its value, as a message suggests it. */
  String option(String name, String value) {
    return spelling.apply(name) + "=" + value;
  }
}
