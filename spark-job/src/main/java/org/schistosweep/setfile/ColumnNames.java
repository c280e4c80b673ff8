package org.schistosweep.setfile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.schistosweep.model.Parameter;
import org.schistosweep.spelling.Names;

/** What a column of a table of sets may hold: a choice of structure or a parameter. */
final class ColumnNames {
  private static final int LONGEST = 200;

  /** As in "worm_lifespan (months)", "worm_lifespan..months." and "contact_rate_per_day". */
  private static final List<Pattern> WITH_UNIT =
      Stream.of(
              "(?s)(.*?)\\s*[(\\[]([^(\\[]*)[)\\]]",
              "(.*?)\\.\\.(\\p{L}.*)\\.",
              "(?i)(.*?)[_.,\\h]+((?:per[_.\\h]|in[_.\\h]|/)?(?:year|yr|month|week|day)s?|%|percent|pct)")
          .map(Pattern::compile)
          .toList();

  private final List<Parameter> all;

  /** By their folded names and symbols. */
  private final Map<String, Parameter> spelt = new HashMap<>();

  ColumnNames(List<Parameter> all) {
    this.all = all;
    all.forEach(each -> spellings(each).forEach(name -> spelt.put(Names.fold(name), each)));
  }

  private static Stream<String> spellings(Parameter parameter) {
    return Stream.concat(Stream.of(parameter.name()), parameter.symbols().stream());
  }

  /** In the model's order. */
  List<Parameter> all() {
    return all;
  }

  /** What a header names. */
  Optional<Parameter> find(String header) {
    return parse(header).map(Named::parameter);
  }

  /**
   * A header in its parts.
   *
   * @param spelling the part that names the parameter
   * @param unit what follows it; empty if nothing does
   */
  record Named(Parameter parameter, String spelling, String unit) {}

  /** A header may end in a unit, and R turns its spaces and brackets into dots. */
  Optional<Named> parse(String header) {
    if (header.length() > LONGEST) {
      return Optional.empty();
    }
    Optional<Named> whole = named(header, "");
    for (Pattern form : WITH_UNIT) {
      Matcher parts = form.matcher(header);
      if (whole.isEmpty() && parts.matches()) {
        whole = named(parts.group(1), parts.group(2));
      }
    }
    return whole;
  }

  private Optional<Named> named(String spelling, String unit) {
    return Optional.ofNullable(spelt.get(Names.fold(spelling)))
        .or(() -> Optional.ofNullable(spelt.get(Names.fold(spelling.replaceAll("[.\\h]+", "_")))))
        .map(parameter -> new Named(parameter, spelling, unit.strip()));
  }

  /** The name that a header was most likely meant to be. */
  String nearest(String header) {
    List<String> spellings = all.stream().flatMap(ColumnNames::spellings).toList();
    return find(Names.nearest(header, spellings)).orElseThrow().name();
  }
}
