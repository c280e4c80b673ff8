package org.schistosweep.storage;

import java.io.Serializable;
import java.util.Base64;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Some sets by a range of replicates: the work of one task, and one file in each simulated table.
 * The file's name gives both ranges. When early stopping has left gaps among the sets, the name
 * ends in a digest of those that remain, and the file's footer lists them.
 *
 * @param members bit i stands for set {@code firstSet + i}; bit 0 is set; never changed
 * @param endReplicate one past the last replicate
 */
public record Piece(int firstSet, BitSet members, int firstReplicate, int endReplicate)
    implements Serializable {
  /** The footer's key for the members of a piece with gaps. */
  static final String MEMBERS_KEY = "schistosweep.sets";

  private static final Pattern NAME =
      Pattern.compile(
          "sets-(\\d{1,9})-(\\d{1,9})_replicates-(\\d{1,9})-(\\d{1,9})(_some-[0-9a-f]{16})?\\.parquet");

  /** The piece of these sets, of which there is at least one, in rising order. */
  public static Piece of(int[] sets, int firstReplicate, int endReplicate) {
    BitSet members = new BitSet();
    for (int set : sets) {
      members.set(set - sets[0]);
    }
    return new Piece(sets[0], members, firstReplicate, endReplicate);
  }

  /** The same sets over other replicates. */
  public Piece over(int first, int end) {
    return new Piece(firstSet, members, first, end);
  }

  /** The ids of the sets, rising. */
  public IntStream sets() {
    return members.stream().map(i -> firstSet + i);
  }

  /** One past the highest set id. */
  public int endSet() {
    return firstSet + members.length();
  }

  /** The number of replicates. */
  public int replicates() {
    return endReplicate - firstReplicate;
  }

  /** The number of (set, replicate) tuples. */
  public long tuples() {
    return (long) members.cardinality() * replicates();
  }

  /** Whether the set is one of this piece's. */
  public boolean holds(int set) {
    return set >= firstSet && members.get(set - firstSet);
  }

  /** Whether the two have a tuple in common. */
  public boolean overlaps(Piece other) {
    return firstReplicate < other.endReplicate
        && other.firstReplicate < endReplicate
        && firstSet < other.endSet()
        && other.firstSet < endSet()
        && sets().anyMatch(other::holds);
  }

  /** The name of its file in each simulated table's folder. */
  public String fileName() {
    return String.format(
        Locale.ROOT,
        "sets-%07d-%07d_replicates-%05d-%05d%s.parquet",
        firstSet,
        endSet() - 1,
        firstReplicate,
        endReplicate - 1,
        hasGaps() ? "_some-" + Manifest.digest(members.toByteArray()).substring(0, 16) : "");
  }

  boolean hasGaps() {
    return members.cardinality() < members.length();
  }

  String encodeMembers() {
    return Base64.getEncoder().encodeToString(members.toByteArray());
  }

  static boolean isFileName(String name) {
    return NAME.matcher(name).matches();
  }

  /** The piece behind a file, unless its name and the members in its footer disagree. */
  static Optional<Piece> parse(String fileName, Optional<String> encodedMembers) {
    Matcher name = NAME.matcher(fileName);
    if (!name.matches()) {
      return Optional.empty();
    }
    int firstSet = Integer.parseInt(name.group(1));
    BitSet members = new BitSet();
    if (encodedMembers.isPresent()) {
      members.or(BitSet.valueOf(Base64.getDecoder().decode(encodedMembers.get())));
    } else {
      members.set(0, Math.max(1, Integer.parseInt(name.group(2)) + 1 - firstSet));
    }
    Piece piece =
        new Piece(
            firstSet,
            members,
            Integer.parseInt(name.group(3)),
            Integer.parseInt(name.group(4)) + 1);
    return Optional.of(piece).filter(p -> p.replicates() > 0 && p.fileName().equals(fileName));
  }
}
