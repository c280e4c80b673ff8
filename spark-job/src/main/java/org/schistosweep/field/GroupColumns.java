package org.schistosweep.field;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.schistosweep.sheet.Heading;

/** The columns of a table with a row an age group. A list holds one column, or none. */
final class GroupColumns {
  private static final String HOW_MANY = "(n|no|nb|num|number|nombre|total)?(of)?";
  private static final String WHO = "(people|persons|individuals|children|participants|subjects)";
  private static final Pattern EXAMINED =
      Pattern.compile(
          HOW_MANY
              + "("
              + WHO
              + "?(examined|exam|tested|sampled|surveyed|screened|examines)|"
              + WHO
              + ")n?|samplesize|effectif");
  private static final Pattern PERHAPS_EXAMINED = Pattern.compile("n|no|number|total|totaln|size");
  private static final Pattern INFECTED =
      Pattern.compile(HOW_MANY + WHO + "?(egg)?(infected|positives?|pos|positifs|cases)n?");
  private static final Pattern PREVALENCE =
      Pattern.compile(
          ".*prevalen(ce|cia).*|prev(pct|percent)?|(percent|percentage|pct|proportion|fraction)(infected|positive)?");
  private static final Pattern MEAN =
      Pattern.compile(".*(mean|intensit|average|moyenne).*|(gm|am)(i|ec|epg)?");

  /** Columns that describe another's error or spread. */
  private static final Pattern ERROR =
      Pattern.compile(
          "(?i)[^(\\[]*(?<!\\p{L})(ci|se|sd|sem|lower|upper|lo|hi|lcl|ucl|heavy|age)(?!\\p{L}).*");

  private static final Pattern FROM =
      Pattern.compile("(age)?(from|min|lo|low|lower|start)(age)?|youngest(age)?");
  private static final Pattern TO =
      Pattern.compile("(age)?(to|max|hi|high|upper|end)(age)?|oldest(age)?");

  private final SurveySheet table;

  /** A column of labels, or the columns of the first and the last age. */
  final List<Integer> ages;

  final int examined;
  final List<Integer> infected;
  final List<Integer> prevalence;
  final List<Integer> mean;
  final List<Integer> site;

  GroupColumns(SurveySheet table) {
    this.table = table;
    ages = ages(table);
    if (ages.isEmpty()) {
      throw table.lack("the age group", "age");
    }
    List<Integer> people = one("the number examined", "examined", examined(table));
    if (people.isEmpty()) {
      throw table.lack("the number examined", "examined");
    }
    examined = people.get(0);
    prevalence = one("the prevalence", "prevalence", figures(table, GroupColumns::isPrevalence));
    infected = one("the number infected", "infected", figures(table, GroupColumns::isInfected));
    mean = one("the mean count", "eggs", figures(table, GroupColumns::isMean));
    site = table.given("site").orElseGet(() -> table.fitting(Role.SITE).stream().limit(1).toList());
    if (prevalence.isEmpty() && infected.isEmpty() && mean.isEmpty()) {
      throw table.lack("the prevalence or the mean count", "prevalence, --infected or --eggs");
    }
  }

  static boolean isKnown(String name) {
    HeaderWords words = Vocabulary.words(name);
    String stem = Role.stem(name);
    return (words.all().size() <= 4
            && words.hasAny(Vocabulary.AGE)
            && words.hasAny(Vocabulary.GROUP))
        || EXAMINED.matcher(stem).matches()
        || (words.all().size() <= 3 && PREVALENCE.matcher(stem).matches());
  }

  /** Whether a row is an age group. It is if it has a range of ages, or a number examined. */
  static boolean describe(SurveySheet table) {
    if (table.given("id").isPresent()) {
      return false;
    }
    if (Stream.of("examined", "prevalence", "infected")
        .anyMatch(option -> table.given(option).isPresent())) {
      return true;
    }
    List<Integer> own = table.given("age").orElseGet(() -> table.fitting(Role.AGE));
    List<Integer> ages = ages(table);
    if (ages.isEmpty()
        || own.stream()
            .anyMatch(
                c ->
                    !ages.contains(c)
                        && table.sheet().previewNumbers(c).length > 0
                        && !isSummaryOfAges(table, c))) {
      return false; // A person's age may stand beside their age group.
    }
    List<String> labels = table.sheet().preview(ages.get(0));
    long ranges =
        labels.stream()
            .flatMap(label -> AgeSpan.of(label).stream())
            .filter(span -> span.from() < span.to())
            .count();
    boolean counted = examined(table).stream().anyMatch(c -> isHeadCount(table, c));
    boolean shares = !figures(table, GroupColumns::isPrevalence).isEmpty();
    if (2 * ranges > labels.size() || ages.size() == 2) {
      return counted || shares;
    }
    boolean distinct = labels.stream().distinct().count() == labels.size();
    return counted
        && distinct
        && (shares
            || !figures(table, GroupColumns::isInfected).isEmpty()
            || !table.matching(EXAMINED).isEmpty()
            || isMostlyOver(table, examined(table).get(0), 9));
  }

  private static boolean isSummaryOfAges(SurveySheet table, int column) {
    return Role.stem(table.heading(column).main()).matches(".*(mean|median|mid).*");
  }

  /** Whether a column could count people: it is no row number, and no flag of 0 or 1. */
  private static boolean isHeadCount(SurveySheet table, int column) {
    double[] numbers = table.sheet().previewNumbers(column);
    boolean rises = numbers.length > 1;
    for (int i = 1; i < numbers.length; i++) {
      rises &= numbers[i] > numbers[i - 1];
    }
    boolean named = table.matching(EXAMINED).contains(column);
    return Arrays.stream(numbers).anyMatch(x -> x > 1)
        && (named || !rises || (numbers.length < 5 && numbers[1] - numbers[0] > 1));
  }

  private static boolean isMostlyOver(SurveySheet table, int column, double least) {
    double[] numbers = table.sheet().previewNumbers(column);
    return 2 * Arrays.stream(numbers).filter(x -> x > least).count() > numbers.length
        && !table.where(name -> MEAN.matcher(Role.stem(name.own())).matches()).isEmpty();
  }

  private static List<Integer> ages(SurveySheet table) {
    List<Integer> from = table.matching(FROM);
    List<Integer> to = table.matching(TO);
    Optional<List<Integer>> given = table.given("age");
    if (given.isPresent()) {
      return given.get();
    }
    if (!from.isEmpty()
        && !to.isEmpty()
        && (from.get(0) == 0
            || table.heading(from.get(0)).full().toLowerCase(Locale.ROOT).contains("age"))) {
      return List.of(from.get(0), to.get(0));
    }
    List<Integer> named = table.where(name -> Vocabulary.words(name.main()).hasAny(Vocabulary.AGE));
    List<Integer> groups =
        named.stream()
            .filter(c -> Vocabulary.words(table.heading(c).main()).hasAny(Vocabulary.GROUP))
            .toList();
    return (groups.isEmpty() ? named : groups).stream().limit(1).toList();
  }

  private static List<Integer> examined(SurveySheet table) {
    List<Integer> named = table.matching(EXAMINED);
    return named.isEmpty() ? table.matching(PERHAPS_EXAMINED) : named;
  }

  /** The columns of some kind, less those of other worms and those of errors. */
  private static List<Integer> figures(SurveySheet table, Predicate<Heading> isKind) {
    return table.where(
        name ->
            isKind.test(name)
                && !ERROR.matcher(name.own()).matches()
                && !Vocabulary.words(name.full()).hasAny(Vocabulary.OTHER_WORM));
  }

  /** "Positive (%)" is a share, and "Positive, n (%)" is a number with a share after it. */
  private static boolean isPrevalence(Heading name) {
    String stem = Role.stem(name.own());
    return PREVALENCE.matcher(stem).matches()
        || (name.own().contains("%")
            && !name.own().contains("95")
            && stem.matches("(egg)?(infected|positives?|pos)?"));
  }

  private static boolean isInfected(Heading name) {
    return INFECTED.matcher(Role.stem(name.own())).matches() && !isPrevalence(name);
  }

  private static boolean isMean(Heading name) {
    return (MEAN.matcher(Role.stem(name.own())).matches()
            || Role.EGGS.fit(name.own()) == Role.Fit.CLOSE)
        && !isPrevalence(name);
  }

  private List<Integer> one(String meaning, String option, List<Integer> found) {
    List<Integer> columns = table.given(option).orElse(found);
    if (columns.size() > 1) {
      throw table.refusal(
          "%s could be in %s; choose one with --%s"
              .formatted(meaning, table.quoted(columns), option));
    }
    return columns;
  }

  /** The columns that hold numbers. */
  List<Integer> figures() {
    return Stream.of(List.of(examined), infected, prevalence, mean).flatMap(List::stream).toList();
  }
}
