package org.schistosweep.survey;

import static org.schistosweep.survey.SurveySettings.AGES;
import static org.schistosweep.survey.SurveySettings.AGE_GROUPS;
import static org.schistosweep.survey.SurveySettings.MAX_PEOPLE;
import static org.schistosweep.survey.SurveySettings.PEOPLE_PER_GROUP;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Values;

/** The people of a survey, numbered from 0, and the subsets that statistics are taken over. */
public final class Population {
  private final int[] ages;
  private final ClosedRange treatedAges;

  final List<ClosedRange> groupAges;
  final int[][] groups;
  final int[] everyone;
  final int[] younger;
  final int[] older;
  final int[] adults;
  final int[] ranked;
  final int[] treated;

  /**
   * The population that {@link SurveySettings} describe.
   *
   * @throws InvalidValueException if the age groups overlap or hold too many people
   */
  public Population(Values settings) {
    this(
        settings,
        settings.list(AGES).isEmpty()
            ? spread(groupAges(settings), settings.whole(PEOPLE_PER_GROUP))
            : settings.list(AGES).stream().mapToInt(age -> (Integer) age).toArray());
  }

  /** People of these ages, however many, in the subsets that the settings describe. */
  Population(Values settings, int[] ages) {
    this.ages = ages;
    groupAges = groupAges(settings);
    treatedAges = ClosedRange.of(settings.list(SurveySettings.TREATED_AGES));
    groups = groupAges.stream().map(this::aged).toArray(int[][]::new);
    everyone = IntStream.range(0, ages.length).toArray();
    younger = aged(ClosedRange.of(settings.list(SurveySettings.YOUNGER_AGES)));
    older = aged(ClosedRange.of(settings.list(SurveySettings.OLDER_AGES)));
    adults = aged(ClosedRange.of(settings.list(SurveySettings.ADULT_AGES)));
    ranked =
        aged(new ClosedRange(settings.whole(SurveySettings.SPEARMAN_MIN_AGE), Integer.MAX_VALUE));
    treated = aged(treatedAges);
  }

  /** The same people, with the subsets for antibodies cut down to those who have readings. */
  Population(Population all, IntPredicate tested, IntPredicate paired, IntPredicate followedUp) {
    ages = all.ages;
    treatedAges = all.treatedAges;
    groupAges = all.groupAges;
    younger = all.younger;
    older = all.older;
    adults = all.adults;
    groups = Arrays.stream(all.groups).map(group -> only(group, tested)).toArray(int[][]::new);
    everyone = only(all.everyone, tested);
    ranked = only(all.ranked, paired);
    treated = only(all.treated, followedUp);
  }

  private static int[] only(int[] people, IntPredicate kept) {
    return Arrays.stream(people).filter(kept).toArray();
  }

  private static List<ClosedRange> groupAges(Values settings) {
    List<?> pairs = settings.list(AGE_GROUPS);
    List<ClosedRange> groups = pairs.stream().map(pair -> ClosedRange.of((List<?>) pair)).toList();
    for (int g = 1; g < groups.size(); g++) {
      if (groups.get(g).low() <= groups.get(g - 1).high()) {
        throw new InvalidValueException(
            AGE_GROUPS.name(),
            "the age group %s does not start after %s ends; list the groups youngest first, with no age in two of them"
                .formatted(pairs.get(g), pairs.get(g - 1)));
      }
    }
    return groups;
  }

  private static int[] spread(List<ClosedRange> groups, int perGroup) {
    int people = groups.size() * perGroup;
    if (people > MAX_PEOPLE) {
      throw new InvalidValueException(
          PEOPLE_PER_GROUP.name(),
          "%s groups of %s are %s people, and the limit is %s; lower %s"
              .formatted(groups.size(), perGroup, people, MAX_PEOPLE, PEOPLE_PER_GROUP.name()));
    }
    int[] ages = new int[people];
    for (int person = 0; person < people; person++) {
      ClosedRange group = groups.get(person / perGroup);
      int years = (int) (group.high() - group.low()) + 1;
      ages[person] = (int) group.low() + (2 * (person % perGroup) + 1) * years / (2 * perGroup);
    }
    return ages;
  }

  private int[] aged(ClosedRange range) {
    return IntStream.range(0, ages.length).filter(person -> range.contains(ages[person])).toArray();
  }

  /** The number of people. */
  public int size() {
    return ages.length;
  }

  /** A person's age in whole years. */
  public int age(int person) {
    return ages[person];
  }

  /** Whether a person is treated after the survey. */
  public boolean isTreated(int person) {
    return treatedAges.contains(ages[person]);
  }

  static double sum(double[] values, int[] people) {
    double sum = 0;
    for (int person : people) {
      sum += values[person];
    }
    return sum;
  }

  /** NaN for nobody. */
  static double mean(double[] values, int[] people) {
    return sum(values, people) / people.length;
  }
}
