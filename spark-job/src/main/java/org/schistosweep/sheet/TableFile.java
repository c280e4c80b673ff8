package org.schistosweep.sheet;

import java.util.function.Consumer;

/** The table in one kind of file. */
interface TableFile {
  /** What a file says of the results that it holds for its formulas. */
  enum Results {
    CALCULATED,
    /** It asks to be calculated when it is opened. */
    STALE,
    UNKNOWN
  }

  default Results results() {
    return Results.UNKNOWN;
  }

  Place place();

  Header header();

  /** Whether a point may well group thousands, as where semicolons part the cells. */
  boolean suggestsDecimalComma();

  /** Gives each row below the header, with its cells under the header's names. */
  void forEachRow(Consumer<SheetRow> action);
}
