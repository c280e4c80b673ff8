package org.schistosweep.sweep;

import java.util.List;
import org.schistosweep.model.Column;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Table;

/** The settings of the sensitivity indices. No row depends on them. */
public final class Analysis {
  public static final String OUTCOMES = "analysis.outcomes";
  public static final Parameter RESAMPLES =
      new Parameter(
          "analysis.resamples",
          "bootstrap resamples behind each interval",
          new Domain.Whole(100, 10_000),
          1000);

  private Analysis() {}

  /** The table whose columns can be analysed, which has a row for each replicate of each set. */
  public static Table table(Model model) {
    return model.tables().get(0);
  }

  /** The names of that table's columns of numbers and flags. */
  public static List<String> columns(Model model) {
    return table(model).columns().stream()
        .filter(column -> column.type() != Column.Type.TEXT)
        .map(Column::name)
        .toList();
  }

  /** The columns that get indices in this sweep. */
  public static List<String> outcomesOf(Sweep sweep) {
    return sweep.settings().list(outcomes(sweep.model())).stream().map(String.class::cast).toList();
  }

  /** The setting that lists the columns to analyse. It is empty in a sweep without indices. */
  public static Parameter outcomes(Model model) {
    List<String> names = columns(model);
    return new Parameter(
        OUTCOMES,
        "the columns that get indices",
        new Domain.ListOf(new Domain.Choice(names), 0, names.size()),
        List.of());
  }
}
