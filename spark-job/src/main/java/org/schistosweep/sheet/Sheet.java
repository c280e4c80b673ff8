package org.schistosweep.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.schistosweep.sweep.BadInputException;

/**
 * A table in a text file or an xlsx workbook, which are told apart by their content. Whatever
 * cannot be read is a {@link BadInputException}.
 */
public final class Sheet {
  private final TableFile source;
  private final TableHints hints;

  private Sheet(TableFile source, TableHints hints) {
    this.source = source;
    this.hints = hints;
  }

  /** Finds the table and its header. */
  public static Sheet open(Path file, TableHints hints) {
    Place place = new Place(file.toString());
    byte[] bytes = bytes(file, place);
    if (Encoding.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw place.refusal(
          "it is an old xls workbook, or has a password; save it as CSV, or as xlsx without one");
    }
    if (Encoding.startsWith(bytes, 'P', 'K', 3, 4)) {
      return new Sheet(
          Worksheet.choose(new Workbook(Archive.of(file, bytes, place)), place, hints), hints);
    }
    if (hints.sheet() != null) {
      throw place.refusal(
          "it is no workbook, so it has no sheets; leave out " + hints.spelling().apply("sheet"));
    }
    return new Sheet(DelimitedText.of(place, Encoding.decode(bytes), hints), hints);
  }

  /** A file with no header, whose columns have these names. */
  public static Sheet withNames(Path file, List<String> names, TableHints hints) {
    Place place = new Place(file.toString());
    byte[] bytes = bytes(file, place);
    if (Encoding.startsWith(bytes, 'P', 'K', 3, 4)) {
      throw place.refusal(
          "a workbook must name its own columns; add a row of names, and leave out "
              + hints.spelling().apply("columns"));
    }
    return new Sheet(DelimitedText.withNames(place, Encoding.decode(bytes), names), hints);
  }

  private static byte[] bytes(Path file, Place place) {
    if (Files.isDirectory(file)) {
      throw place.refusal("it is a folder; give a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      SheetLimit.BYTES.check(Files.size(file), place);
      byte[] bytes = in.readNBytes(SheetLimit.BYTES.most() + 1); // A pipe has no size.
      SheetLimit.BYTES.check(bytes.length, place);
      return bytes;
    } catch (NoSuchFileException e) {
      throw place.refusal("it does not exist; check its name and folder", e);
    } catch (AccessDeniedException e) {
      throw place.refusal("it may not be read; check its permissions", e);
    } catch (IOException e) {
      throw place.refusal("it cannot be read (" + e.getMessage() + "); check its name", e);
    }
  }

  /** The file, and the sheet if it is a workbook's, as messages name them. */
  public String place() {
    return source.place().name();
  }

  /** The columns' names, trimmed. They may be empty, as over row names, and may repeat. */
  public List<String> names() {
    return headings().stream().map(Heading::full).toList();
  }

  /** The same, in their parts. */
  public List<Heading> headings() {
    return source.header().headings();
  }

  /** A column's cells in the first few dozen rows, to judge what it holds. */
  public List<String> preview(int column) {
    return source.header().below().stream().map(row -> row.cell(column).text()).toList();
  }

  /** The numbers among those. */
  public double[] previewNumbers(int column) {
    return source.header().below().stream()
        .mapToDouble(row -> row.cell(column).roughNumber())
        .filter(Double::isFinite)
        .toArray();
  }

  /**
   * Reads the columns at these positions among the names.
   *
   * @param measures those of them that hold quantities, as opposed to names or codes
   */
  public SheetValues read(List<Integer> columns, List<Integer> measures) {
    return new SheetValues(source, columns, measures, hints);
  }

  /** A message about the table as a whole. */
  public BadInputException refusal(String problem) {
    return source.place().refusal(problem);
  }
}
