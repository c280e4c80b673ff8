package org.schistosweep.storage;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.schistosweep.sweep.BadInputException;

/**
 * A folder on a mounted disk. It bypasses Hadoop, which would leave checksum files among the tables
 * and start a process for each file that it makes.
 *
 * @param given the name as the user gave it, for messages
 * @param root the absolute path
 */
record LocalFolder(String given, String root) implements Folder {
  static Folder open(String location, boolean isUri) {
    try {
      Path path = isUri ? ofUri(location) : Path.of(location);
      return new LocalFolder(location, real(path.toAbsolutePath()).toString());
    } catch (InvalidPathException e) {
      throw new BadInputException(location + ": " + e.getReason() + "; give another folder", e);
    }
  }

  /** Takes both a proper URI and Hadoop's form, in which nothing is escaped. */
  private static Path ofUri(String location) {
    try {
      return Path.of(URI.create(location));
    } catch (IllegalArgumentException e) {
      return Path.of(location.replaceFirst("(?i)^file:(//localhost(?=/))?", ""));
    }
  }

  /** Follows links first, because Hadoop would cancel a link against a ".." after it. */
  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(path.getFileName()).normalize();
    }
  }

  private Path path(String name) {
    return Path.of(root, name);
  }

  @Override
  public String hadoopPath(String name) {
    return "file:" + path(name).toUri().getPath();
  }

  @Override
  public Optional<Entry> find(String name) throws IOException {
    return entry(path(name));
  }

  private static Optional<Entry> entry(Path path) throws IOException {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return Optional.of(
          new Entry(
              String.valueOf(path.getFileName()),
              file.isDirectory(),
              file.size(),
              file.lastModifiedTime().toMillis()));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  @Override
  public List<Entry> list(String name) throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (DirectoryStream<Path> paths = Files.newDirectoryStream(path(name))) {
      for (Path path : paths) {
        entry(path).ifPresent(entries::add);
      }
    } catch (NoSuchFileException e) {
      return List.of();
    }
    return entries;
  }

  @Override
  public byte[] read(String name, long offset, int length) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path(name).toFile(), "r")) {
      byte[] bytes = new byte[length];
      file.seek(offset);
      file.readFully(bytes);
      return bytes;
    }
  }

  @Override
  public void add(String name, Content content) throws IOException {
    write(name, content, false);
  }

  @Override
  public void replace(String name, Content content) throws IOException {
    write(name, content, true);
  }

  private void write(String name, Content content, boolean replace) throws IOException {
    if (!Files.isDirectory(path(WORK))) {
      throw new IOException(
          root + " was removed, or is not shared by every machine of the cluster");
    }
    Path draft = path(WORK).resolve("draft-" + UUID.randomUUID());
    Path target = path(name);
    try {
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        if (replace) {
          channel.force(true); // A power cut must not put an empty file in a good one's place.
        }
      }
      if (replace || !Files.exists(target)) {
        makeParent(target);
        dropChecksum(target);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  @Override
  public void touch(String name) throws IOException {
    Path file = path(name);
    makeParent(file);
    Files.write(file, new byte[0]);
    Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
  }

  private static void makeParent(Path file) throws IOException {
    Path parent = file.getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
  }

  @Override
  public void delete(String name) throws IOException {
    dropChecksum(path(name));
    Files.deleteIfExists(path(name));
  }

  /** A copy made by Hadoop has a checksum beside each file, which would condemn a newer file. */
  static void dropChecksum(Path file) throws IOException {
    Files.deleteIfExists(file.resolveSibling("." + file.getFileName() + ".crc"));
  }

  @Override
  public String toString() {
    return given;
  }
}
