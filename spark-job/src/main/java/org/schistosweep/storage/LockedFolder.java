package org.schistosweep.storage;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * A folder that can be changed only while a run's lock is in it, by the driver or by an executor.
 *
 * <p>The lock is looked for last when a file's draft is whole. Whoever takes the lock after that
 * removes the draft, so on a store that renames drafts, not even one late file can appear.
 *
 * @param lock the name of the lock's file
 */
record LockedFolder(Folder plain, String lock) implements Folder {
  private void checkLock() throws IOException {
    if (plain.find(lock).isEmpty()) {
      // A driver that has lost its lock says that instead, so these words are an executor's.
      throw new IOException(
          plain + " was removed, or is not shared by every machine of the cluster");
    }
  }

  private Content checked(Content content) throws IOException {
    checkLock();
    return out -> {
      content.writeTo(out);
      checkLock();
    };
  }

  @Override
  public String hadoopPath(String name) {
    return plain.hadoopPath(name);
  }

  @Override
  public Optional<Entry> find(String name) throws IOException {
    return plain.find(name);
  }

  @Override
  public List<Entry> list(String name) throws IOException {
    return plain.list(name);
  }

  @Override
  public byte[] read(String name, long offset, int length) throws IOException {
    return plain.read(name, offset, length);
  }

  @Override
  public void add(String name, Content content) throws IOException {
    plain.add(name, checked(content));
  }

  @Override
  public void replace(String name, Content content) throws IOException {
    plain.replace(name, checked(content));
  }

  @Override
  public void touch(String name) throws IOException {
    checkLock();
    plain.touch(name);
  }

  @Override
  public void delete(String name) throws IOException {
    checkLock();
    plain.delete(name);
  }

  @Override
  public String toString() {
    return plain.toString();
  }
}
