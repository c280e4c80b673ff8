package org.schistosweep.storage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;

/**
 * Lets Parquet write to a stream that its owner closes. The last bytes are held back until {@link
 * #finish}, so that the footer's checksum can be filled in.
 */
final class StreamFile extends PositionOutputStream implements OutputFile {
  /** A footer takes about 100 bytes for each column in each group of rows. */
  private static final int LONGEST_FOOTER = 8 << 20;

  private final OutputStream out;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private long passedOn;

  StreamFile(OutputStream out) {
    this.out = out;
  }

  @Override
  public long getPos() {
    return passedOn + held.size();
  }

  @Override
  public void write(int value) {
    held.write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    held.write(bytes, offset, length);
    if (held.size() > 2 * LONGEST_FOOTER) {
      byte[] all = held.toByteArray();
      int early = all.length - LONGEST_FOOTER;
      out.write(all, 0, early);
      passedOn += early;
      held.reset();
      held.write(all, early, LONGEST_FOOTER);
    }
  }

  /** Writes the rest of a file that Parquet has ended with a blank {@link FooterChecksum}. */
  void finish() throws IOException {
    byte[] rest = held.toByteArray();
    int end = rest.length - Footer.TAIL;
    FooterChecksum.fill(rest, end - Footer.intAt(rest, end), end);
    out.write(rest);
  }

  @Override
  public PositionOutputStream create(long blockSize) {
    return this;
  }

  @Override
  public PositionOutputStream createOrOverwrite(long blockSize) {
    return this;
  }

  @Override
  public boolean supportsBlockSize() {
    return false;
  }

  @Override
  public long defaultBlockSize() {
    return 0;
  }
}
