package org.schistosweep.models.immunity;

import java.util.Optional;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Section;
import org.schistosweep.report.Words;

/** Fig. 1 of Mitchell et al. 2012. */
final class OneAtATimeBars {
  static final String TABLE = "sensitivity";

  private OneAtATimeBars() {}

  /** As in "baseline" and "egg_shape = 2". */
  static String change(Row bar) {
    return bar.text("parameter")
        + (bar.get("value") == null ? "" : " = " + Words.number(bar.real("value")));
  }

  static Optional<Section> section(Results results, Rules rules) {
    if (!results.has(TABLE)) {
      return Optional.empty();
    }
    Rows rows = new Rows(Rules.CHOICE, "structure", "change", "count", "low", "high");
    for (Row bar : results.read(TABLE)) {
      for (Rules.Stage stage : rules.stages()) {
        String column = stage.of(rules.count());
        rows.add(
            stage.name(),
            Structure.of(bar).label(),
            change(bar),
            bar.get(column),
            bar.get(column + "_low"),
            bar.get(column + "_high"));
      }
    }
    Figure figure =
        new Figure(
                Table2.counted(rules) + " after each change",
                "This is the sweep's own Fig. 1 of Mitchell et al. 2012. Set each bar against the baseline at the top. A line is the count's 95% interval.",
                rows,
                Axis.linear("count", Table2.counted(rules) + " (number)"),
                Axis.levels("change", ""))
            .choose(Rules.CHOICE, Rules.CHOICE_LABEL)
            .panels("structure")
            .sameScales()
            .bars()
            .intervals("low", "high");
    return Optional.of(
        new Section(
            "One change at a time",
            "The whole grid was run again with one parameter changed. Apart from the decay rates, the rest of this page shows the baseline.",
            figure));
  }
}
