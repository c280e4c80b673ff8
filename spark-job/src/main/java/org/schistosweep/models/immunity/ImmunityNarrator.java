package org.schistosweep.models.immunity;

import java.util.ArrayList;
import java.util.List;
import org.schistosweep.report.Narrator;
import org.schistosweep.report.Results;
import org.schistosweep.report.Section;
import org.schistosweep.report.Story;

/** What fits, why the rest fails, and what a fitting population looks like. */
public final class ImmunityNarrator implements Narrator {
  /** It has no state. */
  public ImmunityNarrator() {}

  @Override
  public String model() {
    return "immunity";
  }

  @Override
  public Story tell(Results results) {
    Rules rules = Rules.of(results.sweep());
    Standings standings = new Standings(results);
    List<Section> sections = new ArrayList<>();
    sections.add(new Table2(results, rules, standings).section());
    OneAtATimeBars.section(results, rules).ifPresent(sections::add);
    sections.add(Obstacles.section(results, rules));
    new Maps(rules, standings).section().ifPresent(sections::add);
    DecayRates.section(results, rules, standings).ifPresent(sections::add);
    Portraits.Drawn portraits = new Portraits(results, rules, standings).draw();
    sections.add(portraits.section());
    ImmunityHeadline finding = ImmunityHeadline.of(results, rules, standings, portraits.best());
    return new Story(finding.headline(), finding.text(), sections);
  }

  @Override
  public List<Section> soFar(Results results) {
    return SoFar.section(results, Rules.of(results.sweep())).stream().toList();
  }
}
