package org.schistosweep.sheet;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;
import static org.schistosweep.sheet.Workbook.attribute;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The rows of a sheet's XML. A merged cell repeats its value in each row that it covers. */
final class WorksheetRows implements Iterator<SheetRow> {
  /** A block of merged cells. Rows count from 1, columns from 0, and both ends are included. */
  record Merge(int top, int left, int bottom, int right) {}

  private record Open(Merge merge, Cell copy) {}

  private final Workbook book;
  private final XMLStreamReader xml;
  private final Deque<Merge> merges;

  /** The merged blocks that reach the current row, by their first column. */
  private final TreeMap<Integer, Open> open = new TreeMap<>();

  private int number;
  private boolean atRow;

  WorksheetRows(Workbook book, XMLStreamReader xml, List<Merge> merges) {
    this.book = book;
    this.xml = xml;
    this.merges = new ArrayDeque<>(merges);
  }

  /** The sheet's merged blocks, from the top down. It lists them after its rows. */
  static List<Merge> merges(XMLStreamReader xml) throws XMLStreamException {
    List<Merge> merges = new ArrayList<>();
    while (Workbook.skipTo(xml, "mergeCell")) {
      String[] ends = attribute(xml, "ref").split(":", -1);
      if (ends.length == 2) {
        merges.add(new Merge(rowOf(ends[0]), columnOf(ends[0]), rowOf(ends[1]), columnOf(ends[1])));
      }
    }
    merges.sort(Comparator.comparingInt(Merge::top));
    return merges;
  }

  private static int rowOf(String address) {
    return Integer.parseInt("0" + address.replaceAll("[^0-9]", ""));
  }

  private static int columnOf(String address) {
    int column = 0;
    for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
      column = 26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
      if (column > SheetLimit.COLUMNS.most()) {
        throw new IllegalArgumentException("no sheet has the cell " + address);
      }
    }
    return Math.max(0, column - 1);
  }

  @Override
  public boolean hasNext() {
    try {
      atRow = atRow || Workbook.skipTo(xml, "row");
      return atRow;
    } catch (XMLStreamException e) {
      throw new IllegalArgumentException(e);
    }
  }

  @Override
  public SheetRow next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    atRow = false;
    String given = attribute(xml, "r");
    number = given.isEmpty() ? number + 1 : Integer.parseInt(given);
    List<Cell> cells = new ArrayList<>();
    try {
      int column = -1;
      for (int event = xml.next(); !ends(event, "row"); event = xml.next()) {
        if (event == START_ELEMENT && xml.getLocalName().equals("c")) {
          String address = attribute(xml, "r");
          column = address.isEmpty() ? column + 1 : columnOf(address);
          Cell cell = cell();
          if (!cell.isEmpty()) {
            put(cells, column, cell);
          }
        }
      }
    } catch (XMLStreamException e) {
      throw new IllegalArgumentException(e);
    }
    merge(cells);
    return new SheetRow(number, cells.size(), cells::get);
  }

  private boolean ends(int event, String element) {
    return event == END_ELEMENT && xml.getLocalName().equals(element);
  }

  private static void put(List<Cell> cells, int column, Cell cell) {
    if (column >= SheetLimit.COLUMNS.most()) {
      throw new IllegalArgumentException("no sheet has so many columns");
    }
    while (cells.size() <= column) {
      cells.add(Cell.EMPTY);
    }
    cells.set(column, cell);
  }

  private void merge(List<Cell> cells) {
    while (!merges.isEmpty() && merges.getFirst().top <= number) {
      Merge merge = merges.removeFirst();
      if (merge.top == number && merge.left < cells.size() && !cells.get(merge.left).isEmpty()) {
        open.put(merge.left, new Open(merge, cells.get(merge.left).copy()));
      }
    }
    open.values().removeIf(block -> block.merge.bottom < number);
    int next = 0;
    for (Open block : open.values()) {
      if (block.merge.top < number) {
        put(cells, block.merge.left, block.copy);
      } else {
        for (int c = Math.max(next, block.merge.left + 1); c <= block.merge.right; c++) {
          put(cells, c, Cell.SPANNED);
        }
        next = Math.max(next, block.merge.right + 1);
      }
    }
  }

  private Cell cell() throws XMLStreamException {
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    String value = "";
    String formula = "";
    for (int event = xml.next(); !ends(event, "c"); event = xml.next()) {
      if (event == START_ELEMENT) {
        switch (xml.getLocalName()) {
          case "v" -> value = Workbook.unescape(xml.getElementText());
          case "f" -> formula = "=" + xml.getElementText();
          case "is" -> value = Workbook.richText(xml);
          default -> {}
        }
      }
    }
    if (value.isBlank()) {
      return formula.isEmpty() || type.equals("str")
          ? Cell.EMPTY
          : new Cell(formula, Cell.Kind.FORMULA);
    }
    return switch (type) {
      case "s" -> Cell.of(book.text(Integer.parseInt(value.strip())));
      case "b" -> Cell.of(value.strip().equals("0") ? "FALSE" : "TRUE");
      case "d" -> new Cell(value.strip(), Cell.Kind.DATE);
      // Some programs write NaN or INF where a number should be, and those are left as words.
      case "", "n" ->
          Numeral.isPlain(value.strip())
              ? book.number(
                  value.strip(), style.isEmpty() ? 0 : Integer.parseInt(style), !formula.isEmpty())
              : Cell.of(value);
      default -> Cell.of(value);
    };
  }
}
