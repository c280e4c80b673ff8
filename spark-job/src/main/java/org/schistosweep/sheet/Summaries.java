package org.schistosweep.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds the rows that sum up the others. A label such as "Total" is enough. One that a person or a
 * place may have too, such as "Max" or "SD", needs the row's numbers or its position to agree.
 */
final class Summaries {
  /** A label may follow a row number and a site. */
  private static final int COLUMNS_SEARCHED = 3;

  private static final int MOST_REMEMBERED = 10_000;

  /** Only so many rows at the end are compared with the whole table, to bound the time. */
  private static final int FOOTER = 20;

  /** The fewest rows whose exact mean or sum another row is unlikely to have by chance. */
  private static final int ENOUGH = 4;

  private record Candidate(
      int row, int column, boolean isFirst, String label, SummaryKind.Match match) {}

  private final List<List<Cell>> columns;
  private final List<Integer> rowNumbers;
  private final Map<String, Optional<SummaryKind.Match>> matches = new HashMap<>();
  private final List<Candidate> candidates = new ArrayList<>();
  private final SortedMap<Integer, String> found = new TreeMap<>();

  /** For each of the first columns, how many rows have other words there, with no digit. */
  private final Map<Integer, Integer> wordy = new HashMap<>();

  /** The first cell of each of the latest rows in which it is such words, by row. */
  private final SortedMap<Integer, String> lastWords = new TreeMap<>();

  /** How many rows start with such words, and the latest that starts with an empty cell. */
  private int wordyRows;

  private int lastUnlabelled = -1;

  /** Takes the columns of quantities and the row numbers that the caller goes on to fill. */
  Summaries(List<List<Cell>> columns, List<Integer> rowNumbers) {
    this.columns = columns;
    this.rowNumbers = rowNumbers;
  }

  /** Notes the label of the row that is about to be added, whose first filled cell is given. */
  void look(SheetRow row, int first) {
    int number = rowNumbers.size();
    lastUnlabelled = row.cell(0).isEmpty() ? number : lastUnlabelled;
    for (int column = first; column < first + COLUMNS_SEARCHED; column++) {
      Cell cell = row.cell(column);
      String text = cell.own();
      if (cell.kind() != Cell.Kind.TEXT || !mayBeLabel(text)) {
        continue;
      }
      Optional<SummaryKind.Match> match =
          matches.size() < MOST_REMEMBERED
              ? matches.computeIfAbsent(text, SummaryKind::of)
              : matches.containsKey(text) ? matches.get(text) : SummaryKind.of(text);
      if (match.isPresent()) {
        candidates.add(
            new Candidate(rowNumbers.size(), column, column == first, text, match.get()));
        return;
      }
      if (text.chars().noneMatch(Character::isDigit) && !Missing.is(text)) {
        wordy.merge(column, 1, Integer::sum);
        if (column == first) {
          wordyRows++;
          lastWords.put(number, text);
          lastWords.headMap(number - FOOTER).clear();
        }
      }
    }
  }

  /** Numbers and codes such as P001 end in a digit, and so are passed over quickly. */
  private static boolean mayBeLabel(String text) {
    return !text.isEmpty()
        && (!Character.isDigit(text.charAt(text.length() - 1))
            || text.contains(" ")
            || text.equals("Q1")
            || text.equals("Q3"));
  }

  /** The label of each summary row, by its place among the rows that were added. */
  SortedMap<Integer, String> find() {
    for (int i = 0; i < candidates.size(); i++) {
      Candidate candidate = candidates.get(i);
      if ((candidate.match.isSure() && candidate.isFirst) || (!isName(i) && agrees(i))) {
        found.put(candidate.row, candidate.label);
      }
    }
    findUnlisted();
    return found;
  }

  /** Finds the summaries at the end that have no label, or one that is not listed. */
  private void findUnlisted() {
    int last = rowNumbers.size() - 1;
    // Words that start other rows too are a place's name.
    boolean hasOwnLabel = Collections.frequency(lastWords.values(), lastWords.get(last)) == 1;
    if ((hasOwnLabel || lastUnlabelled == last) && last >= ENOUGH && isMeanOrSum(last)) {
      found.putIfAbsent(last, lastWords.getOrDefault(last, ""));
    }
    int start = last + 1;
    while (found.containsKey(start - 1) || lastWords.containsKey(start - 1)) {
      start--;
    }
    // People have codes, and only the rows from a summary to the end have words.
    if (found.containsKey(start) && lastWords.tailMap(start).size() == wordyRows) {
      found.putAll(lastWords.tailMap(start));
    }
  }

  /** Whether the next row or the one before has the same label, as a site's people do. */
  private boolean isName(int i) {
    String label = candidates.get(i).label;
    return (isNeighbour(i, i - 1) && candidates.get(i - 1).label.equals(label))
        || (isNeighbour(i, i + 1) && candidates.get(i + 1).label.equals(label));
  }

  private boolean isNeighbour(int i, int j) {
    return j >= 0
        && j < candidates.size()
        && candidates.get(j).row - candidates.get(i).row == j - i;
  }

  private boolean agrees(int i) {
    Candidate candidate = candidates.get(i);
    int row = candidate.row;
    boolean inFooter =
        isNeighbour(i, candidates.size() - 1)
            && candidates.get(candidates.size() - 1).row == rowNumbers.size() - 1;
    boolean endsBlock =
        inFooter || isNeighbour(i, i + 1) || (row + 1 < rowNumbers.size() && followsGap(row + 1));
    boolean amongCodes =
        !wordy.containsKey(candidate.column) && rowNumbers.size() > 2 * candidates.size();
    if (candidate.isFirst
        && row > 0
        && endsBlock
        && (found.containsKey(row - 1) || (inFooter && followsGap(row)))) {
      return true;
    }
    if (candidate.isFirst && amongCodes && endsBlock && !candidate.label.matches("Q[13]")) {
      return true;
    }
    SummaryKind kind = candidate.match.kind();
    if (kind != SummaryKind.CENTRE && !endsBlock) {
      return false; // A person may well be the oldest so far, and have the most eggs.
    }
    int end = row;
    while (found.containsKey(end - 1)) {
      end--;
    }
    SortedMap<Integer, String> earlier = found.headMap(end);
    int start = earlier.isEmpty() ? 0 : earlier.lastKey() + 1;
    boolean nearEnd = row >= rowNumbers.size() - FOOTER;
    return ((nearEnd || candidates.size() < MOST_REMEMBERED / 10) && gives(kind, row, start))
        || (nearEnd && gives(kind, row, 0));
  }

  private boolean followsGap(int row) {
    return rowNumbers.get(row) > rowNumbers.get(row - 1) + 1;
  }

  /** Whether every number of a row is such a figure of the rows from {@code start} up to it. */
  private boolean gives(SummaryKind kind, int row, int start) {
    List<List<Cell>> numeric = numericIn(row);
    return numeric.stream()
            .anyMatch(cells -> cells.get(row).roughNumber() != 0 || numeric.size() > 1)
        && numeric.stream()
            .allMatch(
                cells -> {
                  double[] values = values(cells, start, row);
                  return values.length > 1
                      && kind.figures(values).anyMatch(x -> rounds(x, cells.get(row)));
                });
  }

  /**
   * The same for an unknown label. A person may have the rounded means, so some number must alone
   * have decimals, or be above all of its column.
   */
  private boolean isMeanOrSum(int row) {
    List<List<Cell>> numeric = numericIn(row);
    return numeric.size() > 1
        && gives(SummaryKind.CENTRE, row, 0)
        && numeric.stream()
            .anyMatch(cells -> isUnlike(cells.get(row).roughNumber(), values(cells, 0, row)));
  }

  private static boolean isUnlike(double value, double[] others) {
    return Arrays.stream(others).allMatch(x -> x < value)
        || (value != Math.rint(value) && Arrays.stream(others).allMatch(x -> x == Math.rint(x)));
  }

  private List<List<Cell>> numericIn(int row) {
    return columns.stream().filter(cells -> !Double.isNaN(cells.get(row).roughNumber())).toList();
  }

  private double[] values(List<Cell> cells, int from, int to) {
    return IntStream.range(from, to)
        .filter(row -> !found.containsKey(row))
        .mapToDouble(row -> cells.get(row).roughNumber())
        .filter(Double::isFinite)
        .toArray();
  }

  /** Whether a figure, rounded to the decimals that a cell shows, is the cell's number. */
  private static boolean rounds(double figure, Cell cell) {
    double shown = cell.roughNumber();
    if (Double.isInfinite(shown)) {
      return false;
    }
    int decimals = Math.max(0, BigDecimal.valueOf(shown).stripTrailingZeros().scale());
    return Math.abs(figure - shown) <= 0.5 * Math.pow(10, -decimals) + 1e-9 * Math.abs(shown);
  }
}
