package org.schistosweep.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that makes an xlsx workbook. */
public final class Workbooks {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Workbooks() {}

  /**
   * Takes each sheet's rows as lines of cells with commas between them. A cell is a number, a text,
   * a number as text ('12), a formula with its result (=1+1:2), an ISO date, or a number with a
   * built-in format (0.5@9). A line such as +A2:A3 merges cells.
   *
   * @param padding megabytes of zeros to pack beside the sheets
   */
  public static Path write(Path file, Map<String, String> sheets, int padding) throws IOException {
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(Deflater.BEST_SPEED);
      int id = 0;
      for (String name : sheets.keySet().stream().sorted().toList()) {
        id++;
        names.append("<sheet name='%s' sheetId='%s' r:id='r%2$s'/>".formatted(name, id));
        links.append(
            "<Relationship Id='r%s' Type='%s/worksheet' Target='worksheets/sheet%1$s.xml'/>"
                .formatted(id, LINKS));
        put(zip, "xl/worksheets/sheet" + id + ".xml", sheet(sheets.get(name).lines().toList()));
      }
      put(
          zip,
          "[Content_Types].xml",
          "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
      put(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns='%s' xmlns:r='%s'><sheets>%s</sheets></workbook>"
              .formatted(MAIN, LINKS, names));
      put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
      String formats =
          IntStream.range(0, 82).mapToObj("<xf numFmtId='%s'/>"::formatted).collect(joining());
      put(zip, "xl/styles.xml", "<styleSheet><cellXfs>" + formats + "</cellXfs></styleSheet>");
      zip.putNextEntry(new ZipEntry("padding"));
      byte[] zeros = new byte[1_000_000];
      for (int i = 0; i < padding; i++) {
        zip.write(zeros);
      }
    }
    return file;
  }

  private static String sheet(List<String> lines) {
    StringBuilder xml = new StringBuilder("<worksheet xmlns='" + MAIN + "'><sheetData>");
    StringBuilder merges = new StringBuilder();
    for (int row = 1; row <= lines.size(); row++) {
      if (lines.get(row - 1).startsWith("+")) {
        merges.append("<mergeCell ref='").append(lines.get(row - 1).substring(1)).append("'/>");
        continue;
      }
      xml.append("<row r='").append(row).append("'>");
      char column = 'A';
      for (String cell : lines.get(row - 1).split(",", -1)) {
        xml.append("<c r='").append(column++).append(row).append("'").append(content(cell));
      }
      xml.append("</row>");
    }
    return xml + "</sheetData><mergeCells>" + merges + "</mergeCells></worksheet>";
  }

  private static String content(String cell) {
    if (cell.startsWith("=")) {
      return cell.replaceFirst("=([^:]*):(.*)", "><f t='shared' si='0'>$1</f><v>$2</v></c>");
    }
    if (cell.contains("@")) {
      return cell.replaceFirst("(.*)@(.*)", " s='$2'><v>$1</v></c>");
    }
    if (cell.contains("T00:")) {
      return " t='d'><v>" + cell + "</v></c>";
    }
    return cell.matches("[0-9.]+")
        ? "><v>" + cell + "</v></c>"
        : " t='inlineStr'><is><t>" + cell.replace("'", "") + "</t></is></c>";
  }

  private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(UTF_8));
  }
}
