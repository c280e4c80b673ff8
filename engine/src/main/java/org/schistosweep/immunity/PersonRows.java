package org.schistosweep.immunity;

import static org.schistosweep.model.Column.Type.FLAG;
import static org.schistosweep.model.Column.Type.REAL;
import static org.schistosweep.model.Column.Type.WHOLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.schistosweep.immunity.internal.Engine;
import org.schistosweep.immunity.internal.Outcome;
import org.schistosweep.immunity.internal.ReadingSlots;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.immunity.internal.fast.Streams;
import org.schistosweep.immunity.internal.people.EngineKind;
import org.schistosweep.internal.host.EggCounter;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.model.Column;
import org.schistosweep.survey.Population;

/** One survey and its follow-ups, a row a person. */
final class PersonRows {
  private static final List<Integer> WEEKS = List.of(0, 12, 18, 24, 30, 36);
  private static final int IDENTITY_COLUMNS = 3;
  private static final int VISIT_COLUMNS = 4;

  static final List<Column> COLUMNS = columns();

  private PersonRows() {}

  private static List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("person", WHOLE, "the person's number, from 0"));
    columns.add(new Column("age", WHOLE, "age in whole years at the survey"));
    columns.add(new Column("treated", FLAG, "whether treated; if not, follow-ups are empty"));
    for (int week : WEEKS) {
      String suffix = week == 0 ? "" : "_week" + week;
      String when = week == 0 ? " at the survey" : " " + week + " weeks after treatment";
      columns.add(new Column("worms" + suffix, WHOLE, "worm burden" + when));
      columns.add(new Column("eggs" + suffix, REAL, "mean egg count per 10 mL" + when));
      columns.add(new Column("a1" + suffix, REAL, "A1" + when));
      columns.add(new Column("a2" + suffix, REAL, "A2" + when));
    }
    return List.copyOf(columns);
  }

  static void simulate(
      ParameterSet set,
      EngineKind kind,
      Streams streams,
      Population people,
      long seed,
      Consumer<double[]> sink) {
    double[][] rows = new double[people.size()][COLUMNS.size()];
    for (int person = 0; person < rows.length; person++) {
      Arrays.fill(rows[person], Double.NaN);
      rows[person][0] = person;
      rows[person][1] = people.age(person);
      rows[person][2] = people.isTreated(person) ? 1 : 0;
    }
    // Both runs live the same lives. The second is a sweep's own, so it gives a stored row's bits.
    fill(rows, set, kind, streams, new Visits(people, 12, 24, 30), seed);
    fill(rows, set, kind, streams, Visits.judged(people), seed);
    Arrays.stream(rows).forEach(sink);
  }

  private static void fill(
      double[][] rows,
      ParameterSet set,
      EngineKind kind,
      Streams streams,
      Visits visits,
      long seed) {
    Engine engine = kind.engines(visits, streams).apply(List.of(set));
    engine.run(seed);
    ReadingSlots readings = engine.readings();
    Outcome outcome = engine.outcomes().get(0);
    EggCounter counter = new EggCounter(set.urineTest(), rows.length);
    double[] totals = new double[rows.length];
    for (int visit = 0; visit < visits.count(); visit++) {
      counter.start(seed, visits.week(visit));
      counter.count(readings.read(outcome.eggs(), visit, new double[rows.length]), totals);
      int column = IDENTITY_COLUMNS + VISIT_COLUMNS * WEEKS.indexOf(visits.week(visit));
      for (int person = 0; person < rows.length; person++) {
        if (visit < visits.count(person)) {
          rows[person][column] = readings.get(outcome.worms(), visit, person);
          rows[person][column + 1] = totals[person] / set.urineTest().samples();
          rows[person][column + 2] = readings.get(outcome.a1(), visit, person);
          rows[person][column + 3] = readings.get(outcome.a2(), visit, person);
        }
      }
    }
  }
}
