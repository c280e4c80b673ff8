package org.schistosweep.storage;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.spark.util.SerializableConfiguration;
import org.schistosweep.console.SparkLog;
import org.schistosweep.sweep.BadInputException;

/**
 * A folder at any URI that Hadoop can open. A file is written aside and renamed, except on a store
 * such as S3, where a rename is a copy but an upload shows nothing until it is complete.
 */
record HadoopFolder(String root, SerializableConfiguration settings) implements Folder {
  static Folder open(String location) {
    SparkLog.silence();
    HadoopUser.logIn();
    Configuration settings = HadoopSettings.of(System.getenv(), System.getProperties());
    try {
      Path path = new Path(location);
      return new HadoopFolder(
          path.getFileSystem(settings).makeQualified(path).toString(),
          new SerializableConfiguration(settings));
    } catch (IOException | RuntimeException | NoClassDefFoundError e) {
      throw new BadInputException(
          "%s: Hadoop cannot open it (%s); check the URI, and that its connector is on the class path"
              .formatted(location, StorageException.reason(e)),
          e);
    }
  }

  private Path path(String name) {
    return name.isEmpty() ? new Path(root) : new Path(root + "/" + name);
  }

  private FileSystem files() throws IOException {
    return path("").getFileSystem(settings.value());
  }

  @Override
  public String hadoopPath(String name) {
    return path(name).toString();
  }

  @Override
  public Optional<Entry> find(String name) throws IOException {
    try {
      return Optional.of(entry(files().getFileStatus(path(name))));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  @Override
  public List<Entry> list(String name) throws IOException {
    try {
      return Arrays.stream(files().listStatus(path(name))).map(HadoopFolder::entry).toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  private static Entry entry(FileStatus file) {
    return new Entry(
        file.getPath().getName(), file.isDirectory(), file.getLen(), file.getModificationTime());
  }

  @Override
  public byte[] read(String name, long offset, int length) throws IOException {
    try (FSDataInputStream in = files().open(path(name))) {
      byte[] bytes = new byte[length];
      in.readFully(offset, bytes);
      return bytes;
    }
  }

  @Override
  public void add(String name, Content content) throws IOException {
    write(path(name), content, false);
  }

  @Override
  public void replace(String name, Content content) throws IOException {
    write(path(name), content, true);
  }

  private void write(Path target, Content content, boolean replace) throws IOException {
    FileSystem files = files();
    if (files.hasPathCapability(target, CommonPathCapabilities.ABORTABLE_STREAM)) {
      upload(target, content, replace);
      return;
    }
    Path draft = path(WORK + "/draft-" + UUID.randomUUID());
    try {
      try (FSDataOutputStream out = files.create(draft, false)) {
        content.writeTo(out);
      }
      files.mkdirs(target.getParent());
      if (!files.exists(target)) {
        if (!files.rename(draft, target) && (replace || !files.exists(target))) {
          throw new IOException("cannot rename " + draft + " to " + target);
        }
      } else if (replace) {
        renameOver(draft, target);
      }
    } finally {
      files.delete(draft, false);
    }
  }

  /** Closing the stream publishes the file, so after a fault it is aborted instead. */
  private void upload(Path target, Content content, boolean replace) throws IOException {
    FSDataOutputStream out = files().create(target, true);
    boolean publish = false;
    try {
      content.writeTo(out);
      publish = replace || !files().exists(target);
    } finally {
      if (publish) {
        out.close();
      } else {
        out.abort();
      }
    }
  }

  private void renameOver(Path draft, Path target) throws IOException {
    try {
      FileContext.getFileContext(target.toUri(), settings.value())
          .rename(draft, target, Options.Rename.OVERWRITE);
    } catch (UnsupportedFileSystemException e) {
      // This connector has only the older interface, which cannot rename over a file.
      if (!files().delete(target, false) || !files().rename(draft, target)) {
        throw new IOException("cannot rename " + draft + " to " + target, e);
      }
    }
  }

  @Override
  public void touch(String name) throws IOException {
    files().create(path(name), true).close();
  }

  @Override
  public void delete(String name) throws IOException {
    files().delete(path(name), false);
  }

  @Override
  public String toString() {
    return root;
  }
}
