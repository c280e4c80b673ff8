package org.schistosweep.models.immunity;

import static org.schistosweep.immunity.ImmunityParameters.A1_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.A2_DECAY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Results;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Section;

/** Fig. 2 of Mitchell et al. 2012. As there, it sums over a one-at-a-time design's changes. */
final class DecayRates {
  private DecayRates() {}

  private record Cell(Rules.Stage stage, String mechanism, int a1, int a2) {}

  /** Nothing if no set is accepted, or if neither rate varies. */
  static Optional<Section> section(Results results, Rules rules, Standings standings) {
    Levels.Tally first = new Levels.Tally(A1_DECAY);
    Levels.Tally second = new Levels.Tally(A2_DECAY);
    List<String> columns = new ArrayList<>(List.of(A1_DECAY.name(), A2_DECAY.name()));
    results.forEach(
        Standings.TABLE,
        columns,
        set -> {
          first.add(set.real(A1_DECAY.name()));
          second.add(set.real(A2_DECAY.name()));
        });
    if (!first.varies() && !second.varies()) {
      return Optional.empty();
    }
    Levels a1 = first.levels(standings.bins());
    Levels a2 = second.levels(standings.bins());

    columns.addAll(Structure.COLUMNS);
    rules.stages().forEach(stage -> columns.add(stage.of("accepted")));
    Map<Cell, Integer> accepted = new LinkedHashMap<>();
    results.forEach(
        Standings.TABLE,
        columns,
        set -> {
          for (Rules.Stage stage : rules.stages()) {
            accepted.merge(
                new Cell(
                    stage,
                    Structure.of(set).mechanismName(),
                    a1.place(set.real(A1_DECAY.name())),
                    a2.place(set.real(A2_DECAY.name()))),
                set.flag(stage.of("accepted")) ? 1 : 0,
                Integer::sum);
          }
        });
    if (accepted.values().stream().allMatch(count -> count == 0)) {
      return Optional.empty();
    }

    Rows rows = new Rows(Rules.CHOICE, "mechanism", "a1_decay", "a2_decay", "accepted");
    accepted.forEach(
        (cell, count) ->
            rows.add(
                cell.stage().name(),
                cell.mechanism(),
                a1.names()[cell.a1()],
                a2.names()[cell.a2()],
                count));
    Figure figure =
        new Figure(
                "Accepted sets by decay rate",
                "This is the sweep's own Fig. 2 of Mitchell et al. 2012. A cell counts the accepted sets with those two rates, over all of a mechanism's structures. A blank was not tried.",
                rows,
                Axis.levels("a1_decay", a1.label()),
                Axis.levels("a2_decay", a2.label()))
            .colour(Axis.linear("accepted", "Accepted sets"))
            .choose(Rules.CHOICE, Rules.CHOICE_LABEL)
            .panels("mechanism")
            .cells();
    return Optional.of(
        new Section(
            "How long antibodies last",
            "A response that decays at 0.8 per year has a half-life of ten months, and one that decays at 80 per year has one of three days.",
            figure));
  }
}
