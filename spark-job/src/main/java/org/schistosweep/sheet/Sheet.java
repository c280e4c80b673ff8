package org.schistosweep.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.schistosweep.sweep.BadInputException;

/**
 * A table in a text file or an xlsx workbook, which are told apart by their content. Whatever
 * cannot be read is a {@link BadInputException}.
 */
public final class Sheet {
  private final TableFile source;

  private Sheet(TableFile source) {
    this.source = source;
  }

  /**
   * Finds the table and its header.
   *
   * @param sheetName which of a workbook's sheets; null if only one is filled
   * @param isKnown whether a text names a column that the caller can use
   */
  public static Sheet open(Path file, @Nullable String sheetName, Predicate<String> isKnown) {
    Place place = new Place(file.toString());
    byte[] bytes = bytes(file, place);
    if (Encoding.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw place.refusal(
          "it is an old xls workbook, or has a password; save it as CSV, or as xlsx without one");
    }
    if (Encoding.startsWith(bytes, 'P', 'K', 3, 4)) {
      try {
        return new Sheet(Workbook.of(place, bytes, sheetName, isKnown));
      } catch (NoClassDefFoundError withoutSparksJars) {
        throw place.refusal("a workbook cannot be read here; save it as CSV", withoutSparksJars);
      }
    }
    if (sheetName != null) {
      throw place.refusal("it is no workbook, so it has no sheets; leave out --sheet");
    }
    return new Sheet(DelimitedText.of(place, Encoding.decode(bytes), isKnown));
  }

  /** A text file with no header, whose columns have these names. */
  public static Sheet withNames(Path file, List<String> names) {
    Place place = new Place(file.toString());
    return new Sheet(DelimitedText.withNames(place, Encoding.decode(bytes(file, place)), names));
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
    return source.header().names();
  }

  /** Reads the columns at these positions among the names. */
  public SheetValues read(List<Integer> columns, Notation notation) {
    return new SheetValues(source, columns, notation);
  }

  /** A message about the table as a whole. */
  public BadInputException refusal(String problem) {
    return source.place().refusal(problem);
  }
}
