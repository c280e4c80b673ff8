package org.schistosweep.field;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schistosweep.sheet.Heading;
import org.schistosweep.sheet.RowNames;
import org.schistosweep.sheet.Texts;

/** Finds the columns that count one schistosome's eggs in one round of a survey. */
final class EggColumns {
  private final SurveySheet table;

  /** The columns that are still candidates, in the file's order. */
  private final Map<Integer, EggName> names = new LinkedHashMap<>();

  private final List<Integer> close = new ArrayList<>();

  /** One column, or one for each sample. */
  final List<Integer> chosen;

  /** The columns of other worms, rounds or summaries. */
  final List<Integer> passedOver = new ArrayList<>();

  /** The round that was chosen among the columns; empty if none was. */
  private String round = "";

  EggColumns(SurveySheet table, IntPredicate isFree) {
    this.table = table;
    findCandidates(isFree, Heading::own);
    if (names.isEmpty()) {
      findCandidates(isFree, Heading::full);
    }
    if (names.isEmpty()) {
      throw table.lack("a schistosome's egg count", Role.EGGS.key());
    }
    String wanted = table.request().round();
    if (wanted == null && !names.values().stream().allMatch(EggName::isLater)) {
      names.values().removeIf(EggName::isLater);
      close.retainAll(names.keySet());
    }
    if (!close.isEmpty()) {
      names.keySet().removeIf(column -> !close.contains(column) && !holdsCounts(column));
    }
    chooseRound();
    chosen = best();
    passedOver.removeAll(chosen);
    if (table.request().layout().rowNames() != RowNames.NO) { // That says what the last column is.
      checkNoUnnamedSample();
    }
  }

  String round() {
    return round;
  }

  private void findCandidates(IntPredicate isFree, Function<Heading, String> text) {
    for (int column : table.where(heading -> true)) {
      Heading heading = table.heading(column);
      Role.Fit fit = Role.EGGS.fit(text.apply(heading));
      if (fit == Role.Fit.NONE || !isFree.test(column)) {
        continue;
      }
      if (!passedOver.contains(column)) {
        passedOver.add(column);
      }
      HeaderWords above = Vocabulary.words(heading.above());
      HeaderWords own = Vocabulary.words(heading.own());
      boolean otherWorm =
          own.hasAny(Vocabulary.OTHER_WORM)
              || (above.hasAny(Vocabulary.OTHER_WORM) && !own.hasAny(Vocabulary.SCHISTOSOME));
      if (!otherWorm) {
        names.put(column, EggName.of(above, own));
        if (fit == Role.Fit.CLOSE) {
          close.add(column);
        }
      }
    }
  }

  /** A column of 0 and 1, or of words, says only who is infected. */
  private boolean holdsCounts(int column) {
    return Arrays.stream(table.sheet().previewNumbers(column)).anyMatch(x -> x > 1);
  }

  private void chooseRound() {
    String wanted = table.request().round();
    if (names.values().stream().anyMatch(EggName::hasLateDay)) {
      names.replaceAll((column, name) -> name.byDay());
    }
    boolean numbered = names.values().stream().map(EggName::bareNumber).distinct().count() > 1;
    boolean suspect =
        names.values().stream()
            .anyMatch(name -> name.bareNumber().matches("0+") || name.hasSpareNumber());
    boolean asked = wanted != null && !RowChoice.hasRounds(table);
    if (numbered && rounds().size() == 1 && (suspect || asked)) {
      names.replaceAll((column, name) -> name.byBareNumber());
    }
    List<String> rounds = rounds();
    List<String> matches = wanted == null ? List.of() : RowChoice.matches(wanted, rounds);
    if (matches.size() == 1) {
      round = matches.get(0);
      names.values().removeIf(name -> !name.round().equals(round));
      close.retainAll(names.keySet());
    } else if (rounds.size() > 1 || names.keySet().stream().allMatch(this::saysItIsLater)) {
      throw question(
          table,
          names,
          "the egg counts seem to be from "
              + (rounds.size() > 1 ? "several rounds" : "after treatment"));
    }
  }

  private boolean saysItIsLater(int column) {
    return EggName.of(Vocabulary.words(table.heading(column).own())).isLater();
  }

  private List<String> rounds() {
    return names.values().stream().map(EggName::round).distinct().toList();
  }

  /** Asks for one of the rounds into which the names part some columns. */
  private static RuntimeException question(
      SurveySheet table, Map<Integer, EggName> names, String cause) {
    Map<String, List<Integer>> byRound = new LinkedHashMap<>();
    names.forEach(
        (column, name) ->
            byRound.computeIfAbsent(name.round(), r -> new ArrayList<>()).add(column));
    return table.refusal(
        "%s; choose %s. If the columns are samples of one round, list them, as in --eggs %s"
            .formatted(
                cause,
                byRound.entrySet().stream()
                    .limit(20)
                    .map(
                        round ->
                            (round.getKey().isEmpty()
                                    ? "--eggs " + positions(round.getValue().stream())
                                    : "--round " + Texts.show(round.getKey()))
                                + " for "
                                + table.quoted(round.getValue()))
                    .collect(joining(" or ")),
                positions(names.keySet().stream())));
  }

  private static String positions(Stream<Integer> columns) {
    return columns.limit(40).map(column -> String.valueOf(column + 1)).collect(joining(","));
  }

  /** A name with a word for eggs wins, unless a weaker name is the more plainly a schistosome's. */
  private List<Integer> best() {
    List<Integer> best =
        names.keySet().stream()
            .filter(c -> close.isEmpty() || close.contains(c) || rivalsClose(c))
            .toList();
    if (best.size() > 1 && !EggName.areSamples(best.stream().map(names::get).toList())) {
      throw table.rivalry(Role.EGGS.meaning, Role.EGGS.key(), best);
    }
    return best;
  }

  private boolean rivalsClose(int column) {
    EggName weak = requireNonNull(names.get(column));
    return weak.rest().hasAny(Vocabulary.SCHISTOSOME)
        && close.stream()
            .map(names::get)
            .allMatch(
                strong ->
                    strong.rest().hasAny(Vocabulary.SCHISTOSOME)
                        ? !strong.species().isEmpty()
                            && !weak.species().isEmpty()
                            && !strong.species().equals(weak.species())
                        : !strong.rest().areAllIn(Vocabulary.EGG_USUAL));
  }

  /** A name that was merged over several samples is saved to a text file in the first alone. */
  private void checkNoUnnamedSample() {
    int first = chosen.get(0);
    int end = first + 1;
    while (chosen.size() == 1
        && end < table.sheet().headings().size()
        && table.heading(end).full().isEmpty()
        && resembles(table.sheet().previewNumbers(end), table.sheet().previewNumbers(first))) {
      end++;
    }
    if (end > first + 1) {
      throw table.refusal(
          "numbers with no name follow %s; give --eggs %s if they are more samples, or --eggs %s if not"
              .formatted(
                  table.quoted(first), positions(IntStream.range(first, end).boxed()), first + 1));
    }
  }

  /**
   * Whether numbers could be more of these counts: nearly as many, with zeros, and no mere flag.
   */
  private static boolean resembles(double[] numbers, double[] counts) {
    return 2 * numbers.length > counts.length
        && (Arrays.stream(numbers).anyMatch(x -> x == 0)
            || Arrays.stream(counts).filter(x -> x == 0).count() < 2)
        && Arrays.stream(numbers).anyMatch(x -> x > 1);
  }

  /**
   * Asks about columns such as epg1 and epg2, which are named as samples are, if their counts
   * differ as those before and after treatment do.
   *
   * @param counts of each chosen column; NaN is missing
   */
  void checkAreAlike(List<double[]> counts) {
    Map<Integer, EggName> numbered = new LinkedHashMap<>();
    chosen.forEach(c -> numbered.put(c, requireNonNull(names.get(c)).byBareNumber()));
    List<String> rounds = numbered.values().stream().map(EggName::round).toList();
    for (int i = 1; i < counts.size(); i++) {
      if (round.isEmpty()
          && !rounds.get(i).equals(rounds.get(0))
          && differ(counts.get(0), counts.get(i))) {
        throw question(
            table,
            numbered,
            "the counts in %s and %s differ as rounds do, and not as samples"
                .formatted(table.quoted(chosen.get(0)), table.quoted(chosen.get(i))));
      }
    }
  }

  /** A sign test: one total is several times the other, and nearly everyone differs that way. */
  private static boolean differ(double[] first, double[] second) {
    double firstTotal = 0;
    double secondTotal = 0;
    int lead = 0;
    int unequal = 0;
    for (int i = 0; i < first.length; i++) {
      if (!Double.isNaN(first[i] + second[i])) {
        firstTotal += first[i];
        secondTotal += second[i];
        lead += Double.compare(first[i], second[i]);
        unequal += first[i] == second[i] ? 0 : 1;
      }
    }
    double ratio = Math.max(firstTotal, secondTotal) / Math.min(firstTotal, secondTotal);
    double z = Math.abs(lead) / Math.sqrt(unequal);
    return (ratio > 2 && z > 4) || (ratio > 10 && z > 1.7 && Math.abs(lead) == unequal);
  }
}
