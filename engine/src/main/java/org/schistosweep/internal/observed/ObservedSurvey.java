package org.schistosweep.internal.observed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Seeds;
import org.schistosweep.survey.FieldPerson;

/** A real survey as a fit sees it: whom to simulate, which statistics to take, and their values. */
public final class ObservedSurvey implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FEWEST_PEOPLE = 20;
  private static final int MOST_PEOPLE = 20_000;
  private static final int MOST_BANDS = 10;

  private static final List<Measure> OF_EVERY_BAND =
      List.of(
          Measure.PREVALENCE,
          Measure.MEAN_EGGS,
          Measure.ROOT_MEAN_EGGS,
          Measure.GEOMETRIC_MEAN_EGGS,
          Measure.SPREAD_OF_LOG_EGGS);

  /** One age group of a published table. What it lacks is NaN. */
  public record PrintedGroup(
      int ageFrom, int ageTo, int examined, double prevalence, double mean) {}

  private record EggStatistic(Statistic statistic, AgeBand band) implements Serializable {}

  private final int[] ages;
  private final int[] samples;
  private final EggStatistic[] ofEggs;
  private final @Nullable AntibodyMeasures antibodies;
  private final Statistic[] statistics;
  private final double[] observed;
  private final Counting counting;

  private ObservedSurvey(
      int[] ages,
      int[] samples,
      List<EggStatistic> ofEggs,
      @Nullable AntibodyMeasures antibodies,
      List<Statistic> statistics,
      double[] observed,
      Counting counting) {
    this.ages = ages;
    this.samples = samples;
    this.ofEggs = ofEggs.toArray(EggStatistic[]::new);
    this.antibodies = antibodies;
    this.statistics = statistics.toArray(Statistic[]::new);
    this.observed = observed;
    this.counting = counting;
  }

  /**
   * A survey with a row a person, in any order.
   *
   * @param samples how many counts each person's mean rests on
   * @throws IllegalArgumentException with a cause and a remedy, if it cannot be fitted
   */
  public static ObservedSurvey ofPeople(
      List<FieldPerson> people, List<Integer> samples, Counting counting) {
    check(people.size(), people.stream().anyMatch(person -> person.eggs() > 0));
    List<Integer> order =
        IntStream.range(0, people.size())
            .boxed()
            .sorted(
                Comparator.comparingInt((Integer i) -> people.get(i).age())
                    .thenComparing(samples::get)
                    .thenComparing(i -> people.get(i).toString()))
            .toList();
    List<FieldPerson> sorted = order.stream().map(people::get).toList();
    int[] ages = sorted.stream().mapToInt(FieldPerson::age).toArray();
    Readings real = readings(sorted);
    int most = (int) Math.min(MOST_BANDS, Math.round(Math.sqrt(ages.length) / 2));
    List<AgeBand> bands = AgeBand.cut(ages, most);
    List<EggStatistic> ofEggs = new ArrayList<>();
    for (Measure measure : OF_EVERY_BAND) {
      for (AgeBand band : bands) {
        Statistic statistic =
            new Statistic(measure, ages[band.first()], ages[band.end() - 1], 0, band.size());
        ofEggs.add(new EggStatistic(statistic, band));
      }
    }
    AntibodyMeasures antibodies = new AntibodyMeasures(ages, bands, real);
    List<Statistic> statistics = new ArrayList<>();
    DoubleStream.Builder observed = DoubleStream.builder();
    measure(
        ofEggs,
        antibodies,
        real,
        (statistic, value) -> {
          statistics.add(statistic);
          observed.add(value);
        });
    return new ObservedSurvey(
        ages,
        order.stream().mapToInt(samples::get).toArray(),
        ofEggs,
        statistics.size() > ofEggs.size() ? antibodies : null,
        statistics,
        observed.build().toArray(),
        counting);
  }

  private static Readings readings(List<FieldPerson> people) {
    return new Readings(
        column(people, FieldPerson::eggs),
        new double[][][] {
          {
            column(people, FieldPerson::a1),
            column(people, FieldPerson::a1Week18),
            column(people, FieldPerson::a1Week36)
          },
          {
            column(people, FieldPerson::a2),
            column(people, FieldPerson::a2Week18),
            column(people, FieldPerson::a2Week36)
          }
        });
  }

  private static double[] column(List<FieldPerson> people, ToDoubleFunction<FieldPerson> reading) {
    return people.stream().mapToDouble(reading).toArray();
  }

  /**
   * A survey with a row an age group, youngest first. Each group's people are spread evenly over
   * its ages.
   *
   * @param mean which mean of the counts the groups have
   * @throws IllegalArgumentException with a cause and a remedy, if it cannot be fitted
   */
  public static ObservedSurvey ofGroups(
      List<PrintedGroup> groups, Measure mean, int samples, Counting counting) {
    check(
        groups.stream().mapToLong(PrintedGroup::examined).sum(),
        groups.stream().anyMatch(group -> group.prevalence > 0 || group.mean > 0));
    int[] ages = groups.stream().flatMapToInt(ObservedSurvey::spread).toArray();
    List<EggStatistic> ofEggs = new ArrayList<>();
    DoubleStream.Builder observed = DoubleStream.builder();
    for (Measure measure : List.of(Measure.PREVALENCE, mean)) {
      int first = 0;
      for (PrintedGroup group : groups) {
        double value = measure == mean ? group.mean : group.prevalence;
        if (!Double.isNaN(value)) {
          Statistic statistic =
              new Statistic(measure, group.ageFrom, group.ageTo, 0, group.examined);
          ofEggs.add(new EggStatistic(statistic, new AgeBand(first, first + group.examined)));
          observed.add(value);
        }
        first += group.examined;
      }
    }
    return new ObservedSurvey(
        ages,
        Arrays.stream(ages).map(age -> samples).toArray(),
        ofEggs,
        null,
        ofEggs.stream().map(EggStatistic::statistic).toList(),
        observed.build().toArray(),
        counting);
  }

  private static IntStream spread(PrintedGroup group) {
    int years = group.ageTo - group.ageFrom + 1;
    return IntStream.range(0, group.examined)
        .map(person -> group.ageFrom + (2 * person + 1) * years / (2 * group.examined));
  }

  private static void check(long people, boolean hasEggs) {
    if (people < FEWEST_PEOPLE) {
      throw new IllegalArgumentException(
          "it has %s people, who are too few to fit; give at least %s"
              .formatted(people, FEWEST_PEOPLE));
    }
    if (people > MOST_PEOPLE) {
      throw new IllegalArgumentException(
          "it has %s people, and a fit takes at most %s; fit one site, or a random sample"
              .formatted(people, MOST_PEOPLE));
    }
    if (!hasEggs) {
      throw new IllegalArgumentException(
          "nobody in it has any eggs, so there is no infection to fit; check the column of counts");
    }
  }

  private static void measure(
      List<EggStatistic> ofEggs,
      @Nullable AntibodyMeasures antibodies,
      Readings readings,
      ObjDoubleConsumer<Statistic> sink) {
    EggMeasures eggs = new EggMeasures(readings.eggs());
    ofEggs.forEach(
        each -> sink.accept(each.statistic, eggs.of(each.statistic.measure(), each.band)));
    if (antibodies != null) {
      antibodies.measure(readings, sink);
    }
  }

  /** The statistics of a simulation of these people, in their own units. */
  double[] measure(Readings readings) {
    DoubleStream.Builder values = DoubleStream.builder();
    measure(Arrays.asList(ofEggs), antibodies, readings, (statistic, value) -> values.add(value));
    return values.build().toArray();
  }

  /** The statistics that the survey allows. */
  public List<Statistic> statistics() {
    return List.of(statistics);
  }

  /** Their values in the real survey, in their own units. */
  public double[] observed() {
    return observed.clone();
  }

  /** Each statistic on the scale on which it is compared, and then those of {@link AllAges}. */
  public double[] compared(double[] values) {
    double[] overall = AllAges.compared(statistics, values);
    double[] compared = new double[values.length + overall.length];
    for (int i = 0; i < values.length; i++) {
      compared[i] = statistics[i].measure().compared(values[i]);
    }
    System.arraycopy(overall, 0, compared, values.length, overall.length);
    return compared;
  }

  /** The same for each of several simulations. */
  public double[][] compared(double[][] simulations) {
    return Arrays.stream(simulations).map(this::compared).toArray(double[][]::new);
  }

  Counting counting() {
    return counting;
  }

  /** The youngest and oldest age with a follow-up. Without any, an age that nobody lives to. */
  List<Integer> treatedAges() {
    List<Statistic> followUps = statistics().stream().filter(each -> each.week() > 0).toList();
    return List.of(
        followUps.stream().mapToInt(Statistic::ageFrom).min().orElse(FieldPerson.MAX_AGE),
        followUps.stream().mapToInt(Statistic::ageTo).max().orElse(FieldPerson.MAX_AGE));
  }

  /** Each person's age, youngest first. */
  public int[] ages() {
    return ages.clone();
  }

  /** How many samples each person gave, in the same order. */
  public int[] samples() {
    return samples.clone();
  }

  /** Whether any statistic is one of antibodies. */
  public boolean hasAntibodies() {
    return antibodies != null;
  }

  /** Whether any statistic is one of the antibody A1. */
  public boolean hasA1() {
    return statistics().stream().anyMatch(each -> each.key().startsWith("a1_"));
  }

  /** A number that differs if the people, their samples or the statistics do. */
  public long fingerprint() {
    long digest = Seeds.derive(Arrays.hashCode(ages), Arrays.hashCode(samples));
    for (int i = 0; i < observed.length; i++) {
      digest = Seeds.derive(digest, statistics[i].key().hashCode());
      digest = Seeds.derive(digest, Double.doubleToLongBits(observed[i]));
    }
    return digest;
  }
}
