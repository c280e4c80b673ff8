package org.schistosweep.sheet;

import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/**
 * Shows one branch of each {@code mc:AlternateContent}. Its choices are for programs that know some
 * extension, and its fallback says the same for all others (ECMA-376, part 3).
 */
final class FallbackReader extends StreamReaderDelegate {
  /** Styles, texts and cells, whose loss would shift or drop values. */
  private static final Set<String> NEEDED = Set.of("xf", "si", "c", "t", "v");

  private boolean needsFallback;

  FallbackReader(XMLStreamReader xml) {
    super(xml);
  }

  @Override
  public int next() throws XMLStreamException {
    int event = super.next();
    while (event == START_ELEMENT && getLocalName().equals("Choice")) {
      skipElement();
      event = super.next();
    }
    if (needsFallback && (event == START_ELEMENT || event == END_ELEMENT)) {
      if (!getLocalName().equals("Fallback")) {
        throw new XMLStreamException("only an extension can read some of its cells");
      }
      needsFallback = false;
    }
    return event;
  }

  private void skipElement() throws XMLStreamException {
    int depth = 1;
    while (depth > 0) {
      int event = super.next();
      if (event == START_ELEMENT) {
        depth++;
        needsFallback |= NEEDED.contains(getLocalName());
      } else if (event == END_ELEMENT) {
        depth--;
      }
    }
  }
}
