package org.schistosweep.benchmark;

import java.util.Locale;

/** Prints figures the same way in every locale. */
final class MeasuredFigures {
  private MeasuredFigures() {}

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  static void line(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
