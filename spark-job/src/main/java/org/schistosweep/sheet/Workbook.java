package org.schistosweep.sheet;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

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
  /** Text in quotes or brackets, and escaped characters, which say nothing of a format's kind. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

  private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyh]");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** A sheet, with the path of its part. */
  record Tab(String name, boolean isVisible, String part) {}

  private record Link(String type, String part) {}

  final Archive archive;
  final List<Tab> tabs = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();

  /** How each style shows a number. */
  private final List<Cell.Kind> styles = new ArrayList<>();

  Workbook(Archive archive) {
    this.archive = archive;
    String book = part(links("", ""), "officeDocument", "xl/workbook.xml");
    String folder = book.substring(0, book.lastIndexOf('/') + 1);
    Map<String, Link> links = links(folder, book.substring(folder.length()));
    archive.read(book, xml -> readTabs(xml, links));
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
            String target = attribute(xml, "Target");
            links.put(
                attribute(xml, "Id"),
                new Link(
                    attribute(xml, "Type"),
                    target.startsWith("/") ? target.substring(1) : folder + target));
          }
          return links;
        });
  }

  private Workbook readTabs(XMLStreamReader xml, Map<String, Link> links)
      throws XMLStreamException {
    while (skipTo(xml, "sheet")) {
      Link link = links.get(attribute(xml, "id"));
      if (link != null) {
        boolean hidden = attribute(xml, "state").endsWith("idden"); // hidden or veryHidden
        tabs.add(new Tab(attribute(xml, "name"), !hidden, link.part));
      }
    }
    return this;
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
        codes.put(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
      } else if (event == START_ELEMENT && ofCells && xml.getLocalName().equals("xf")) {
        String id = attribute(xml, "numFmtId");
        String code = codes.get(id);
        styles.add(code == null ? builtIn(id.isEmpty() ? 0 : Integer.parseInt(id)) : custom(code));
      }
    }
    return this;
  }

  /** Dates and times are 14–22 and 45–47, with 27–36 and 50–58 in East Asia and 71–81 in Thai. */
  private static Cell.Kind builtIn(int id) {
    if (id == 9 || id == 10) {
      return Cell.Kind.PERCENT;
    }
    boolean date =
        (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58)
            || (id >= 71 && id <= 81);
    return date ? Cell.Kind.DATE : Cell.Kind.NUMBER;
  }

  private static Cell.Kind custom(String code) {
    String bare = LITERALS.matcher(code).replaceAll("").replace("Standard", "");
    if (DATE_PART.matcher(bare).find()) {
      return Cell.Kind.DATE;
    }
    return bare.contains("%") ? Cell.Kind.PERCENT : Cell.Kind.NUMBER;
  }

  String text(int index) {
    return texts.get(index);
  }

  Cell.Kind style(int index) {
    return index < styles.size() ? styles.get(index) : Cell.Kind.NUMBER;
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
        text.append(xml.getElementText());
      }
    }
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
