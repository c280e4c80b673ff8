package org.schistosweep.field;

import java.util.Locale;

/** The ways in which papers take the mean of an age group's egg counts. */
public enum MeanKind {
  /** The sum of the counts, over the number examined. */
  ARITHMETIC("the arithmetic mean over all examined"),
  /** The sum of the counts, over the number infected. */
  ARITHMETIC_POSITIVE("the arithmetic mean over the infected"),
  /** Williams' mean: exp(mean of log(count + 1)) − 1, over all examined. */
  GEOMETRIC("the geometric mean of count + 1 over all examined, less 1"),
  /** exp(mean of log(count)), over the infected. */
  GEOMETRIC_POSITIVE("the geometric mean over the infected");

  private final String meaning;

  MeanKind(String meaning) {
    this.meaning = meaning;
  }

  /** A phrase that defines it. */
  public String meaning() {
    return meaning;
  }

  /** As the option {@code --mean} spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
