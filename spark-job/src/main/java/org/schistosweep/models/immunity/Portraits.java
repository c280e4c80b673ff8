package org.schistosweep.models.immunity;

import static java.util.stream.Collectors.joining;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Block;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Listing;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Section;
import org.schistosweep.report.Words;
import org.schistosweep.survey.ObservedCurve;
import org.schistosweep.sweep.Sweep;

/** Picks each structure's best set and its partner, and how many replicates of them to simulate. */
record Portraits(Results results, Rules rules, Standings standings) {
  /** The most to simulate, by the model's cost formula: a minute of one core. */
  private static final double MAX_MICROSECONDS = 60e6;

  /** Rather than show fewer replicates than this, the worst structures are left out. */
  private static final int FEW_REPLICATES = 5;

  private static final String SHIFT = "peak_shift";

  /** A best set and its partner, each with its row unless the sweep lacks it. */
  private record Pair(Row best, Values set, @Nullable Row partnerRow, Values partner) {}

  /**
   * What was drawn.
   *
   * @param againstSurvey the egg counts, if the config has observed ones. The section then lacks
   *     them.
   * @param best the best set of each structure that is shown, the best of them first
   */
  record Drawn(Optional<Section> section, Optional<Figure> againstSurvey, List<Portrait> best) {}

  Drawn draw() {
    Sweep sweep = results.sweep();
    boolean observed = !ObservedCurve.of(sweep.settings()).isEmpty();
    if (!standings.anyEggs() && !observed) {
      return new Drawn(Optional.empty(), Optional.empty(), List.of());
    }
    List<Pair> pairs = new ArrayList<>();
    double cost = 0;
    for (Pair pair : pairs()) {
      // The model's detail simulates a replicate twice.
      double own = 2 * (cost(pair.set()) + (hasPartner(pair) ? cost(pair.partner()) : 0));
      if (pairs.isEmpty() || (cost + own) * FEW_REPLICATES <= MAX_MICROSECONDS) {
        pairs.add(pair);
        cost += own;
      }
    }
    int wanted = Math.max(20, Math.min(40, sweep.replicates() / 10));
    if (!observed) { // Fewer could miss a curve by chance.
      wanted = Math.min(sweep.replicates(), wanted);
    }
    int replicates = (int) Math.max(1, Math.min(wanted, MAX_MICROSECONDS / cost));

    List<Portrait> best = new ArrayList<>();
    List<Portrait> both = new ArrayList<>();
    for (Pair pair : pairs) {
      best.add(portrait(pair, true, replicates));
      both.add(best.get(best.size() - 1));
      if (hasPartner(pair)) {
        both.add(portrait(pair, false, replicates));
      }
    }
    PortraitFigures figures = new PortraitFigures(both, sweep.settings(), rules);
    List<Block> blocks = new ArrayList<>(List.of(listing(pairs)));
    if (!observed) {
      blocks.add(figures.eggs());
    }
    blocks.addAll(List.of(figures.antibodies(), figures.people(best)));
    Figure treatment = figures.treatment();
    if (treatment.rows().column("median_ratio").stream()
        .anyMatch(ratio -> ratio instanceof Double value && Double.isFinite(value))) {
      blocks.add(treatment);
    }
    blocks.add(new Statistics(sweep.settings(), rules).figure(both));
    Section section =
        new Section(
            "The best set, up close",
            "These figures show a structure's best set%s. The best is an accepted set if there is one, and the one with the highest pass fraction. Each figure is from its first %s.%s"
                .formatted(
                    rules.applies(SHIFT)
                        ? " as a solid line, beside its partner: the same set at another contact rate"
                        : "",
                    Words.count(replicates, "replicate"),
                    pairs.size() < standings.best().size()
                        ? " To save time, some structures are left out."
                        : ""),
            blocks);
    return new Drawn(
        Optional.of(section), observed ? Optional.of(figures.eggs()) : Optional.empty(), best);
  }

  /** A partner is there to show the peak shift. */
  private boolean hasPartner(Pair pair) {
    return rules.applies(SHIFT) && !pair.partner().equals(pair.set());
  }

  /** A partner that is not in the sweep takes the best set's seeds. */
  private Portrait portrait(Pair pair, boolean isBest, int replicates) {
    Values set = isBest ? pair.set() : pair.partner();
    Row row = isBest || pair.partnerRow() == null ? pair.best() : pair.partnerRow();
    String values =
        named(pair).stream()
            .map(one -> Words.valued(one, Words.number(pair.set().real(one))))
            .collect(joining(", "));
    Portrait.Legend legend =
        new Portrait.Legend(
            "%s, contact rate %s per year"
                .formatted(
                    isBest ? "the best set" : "its partner", Words.number(set.real(CONTACT_RATE))),
            isBest,
            "Set %s: %s".formatted(pair.best().whole("set_id"), values));
    return Portrait.of(results, set, row.whole("set_id"), legend, replicates);
  }

  /** The parameters whose values tell a pair from the sweep's other sets. */
  private List<Parameter> named(Pair pair) {
    return results.sweep().model().parameters().stream()
        .filter(one -> one.equals(CONTACT_RATE) || standings.varying().contains(one))
        .filter(one -> pair.best().get(one.name()) != null)
        .toList();
  }

  private double cost(Values set) {
    return results.sweep().model().cost(List.of(set), results.sweep().settings());
  }

  private List<Pair> pairs() {
    Map<Structure, Row> best = new LinkedHashMap<>();
    standings.best().forEach(set -> best.put(Structure.of(set), set));
    List<String> same = new ArrayList<>(standings.varying().stream().map(Parameter::name).toList());
    same.remove(CONTACT_RATE.name());
    List<String> columns = new ArrayList<>(same);
    columns.addAll(Rules.passColumns());
    columns.addAll(
        List.of("set_id", CONTACT_RATE.name(), "accepted_all", "accepted_cross_sectional"));
    Map<Structure, Row> partners = new HashMap<>();
    standings.forEachSet(
        columns,
        set -> {
          Row other = best.get(Structure.of(set));
          if (other != null && arePartners(set, other, same)) {
            partners.merge(Structure.of(set), set, BinaryOperator.maxBy(Standings.BETTER));
          }
        });
    List<Pair> pairs = new ArrayList<>();
    best.forEach(
        (structure, row) -> {
          Values set = results.sweep().design().set(row.whole("set_id"));
          Row partner = partners.get(structure);
          double rate =
              partner == null
                  ? set.real(CONTACT_RATE) / rules.contactRatio()
                  : partner.real(CONTACT_RATE.name());
          pairs.add(new Pair(row, set, partner, set.with(CONTACT_RATE, rate)));
        });
    return pairs;
  }

  private boolean arePartners(Row one, Row other, List<String> same) {
    double low = Math.min(one.real(CONTACT_RATE.name()), other.real(CONTACT_RATE.name()));
    double high = Math.max(one.real(CONTACT_RATE.name()), other.real(CONTACT_RATE.name()));
    return new PairRule(rules.contactRatio()).pairs(low, high)
        && same.stream().allMatch(name -> Double.compare(one.real(name), other.real(name)) == 0);
  }

  private Listing listing(List<Pair> pairs) {
    List<Listing.Line> lines = new ArrayList<>();
    for (Pair pair : pairs) {
      String key = Structure.of(pair.best()).label();
      Row partner = pair.partnerRow();
      List<List<String>> cells = new ArrayList<>();
      cells.add(
          List.of(
              "set_id",
              pair.best().text("set_id"),
              partner == null ? "not in the sweep" : partner.text("set_id")));
      for (Parameter parameter : named(pair)) {
        cells.add(
            List.of(
                Axis.label(parameter),
                Words.number(pair.set().real(parameter)),
                Words.number(pair.partner().real(parameter))));
      }
      cells.forEach(line -> lines.add(new Listing.Line(line, false, key)));
      for (Rules.Stage stage : rules.stages()) {
        lines.add(
            new Listing.Line(
                List.of(
                    "passes by " + stage.name(),
                    verdict(pair.best(), stage),
                    verdict(partner, stage)),
                stage.equals(Rules.ALL),
                key));
      }
    }
    int width = rules.applies(SHIFT) ? 3 : 2;
    lines.replaceAll(
        line -> new Listing.Line(line.cells().subList(0, width), line.stressed(), line.key()));
    return new Listing(
        rules.applies(SHIFT) ? "The two sets" : "The set",
        "The other parameters are as in the config below. “schisto simulate DIR --set-id N” prints a set's people.",
        List.of("Parameter", "Best set", "Its partner").subList(0, width),
        lines,
        null,
        Structure.CHOICE);
  }

  private static String verdict(@Nullable Row set, Rules.Stage stage) {
    return set == null
        ? "–"
        : Words.percent(set.real(stage.of("pass")))
            + (set.flag(stage.of("accepted")) ? ", accepted" : "");
  }
}
