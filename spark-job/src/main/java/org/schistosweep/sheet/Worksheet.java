package org.schistosweep.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.schistosweep.sheet.Workbook.Tab;
import org.schistosweep.sheet.WorksheetRows.Merge;

/** The table on one sheet of a workbook. */
record Worksheet(Place place, Workbook book, Tab tab, List<Merge> merges, Header header)
    implements TableFile {

  /** The sheet that the user named, or else the only visible one that holds such a table. */
  static Worksheet choose(Workbook book, Place file, TableHints hints) {
    String name = hints.sheet();
    Worksheet chosen;
    if (name == null) {
      chosen = only(book, file, hints);
    } else {
      Tab tab = named(book.tabs, name, file, hints);
      chosen =
          read(book, tab, file, hints)
              .orElseThrow(() -> file.sheet(tab.name()).refusal("it is empty; give another"));
    }
    Header header = new ExtraCell(chosen.header, hints, chosen.place).inGrid();
    return new Worksheet(chosen.place, book, chosen.tab, chosen.merges, header);
  }

  private static Worksheet only(Workbook book, Place file, TableHints hints) {
    List<Worksheet> filled =
        book.tabs.stream()
            .filter(Tab::isVisible)
            .flatMap(tab -> read(book, tab, file, hints).stream())
            .toList();
    if (filled.isEmpty()) {
      throw file.refusal("its sheets are empty or hidden; give a table with a row of names");
    }
    List<Worksheet> tables = filled.stream().filter(sheet -> sheet.hasKnownNumbers(hints)).toList();
    if (filled.size() == 1 || tables.size() == 1) {
      return filled.size() == 1 ? filled.get(0) : tables.get(0);
    }
    throw file.refusal(
        "it has the sheets %s; choose one with %s"
            .formatted(
                Texts.list(filled.stream().map(one -> one.tab.name()).toList()),
                hints.option("sheet", "NAME")));
  }

  /** Whether a known name stands over numbers, as it does not on a sheet of notes or codes. */
  private boolean hasKnownNumbers(TableHints hints) {
    return IntStream.range(0, header.width())
        .filter(column -> hints.isKnown().test(header.headings().get(column).main()))
        .anyMatch(column -> header.below().stream().anyMatch(row -> row.cell(column).isNumber()));
  }

  /** The one sheet with this name, or else with it in another case, or else as part of its own. */
  private static Tab named(List<Tab> tabs, String name, Place file, TableHints hints) {
    String folded = Labels.key(name);
    List<Predicate<String>> tests =
        List.of(
            name::equals,
            other -> Labels.key(other).equals(folded),
            other -> Labels.key(other).contains(folded));
    for (Predicate<String> test : tests) {
      List<Tab> found = tabs.stream().filter(tab -> test.test(tab.name())).toList();
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw file.refusal(
        "it has no sheet %s; give %s one of %s"
            .formatted(
                Texts.quote(name),
                hints.spelling().apply("sheet"),
                Texts.list(tabs.stream().map(Tab::name).toList())));
  }

  private static Optional<Worksheet> read(Workbook book, Tab tab, Place file, TableHints hints) {
    Place place = file.sheet(tab.name());
    List<Merge> merges = book.archive.read(tab.part(), WorksheetRows::merges);
    return book.archive
        .read(
            tab.part(),
            xml -> Header.find(new WorksheetRows(book, xml, merges), hints.isKnown(), place))
        .map(header -> new Worksheet(place, book, tab, merges, header));
  }

  @Override
  public Results results() {
    return book.results();
  }

  @Override
  public boolean suggestsDecimalComma() {
    return false;
  }

  @Override
  public void forEachRow(Consumer<SheetRow> action) {
    book.archive.read(
        tab.part(),
        xml -> {
          new WorksheetRows(book, xml, merges)
              .forEachRemaining(
                  row -> {
                    if (row.number() > header.rowNumber()) {
                      action.accept(row);
                    }
                  });
          return this;
        });
  }
}
