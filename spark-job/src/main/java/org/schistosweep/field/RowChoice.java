package org.schistosweep.field;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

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
import org.jspecify.annotations.Nullable;
import org.schistosweep.sheet.Labels;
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

  private static final String NUMBER = "-?[0-9]+(\\.[0-9]+)?";
  private static final int MOST_ROUNDS = 12;

  private final SurveySheet table;
  private final SheetValues cells;
  private final Account account;
  private final String[] sites;
  private final @Nullable String onlySite;
  private final Map<Integer, String[]> labels = new HashMap<>();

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
    String only = table.request().onlySite();
    onlySite = only == null ? null : findSite(only, site);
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
        || columns(table).stream()
            .anyMatch(
                c -> table.sheet().preview(c).stream().map(Labels::plain).anyMatch(wanted::equals));
  }

  /** The rounds with this name in any spelling, or else with this number. */
  static List<String> matches(String wanted, Collection<String> rounds) {
    boolean isNumber = wanted.matches(NUMBER);
    List<Predicate<String>> tests =
        List.of(
            round -> Labels.key(round).equals(Labels.key(wanted)),
            round ->
                (isNumber && round.matches(NUMBER)) // Without its signs, 1.5 would be 15.
                    ? Double.parseDouble(round) == Double.parseDouble(wanted)
                    : !round.isEmpty() && HeaderWords.fold(round).equals(HeaderWords.fold(wanted)),
            round ->
                !round.matches(NUMBER) && round.replaceAll("\\.0+$|[^0-9]", "").equals(wanted));
    return tests.stream()
        .map(test -> rounds.stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Each row's label in a column. Those that differ only in case are spelt as the first is. */
  private String[] labels(int column) {
    return labels.computeIfAbsent(
        column,
        unread -> {
          Map<String, String> byKey = new HashMap<>();
          Map<String, String> byLabel = new HashMap<>();
          String[] all = new String[cells.rows()];
          Arrays.setAll(
              all,
              row ->
                  byLabel.computeIfAbsent(
                      cells.label(row, column),
                      label -> byKey.computeIfAbsent(Labels.key(label), key -> label)));
          return all;
        });
  }

  /** The labels of the dates that fall on this day, or that a workbook stores as this number. */
  private List<String> dated(String wanted, int column) {
    return values(
        column,
        row ->
            cells
                .date(row, column)
                .filter(
                    day ->
                        wanted.equals(day.toString())
                            || wanted.equals(Labels.plain(cells.text(row, column))))
                .isPresent());
  }

  private void readSites(int column) {
    String[] names = labels(column);
    Set<String> none =
        values(column, row -> true).stream().filter(NO_SITE.asMatchPredicate()).collect(toSet());
    Arrays.setAll(sites, row -> none.contains(names[row]) ? "" : names[row]);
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
    String[] all = labels(column);
    return IntStream.range(0, all.length)
        .filter(rows)
        .mapToObj(row -> all[row])
        .distinct()
        .toList();
  }

  /** The site that was asked for, as the file spells it. */
  private String findSite(String wanted, List<Integer> columns) {
    Set<String> all = new TreeSet<>(Arrays.asList(sites));
    List<String> found =
        all.stream().filter(site -> Labels.key(site).equals(Labels.key(wanted))).toList();
    if (found.isEmpty()) {
      found = columns.stream().flatMap(column -> dated(wanted, column).stream()).toList();
    }
    if (found.size() != 1) {
      throw table.refusal(
          "it has no site %s; give --only-site one of %s"
              .formatted(Texts.quote(wanted), Texts.list(all)));
    }
    String site = found.get(0);
    List<String> alike =
        all.stream()
            .filter(
                other ->
                    !other.equals(site)
                        && other.chars().anyMatch(Character::isLetter)
                        && HeaderWords.fold(other).equals(HeaderWords.fold(site)))
            .toList();
    if (!alike.isEmpty()) {
      account.remark("Left out as other sites, though spelt nearly alike: " + Texts.list(alike));
    }
    return site;
  }

  /** The rounds of a column that the user may have meant. */
  private List<String> rounds(String wanted, int column) {
    List<String> found = matches(wanted, values(column, row -> true));
    return found.isEmpty() ? dated(wanted, column) : found;
  }

  private void findRound(String wanted) {
    String value = Labels.plain(wanted.substring(wanted.indexOf('=') + 1));
    List<Integer> columns = columns(table);
    List<Integer> holding = columns.stream().filter(c -> rounds(value, c).size() == 1).toList();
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
    round = rounds(value, roundColumn).get(0);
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

  /** Whether the user has asked for every round at once. */
  boolean poolsRounds() {
    return ALL.equals(table.request().round());
  }

  /** A row's site; empty if it has none. */
  String site(int row) {
    return sites[row];
  }

  private boolean isAtSite(int row) {
    return onlySite == null || sites[row].equals(onlySite);
  }

  /** The rows that are wanted. The others are counted as left out. */
  int[] rows() {
    List<Integer> kept = new ArrayList<>();
    for (int row = 0; row < sites.length; row++) {
      if (!isAtSite(row)) {
        account.leaveOut("another site");
      } else if (roundColumn >= 0 && !labels(roundColumn)[row].equals(round)) {
        account.leaveOut("another round");
      } else {
        kept.add(row);
      }
    }
    return kept.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Asks which round is wanted, if the rows are from several and the user has not said.
   *
   * @param partsRounds whether the people show that a column of a doubtful name holds rounds
   */
  void checkOneRound(IntPredicate partsRounds) {
    if (roundColumn >= 0 || poolsRounds()) {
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
