package org.schistosweep.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schistosweep.sheet.Sheet;
import org.schistosweep.sheet.Texts;

/** Which of a sheet's columns serve each role. Where two could, the user is asked. */
final class Columns {
  private final Sheet sheet;
  private final List<String> names;
  private final Map<Role, List<Integer>> byRole = new EnumMap<>(Role.class);

  /** A1 and A2 at week 18, and then at week 36; none unless the sheet has all four. */
  final List<Integer> followUps;

  /** Columns that could each be the site. None is taken, since the survey can do without. */
  final List<String> rivalSites = new ArrayList<>();

  Columns(Sheet sheet, Request request) {
    this.sheet = sheet;
    names = sheet.names();
    for (Role role : Role.values()) {
      if (!request.named(role).isEmpty()) {
        take(role, request.named(role).stream().flatMap(name -> named(role, name)).toList());
      }
    }
    for (Role role : Role.values()) {
      if (!byRole.containsKey(role)) {
        take(role, found(role, request.onlySite() != null));
      }
    }
    followUps = followUps();
  }

  /** Whether a name is one that the user gave or a usual one. */
  static Predicate<String> known(Request request) {
    Set<String> given =
        request.columns().values().stream()
            .flatMap(List::stream)
            .flatMap(list -> Stream.concat(Stream.of(list), Stream.of(list.split(",", -1))))
            .filter(name -> !isPosition(name))
            .map(HeaderWords::fold)
            .collect(Collectors.toSet());
    return name ->
        given.contains(HeaderWords.fold(name))
            || Arrays.stream(Role.values()).anyMatch(role -> role.fit(name) != Role.Fit.NONE);
  }

  private static boolean isPosition(String name) {
    return name.matches("[1-9][0-9]{0,4}");
  }

  private void take(Role role, List<Integer> columns) {
    for (int column : columns) {
      if (isTaken(column) || columns.indexOf(column) != columns.lastIndexOf(column)) {
        throw sheet.refusal(
            "the column %s is named twice; give each option a column of its own"
                .formatted(Texts.quote(names.get(column))));
      }
    }
    byRole.put(role, columns);
  }

  private boolean isTaken(int column) {
    return byRole.values().stream().anyMatch(columns -> columns.contains(column));
  }

  private Stream<Integer> named(Role role, String name) {
    List<Integer> matches = where(name.strip()::equals);
    if (matches.isEmpty() && !HeaderWords.fold(name).isEmpty()) {
      matches = where(other -> HeaderWords.fold(other).equals(HeaderWords.fold(name)));
    }
    if (matches.isEmpty() && isPosition(name) && Integer.parseInt(name) <= names.size()) {
      matches = List.of(Integer.parseInt(name) - 1);
    }
    if (matches.isEmpty() && role == Role.EGGS && name.contains(",")) {
      return Stream.of(name.split(",", -1)).flatMap(one -> named(role, one));
    }
    if (matches.isEmpty()) {
      throw sheet.refusal(
          "it has no column %s; give --%s one of %s"
              .formatted(Texts.quote(name), role.key(), Texts.list(names)));
    }
    if (matches.size() > 1) {
      throw rivalry(role, matches);
    }
    return matches.stream();
  }

  private List<Integer> found(Role role, boolean needsSite) {
    List<Integer> fitting = fitting(role, Role.Fit.CLOSE);
    if (fitting.isEmpty()) {
      fitting = fitting(role, Role.Fit.LOOSE);
    }
    boolean needed = role == Role.AGE || role == Role.EGGS || (role == Role.SITE && needsSite);
    if (fitting.isEmpty() && needed) {
      throw sheet.refusal(
          "no column has a usual name for %s; give --%s one of %s"
              .formatted(role.meaning, role.key(), Texts.list(names)));
    }
    if (fitting.size() <= 1 || (role == Role.EGGS && Role.areSamples(names(fitting)))) {
      return fitting;
    }
    if (role == Role.SITE && !needed) {
      rivalSites.addAll(names(fitting));
      return List.of();
    }
    throw rivalry(role, fitting);
  }

  private List<Integer> fitting(Role role, Role.Fit fit) {
    return where(name -> role.fit(name) == fit).stream().filter(c -> !isTaken(c)).toList();
  }

  private RuntimeException rivalry(Role role, List<Integer> columns) {
    return sheet.refusal(
        "%s could be in %s; choose with --%s and a column's name or number%s"
            .formatted(
                role.meaning,
                columns.stream()
                    .limit(20)
                    .map(
                        column -> Texts.quote(names.get(column)) + " (column " + (column + 1) + ")")
                    .collect(Collectors.joining(" or ")),
                role.key(),
                role == Role.EGGS ? ", or with a list such as a,b,c for several samples" : ""));
  }

  private List<Integer> followUps() {
    List<Integer> columns = new ArrayList<>();
    for (String week : List.of("week18", "week36")) {
      for (Role antibody : List.of(Role.A1, Role.A2)) {
        for (String before : names(of(antibody))) {
          List<Integer> after = where(name -> Role.stem(name).equals(Role.stem(before) + week));
          if (after.size() == 1) {
            columns.addAll(after);
          }
        }
      }
    }
    return columns.size() == 4 ? columns : List.of();
  }

  private List<Integer> where(Predicate<String> holds) {
    return IntStream.range(0, names.size()).filter(c -> holds.test(names.get(c))).boxed().toList();
  }

  /** None, one, or for eggs one a sample. */
  List<Integer> of(Role role) {
    return byRole.getOrDefault(role, List.of());
  }

  List<Integer> all() {
    return Stream.concat(byRole.values().stream().flatMap(List::stream), followUps.stream())
        .toList();
  }

  List<String> names(List<Integer> columns) {
    return columns.stream().map(names::get).toList();
  }
}
