package org.schistosweep.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.schistosweep.community.CommunityParameters.*;
import static org.schistosweep.community.VillageRows.*;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;
import static org.schistosweep.immunity.ImmunityParameters.TREATMENT_EFFICACY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.schistosweep.community.internal.Months;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.community.internal.Stretch;
import org.schistosweep.community.internal.Village;
import org.schistosweep.community.internal.VillageKind;
import org.schistosweep.community.internal.Villagers;
import org.schistosweep.community.internal.strategy.Ages;
import org.schistosweep.internal.host.Days;
import org.schistosweep.model.NamedRows;
import org.schistosweep.model.Seeds;
import org.schistosweep.model.Values;
import org.schistosweep.released.PinnedSets;

/** In every engine, a village's past depends neither on its future nor on who is looking. */
@ParameterizedClass
@MethodSource("org.schistosweep.community.VillageRows#engines")
class VillageStateTest {
  /**
   * Year 0, rounds' days (1, 256 and 366) and their eves, mid-month, the last day of a cut (474),
   * and the ends of a month and of years.
   */
  private static final int[] STOPS = {0, 1, 17, 91, 255, 256, 365, 366, 474, 500, 730, 1094};

  private final String engine;
  private final Values settings;

  VillageStateTest(String engine) {
    this.engine = engine;
    settings = values(ENGINE, engine, YEARS, 3);
  }

  /** The pinned villages, and one that stops treatment, as release 0.2.0's stored folder does. */
  private static List<Values> villages() {
    List<Values> sets = new ArrayList<>(PinnedSets.villages());
    sets.add(
        with(
            sets.get(0),
            COVERAGE,
            List.of(1.0, 1.0, 0.0),
            TREATMENT_EFFICACY,
            1,
            TRANSMISSION_CUT,
            1,
            TRANSMISSION_CUT_YEARS,
            1.3,
            IMPORTED_SHARE,
            0.2,
            TREATMENT_INTERVAL,
            0.7,
            STOP_BELOW,
            0.01));
    return sets;
  }

  private VillageKind kind(Values set) {
    return VillageEngines.kind(VillageSpec.of(set), settings);
  }

  private static NamedRows rowsUpTo(int day, Projection village, Values set, NamedRows before) {
    NamedRows rows = new NamedRows(new HashMap<>());
    before.byName().forEach((table, had) -> rows.byName().put(table, new ArrayList<>(had)));
    double oldest = VillageSpec.of(set).oldest();
    village.runTo(day, now -> CommunityTables.send(now, oldest, 0, into(List.of(rows))));
    return rows;
  }

  /** Another village of the kind is copied in between, since engines keep tables by kind. */
  @Test
  void aVillageThatIsStoppedReadAndCopiedGoesOnToTheSameRows() {
    for (Values set : villages()) {
      VillageKind kind = kind(set);
      Projection village = start(kind, set, settings, 5);
      NamedRows rows = new NamedRows(new HashMap<>());
      Map<Projection, NamedRows> forks = new LinkedHashMap<>();
      for (int day : STOPS) {
        rows = rowsUpTo(day, village, set, rows);
        assertThat(village.village().read().survey().means(Ages.ALL, 50).people()).isEqualTo(30);
        forks.put(village.copy(), rows);
      }
      forks.put(village, rows);
      NamedRows whole = one(set, settings, 5);
      if (set.real(STOP_BELOW) > 0) {
        assertThat(whole.outcome("rounds_given")).isEqualTo(2);
      }
      Projection other = start(kind, set, settings, 6);
      forks.forEach(
          (fork, before) -> {
            int day = fork.village().day();
            if (day == 256) {
              other.copy().runTo(1095, now -> {});
            }
            assertThat(rowsUpTo(1095, fork, set, before))
                .as("day %d of %s", day, set)
                .isEqualTo(whole);
          });
    }
  }

  @Test
  void aDayWithinAMonthIsReadAsOfThatDayAndThePastIsRefused() {
    Values set = with(villages().get(0), COVERAGE, List.of(1.0, 1.0, 1.0));
    Village village = start(kind(set), set, settings, 1).village();
    double worms = village.read().survey().means(Ages.ALL, 50).worms();
    int daysOld = village.read().survey().person(29).daysOld();
    village.runTo(3);
    Village.Reading read = village.read();
    assertThat(read.doses()).isEqualTo(30);
    assertThat(read.survey().person(29).daysOld()).isEqualTo(daysOld + 3);
    assertThat(read.survey().means(Ages.ALL, 50).worms()).isLessThan(worms / 4);
    assertThat(read.survey().means(Ages.ALL, 50).a1()).isNaN();
    assertThatThrownBy(() -> village.runTo(2)).hasMessageContaining("past");
  }

  /** Each change first acts in the month after the one that is given with it. */
  @Test
  void theYearsUpToAMonthDoNotDependOnWhatIsPlannedAfterIt() {
    Values monthly = settings.with(ROWS_PER_YEAR, 12);
    for (Values village : villages()) {
      Values set =
          with(
              village,
              TREATMENT_INTERVAL,
              0.7,
              ROUNDS,
              2,
              STOP_BELOW,
              0,
              TRANSMISSION_CUT,
              0.5,
              TRANSMISSION_CUT_YEARS,
              1.3);
      Map<Integer, Values> changes =
          Map.of(
              0, with(set, ROUNDS, 0, TRANSMISSION_CUT, 0),
              6, set.with(TREATMENT_INTERVAL, 0.5),
              8, set.with(ROUNDS, 1),
              15, set.with(TRANSMISSION_CUT_YEARS, 9),
              16, set.with(ROUNDS, 9));
      NamedRows plain = one(set, monthly, 2);
      changes.forEach(
          (month, changed) -> {
            NamedRows rows = one(changed, monthly, 2);
            for (String table : List.of("by_year", "by_age")) {
              assertThat(upTo(month, rows, table))
                  .isNotEmpty()
                  .isEqualTo(upTo(month, plain, table));
              assertThat(rows.rows(table)).isNotEqualTo(plain.rows(table));
            }
          });
    }
  }

  private static List<Map<String, Double>> upTo(int month, NamedRows rows, String table) {
    return rows.rows(table).stream().filter(row -> row.get("year") <= month / 12.0).toList();
  }

  @Test
  void theyDoNotDependOnTheLastYearOrOnTheAgeGroups() {
    List<List<Double>> groups = List.of(List.of(3.0, 12.0), List.of(5.0, 10.0));
    for (Values set : villages()) {
      NamedRows plain = one(set, settings, 3);
      NamedRows other = one(set, with(settings, YEARS, 2, AGE_GROUPS, groups), 3);
      assertThat(other.rows("by_year")).isEqualTo(upTo(24, plain, "by_year"));
      assertThat(plain.rows("by_age"))
          .containsAll(
              other.rows("by_age").stream().filter(row -> row.get("age_from") == 5).toList());
    }
  }

  /**
   * The fast engine's released rows rest on its taking days one by one only near a survey. That
   * moves its A1 by under a ten-thousandth and all else by rounding, and it changes no worm.
   */
  @Test
  void theyDoNotDependOnHowOftenPeopleAreSurveyed() {
    for (Values set : villages()) {
      NamedRows yearly = one(set, settings, 4);
      for (int perYear : new int[] {3, 12}) {
        NamedRows often = one(set, settings.with(ROWS_PER_YEAR, perYear), 4);
        assertThat(often.rows("outcomes")).isEqualTo(yearly.rows("outcomes"));
        for (String table : List.of("by_year", "by_age")) {
          List<Map<String, Double>> rows =
              often.rows(table).stream().filter(row -> row.get("year") % 1 == 0).toList();
          assertThat(rows).hasSameSizeAs(yearly.rows(table));
          for (int row = 0; row < rows.size(); row++) {
            for (Map.Entry<String, Double> cell : yearly.rows(table).get(row).entrySet()) {
              String column = cell.getKey();
              double share =
                  column.endsWith("a1") ? 1e-4 : (column.matches(".*a2|reservoir") ? 1e-9 : 0);
              double margin =
                  engine.equals("fast") && cell.getValue() > 0 ? share * cell.getValue() : 0;
              assertThat(rows.get(row).get(column))
                  .as("%s in %s", column, set)
                  .isCloseTo(cell.getValue(), within(margin));
            }
          }
        }
      }
    }
  }

  /** Counts of about 4,000 and 1,200 are allowed 4.5 standard errors, once in 150,000. */
  @Test
  void eachPersonMeetsTheirOwnShareOfInfection() {
    Values set =
        values(
            PEOPLE,
            3,
            CONTACT_RATE,
            1000,
            CONTACT_SHAPE,
            Double.POSITIVE_INFINITY,
            PROTECTION,
            0,
            CONTACT_BANDS,
            List.of(List.of(0.0, 80.0)),
            CONTACT_RATES,
            List.of(50.0));
    int born = Villagers.FOUNDING_DAY - 1;
    List<Resident> founders =
        IntStream.range(0, 3)
            .mapToObj(place -> new Resident(Seeds.derive(1, place), born, 999))
            .toList();
    Villagers people = kind(set).engine().apply(founders);
    people.burnIn(Days.NEVER);
    double[] before = people.worms().clone();
    people.scaleInfection(0, 0);
    people.scaleInfection(1, 0.3);
    people = people.copy();
    Stretch month = new Stretch(Villagers.FOUNDING_DAY + 1, Months.lastDay(-11), 1, Days.NEVER);
    people.live(month);
    double full = 50_000.0 * month.days() / Days.PER_YEAR;
    double[] shares = {0, 0.3, 1};
    for (int place = 0; place < 3; place++) {
      double mean = shares[place] * full;
      assertThat(people.worms()[place] - before[place])
          .isCloseTo(mean, within(4.5 * Math.sqrt(mean)));
    }
  }
}
