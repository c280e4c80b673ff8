package org.schistosweep.field;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.sheet.Texts;

/** Which rows belong to the site and the round that the user wants. */
final class RowChoice {
  /** The value of {@code --round} that pools every round. */
  private static final String ALL = "all";

  private static final Pattern ROUND =
      Pattern.compile(
          "(survey|study)?(round|wave|timepoint|phase)(no|num|number|id)?|redcapeventname");

  /** Names that may instead be those of a sample's number, a school year or a time of day. */
  private static final Pattern PERHAPS_ROUND =
      Pattern.compile(
          "(survey|study)?(year|yr|annee|visit|time|period|stage|followup|event)(no|num|number)?|survey");

  /** Among sites, only these mean missing: NA, NK or 99 may be a site's code. */
  private static final Pattern NO_SITE = Pattern.compile("(?i)[^\\p{L}\\p{N}]*|#?n/a|\\.[a-z]");

  private static final int MOST_ROUNDS = 12;

  private final SurveySheet table;
  private final SheetValues cells;
  private final Account account;
  private final String[] sites;

  /** The column and the value of the round that is kept; -1 if every row is. */
  private int roundColumn = -1;

  private String round = "";

  /**
   * Reads the sites, and finds the round that was asked for.
   *
   * @param site the column of sites, if there is one
   * @param roundIsChosen whether {@code --round} has already chosen among columns
   */
  RowChoice(
      SurveySheet table,
      SheetValues cells,
      List<Integer> site,
      boolean roundIsChosen,
      Account account) {
    this.table = table;
    this.cells = cells;
    this.account = account;
    sites = new String[cells.rows()];
    Arrays.fill(sites, "");
    site.forEach(this::readSites);
    String wanted = table.request().round();
    if (wanted != null && !wanted.equals(ALL) && !roundIsChosen) {
      findRound(wanted);
    }
  }

  /** The columns that may give each row's round. */
  static List<Integer> columns(SurveySheet table) {
    String wanted = table.request().round();
    return wanted != null && wanted.contains("=")
        ? table.named("round", wanted.substring(0, wanted.indexOf('=')))
        : Stream.concat(table.matching(ROUND).stream(), table.matching(PERHAPS_ROUND).stream())
            .toList();
  }

  /** Whether {@code --round} is about rows, as far as the first of them show. */
  static boolean hasRounds(SurveySheet table) {
    String wanted = String.valueOf(table.request().round());
    return wanted.equals(ALL)
        || wanted.contains("=")
        || !wanted.matches("[0-9]{1,2}")
        || !table.matching(ROUND).isEmpty()
        || columns(table).stream().anyMatch(c -> table.sheet().preview(c).contains(wanted));
  }

  /** The rounds with this name in any spelling, or else with this number. */
  static List<String> matches(String wanted, Collection<String> rounds) {
    List<Predicate<String>> tests =
        List.of(
            wanted::equals,
            round -> !round.isEmpty() && HeaderWords.fold(round).equals(HeaderWords.fold(wanted)),
            round -> round.replaceAll("\\.0+$|[^0-9]", "").equals(wanted));
    return tests.stream()
        .map(test -> rounds.stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private void readSites(int column) {
    Map<String, String> seen = new HashMap<>();
    Arrays.setAll(
        sites,
        row ->
            seen.computeIfAbsent(
                cells.text(row, column), text -> NO_SITE.matcher(text).matches() ? "" : text));
    List<String> named = Arrays.stream(sites).filter(name -> !name.isEmpty()).toList();
    long blank =
        IntStream.range(0, sites.length).filter(row -> cells.text(row, column).isEmpty()).count();
    // Merged cells become so in a text file.
    if (!sites[0].isEmpty()
        && 2 * blank >= sites.length
        && Set.copyOf(named).size() == named.size()) {
      for (int row = 1; row < sites.length; row++) {
        sites[row] = cells.text(row, column).isEmpty() ? sites[row - 1] : sites[row];
      }
      account.remark("Each site is named once, so the blanks under it are taken for that site.");
    }
  }

  private List<String> values(int column, IntPredicate rows) {
    return IntStream.range(0, cells.rows())
        .filter(rows)
        .mapToObj(row -> cells.text(row, column))
        .distinct()
        .toList();
  }

  private void findRound(String wanted) {
    String value = wanted.substring(wanted.indexOf('=') + 1).strip();
    List<Integer> columns = columns(table);
    List<Integer> holding =
        columns.stream().filter(c -> matches(value, values(c, row -> true)).size() == 1).toList();
    if (holding.size() != 1) {
      throw table.refusal(
          columns.isEmpty()
              ? "no column has the round %s in its name, or is named for rounds; leave out --round, or name the column, as in --round COLUMN=VALUE"
                  .formatted(Texts.quote(value))
              : "%s has the round %s; choose %s"
                  .formatted(
                      holding.isEmpty() ? "no row" : "more than one column",
                      Texts.quote(value),
                      columns.stream().map(this::choices).collect(joining(" or "))));
    }
    roundColumn = holding.get(0);
    round = matches(value, values(roundColumn, row -> true)).get(0);
    account.remark("Round: %s in %s".formatted(Texts.quote(round), table.quoted(roundColumn)));
  }

  private String choices(int column) {
    String name = table.heading(column).full();
    String prefix =
        columns(table).size() > 1 || String.valueOf(table.request().round()).contains("=")
            ? name + "="
            : "";
    return values(column, row -> true).stream()
        .limit(MOST_ROUNDS)
        .map(value -> Texts.show(prefix + value))
        .map(value -> "--round " + (value.matches("[\\w=.-]+") ? value : '"' + value + '"'))
        .collect(joining(" or "));
  }

  /** A row's site; empty if it has none. */
  String site(int row) {
    return sites[row];
  }

  private boolean isAtSite(int row) {
    String only = table.request().onlySite();
    return only == null || sites[row].equalsIgnoreCase(only.strip());
  }

  /** The rows that are wanted. The others are counted as left out. */
  int[] rows() {
    List<Integer> kept = new ArrayList<>();
    for (int row = 0; row < sites.length; row++) {
      if (!isAtSite(row)) {
        account.leaveOut("another site");
      } else if (roundColumn >= 0 && !cells.text(row, roundColumn).equals(round)) {
        account.leaveOut("another round");
      } else {
        kept.add(row);
      }
    }
    if (IntStream.range(0, sites.length).noneMatch(this::isAtSite)) {
      throw table.refusal(
          "it has no site %s; give --only-site one of %s"
              .formatted(
                  Texts.quote(String.valueOf(table.request().onlySite())),
                  Texts.list(new TreeSet<>(Arrays.asList(sites)))));
    }
    return kept.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Asks which round is wanted, if the rows are from several and the user has not said.
   *
   * @param partsRounds whether the people show that a column of a doubtful name holds rounds
   */
  void checkOneRound(IntPredicate partsRounds) {
    if (roundColumn >= 0 || ALL.equals(table.request().round())) {
      return;
    }
    for (int column : columns(table)) {
      List<String> rounds = values(column, row -> isAtSite(row) && !cells.isMissing(row, column));
      if (rounds.size() < 2 || rounds.size() > MOST_ROUNDS) {
        continue;
      }
      if (table.matching(ROUND).contains(column)
          || rounds.stream().anyMatch(RowChoice::namesARound)
          || partsRounds.test(column)) {
        throw table.refusal(
            "%s seems to hold several rounds; choose %s, or pool them with --round %s"
                .formatted(table.quoted(column), choices(column), ALL));
      }
      account.remark(
          "The rows of every value of %s are pooled. To keep one, add %s."
              .formatted(table.quoted(column), choices(column)));
    }
    for (SheetValues.Note note : cells.notes()) {
      boolean amongData = note.rowsBefore() > 0 && note.rowsBefore() < cells.rows();
      if (amongData
          && !note.isSummary()
          && !note.text().startsWith("#")
          && namesARound(note.text())) {
        throw cells.refusal(
            note,
            "seems to start another round; give each round its own file, or pool them with --round "
                + ALL);
      }
    }
  }

  private static boolean namesARound(String text) {
    HeaderWords words = Vocabulary.words(text);
    return words.all().size() <= 4
        && (words.all().stream().anyMatch(EggName::isRoundWord)
            || words.hasAny(Set.of("round", "wave")));
  }
}
