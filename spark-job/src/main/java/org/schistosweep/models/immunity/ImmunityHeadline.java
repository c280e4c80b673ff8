package org.schistosweep.models.immunity;

import static java.util.Comparator.comparingDouble;
import static org.schistosweep.report.Words.count;
import static org.schistosweep.report.Words.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.schistosweep.model.Values;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Words;
import org.schistosweep.sweep.SurveyName;

/** What the page opens with. */
record ImmunityHeadline(String headline, String text) {
  private static final int MOST_STRUCTURES = 8;

  /**
   * The finding by the criteria. Where the config has an observed curve and the best set misses it,
   * the headline says so, and never says "fits".
   *
   * @param best the best set of each structure, the best of them first
   */
  static ImmunityHeadline of(
      Results results, Rules rules, Standings standings, List<Portrait> best) {
    ImmunityHeadline plain = byCriteria(results, rules, standings);
    Values settings = results.sweep().settings();
    List<Row> rows = standings.best();
    int accepted = (int) rows.stream().filter(set -> set.flag("accepted_all")).count();
    List<String> accounts =
        rows.stream().limit(accepted).map(set -> Structure.of(set).label()).toList();
    long others =
        best.stream()
            .skip(1)
            .filter(set -> accounts.contains(set.structure()) && set.miss(settings).isPresent())
            .count();
    String rest =
        others == 0
            ? ""
            : " The best set of %s that %s the criteria misses the observed curve."
                .formatted(count(others, "other structure"), others == 1 ? "meets" : "meet");
    Optional<CurveMiss> miss = best.stream().findFirst().flatMap(set -> set.miss(settings));
    if (miss.isEmpty() || !standings.anyEggs()) {
      return new ImmunityHeadline(plain.headline, plain.text + rest);
    }
    String where = "The best is %s: %s.".formatted(name(rows.get(0)), miss.get().phrase());
    if (accepted == 0) {
      return new ImmunityHeadline(
          plain.headline + ", and the best set misses the observed curve",
          plain.text + " " + where);
    }
    return new ImmunityHeadline(
        "%s the criteria, but the best set misses the observed curve%s"
            .formatted(
                rows.size() == 1
                    ? "This structure meets"
                    : "%s of %s structures %s"
                        .formatted(accepted, rows.size(), accepted == 1 ? "meets" : "meet"),
                SurveyName.in(settings).map(name -> " of " + name).orElse("")),
        where
            + (rules.applies(Rules.HEIGHT)
                ? " The criteria bound the height of the peak, but not that of every age group."
                : " The criteria see only the curve's shape. To judge its height too, set criteria.peak_level, as schisto survey --format config does.")
            + rest);
  }

  private static ImmunityHeadline byCriteria(Results results, Rules rules, Standings standings) {
    List<Row> structures = results.read("structures");
    List<Row> fitting = structures.stream().filter(row -> row.whole("accepted_all") > 0).toList();
    long surveyOnly =
        structures.stream()
            .filter(row -> row.whole("accepted_all") == 0)
            .filter(row -> row.whole("accepted_cross_sectional") > 0)
            .count();
    String rest = surveyOnly(surveyOnly, !fitting.isEmpty());
    if (!fitting.isEmpty()) {
      return new ImmunityHeadline(
          headline(fitting.size(), structures.size(), rules, standings),
          best(fitting, rules) + rest);
    }
    if (!standings.anyEggs()) {
      return new ImmunityHeadline(
          "No survey found any infection",
          "No simulated survey found an egg in any age group, so no set is accepted. Look at contact_rate, eggs_per_worm and the people's ages."
              + rest);
    }
    long alone = structures.stream().mapToLong(row -> row.whole("passing_alone_all")).sum();
    return alone > 0
        ? new ImmunityHeadline(
            count(alone, "set") + (alone == 1 ? " passes" : " pass") + ", but none is accepted",
            unpaired(standings, rules) + rest)
        : new ImmunityHeadline(
            "No set fits " + rules.target(), nearest(standings.nearest(), rules) + rest);
  }

  /** The structures that fit, if they are several and no survey is asked of; else the sets. */
  static List<String> points(Results results, Rules rules, Standings standings) {
    List<Row> fitting =
        results.read("structures").stream()
            .filter(row -> row.whole("accepted_all") > 0)
            .sorted(comparingDouble(row -> -row.real("accepted_all")))
            .toList();
    if (fitting.size() < 2 || rules.survey().isPresent()) {
      return new AcceptedSets(standings).points();
    }
    List<String> points = new ArrayList<>();
    for (Row row : fitting.subList(0, Math.min(MOST_STRUCTURES, fitting.size()))) {
      points.add(
          "%s: %s of %s accepted."
              .formatted(
                  Structure.of(row).label(),
                  Words.whole(row.whole("accepted_all")),
                  count(row.whole("sets"), "set")));
    }
    if (fitting.size() > points.size()) {
      points.add("And %s more, in the table structures.".formatted(fitting.size() - points.size()));
    }
    return points;
  }

  private static String headline(int fitting, int all, Rules rules, Standings standings) {
    if (rules.survey().isPresent()) {
      long accepted = standings.acceptedCount();
      return standings.sets() == 1
          ? "This set fits " + rules.target()
          : "%s of %s %s %s"
              .formatted(
                  Words.whole(accepted),
                  count(standings.sets(), "set"),
                  accepted == 1 ? "fits" : "fit",
                  rules.target());
    }
    return all == 1
        ? "This structure fits the field patterns"
        : "%s of %s structures %s the field patterns"
            .formatted(fitting, all, fitting == 1 ? "fits" : "fit");
  }

  private static String best(List<Row> fitting, Rules rules) {
    Row best = fitting.stream().max(comparingDouble(row -> row.real("accepted_all"))).orElseThrow();
    return "%s %s: %s of its %s %s accepted%s."
        .formatted(
            fitting.size() == 1 ? "What fits is" : "What fits most often is",
            Structure.of(best).phrase(),
            Words.whole(best.whole("accepted_all")),
            count(best.whole("sets"), "set"),
            best.whole("accepted_all") == 1 ? "is" : "are",
            rules.leftOut().isEmpty()
                ? ""
                : ", not judging "
                    + Words.list(rules.leftOut().stream().map(Rules::name).toList()));
  }

  private static String surveyOnly(long structures, boolean more) {
    return structures == 0
        ? ""
        : " %s %s the survey, but not what follows treatment."
            .formatted(
                count(structures, more ? "other structure" : "structure"),
                structures == 1 ? "fits" : "fit");
  }

  private static String unpaired(Standings standings, Rules rules) {
    Row set = standings.nearest();
    boolean oneRate = standings.varying().stream().noneMatch(p -> p.name().equals("contact_rate"));
    return "%s met every criterion in %s of its surveys. What stands in the way is the peak shift, which needs two passing sets whose contact rates differ by a factor of %s%s."
        .formatted(
            "The best is " + name(set) + ", which",
            percent(set.real("pass_all")),
            Words.number(rules.contactRatio()),
            oneRate
                ? "; this sweep has only one rate. List two, or set criteria.leave_out = [peak_shift]"
                : "");
  }

  private static String nearest(Row set, Rules rules) {
    String worst =
        rules.criteria().stream()
            .min(comparingDouble(criterion -> set.real("pass_" + criterion)))
            .orElseThrow();
    return "The nearest is %s, which met every criterion in %s of its surveys, where %s is needed. What stood most in its way is %s, which failed in %s."
        .formatted(
            name(set),
            percent(set.real("pass_all")),
            percent(rules.threshold()),
            Rules.name(worst),
            percent(1 - set.real("pass_" + worst)));
  }

  private static String name(Row set) {
    return "set %s, of %s".formatted(set.whole("set_id"), Structure.of(set).phrase());
  }
}
