package org.schistosweep.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schistosweep.model.Table;

/** Which files count, in a folder of the first release, whose footers have no stamp or checksum. */
class InventoryTest {
  private static final Piece FIRST = Piece.of(new int[] {0, 1}, 0, 16);
  private static final String FILE = "replicates/" + FIRST.fileName();
  private static final String DAMAGED = "is cut short or damaged";

  @TempDir Path dir;
  private Folder folder;
  private Manifest manifest;

  @BeforeEach
  void copyTheFixture() throws IOException {
    PathUtils.copyDirectory(Path.of("src/test/fixtures/format-1"), dir);
    folder = Folder.at(dir.toString());
    folder.touch(Folder.WORK + "/lock");
    manifest = Manifest.read(folder);
  }

  private void writeAgain(Stamp stamp) throws IOException {
    folder.delete(FILE);
    PieceWriter writer = new PieceWriter(new Table("replicates", List.of()), FIRST);
    writer.add(0, 0, 1, new double[0]);
    writer.storeIn(folder, stamp);
  }

  @Test
  void piecesWithTheSweepsStampOrWithNoneCount() throws IOException {
    assertThat(dir.resolve("manifest.json")).content().contains(manifest.stamp().fingerprint());
    writeAgain(manifest.stamp());

    Inventory inventory = Inventory.take(folder, manifest);

    assertThat(inventory.pieces()).hasSize(3).contains(FIRST);
    assertThat(Damage.find(folder, manifest, inventory)).isEmpty();
  }

  @Test
  void aPieceOfOtherKeysOrOtherStreamsDoesNot() throws IOException {
    Stamp own = manifest.stamp();
    for (Stamp other :
        List.of(new Stamp("0".repeat(64), own.streamVersion()), new Stamp(own.fingerprint(), 9))) {
      writeAgain(other);
      Inventory inventory = Inventory.take(folder, manifest);
      assertThat(inventory.unusable()).containsExactly(entry(FILE, "was made by another sweep"));
      assertThat(inventory.pieces()).hasSize(2).doesNotContain(FIRST);
    }
  }

  @Test
  void aPieceUnderAnothersNameDoesNot() throws IOException {
    String other = "replicates/" + Piece.of(new int[] {2, 3}, 0, 16).fileName();
    Files.write(dir.resolve(FILE), Files.readAllBytes(dir.resolve(other)));
    assertThat(Inventory.take(folder, manifest).unusable()).containsExactly(entry(FILE, DAMAGED));
  }

  static Stream<Named<Consumer<FileMetaData>>> slips() {
    return Stream.of(
        Named.of("the file's rows", file -> file.setNum_rows(file.num_rows - 1)),
        Named.of("a group's rows", file -> file.row_groups.get(0).num_rows--),
        Named.of(
            "both counts of rows", file -> file.setNum_rows(--file.row_groups.get(0).num_rows)),
        Named.of("a column's rows", f -> f.row_groups.get(0).columns.get(1).meta_data.num_values--),
        Named.of("a column's name", file -> file.schema.get(2).setName("other")));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void aFooterThatContradictsItselfIsDamage(Consumer<FileMetaData> slip) throws IOException {
    String verdicts = StoredTable.onlyFile("structures");
    for (Path file : List.of(dir.resolve(FILE), dir.resolve(verdicts))) {
      byte[] bytes = Files.readAllBytes(file);
      int start = footerStart(bytes);
      FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(bytes, start, 1 << 30));
      slip.accept(footer);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, start);
      Util.writeFileMetaData(footer, out);
      out.write(tail(out.size() - start));
      Files.write(file, out.toByteArray());
    }

    assertThat(Damage.find(folder, manifest, Inventory.take(folder, manifest)))
        .containsExactly(FILE + " " + DAMAGED, verdicts + " is missing, cut short or damaged");
  }

  @Test
  void everyWrongBitInANewFooterIsFound() throws IOException {
    writeAgain(manifest.stamp());
    StructType type = new StructType().add("n", DataTypes.IntegerType);
    RowWriter.write(folder, "t", type, List.of(RowFactory.create(1)).iterator());

    for (String file : List.of(FILE, StoredTable.onlyFile("t"))) {
      byte[] whole = Files.readAllBytes(dir.resolve(file));
      assertThat(Footer.find(folder, file, whole.length)).isPresent();
      byte[] footer = Arrays.copyOfRange(whole, footerStart(whole), whole.length - Footer.TAIL);
      int key = new String(footer, ISO_8859_1).indexOf(FooterChecksum.KEY);
      for (int bit = 0; bit < 8 * footer.length; bit++) {
        byte[] wrong = footer.clone();
        wrong[bit / 8] ^= (byte) (1 << bit % 8);
        // A slip in the checksum's own key hides the checksum, and changes nothing that is read.
        boolean inKey = bit / 8 >= key && bit / 8 < key + FooterChecksum.KEY.length();
        assertThat(FooterChecksum.allows(wrong)).as("bit %s of %s", bit, file).isEqualTo(inKey);
      }
      whole[new String(whole, ISO_8859_1).lastIndexOf("parquet-mr")] ^= 1;
      Files.write(dir.resolve(file), whole);
      assertThat(Footer.find(folder, file, whole.length)).isEmpty();
    }
  }

  @Test
  void aFileTooLongToHoldBackIsWrittenWholeWithItsChecksum() throws IOException {
    byte[] pages = new byte[17 << 20];
    new SplittableRandom(1).nextBytes(pages);
    byte[] footer = (FooterChecksum.KEY + "..00000000").getBytes(ISO_8859_1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StreamFile file = new StreamFile(out);
    file.write(pages);
    file.write(footer);
    file.write(tail(footer.length));
    assertThat(out.size()).isPositive();
    file.finish();

    byte[] written = out.toByteArray();
    assertThat((long) written.length).isEqualTo(file.getPos());
    assertThat(Arrays.mismatch(written, pages)).isEqualTo(pages.length);
    assertThat(FooterChecksum.allows(Arrays.copyOfRange(written, pages.length, written.length - 8)))
        .isTrue();
  }

  private static int footerStart(byte[] file) {
    return file.length - Footer.TAIL - Footer.intAt(file, file.length - Footer.TAIL);
  }

  private static byte[] tail(int footerLength) {
    return ByteBuffer.allocate(Footer.TAIL)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(footerLength)
        .put("PAR1".getBytes(ISO_8859_1))
        .array();
  }
}
