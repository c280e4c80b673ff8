package org.schistosweep.sheet;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * What the sheets of an xlsx workbook share: their names, their texts and their number formats. The
 * format is ECMA-376, part 1, section 18. It is parsed here because the small libraries for it give
 * neither merged cells nor ISO dates.
 */
final class Workbook {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private static final int LONGEST_PLAIN = 30;

  /** Excel may store 1.1 as 1.1000000000000001, and shows 15 digits. */
  private static final MathContext SHOWN = new MathContext(15);

  /** A sheet, with the path of its part. */
  record Tab(String name, boolean isVisible, String part) {}

  private record Link(String type, String part) {}

  final Archive archive;
  final List<Tab> tabs = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();

  /** How each style shows a number. */
  private final List<CellFormat> styles = new ArrayList<>();

  /** Excel keeps the order in which it calculated the formulas. */
  private final boolean hasCalculationChain;

  private boolean asksToCalculate;
  private boolean from1904;

  Workbook(Archive archive) {
    this.archive = archive;
    String book = part(links("", ""), "officeDocument", "xl/workbook.xml");
    String folder = book.substring(0, book.lastIndexOf('/') + 1);
    Map<String, Link> links = links(folder, book.substring(folder.length()));
    archive.read(book, xml -> readBook(xml, links));
    hasCalculationChain = archive.has(part(links, "calcChain", folder + "calcChain.xml"));
    String strings = part(links, "sharedStrings", folder + "sharedStrings.xml");
    if (archive.has(strings)) {
      archive.read(strings, this::readTexts);
    }
    String formats = part(links, "styles", folder + "styles.xml");
    if (archive.has(formats)) {
      archive.read(formats, this::readStyles);
    }
  }

  private static String part(Map<String, Link> links, String type, String usual) {
    return links.values().stream()
        .filter(link -> link.type.endsWith("/" + type))
        .map(Link::part)
        .findAny()
        .orElse(usual);
  }

  /** The parts that a part refers to, by their ids. */
  private Map<String, Link> links(String folder, String name) {
    Map<String, Link> links = new HashMap<>();
    String part = folder + "_rels/" + name + ".rels";
    if (!archive.has(part)) {
      return links;
    }
    return archive.read(
        part,
        xml -> {
          while (skipTo(xml, "Relationship")) {
            String target = attribute(xml, "Target").replace('\\', '/');
            links.put(
                attribute(xml, "Id"),
                new Link(
                    attribute(xml, "Type"),
                    target.startsWith("/") ? target.substring(1) : folder + target));
          }
          return links;
        });
  }

  private Workbook readBook(XMLStreamReader xml, Map<String, Link> links)
      throws XMLStreamException {
    while (xml.hasNext()) {
      switch (xml.next() == START_ELEMENT ? xml.getLocalName() : "") {
        case "workbookPr" -> from1904 |= isOn(xml, "date1904");
        case "calcPr" -> asksToCalculate = isOn(xml, "fullCalcOnLoad");
        case "sheet" -> {
          Link link = links.get(attribute(xml, "id"));
          if (link != null) {
            boolean hidden = attribute(xml, "state").endsWith("idden"); // hidden or veryHidden
            tabs.add(new Tab(unescape(attribute(xml, "name")), !hidden, link.part));
          }
        }
        default -> {}
      }
    }
    return this;
  }

  private static boolean isOn(XMLStreamReader xml, String name) {
    return attribute(xml, name).matches("1|true");
  }

  private Workbook readTexts(XMLStreamReader xml) throws XMLStreamException {
    while (skipTo(xml, "si")) {
      texts.add(richText(xml));
    }
    return this;
  }

  private Workbook readStyles(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> codes = new HashMap<>();
    boolean ofCells = false;
    while (xml.hasNext()) {
      int event = xml.next();
      if ((event == START_ELEMENT || event == END_ELEMENT)
          && xml.getLocalName().equals("cellXfs")) {
        ofCells = event == START_ELEMENT;
      } else if (event == START_ELEMENT && xml.getLocalName().equals("numFmt")) {
        codes.put(attribute(xml, "numFmtId"), unescape(attribute(xml, "formatCode")));
      } else if (event == START_ELEMENT && ofCells && xml.getLocalName().equals("xf")) {
        String id = attribute(xml, "numFmtId");
        String code = codes.get(id);
        styles.add(
            code == null
                ? CellFormat.builtIn(id.isEmpty() ? 0 : Integer.parseInt(id))
                : CellFormat.of(code));
      }
    }
    return this;
  }

  String text(int index) {
    return texts.get(index);
  }

  /** The cell of a plain number in a style. One number has one text, whoever wrote the file. */
  Cell number(String value, int style, boolean computed) {
    BigDecimal number = new BigDecimal(value).stripTrailingZeros();
    String text =
        Math.abs(number.scale()) > LONGEST_PLAIN ? number.toString() : number.toPlainString();
    CellFormat format = style < styles.size() ? styles.get(style) : CellFormat.NUMBER;
    String shown =
        format.kind() != Cell.Kind.DATE
                && number.scale() > 0
                && number.precision() > SHOWN.getPrecision()
            ? number.round(SHOWN).stripTrailingZeros().toPlainString()
            : format.show(text, from1904);
    return new Cell(text, shown, format.kind(), computed, false);
  }

  /** What the workbook says of the results that it holds for its formulas. */
  TableFile.Results results() {
    if (asksToCalculate) {
      return TableFile.Results.STALE;
    }
    return hasCalculationChain ? TableFile.Results.CALCULATED : TableFile.Results.UNKNOWN;
  }

  /** Moves to the start of the next element of this name, if there is one. */
  static boolean skipTo(XMLStreamReader xml, String name) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == START_ELEMENT && xml.getLocalName().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** An attribute in any namespace; empty if there is none. */
  static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  /** The text of the element that has just started, in all its runs, less any phonetic guide. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    for (int event = xml.next();
        event != END_ELEMENT || !xml.getLocalName().equals(element);
        event = xml.next()) {
      if ((event == START_ELEMENT || event == END_ELEMENT) && xml.getLocalName().equals("rPh")) {
        phonetic = event == START_ELEMENT;
      } else if (event == START_ELEMENT && !phonetic && xml.getLocalName().equals("t")) {
        text.append(unescape(xml.getElementText()));
      }
    }
    return text.toString();
  }

  /** Any text of a workbook may give a character by its code, as _x000D_ gives a line's end. */
  static String unescape(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
