package org.schistosweep.sheet;

/**
 * What a cell holds, trimmed. A workbook's number has Java's notation.
 *
 * @param copied whether it is merged with the cell above, and so repeats that cell's value
 */
record Cell(String text, Kind kind, boolean copied) {
  static final Cell EMPTY = new Cell("", Kind.TEXT, false);

  /** An empty cell that is merged with the one on its left. */
  static final Cell SPANNED = new Cell("", Kind.SPANNED, false);

  enum Kind {
    TEXT,
    SPANNED,
    NUMBER,
    /** A number that is shown as a percentage: 0.45 as 45%. */
    PERCENT,
    /** The number that a formula gave when the workbook was saved. */
    RESULT,
    DATE,
    /** A formula that was saved without its result. */
    FORMULA
  }

  static Cell of(String text) {
    return text.isEmpty() ? EMPTY : new Cell(Texts.trim(text), Kind.TEXT, false);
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
