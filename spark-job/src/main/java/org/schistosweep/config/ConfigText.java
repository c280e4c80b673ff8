package org.schistosweep.config;

import org.schistosweep.sweep.BadInputException;

/**
 * One piece of config text: a file, or the argument of a {@code --set}.
 *
 * @param name how messages refer to it
 */
record ConfigText(String name, String text, boolean isOverride) {
  /** The place of a line, counted from 1; of the whole source if the line is not known. */
  String place(int line) {
    return isOverride || line < 1 ? name : name + ":" + line;
  }

  /** The place of a character of the text. */
  String placeAt(int offset) {
    return place(1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count());
  }

  BadInputException refusalAt(int offset, String problem) {
    return new BadInputException(placeAt(offset) + ": " + problem);
  }
}
