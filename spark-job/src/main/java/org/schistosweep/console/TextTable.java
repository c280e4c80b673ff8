package org.schistosweep.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rows of texts in aligned columns. Rows that are wider than the screen are shown in another way: a
 * few are turned on their side, with a line for each column, and more are cut into blocks of
 * columns with numbered rows, as R does.
 */
public final class TextTable {
  private static final String GAP = "  ";
  private static final int MOST_TURNED = 3;

  private final List<String> names;
  private final List<Boolean> numeric;
  private final int screen;
  private final int[] widths;
  private long given;

  /**
   * Takes the columns' widths from the first rows.
   *
   * @param numeric which columns are set to the right
   */
  public TextTable(
      List<String> names, List<Boolean> numeric, List<List<String>> first, int screen) {
    this.names = names;
    this.numeric = numeric;
    this.screen = screen;
    widths = names.stream().mapToInt(String::length).toArray();
    for (List<String> row : first) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
  }

  /** The lines for the next rows. Those of the first rows start with the header. */
  public List<String> lines(List<List<String>> rows) {
    List<String> lines;
    if (fits()) {
      lines = whole(rows);
    } else if (given == 0 && rows.size() <= MOST_TURNED && !rows.isEmpty()) {
      TextTable turned = turned(rows);
      lines = rows.size() == 1 || turned.fits() ? turned.whole(columns(rows)) : inBlocks(rows);
    } else {
      lines = inBlocks(rows);
    }
    given += rows.size();
    return lines;
  }

  private boolean fits() {
    return IntStream.of(widths).asLongStream().sum() + (long) GAP.length() * (widths.length - 1)
        <= screen;
  }

  private TextTable turned(List<List<String>> rows) {
    List<String> headings = new ArrayList<>(List.of("column"));
    IntStream.rangeClosed(1, rows.size()).forEach(row -> headings.add("row " + row));
    return new TextTable(
        headings, headings.stream().map(any -> false).toList(), columns(rows), screen);
  }

  /** Each column as its name and its values. */
  private List<List<String>> columns(List<List<String>> rows) {
    List<List<String>> columns = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      List<String> column = new ArrayList<>(List.of(names.get(i)));
      for (List<String> row : rows) {
        column.add(row.get(i));
      }
      columns.add(column);
    }
    return columns;
  }

  private List<String> whole(List<List<String>> rows) {
    List<String> lines = new ArrayList<>(given == 0 ? header(0, widths.length) : List.of());
    rows.forEach(row -> lines.add(aligned(row, 0, widths.length)));
    return lines;
  }

  private List<String> inBlocks(List<List<String>> rows) {
    int digits = Long.toString(given + rows.size()).length();
    String margin = " ".repeat(digits) + GAP;
    List<String> lines = new ArrayList<>();
    for (int from = 0, to; from < widths.length; from = to) {
      int used = margin.length() + widths[from];
      for (to = from + 1; to < widths.length && used + GAP.length() + widths[to] <= screen; to++) {
        used += GAP.length() + widths[to];
      }
      if (from > 0 || given > 0) {
        lines.add("");
      }
      header(from, to).forEach(line -> lines.add(margin + line));
      for (int row = 0; row < rows.size(); row++) {
        String number = padded(Long.toString(given + row + 1), digits, true);
        lines.add(number + GAP + aligned(rows.get(row), from, to));
      }
    }
    return lines;
  }

  private List<String> header(int from, int to) {
    List<String> rules =
        IntStream.of(widths).mapToObj(width -> "-".repeat(Math.min(width, longestRule()))).toList();
    return List.of(aligned(names, from, to), aligned(rules, from, to));
  }

  /** A single value may be longer than the screen, and then wraps. Its rule need not. */
  private int longestRule() {
    return fits() ? screen : screen / 2;
  }

  private String aligned(List<String> cells, int from, int to) {
    StringBuilder line = new StringBuilder();
    for (int i = from; i < to; i++) {
      line.append(padded(cells.get(i), widths[i], numeric.get(i))).append(GAP);
    }
    return line.toString().stripTrailing();
  }

  private static String padded(String text, int width, boolean right) {
    String padding = " ".repeat(Math.max(0, width - text.length()));
    return right ? padding + text : text + padding;
  }
}
