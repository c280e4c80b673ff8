package org.schistosweep.models.immunity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.schistosweep.report.Block;
import org.schistosweep.report.Listing;
import org.schistosweep.report.Narrator;
import org.schistosweep.report.OutcomeGuide;
import org.schistosweep.report.Results;
import org.schistosweep.report.Section;
import org.schistosweep.report.Story;
import org.schistosweep.sweep.Sweep;

/** What fits, why the rest fails, and what a fitting population looks like. */
public final class ImmunityNarrator implements Narrator, OutcomeGuide {

  @Override
  public String model() {
    return "immunity";
  }

  @Override
  public List<Outcome> mainOutcomes() {
    return List.of(
        new Outcome("pass_all", "the share of surveys that pass"),
        new Outcome("mean_eggs", "the mean egg count"),
        new Outcome("prevalence_younger", "prevalence in the young"),
        new Outcome("adult_ratio", "the adults' egg count over the peak's"));
  }

  @Override
  public boolean isLeftOut(Sweep sweep, String column) {
    return column.startsWith("pass_")
        && !Rules.of(sweep).applies(column.substring("pass_".length()));
  }

  /** What the config asks comes first: the survey's curve, the changes, or the structures. */
  @Override
  public Story tell(Results results) {
    Rules rules = Rules.of(results.sweep());
    Standings standings = new Standings(results);
    Portraits.Drawn portraits = new Portraits(results, rules, standings).draw();
    Optional<Listing> accepted = new AcceptedSets(standings).listing();

    List<Section> sections = new ArrayList<>();
    OneAtATimeBars.section(results, rules).ifPresent(sections::add);
    Table2 table2 = new Table2(results, rules, standings);
    if (portraits.againstSurvey().isPresent()) {
      List<Block> blocks = new ArrayList<>(List.of(portraits.againstSurvey().get()));
      accepted.ifPresent(blocks::add);
      sections.add(
          new Section(
              "The survey and the model",
              "Each set was judged against %s. The points are the egg counts that it found, and the line is a structure's best set%s."
                  .formatted(rules.target(), accepted.isEmpty() ? ", though none is accepted" : ""),
              blocks));
      sections.add(table2.section(Optional.empty()));
    } else {
      sections.add(table2.section(accepted));
    }
    Obstacles.section(results, rules).ifPresent(sections::add);
    new Maps(rules, standings).section().ifPresent(sections::add);
    DecayRates.section(results, rules, standings).ifPresent(sections::add);
    portraits.section().ifPresent(sections::add);

    ImmunityHeadline finding = ImmunityHeadline.of(results, rules, standings, portraits.best());
    return results.has(OneAtATimeBars.TABLE)
        ? new OneAtATimeAnswer(results.read(OneAtATimeBars.TABLE), rules).story(finding, sections)
        : new Story(
            finding.headline(),
            finding.text(),
            ImmunityHeadline.points(results, rules, standings),
            sections);
  }

  @Override
  public List<Section> soFar(Results results) {
    return SoFar.section(results, Rules.of(results.sweep())).stream().toList();
  }
}
