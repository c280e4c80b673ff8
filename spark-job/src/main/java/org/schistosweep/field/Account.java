package org.schistosweep.field;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.schistosweep.report.Words;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.sheet.Texts;

/** What a reader left out or assumed, gathered as it goes, to show the user. */
final class Account {
  private static final int NOTES_SHOWN = 5;

  /** The number of rows that were left out, by reason. */
  final Map<String, Integer> leftOut = new LinkedHashMap<>();

  private final Set<String> remarks = new LinkedHashSet<>();

  void leaveOut(String reason) {
    leftOut.merge(reason, 1, Integer::sum);
  }

  void remark(String sentence) {
    remarks.add(sentence);
  }

  /** Counts and names the rows that hold no data. */
  void passOver(List<SheetValues.Note> notes) {
    if (!notes.isEmpty()) {
      leftOut.put("notes, totals or headers", notes.size());
      remark(
          notes.stream()
              .limit(NOTES_SHOWN)
              .map(note -> "row " + note.number() + " " + Texts.quote(note.text()))
              .collect(joining(", ", "Passed over: ", notes.size() > NOTES_SHOWN ? ", …" : "")));
    }
  }

  /** The rows left out, and then each remark. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        leftOut.entrySet().stream()
            .map(why -> Words.whole(why.getValue()) + " (" + why.getKey() + ")")
            .collect(joining(", ", "Rows left out: ", leftOut.isEmpty() ? "0" : "")));
    lines.addAll(remarks);
    return lines;
  }

  /** To four figures, but with every digit of a whole number. */
  static String number(double value) {
    return Math.abs(value) >= 1000 && Math.abs(value) < 1e15
        ? Words.whole(Math.round(value))
        : fourFigures(value);
  }

  static String fourFigures(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 8 ? rounded.toString() : rounded.toPlainString();
  }
}
