package org.schistosweep.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.zip.CRC32;

/**
 * Parquet has checksums for pages, and none for the footer, where one wrong bit can hide rows or a
 * column. So a footer holds its own CRC-32, which is taken with zeros in the place of its digits.
 */
final class FooterChecksum {
  static final String KEY = "schistosweep.footer_crc32";
  static final String BLANK = "00000000";

  /** Between a key and its value, Thrift puts a byte for the field and a byte for the length. */
  private static final int GAP = 2;

  private FooterChecksum() {}

  /** Fills in the blank digits of the footer that lies between these places. */
  static void fill(byte[] bytes, int from, int to) {
    int digits = digitsAt(bytes, from, to);
    if (digits < 0) {
      throw new IllegalArgumentException("the footer lacks " + KEY);
    }
    byte[] sum = sum(bytes, from, digits, to).getBytes(ISO_8859_1);
    System.arraycopy(sum, 0, bytes, digits, sum.length);
  }

  /** Whether a footer has the right checksum, or none, as in the first release's files. */
  static boolean allows(byte[] footer) {
    int digits = digitsAt(footer, 0, footer.length);
    return digits < 0
        || new String(footer, digits, BLANK.length(), ISO_8859_1)
            .equals(sum(footer, 0, digits, footer.length));
  }

  private static int digitsAt(byte[] bytes, int from, int to) {
    int key = new String(bytes, from, to - from, ISO_8859_1).lastIndexOf(KEY);
    int digits = from + key + KEY.length() + GAP;
    return key < 0 || digits + BLANK.length() > to ? -1 : digits;
  }

  private static String sum(byte[] bytes, int from, int digits, int to) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, digits - from);
    crc.update(BLANK.getBytes(ISO_8859_1));
    crc.update(bytes, digits + BLANK.length(), to - digits - BLANK.length());
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
