package org.schistosweep.setfile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.schistosweep.model.Parameter;
import org.schistosweep.spelling.Domains;
import org.schistosweep.spelling.Names;
import org.schistosweep.spelling.Numbers;

/**
 * How a column's unit converts to its parameter's: a value is multiplied by {@code times} and
 * divided by {@code over}.
 *
 * @param written the column's unit; empty if no conversion is needed
 */
record ColumnUnit(String written, int times, int over) {
  static final ColumnUnit SAME = new ColumnUnit("", 1, 1);
  private static final ColumnUnit PERCENT = new ColumnUnit("percent", 1, 100);

  /** The length of each unit of time in twelfths of a day. The models' year has 365 days. */
  private static final Map<Pattern, Integer> LENGTHS =
      Map.of(
          Pattern.compile("y|yrs?|years?|yearly|annual|annually|annum|a|ans?"),
          12 * 365,
          Pattern.compile("mos?|mths?|months?|monthly|mois"),
          365,
          Pattern.compile("w|wks?|weeks?|weekly"),
          12 * 7,
          Pattern.compile("d|days?|daily|jours?"),
          12);

  /** One unit of time, perhaps as a rate: "months", "contacts per day", "1/yr" or "d^-1". */
  private static final Pattern TIME =
      Pattern.compile(
          "(?:in |(?<per>(?:1|rate|contacts?|worms?|eggs?)? ?(?:(?:/|per )(?:person|host|worm|female) ?)?(?:/|per ) ?))?(?<unit>[a-z]+)(?<inverse> ?\\^? ?-1)?");

  private static final Pattern VOLUME =
      Pattern.compile("(?:eggs? ?)?(?:/|per) ?([1-9][0-9]{0,3})? ?ml(?: (?:of )?urine)?");
  private static final Pattern SHARE = Pattern.compile("(in )?(%|percent|per cent|percentage|pct)");

  /** Words that change what a number means. Any other text in brackets is taken for a remark. */
  private static final Pattern SCALE =
      Pattern.compile(
          "[0-9%‰×*^]|(?<![a-z])(log[a-z]*|ln|exp|sqrt|inverse|half[a-z]*|hundreds?|thousands?|millions?|k|m|l|ml|g|gram|epg|h|hrs?|hours?|hourly|minutes?|seconds?|decades?|fortnights?|quarters?|percent[a-z]*|fold|relative|scaled|multiplier)(?![a-z])");

  private record Time(int length, boolean isRate) {}

  /** The conversion from a column's unit to a parameter's; empty if there is none. */
  static Optional<ColumnUnit> of(String unit, Parameter parameter) {
    String given = fold(unit);
    String wanted = fold(parameter.unit());
    if (given.isEmpty()
        || given.equals(wanted)
        || given.matches("(between |from )?0 ?(-|to|,|and) ?1")) {
      return Optional.of(SAME);
    }
    Optional<Time> from = time(given);
    if (from.isPresent()) {
      return time(wanted)
          .filter(to -> to.isRate == from.get().isRate)
          .map(
              to ->
                  to.isRate
                      ? ratio(given, to.length, from.get().length)
                      : ratio(given, from.get().length, to.length));
    }
    if (SHARE.matcher(given).matches()) {
      return Optional.of(PERCENT).filter(percent -> Domains.isShare(parameter.domain()));
    }
    Matcher volume = VOLUME.matcher(given);
    if (volume.matches() && wanted.contains("10 ml")) {
      return Optional.of(
          ratio(given, 10, volume.group(1) == null ? 1 : Integer.parseInt(volume.group(1))));
    }
    boolean namesTime =
        Pattern.compile("[^a-z]+")
            .splitAsStream(given)
            .anyMatch(word -> word.length() > 1 && !word.equals("an") && length(word).isPresent());
    boolean changes =
        namesTime
            || SCALE
                .matcher(
                    given.replaceAll(
                        "\\b(a[12]|(table|fig|figure|eq) ?[0-9]+|(19|20)[0-9]{2})\\b", ""))
                .find();
    return changes && !wanted.contains(given) ? Optional.empty() : Optional.of(SAME);
  }

  /** Whether a text is a unit of time or a percentage, and nothing more. */
  static boolean isUnit(String text) {
    return (text.length() > 1 && time(fold(text)).isPresent())
        || SHARE.matcher(fold(text)).matches();
  }

  private static ColumnUnit ratio(String written, int times, int over) {
    return times == over ? SAME : new ColumnUnit(written, times, over);
  }

  private static String fold(String unit) {
    return Normalizer.normalize(unit, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[−–]", "-")
        .replaceAll("[()\\[\\]{}]", "")
        .replaceAll("[_.\\s]+", " ")
        .strip();
  }

  private static Optional<Time> time(String unit) {
    Matcher parts = TIME.matcher(unit);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String word = parts.group("unit");
    boolean isRate =
        parts.group("per") != null
            || parts.group("inverse") != null
            || word.endsWith("ly")
            || word.equals("annual");
    return length(word).map(length -> new Time(length, isRate));
  }

  private static Optional<Integer> length(String word) {
    return LENGTHS.entrySet().stream()
        .filter(unit -> unit.getKey().matcher(word).matches())
        .map(Map.Entry::getValue)
        .findAny();
  }

  boolean isPercent() {
    return equals(PERCENT);
  }

  /** The value in the parameter's unit. It is worked out in decimal, so 0.14 a day gives 51.1. */
  BigDecimal convert(double value) {
    return equals(SAME)
        ? new BigDecimal(value)
        : new BigDecimal(Numbers.canonical(value))
            .multiply(BigDecimal.valueOf(times))
            .divide(BigDecimal.valueOf(over), MathContext.DECIMAL128);
  }

  /** The parameter's unit and any conversion, to follow its name. */
  String describe(Parameter parameter) {
    return (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")")
        + (equals(SAME) ? "" : ", converted from \"" + Names.shorten(written) + "\"");
  }
}
