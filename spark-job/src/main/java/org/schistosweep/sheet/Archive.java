package org.schistosweep.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.schistosweep.sweep.BadInputException;

/** The zip archive of XML parts that a workbook is. It is open only while a part is being read. */
final class Archive {
  private final Path file;
  private final Place place;

  /** Each part's name in the archive, by its path in lower case. */
  private final Map<String, String> parts = new TreeMap<>();

  /** Makes something of a part. */
  interface PartReader<T> {
    T read(XMLStreamReader xml) throws XMLStreamException;
  }

  /** Refuses one that says that it unpacks to too much. */
  private Archive(Path file, Place place) throws IOException {
    this.file = file;
    this.place = place;
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      long total = 0;
      for (ZipEntry entry : zip.stream().toList()) {
        SheetLimit.UNPACKED_BYTES.check(entry.getSize(), place);
        total += Math.max(0, entry.getSize());
        SheetLimit.UNPACKED_BYTES.check(total, place);
        parts.put(key(entry.getName()), entry.getName());
      }
    }
  }

  /** Takes the file's bytes too, since a pipe cannot be read again. */
  static Archive of(Path file, byte[] bytes, Place place) {
    try {
      if (Files.isRegularFile(file)) {
        return new Archive(file, place);
      }
      Path copy = Files.createTempFile("schisto", ".xlsx");
      copy.toFile().deleteOnExit();
      return new Archive(Files.write(copy, bytes), place);
    } catch (IOException | IllegalArgumentException e) {
      throw damage(place, e);
    }
  }

  /** A path from the archive's root, with its %20, ./ and ../ resolved, in lower case. */
  private static String key(String path) {
    String escaped = path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
    Deque<String> steps = new ArrayDeque<>();
    for (String step : URLDecoder.decode(escaped, UTF_8).split("[/\\\\]", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps).toLowerCase(Locale.ROOT);
  }

  boolean has(String part) {
    return parts.containsKey(key(part));
  }

  <T> T read(String part, PartReader<T> reader) {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      ZipEntry entry = has(part) ? zip.getEntry(parts.get(key(part))) : null;
      if (entry == null) {
        throw new ZipException("it lacks " + part);
      }
      return reader.read(
          new FallbackReader(
              factory.createXMLStreamReader(
                  new Bounded(zip.getInputStream(entry), entry.getSize()))));
    } catch (BadInputException refusal) {
      throw refusal;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The parser reports some faults lazily, and a malformed number or address is unchecked too.
      throw damage(place, e);
    }
  }

  private static BadInputException damage(Place place, Exception fault) {
    return place.refusal(
        "it is damaged, or is no xlsx workbook; save it again as xlsx or CSV", fault);
  }

  /** Stops a part that unpacks to more than it says. */
  private static final class Bounded extends FilterInputStream {
    private long left;

    Bounded(InputStream in, long size) {
      super(in);
      left = size;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      left -= Math.max(0, count);
      if (left < 0) {
        throw new ZipException("a part is larger than it says");
      }
      return count;
    }
  }
}
