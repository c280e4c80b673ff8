package org.schistosweep.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;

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
  private final Keys keys;

  ColumnNames(Model model) {
    all = Stream.concat(model.structure().stream(), model.parameters().stream()).toList();
    keys = new Keys().add("", all);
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
    return keys.spelt(spelling)
        .or(() -> keys.spelt(spelling.replaceAll("[.\\h]+", "_")))
        .map(name -> new Named(declared(name), spelling, unit.strip()));
  }

  /** What a list in a config names. */
  List<Parameter> read(Entry list) {
    List<Parameter> columns = new ArrayList<>();
    for (Entry item : list.someItems()) {
      Parameter parameter = declared(keys.declared(item.text(), item));
      if (columns.contains(parameter)) {
        throw item.refusal("%s has %s twice; keep one".formatted(list.key(), parameter.name()));
      }
      columns.add(parameter);
    }
    return columns;
  }

  /** The name that a header was most likely meant to be. */
  String nearest(String header) {
    List<String> spellings =
        all.stream()
            .flatMap(each -> Stream.concat(Stream.of(each.name()), each.symbols().stream()))
            .toList();
    return find(Names.nearest(header, spellings)).orElseThrow().name();
  }

  private Parameter declared(String name) {
    return all.stream().filter(each -> each.name().equals(name)).findAny().orElseThrow();
  }
}
