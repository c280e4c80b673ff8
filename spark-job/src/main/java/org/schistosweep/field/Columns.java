package org.schistosweep.field;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which columns of a table of people serve each role. Where two could, the user is asked. */
final class Columns {
  private static final Pattern SECOND_SLIDE = Pattern.compile("b[12]");

  private final SurveySheet table;
  private final Map<Role, List<Integer>> byRole = new EnumMap<>(Role.class);

  /** How the egg counts were found; empty if the user named them. */
  final Optional<EggColumns> eggs;

  /** A1 and A2 at week 18, and then at week 36; none unless the sheet has all four. */
  final List<Integer> followUps;

  /** Columns that could each be the site. None is taken, since the survey can do without. */
  final List<String> rivalSites = new ArrayList<>();

  Columns(SurveySheet table) {
    this.table = table;
    for (Role role : Role.values()) {
      table.given(role.key()).ifPresent(columns -> take(role, columns));
    }
    for (Role role : List.of(Role.AGE, Role.SITE, Role.A1, Role.A2)) {
      if (!byRole.containsKey(role)) {
        take(role, found(role));
      }
    }
    eggs =
        byRole.containsKey(Role.EGGS)
            ? Optional.empty()
            : Optional.of(new EggColumns(table, column -> !isTaken(column)));
    eggs.ifPresent(found -> take(Role.EGGS, found.chosen));
    followUps = followUps();
  }

  private void take(Role role, List<Integer> columns) {
    for (int column : columns) {
      if (isTaken(column) || columns.indexOf(column) != columns.lastIndexOf(column)) {
        throw table.refusal(
            "the column %s is named twice; give each option a column of its own"
                .formatted(table.quoted(column)));
      }
    }
    byRole.put(role, columns);
  }

  private boolean isTaken(int column) {
    return byRole.values().stream().anyMatch(columns -> columns.contains(column));
  }

  private List<Integer> found(Role role) {
    List<Integer> fitting = fitting(role, Role.Fit.CLOSE);
    if (fitting.isEmpty()) {
      fitting = fitting(role, Role.Fit.LOOSE);
    }
    if (role == Role.AGE) {
      fitting = AgeColumn.preferYears(table, fitting);
    }
    boolean needed = role == Role.AGE || (role == Role.SITE && table.request().onlySite() != null);
    if (fitting.isEmpty() && needed) {
      throw table.lack(role.meaning, role.key());
    }
    if (fitting.size() == 1 && (role == Role.A1 || role == Role.A2)) {
      checkIsNoSlide(fitting.get(0));
    }
    if (fitting.size() <= 1) {
      return fitting;
    }
    if (role == Role.SITE && !needed) {
      rivalSites.addAll(table.names(fitting));
      return List.of();
    }
    throw table.rivalry(role.meaning, role.key(), fitting);
  }

  private List<Integer> fitting(Role role, Role.Fit fit) {
    return table.where(heading -> role.fit(heading.main()) == fit).stream()
        .filter(c -> !isTaken(c))
        .toList();
  }

  /** Two slides on each of two days are often called A1, B1, A2 and B2. */
  private void checkIsNoSlide(int column) {
    if (table.heading(column).main().length() == 2 && table.matching(SECOND_SLIDE).size() == 2) {
      throw table.refusal(
          "beside B1 and B2, %s could be a slide or an antibody; list the slides, as in --eggs A1,B1,A2,B2, or give --a1 A1 --a2 A2 for antibodies, or --a1 none --a2 none to leave them out"
              .formatted(table.quoted(column)));
    }
  }

  private List<Integer> followUps() {
    List<Integer> columns = new ArrayList<>();
    for (String week : List.of("week18", "week36")) {
      for (Role antibody : List.of(Role.A1, Role.A2)) {
        for (int column : of(antibody)) {
          String before = Role.stem(table.heading(column).main());
          List<Integer> after = table.where(name -> Role.stem(name.main()).equals(before + week));
          if (after.size() == 1) {
            columns.addAll(after);
          }
        }
      }
    }
    return columns.size() == 4 ? columns : List.of();
  }

  /** None, one, or for eggs one a sample. */
  List<Integer> of(Role role) {
    return byRole.getOrDefault(role, List.of());
  }

  List<Integer> all() {
    return Stream.concat(byRole.values().stream().flatMap(List::stream), followUps.stream())
        .toList();
  }
}
