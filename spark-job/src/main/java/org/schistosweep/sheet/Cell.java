package org.schistosweep.sheet;

import java.text.Normalizer;

/**
 * What a cell holds, trimmed. A workbook's number has Java's notation.
 *
 * @param shown the same, but a date or a time where a workbook stores a count of days
 * @param computed whether it is the number that a formula gave when the workbook was saved
 * @param copied whether it is merged with the cell above, and so repeats that cell's value
 */
record Cell(String text, String shown, Kind kind, boolean computed, boolean copied) {
  static final Cell EMPTY = new Cell("", Kind.TEXT);

  /** An empty cell that is merged with the one on its left. */
  static final Cell SPANNED = new Cell("", Kind.SPANNED);

  enum Kind {
    TEXT,
    SPANNED,
    NUMBER,
    /** A number that is shown as a percentage: 0.45 as 45%. */
    PERCENT,
    /** A date or a time. */
    DATE,
    /** A formula that was saved without its result. */
    FORMULA
  }

  Cell(String text, Kind kind) {
    this(text, text, kind, false, false);
  }

  static Cell of(String text) {
    return text.isEmpty()
        ? EMPTY
        : new Cell(Normalizer.normalize(Texts.trim(text), Normalizer.Form.NFC), Kind.TEXT);
  }

  /** What the cells below hold, if they are merged with it. */
  Cell copy() {
    return new Cell(text, shown, kind, computed, true);
  }

  /** Its own text, which a copy does not have. */
  String own() {
    return copied ? "" : text;
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean isNumber() {
    return !isEmpty() && (kind != Kind.TEXT || Numeral.read(text).isNumber());
  }

  /** Its number, for judging a layout; NaN if it has none. Data go through {@link SheetValues}. */
  double roughNumber() {
    Numeral numeral = Numeral.read(text);
    return kind == Kind.DATE ? Double.NaN : numeral.in(Notation.POINT);
  }
}
