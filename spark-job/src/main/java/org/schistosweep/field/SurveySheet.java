package org.schistosweep.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schistosweep.sheet.Heading;
import org.schistosweep.sheet.Labels;
import org.schistosweep.sheet.Sheet;
import org.schistosweep.sheet.TableHints;
import org.schistosweep.sheet.Texts;

/** A survey's table, and the ways of finding a column in it. A column is its position, from 0. */
record SurveySheet(Sheet sheet, Request request) {
  /** The value by which an option says that no column serves it. */
  private static final String NONE = "none";

  static SurveySheet open(Request request) {
    Request.Layout layout = request.layout();
    TableHints hints =
        new TableHints(
            known(request),
            name -> Role.AGE.fit(name) != Role.Fit.NONE || Role.EGGS.fit(name) != Role.Fit.NONE,
            /* mayCountUp= */ false,
            layout.sheet(),
            layout.rowNames(),
            layout.notation(),
            name -> "--" + name);
    return new SurveySheet(Sheet.open(request.file(), hints), request);
  }

  /** Whether a name is one that the user gave or a usual one. */
  private static Predicate<String> known(Request request) {
    Set<String> given =
        request.columns().values().stream()
            .flatMap(List::stream)
            .flatMap(list -> Stream.concat(Stream.of(list), Stream.of(list.split(",", -1))))
            .filter(name -> !isPosition(name) && !name.equals(NONE))
            .map(HeaderWords::fold)
            .collect(Collectors.toSet());
    return name ->
        given.contains(HeaderWords.fold(name))
            || Arrays.stream(Role.values()).anyMatch(role -> role.fit(name) != Role.Fit.NONE)
            || GroupColumns.isKnown(name);
  }

  private static boolean isPosition(String name) {
    return name.matches("[1-9][0-9]{0,4}");
  }

  Heading heading(int column) {
    return sheet.headings().get(column);
  }

  List<String> names(List<Integer> columns) {
    return columns.stream().map(column -> heading(column).full()).toList();
  }

  /** Some columns' names, in quotes. One with no name is given by its number. */
  String quoted(List<Integer> columns) {
    return Texts.list(
        columns.stream()
            .map(c -> heading(c).full().isEmpty() ? "column " + (c + 1) : heading(c).full())
            .toList());
  }

  String quoted(int column) {
    return quoted(List.of(column));
  }

  List<Integer> where(Predicate<Heading> holds) {
    return IntStream.range(0, sheet.headings().size())
        .filter(c -> holds.test(heading(c)))
        .boxed()
        .toList();
  }

  List<Integer> fitting(Role role) {
    return where(heading -> role.fit(heading.main()) != Role.Fit.NONE);
  }

  /** The columns whose names match, once folded and without any unit in brackets. */
  List<Integer> matching(Pattern name) {
    return where(heading -> name.matcher(Role.stem(heading.main())).matches());
  }

  /** The columns that the user gave an option, which may be none; empty if it was left out. */
  Optional<List<Integer>> given(String option) {
    List<String> names = request.named(option);
    if (names.equals(List.of(NONE)) && !Set.of("age", "eggs", "examined").contains(option)) {
      return Optional.of(List.of());
    }
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(names.stream().flatMap(name -> named(option, name).stream()).toList());
  }

  /** The column with this name or number. For eggs, it may be a list of them. */
  List<Integer> named(String option, String name) {
    String folded = HeaderWords.fold(name);
    List<Integer> matches = where(heading -> heading.full().equals(name.strip()));
    if (matches.isEmpty()) {
      matches = where(heading -> Labels.key(heading.full()).equals(Labels.key(name)));
    }
    if (matches.isEmpty() && !folded.isEmpty()) {
      matches = where(heading -> HeaderWords.fold(heading.full()).equals(folded));
    }
    if (matches.isEmpty()
        && isPosition(name)
        && Integer.parseInt(name) <= sheet.headings().size()) {
      matches = List.of(Integer.parseInt(name) - 1);
    }
    if (matches.isEmpty() && !folded.isEmpty()) {
      matches = where(heading -> HeaderWords.fold(heading.main()).equals(folded));
      boolean oneSpan =
          matches.stream().map(c -> heading(c).below()).distinct().count() == matches.size();
      if (matches.size() > 1 && oneSpan && option.equals("eggs")) {
        return matches;
      }
    }
    if (matches.isEmpty() && option.equals("eggs") && name.contains(",")) {
      return Stream.of(name.split(",", -1)).flatMap(one -> named(option, one).stream()).toList();
    }
    if (matches.isEmpty()) {
      throw refusal(
          "it has no column %s; give --%s one of %s"
              .formatted(Texts.quote(name), option, Texts.list(sheet.names())));
    }
    if (matches.size() > 1) {
      throw rivalry(Texts.quote(name), option, matches);
    }
    return matches;
  }

  RuntimeException lack(String meaning, String option) {
    return refusal(
        "no column has a usual name for %s; give --%s one of %s"
            .formatted(meaning, option, Texts.list(sheet.names())));
  }

  RuntimeException rivalry(String meaning, String option, List<Integer> columns) {
    return refusal(
        "%s could be in %s; choose with --%s and a column's name or number%s"
            .formatted(
                meaning,
                columns.stream()
                    .limit(20)
                    .map(c -> Texts.quote(heading(c).full()) + " (column " + (c + 1) + ")")
                    .collect(Collectors.joining(" or ")),
                option,
                option.equals("eggs") ? ", or with a list such as a,b,c for several samples" : ""));
  }

  RuntimeException refusal(String problem) {
    return sheet.refusal(problem);
  }
}
