package org.schistosweep.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.schistosweep.sheet.SheetValues.Note;

/** Goes through the rows under a header, and parts the data from notes and summaries. */
final class DataRows {
  private static final int MOST_SHARED = 100_000;

  /** The cells of each wanted column, by its position. */
  final Map<Integer, List<Cell>> columns = new HashMap<>();

  /** Each row's number in the file. */
  final List<Integer> numbers = new ArrayList<>();

  final List<Note> notes = new ArrayList<>();

  private final TableFile source;
  private final int width;
  private final boolean hasSeveralNames;
  private final Set<String> headerTexts = new HashSet<>();
  private final Summaries summaries;

  /** Most values repeat, so equal cells are kept once. */
  private final Map<Cell, Cell> shared = new HashMap<>();

  private long cellsSeen;

  DataRows(TableFile source, List<Integer> wanted, List<Integer> measures) {
    this.source = source;
    width = source.header().width();
    hasSeveralNames = source.header().named() > 1;
    source.header().rows().forEach(row -> headerTexts.addAll(row.names()));
    source.header().headings().forEach(heading -> headerTexts.add(heading.main()));
    wanted.forEach(column -> columns.put(column, new ArrayList<>()));
    summaries = new Summaries(measures.stream().map(columns::get).toList(), numbers);
    source.forEachRow(this::add);
    removeSummaries();
  }

  private void add(SheetRow row) {
    cellsSeen += row.width();
    SheetLimit.CELLS.check(cellsSeen, source.place());
    int first = row.nextFilled(0);
    while (first >= 0 && row.cell(first).copied()) {
      first = row.nextFilled(first + 1);
    }
    if (first < 0 || first >= width) {
      return;
    }
    String text = row.cell(first).text();
    if (isNote(row, first, text)) {
      notes.add(new Note(row.number(), text, numbers.size(), false));
      SheetLimit.ROWS.check(notes.size(), source.place());
      return;
    }
    summaries.look(row, first);
    numbers.add(row.number());
    SheetLimit.ROWS.check(numbers.size(), source.place());
    columns.forEach(
        (column, cells) -> {
          Cell cell = row.cell(column);
          cells.add(
              shared.size() < MOST_SHARED
                  ? shared.computeIfAbsent(cell, same -> same)
                  : shared.getOrDefault(cell, cell));
        });
  }

  /** Whether it is the header again, a comment, or words in the first cell alone. */
  private boolean isNote(SheetRow row, int first, String text) {
    if (headerTexts.contains(text) && isHeaderAgain(row, first)) {
      return true;
    }
    return text.startsWith("# ")
        || (first == 0
            && hasSeveralNames
            && row.nextFilled(1) < 0
            && !Character.isDigit(text.charAt(0))
            && !row.hasNumber()
            && !Missing.is(text));
  }

  private boolean isHeaderAgain(SheetRow row, int first) {
    List<SheetRow> header = source.header().rows();
    List<String> names = row.names();
    if (header.stream().anyMatch(line -> line.names().equals(names))) {
      return true;
    }
    if (row.hasNumber()) {
      return false;
    }
    List<String> mains = source.header().headings().stream().map(Heading::main).toList();
    for (int column : columns.keySet()) {
      String name = row.cell(column).text();
      if (!name.isEmpty() && !name.equals(mains.get(column)) && mains.contains(name)) {
        throw source
            .place()
            .row(row.number())
            .refusal(
                "it starts a second table, with %s in another column; put the columns in one order, or give each table its own file"
                    .formatted(Texts.quote(name)));
      }
    }
    return row.cell(first).text().equals(mains.get(first));
  }

  private void removeSummaries() {
    BitSet gone = new BitSet();
    summaries
        .find()
        .forEach(
            (row, label) -> {
              gone.set(row);
              boolean hasNumber =
                  columns.values().stream().anyMatch(cells -> cells.get(row).isNumber());
              notes.add(new Note(numbers.get(row), label, row, hasNumber));
            });
    if (gone.isEmpty()) {
      return;
    }
    columns.values().forEach(cells -> remove(cells, gone));
    remove(numbers, gone);
    notes.replaceAll(
        note ->
            new Note(
                note.number(),
                note.text(),
                -Collections.binarySearch(numbers, note.number()) - 1,
                note.isSummary()));
    notes.sort(Comparator.comparingInt(Note::number));
  }

  private static <T> void remove(List<T> list, BitSet gone) {
    List<T> kept =
        IntStream.range(0, list.size()).filter(i -> !gone.get(i)).mapToObj(list::get).toList();
    list.clear();
    list.addAll(kept);
  }
}
