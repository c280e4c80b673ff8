package org.schistosweep.field;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a column of people can hold, and the names that it usually has. */
enum Role {
  AGE("the age"),
  EGGS("the egg count"),
  A1("A1"),
  A2("A2"),
  SITE("the site");

  /** How well a name fits a role. Only the columns that fit best are candidates. */
  enum Fit {
    NONE,
    LOOSE,
    CLOSE
  }

  private static final Pattern ANTIBODY =
      Pattern.compile(
          "(?:a|ab|antibody|antibodya)([12])(?:od[0-9]*|au|mfi|units?|level|titre|titer)*");
  private static final Pattern PLACE =
      Pattern.compile("(study)?(site|village|community|school|location|cluster)(name|id|code|no)?");
  private static final Pattern UNIT = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");

  final String meaning;

  Role(String meaning) {
    this.meaning = meaning;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  Fit fit(String name) {
    return switch (this) {
      case AGE -> ageFit(Vocabulary.words(name));
      case EGGS -> EggName.fit(Vocabulary.words(name));
      case A1, A2 ->
          ANTIBODY.matcher(stem(name)).replaceFirst("a$1").equals(key()) ? Fit.CLOSE : Fit.NONE;
      case SITE -> PLACE.matcher(stem(name)).matches() ? Fit.CLOSE : Fit.NONE;
    };
  }

  /** The folded name, less any unit in brackets. */
  static String stem(String name) {
    return HeaderWords.fold(UNIT.matcher(name).replaceAll(""));
  }

  private static Fit ageFit(HeaderWords words) {
    if (!words.hasAny(Vocabulary.AGE)
        || words.hasAny(Vocabulary.NOT_AGE)
        || words.hasAny(Vocabulary.GROUP)) {
      return Fit.NONE;
    }
    return words.areAllIn(Vocabulary.AGE_USUAL) ? Fit.CLOSE : Fit.LOOSE;
  }
}
