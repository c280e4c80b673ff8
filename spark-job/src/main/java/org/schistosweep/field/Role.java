package org.schistosweep.field;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a column can hold, and the names that it usually has. */
enum Role {
  AGE("the age"),
  EGGS("the egg count"),
  A1("A1"),
  A2("A2"),
  SITE("the site");

  /** How well a name fits a role. Only the columns that fit best are candidates. */
  enum Fit {
    NONE,
    LOOSE,
    CLOSE
  }

  private static final String AGES = "age ages agey agem edad idade alter eta umri leeftijd";
  private static final String MONTHS =
      "agem m mo mos mth mths mnths month months mois meses monate";
  private static final String YEARS = "y yr yrs year years an ans annees anos anni jahre jahren";
  private static final String AGE_FILLERS =
      "in en em at of the last birthday completed survey exam baseline child participant person s d day days week weeks";
  private static final String NOT_AGES =
      "group groups grp gp class cat category band range bin mother father parent head gestational log sq squared groupe grupo";

  private static final String EGG_WORDS =
      "egg eggs epg ova oeuf oeufs opg ovo ovos huevo huevos hpg eier eizahl uova";
  private static final String COUNTS =
      "schisto schistosoma haematobium hematobium mansoni japonicum sh sm sj kk kato katz count counts intensity";
  private static final String SAMPLES =
      "sample samples slide day urine stool filter filtration smear reading jour s d u";
  private static final String EGG_FILLERS =
      "mean avg average arithmetic no n num number of per ml 10 ep g gram total";
  private static final String INDICES = "1 2 3 4 5 6 7 8 9 01 02 03 04 05 06 a b c i ii iii";
  private static final String NOT_EGGS =
      "pos positive neg negative status present presence infected prev prevalence class cat category group log ln id date volume vol week wk post after followup follow antigen antibody igg iga ige igm cca caa hookworm hook hk hw ascaris asc trichuris tri tt taenia";

  private static final Set<String> AGE_CORE = HeaderWords.set(AGES);
  private static final Set<String> AGE_USUAL = HeaderWords.set(AGES, MONTHS, YEARS, AGE_FILLERS);
  private static final Set<String> AGE_NOT = HeaderWords.set(NOT_AGES);
  private static final Set<String> EGG_CORE = HeaderWords.set(EGG_WORDS);
  private static final Set<String> EGG_COUNTS = HeaderWords.set(COUNTS);
  private static final Set<String> EGG_SAMPLES = HeaderWords.set(SAMPLES);
  private static final Set<String> EGG_INDICES = HeaderWords.set(INDICES);
  private static final Set<String> EGG_USUAL =
      HeaderWords.set(EGG_WORDS, COUNTS, SAMPLES, EGG_FILLERS, INDICES);
  private static final Set<String> EGG_NOT = HeaderWords.set(NOT_EGGS);
  private static final Set<String> VOCABULARY =
      HeaderWords.set(
          AGES,
          MONTHS,
          YEARS,
          AGE_FILLERS,
          NOT_AGES,
          EGG_WORDS,
          COUNTS,
          SAMPLES,
          EGG_FILLERS,
          NOT_EGGS);

  private static final Pattern ANTIBODY =
      Pattern.compile(
          "(?:a|ab|antibody|antibodya)([12])(?:od[0-9]*|au|mfi|units?|level|titre|titer)*");
  private static final Pattern PLACE =
      Pattern.compile("(study)?(site|village|community|school|location|cluster)(name|id|code|no)?");
  private static final Pattern UNIT = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");

  final String meaning;

  Role(String meaning) {
    this.meaning = meaning;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  Fit fit(String name) {
    return switch (this) {
      case AGE -> ageFit(words(name));
      case EGGS -> eggFit(words(name));
      case A1, A2 ->
          ANTIBODY.matcher(stem(name)).replaceFirst("a$1").equals(key()) ? Fit.CLOSE : Fit.NONE;
      case SITE -> PLACE.matcher(stem(name)).matches() ? Fit.CLOSE : Fit.NONE;
    };
  }

  private static HeaderWords words(String name) {
    return HeaderWords.of(name, VOCABULARY);
  }

  /** The folded name, less any unit in brackets. */
  static String stem(String name) {
    return HeaderWords.fold(UNIT.matcher(name).replaceAll(""));
  }

  private static Fit ageFit(HeaderWords words) {
    if (!words.hasAny(AGE_CORE) || words.hasAny(AGE_NOT)) {
      return Fit.NONE;
    }
    return words.areAllIn(AGE_USUAL) ? Fit.CLOSE : Fit.LOOSE;
  }

  private static Fit eggFit(HeaderWords words) {
    if (words.hasAny(EGG_NOT)) {
      return Fit.NONE;
    }
    if (words.hasAny(EGG_CORE)) {
      return Fit.CLOSE;
    }
    boolean numberedSample = words.hasAny(EGG_SAMPLES) && words.hasAny(EGG_INDICES);
    boolean perVolume = words.all().contains("10") && words.all().contains("ml");
    return words.areAllIn(EGG_USUAL) && (words.hasAny(EGG_COUNTS) || numberedSample || perVolume)
        ? Fit.LOOSE
        : Fit.NONE;
  }

  /** Whether the names differ in a sample's number or letter, and in nothing else. */
  static boolean areSamples(List<String> names) {
    List<HeaderWords> all = names.stream().map(Role::words).toList();
    return all.stream().allMatch(words -> words.hasAny(EGG_INDICES) && words.areAllIn(EGG_USUAL))
        && all.stream().distinct().count() == all.size()
        && all.stream().map(words -> words.without(EGG_INDICES)).distinct().count() == 1;
  }

  /** The unit that the name of an age column gives. */
  static AgeUnit ageUnit(String name) {
    HeaderWords words = words(name);
    if (words.hasAny(HeaderWords.set(YEARS))) {
      return AgeUnit.YEARS;
    }
    if (words.hasAny(HeaderWords.set(MONTHS))) {
      return AgeUnit.MONTHS;
    }
    if (words.hasAny(Set.of("weeks"))) {
      return AgeUnit.WEEKS;
    }
    return words.hasAny(Set.of("days")) ? AgeUnit.DAYS : AgeUnit.YEARS;
  }
}
