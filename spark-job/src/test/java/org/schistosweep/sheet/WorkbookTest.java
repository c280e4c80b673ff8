package org.schistosweep.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which programs other than Excel write the same workbook. */
class WorkbookTest {
  private static final String BOOK = "xl/workbook.xml";
  private static final String SHEET = "xl/worksheets/sheet1.xml";
  private static final String EITHER =
      "<mc:AlternateContent xmlns:mc='http://schemas.openxmlformats.org/markup-compatibility/2006'><mc:Choice Requires='x'>%s</mc:Choice>%s</mc:AlternateContent>";

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("a.xlsx");
  }

  private void write(String rows) throws IOException {
    Workbooks.write(file(), Map.of("Data", "age,eggs\n" + rows), 0);
  }

  /** Replaces a text in a part. A part that is not there is made, with the new text alone. */
  private void edit(String part, String from, String to) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(file())) {
      Path path = zip.getPath(part);
      String xml = Files.exists(path) ? Files.readString(path) : from;
      assertThat(xml).contains(from);
      Files.writeString(path, xml.replace(from, to));
    }
  }

  private SheetValues read(@Nullable String sheet) {
    TableHints hints =
        new TableHints(
            "age"::equals,
            "age"::equals,
            false,
            sheet,
            RowNames.DETECT,
            Notation.DETECT,
            name -> name);
    return Sheet.open(file(), hints).read(List.of(0, 1), List.of(0, 1));
  }

  private SheetValues read() {
    return read(null);
  }

  private static String either(String choice, String fallback) {
    return EITHER.formatted(choice, "<mc:Fallback>" + fallback + "</mc:Fallback>");
  }

  @Test
  void oneBranchIsReadOfAlternateRowsTextsAndRuns() throws IOException {
    write("7,2");
    String row = "<row r='3'><c><v>8</v></c><c t='s'><v>1</v></c></row>";
    edit(SHEET, "</sheetData>", either(row, row) + "</sheetData>");
    String run = "<r><t>2</t></r>";
    edit(
        "xl/sharedStrings.xml",
        "",
        "<sst>%s<si><r><t>1</t></r>%s</si></sst>"
            .formatted(
                either("<si><t>a</t></si>", "<si><t>b</t></si>"), either(run, either(run, run))));
    assertThat(read().rows()).isEqualTo(2);
    assertThat(read().numberIfAny(1, 1)).isEqualTo(12);
  }

  @Test
  void aChoiceWithNoFallbackIsPassedOverUnlessItHoldsCells() throws IOException {
    write("7,2");
    edit(
        SHEET,
        "</worksheet>",
        EITHER.formatted("<control><row>3</row></control>", "") + "</worksheet>");
    assertThat(read().rows()).isEqualTo(1);
    edit(
        SHEET, "</sheetData>", EITHER.formatted("<row><c><v>8</v></c></row>", "") + "</sheetData>");
    assertThatThrownBy(this::read).hasMessageContaining("save it again");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TIME          | [h] [HH] [m] [mm]:ss [s] [ss].00 ss s.0 mm:ss h:mm␣AM/PM [Red][h]:mm [$-409]h
          DATE          | d-mmm mmm yyyy [$-F800]dddd [$-411]ggge e bbbb aaaa
          DATE_AND_TIME | yyyy-mm-dd␣hh:mm
          PERCENT       | 0% 0.0%;[Red]-0.0%
          NUMBER        | General Standard @ 0.00E+00 ##0.0e-0 [Magenta]0 [>5]0;[White]0 0"[h]" 0\\s 0␣eggs 0_s #␣?/? [$€-2]0 0"%"
          """)
  void aFormatIsToldByItsCode(CellFormat format, String codes) {
    assertThat(codes.split(" ", -1))
        .allSatisfy(
            code -> assertThat(CellFormat.of(code.replace('␣', ' '))).as(code).isEqualTo(format));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 43525@14, 2019-03-01",
    "1, 42063@14, 2019-03-01",
    "true, 42063.75@14, 2019-03-01",
    "false, 43525.4375@22, 2019-03-01 10:30:00",
    "0, 43524.9999999@22, 2019-03-01",
    "0, 59@14, 1900-02-28",
    "0, 61@14, 1900-03-01",
    "1, 0@14, 1904-01-01",
    "1, 2019-03-01T00:00:00.000Z, 2019-03-01"
  })
  void aDateIsTheSameInEitherSystem(String from1904, String cell, String label) throws IOException {
    write("7," + cell);
    edit(BOOK, "<sheets>", "<workbookPr date1904='" + from1904 + "'/><sheets>");
    assertThat(read().label(0, 1)).isEqualTo(label);
    assertThat(read().date(0, 1)).contains(LocalDate.parse(label.substring(0, 10)));
  }

  @ParameterizedTest
  @CsvSource({
    "43525, 43525",
    "1.5@46, 36:00:00",
    "60@14, 60",
    "1.1000000000000001, 1.1",
    "100.0, 100"
  })
  void aNumberOrATimeIsNoDate(String cell, String label) throws IOException {
    write("7," + cell);
    assertThat(read().label(0, 1)).isEqualTo(label);
    assertThat(read().date(0, 1)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/xl/worksheets/",
        "./worksheets/",
        "../xl/worksheets/",
        "/xl/theme/../worksheets//",
        "\\xl\\worksheets\\",
        "work%73heets/"
      })
  void aTargetIsResolvedAsAPath(String target) throws IOException {
    write("7,2");
    edit("xl/_rels/workbook.xml.rels", "Target='worksheets/", "Target='" + target);
    assertThat(read().numberIfAny(0, 1)).isEqualTo(2);
  }

  @Test
  void escapesAreReadOnceInEveryKindOfText() throws IOException {
    write("7,_x005F_x000D_\n8,1_x0032__x000D_");
    edit(BOOK, "'Data'", "'Anne_x0301_e_x0020_1'");
    SheetValues cells = read("année 1");
    assertThat(cells.text(0, 1)).isEqualTo("_x000D_");
    assertThat(cells.numberIfAny(1, 1)).isEqualTo(12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"7,=C2:0\n8,", "7,=C2:0.0\n8,=C3:0\n9,12", "=C2:0,4\n=C3:0,6\n9,NA"})
  void formulasThatAllGiveZeroAreRefusedUnlessExcelCalculatedThem(String rows) throws IOException {
    write(rows);
    assertThatThrownBy(this::read).hasMessageContaining("recalculate");
    edit("xl/calcChain.xml", "", "<calcChain/>");
    assertThat(read().rows()).isEqualTo(rows.lines().count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"7,=C2:0\n8,12", "=C2:7,=D2:0\n=C3:8,=D3:0"})
  void aLikelyZeroIsReadUnlessTheWorkbookAsksToBeCalculated(String rows) throws IOException {
    write(rows);
    assertThat(read().numberIfAny(0, 1)).isZero();
    edit(BOOK, "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
    assertThatThrownBy(this::read).hasMessageContaining("recalculate");
  }
}
