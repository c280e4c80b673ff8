package org.schistosweep.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.schistosweep.sweep.BadInputException;

/**
 * A place for results, on which a file appears whole or not at all. Names are relative to it, with
 * slashes; the empty name is the folder itself. A local one loads nothing of Hadoop.
 */
public sealed interface Folder extends Serializable
    permits LocalFolder, HadoopFolder, Subfolder, LockedFolder {
  /** Holds locks and half-written files while a run lasts. */
  String WORK = "_schisto";

  /** The folder that a user named by a path or a URI. Nothing is made. */
  static Folder at(String location) {
    if (location.isBlank()) {
      throw new BadInputException("the result folder's name is empty; give a path or a URI");
    }
    boolean uri = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/").matcher(location).lookingAt();
    return uri && !location.toLowerCase(Locale.ROOT).startsWith("file:")
        ? HadoopFolder.open(location)
        : LocalFolder.open(location, uri);
  }

  /** A file or a folder inside another. */
  record Entry(String name, boolean isFolder, long bytes, long modified) {}

  /** Writes a file's bytes, and leaves the stream open. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The absolute name in the form that Hadoop's {@code Path} takes, with nothing escaped. */
  String hadoopPath(String name);

  /** What has this name, if anything. */
  Optional<Entry> find(String name) throws IOException;

  /** What a folder holds; nothing if it is missing. */
  List<Entry> list(String name) throws IOException;

  /** A part of a file. */
  byte[] read(String name, long offset, int length) throws IOException;

  /** Makes a file, unless one of that name appears first. */
  void add(String name, Content content) throws IOException;

  /** Makes a file, in the place of any that has the name. */
  void replace(String name, Content content) throws IOException;

  /** Makes an empty file with the folders above it, or renews its time. */
  void touch(String name) throws IOException;

  /** Removes a file or an empty folder, if it is there. */
  void delete(String name) throws IOException;
}
