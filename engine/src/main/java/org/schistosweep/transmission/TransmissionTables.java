package org.schistosweep.transmission;

import static org.schistosweep.model.Column.Type.FLAG;
import static org.schistosweep.model.Column.Type.REAL;
import static org.schistosweep.model.Column.Type.WHOLE;
import static org.schistosweep.transmission.TransmissionParameters.AGE_GROUPS;
import static org.schistosweep.transmission.TransmissionParameters.MAX_ROUNDS;
import static org.schistosweep.transmission.TransmissionParameters.ROWS_PER_YEAR;
import static org.schistosweep.transmission.TransmissionParameters.STEPS_PER_YEAR;
import static org.schistosweep.transmission.TransmissionParameters.YEARS;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.internal.table.RowByName;
import org.schistosweep.model.Column;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;

/** The tables, and one set's rows of them. */
final class TransmissionTables {
  private static final Column YEAR =
      real("year", "time since the first round; a round that falls then is not yet given");
  private static final Column BURDEN = real("burden", "mean number of female worms, M");
  private static final Column EGGS = real("eggs", "mean egg count, λ M f(M)");
  private static final Column PREVALENCE = real("prevalence", "share with a female worm");

  static final Table OUTCOMES =
      new Table(
          "outcomes",
          List.of(
              new Column("sustained", FLAG, "whether there is an endemic state"),
              real("critical_r0", "the R0 above which there is one"),
              real("endemic_burden", "mean number of female worms in it; 0 if there is none"),
              real("endemic_eggs", "mean egg count in it"),
              real("endemic_prevalence", "share with a female worm in it"),
              real("breakpoint_burden", "mean burden in the unstable steady state; null if none"),
              real("final_burden", "mean burden one interval after the last round"),
              real("final_eggs", "mean egg count then"),
              real("final_prevalence", "prevalence then"),
              new Column("interrupted", FLAG, "whether infection dies out after the last round"),
              new Column(
                  "fewest_rounds",
                  WHOLE,
                  "the fewest rounds after which it does; null if the search finds none"),
              real("years_to_interruption", "time from the first of those rounds to the last")));

  static final Table BY_YEAR = new Table("by_year", List.of(YEAR, BURDEN, EGGS, PREVALENCE));

  static final Table BY_AGE =
      new Table(
          "by_age",
          List.of(
              YEAR,
              real("age_from", "the group's youngest age"),
              real("age_to", "the age at which people leave it"),
              real("population_share", "its share of the people"),
              BURDEN,
              EGGS,
              PREVALENCE));

  static final List<Column> DETAIL =
      Stream.concat(
              BY_AGE.columns().stream(),
              Stream.of(BURDEN, EGGS, PREVALENCE)
                  .map(column -> real("mean_" + column.name(), "the same over all ages")))
          .toList();

  private final Values settings;
  private final Community community;
  private final Programme programme;
  private final AgeGrid cells;
  private final AgeGroup everyone;

  TransmissionTables(Values given, Values settings) {
    this.settings = settings;
    Values set = Defaults.fill(given);
    community = Community.of(set);
    programme = Programme.of(set, community.hosts());
    cells = new AgeGrid(community, programme, settings.whole(STEPS_PER_YEAR));
    everyone = new AgeGroup(cells, 0, community.hosts().oldest());
  }

  private static Column real(String name, String meaning) {
    return new Column(name, REAL, meaning);
  }

  double[] outcomes() {
    int rounds = programme.rounds();
    Infection endemic = community.endemic();
    Infection last = new Course(cells, rounds).at(rounds * programme.interval()).apply(everyone);
    OptionalInt found =
        InterruptionSearch.fewestRounds(cells, Math.max(rounds, settings.whole(MAX_ROUNDS)));
    double fewest = found.isPresent() ? found.getAsInt() : Double.NaN;
    return new RowByName(OUTCOMES.columns())
        .set("sustained", community.isSustained())
        .set("critical_r0", community.criticalR0())
        .set("endemic_burden", endemic.burden())
        .set("endemic_eggs", endemic.eggs())
        .set("endemic_prevalence", endemic.prevalence())
        .set("breakpoint_burden", community.everyone().burden(community.breakpointLevel()))
        .set("final_burden", last.burden())
        .set("final_eggs", last.eggs())
        .set("final_prevalence", last.prevalence())
        .set("interrupted", fewest <= rounds)
        .set("fewest_rounds", fewest)
        .set("years_to_interruption", Math.max(0, fewest - 1) * programme.interval())
        .values();
  }

  /** Gives the rows of by_year and by_age. */
  void series(Consumer<double[]> byYear, Consumer<double[]> byAge) {
    List<AgeGroup> groups =
        settings.list(AGE_GROUPS).stream()
            .filter(ages -> Bands.start(ages) < community.hosts().oldest())
            .map(ages -> new AgeGroup(cells, Bands.start(ages), Bands.end(ages)))
            .toList();
    follow(
        (means, year) -> {
          byYear.accept(row(BY_YEAR.columns(), year, means.apply(everyone)).values());
          for (AgeGroup group : groups) {
            byAge.accept(row(BY_AGE.columns(), year, group, means.apply(group)).values());
          }
        });
  }

  /** Gives a row for each time and each year of age. */
  void detail(Consumer<double[]> rows) {
    List<AgeGroup> groups =
        IntStream.range(0, (int) Math.ceil(community.hosts().oldest()))
            .mapToObj(age -> new AgeGroup(cells, age, age + 1))
            .toList();
    follow(
        (means, year) -> {
          Infection all = means.apply(everyone);
          for (AgeGroup group : groups) {
            rows.accept(
                row(DETAIL, year, group, means.apply(group))
                    .set("mean_burden", all.burden())
                    .set("mean_eggs", all.eggs())
                    .set("mean_prevalence", all.prevalence())
                    .values());
          }
        });
  }

  /** Gives each output time in years, with the means that any age group has then. */
  private void follow(ObjDoubleConsumer<Function<AgeGroup, Infection>> times) {
    Course course = new Course(cells, programme.rounds());
    int perYear = settings.whole(ROWS_PER_YEAR);
    for (int time = 0; time <= settings.whole(YEARS) * perYear; time++) {
      double year = (double) time / perYear;
      times.accept(course.at(year), year);
    }
  }

  private static RowByName row(List<Column> columns, double year, Infection infection) {
    return new RowByName(columns)
        .set("year", year)
        .set("burden", infection.burden())
        .set("eggs", infection.eggs())
        .set("prevalence", infection.prevalence());
  }

  private static RowByName row(
      List<Column> columns, double year, AgeGroup group, Infection infection) {
    return row(columns, year, infection)
        .set("age_from", group.from())
        .set("age_to", group.to())
        .set("population_share", group.shareOfPopulation());
  }
}
