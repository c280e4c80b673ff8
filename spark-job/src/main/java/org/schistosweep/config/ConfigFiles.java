package org.schistosweep.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.ConfigObject;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.schistosweep.sheet.Encoding;
import org.schistosweep.sweep.BadInputException;

/** Reads a config's files, within the limits on their size and number. */
final class ConfigFiles {
  private final ConfigTexts sources;
  private final Deque<Path> beingRead = new ArrayDeque<>();
  private final ItemCounter items = new ItemCounter();
  private long bytesLeft = Limit.BYTES.most();
  private int files;

  ConfigFiles(ConfigTexts sources) {
    this.sources = sources;
  }

  /**
   * Parses a file and what it includes.
   *
   * @param subject opens a message about the file, as in "a.conf:3: the included file b.conf"
   */
  ConfigObject parse(Path wanted, String subject) {
    Path file = shippedInstead(wanted);
    Path identity = file.toAbsolutePath().normalize();
    if (beingRead.contains(identity)) {
      throw new BadInputException(subject + " includes itself; remove this include");
    }
    if (files++ > Limit.FILES.most()) {
      throw new BadInputException(subject + " is " + Limit.FILES.exceeded() + "; join some files");
    }
    String text = Encoding.decode(read(file, subject));
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(subject + " is not text; give a HOCON file, saved as plain text");
    }
    ConfigText source = new ConfigText(file.toString(), text, false);
    items.count(source);
    beingRead.push(identity);
    ConfigObject values = sources.parse(source, new Includer(this, source, file));
    beingRead.pop();
    return values;
  }

  private byte[] read(Path file, String subject) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(subject + " is a folder; give a HOCON file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((int) bytesLeft + 1);
      bytesLeft -= bytes.length;
      if (bytesLeft < 0) {
        throw new BadInputException(
            subject + " is " + Limit.BYTES.exceeded() + "; write long lists as ranges");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new BadInputException(subject + " does not exist; check its name and folder", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(subject + " may not be read; check its permissions", e);
    } catch (IOException e) {
      throw new BadInputException(
          subject + " cannot be read (" + e.getMessage() + "); check its name and folder", e);
    }
  }

  /**
   * In cluster mode, {@code spark-submit --files} puts every file straight into the driver's
   * working folder. A missing file is looked for there only if it was shipped, so that a mistyped
   * folder never picks up some other file of the same name.
   */
  static Path shippedInstead(Path file) {
    Path name = file.getFileName();
    if (name == null || Files.exists(file) || !Files.exists(name)) {
      return file;
    }
    boolean shipped =
        Stream.of("spark.files", "spark.yarn.dist.files")
            .flatMap(key -> Stream.of(System.getProperty(key, "").split(",", -1)))
            .map(uri -> uri.replaceFirst(".*[/#]", "").replaceAll("%(?!\\p{XDigit}{2})", "%25"))
            .map(last -> URLDecoder.decode(last.replace("+", "%2B"), UTF_8))
            .anyMatch(name.toString()::equals);
    return shipped ? name : file;
  }
}
