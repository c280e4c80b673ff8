package org.schistosweep.field;

import static org.schistosweep.field.Vocabulary.INDICES;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The name of a column of egg counts, parted into its round of the survey and the rest.
 *
 * @param round as in "baseline", "week6" or "2019"; empty if the name has none
 */
record EggName(String round, HeaderWords rest) {
  private static final Set<String> DAY = Set.of("d", "day", "jour");

  /** Samples are taken within a few days. A day this late is that of a follow-up. */
  private static final int LATE_DAY = 10;

  /** Takes out the words that name a round by themselves. */
  static EggName of(HeaderWords name) {
    List<String> words = new ArrayList<>(name.all());
    if (words.contains("follow")) {
      words.remove("up");
      words.set(words.indexOf("follow"), "followup");
    }
    StringBuilder round = new StringBuilder();
    List<String> rest = new ArrayList<>();
    int i = 0;
    while (i < words.size()) {
      int length = roundAt(words, i);
      if (length == 0) {
        rest.add(words.get(i++));
      } else {
        round.append(String.join("", words.subList(i, i + length)));
        i += length;
      }
    }
    return new EggName(round.toString(), new HeaderWords(rest));
  }

  /** The same, under a higher row's words. Those count if they name a round, sample or species. */
  static EggName of(HeaderWords above, HeaderWords own) {
    EggName upper = of(above);
    EggName lower = of(own);
    Set<String> telling =
        upper.rest.hasAny(INDICES) ? Vocabulary.EGG_USUAL : Vocabulary.SCHISTOSOME;
    return new EggName(
        upper.round + lower.round,
        new HeaderWords(
            Stream.concat(
                    upper.rest.all().stream().filter(telling::contains), lower.rest.all().stream())
                .toList()));
  }

  /** How many words, from this one, name a round. */
  private static int roundAt(List<String> words, int i) {
    String word = words.get(i);
    String next = i + 1 < words.size() ? words.get(i + 1) : "";
    boolean thenNumber = i + 2 < words.size() && isNumber(words.get(i + 2));
    if ((Vocabulary.COUNTER.contains(word) && isNumber(next) && !isVolumeAt(words, i + 1))
        || (isNumber(word) && Vocabulary.SPAN.contains(next) && !thenNumber)) {
      return 2;
    }
    return word.matches("(19|20)[0-9]{2}") || isRoundWord(word) ? 1 : 0;
  }

  static boolean isRoundWord(String word) {
    return Vocabulary.FIRST_ROUND.contains(word) || Vocabulary.LATER_ROUND.contains(word);
  }

  private static boolean isNumber(String word) {
    return word.matches("[0-9]{1,9}");
  }

  private static boolean isVolumeAt(List<String> words, int i) {
    return i + 1 < words.size() && words.get(i + 1).equals("ml");
  }

  /** How well a name fits a column of egg counts, of any worm and round. */
  static Role.Fit fit(HeaderWords name) {
    if (name.hasAny(Vocabulary.NOT_EGG)) {
      return Role.Fit.NONE;
    }
    if (name.hasAny(Vocabulary.EGG)) {
      return Role.Fit.CLOSE;
    }
    boolean counts = name.hasAny(Vocabulary.COUNT);
    HeaderWords words = counts ? of(name).byDay().rest : name;
    boolean numberedSample = words.hasAny(Vocabulary.SAMPLE) && words.hasAny(INDICES);
    boolean perVolume = words.all().contains("10") && words.all().contains("ml");
    return words.areAllIn(Vocabulary.EGG_USUAL) && (counts || numberedSample || perVolume)
        ? Role.Fit.LOOSE
        : Role.Fit.NONE;
  }

  /** Whether it says that treatment came before it. */
  boolean isLater() {
    return Vocabulary.LATER_ROUND.stream().anyMatch(round::contains)
        || round.matches(".*((weeks?|wks?)0*[1-9].*|[1-9]0*(weeks?|wks?).*)");
  }

  boolean hasLateDay() {
    int day = dayAt();
    return day >= 0 && Integer.parseInt(rest.all().get(day + 1)) >= LATE_DAY;
  }

  /** The same, with its day taken for its round. */
  EggName byDay() {
    return dayAt() < 0 ? this : moved(dayAt(), 2);
  }

  /** The same, with its first bare number taken for its round. */
  EggName byBareNumber() {
    return bareNumberAt() < 0 ? this : moved(bareNumberAt(), 1);
  }

  private EggName moved(int from, int length) {
    List<String> words = new ArrayList<>(rest.all());
    String label = String.join("", words.subList(from, from + length));
    words.subList(from, from + length).clear();
    return new EggName(round + label, new HeaderWords(words));
  }

  private int dayAt() {
    List<String> words = rest.all();
    return IntStream.range(0, words.size() - 1)
        .filter(
            i ->
                DAY.contains(words.get(i))
                    && isNumber(words.get(i + 1))
                    && !isVolumeAt(words, i + 1))
        .findFirst()
        .orElse(-1);
  }

  /** The place of the first number that nothing marks as a sample's, as the 0 of sm0d1s1. */
  private int bareNumberAt() {
    List<String> words = rest.all();
    return IntStream.range(0, words.size())
        .filter(i -> isNumber(words.get(i)) && !isVolumeAt(words, i))
        .filter(i -> i == 0 || !Vocabulary.SAMPLE.contains(words.get(i - 1)))
        .findFirst()
        .orElse(-1);
  }

  /** Its first bare number; empty if it has none. */
  String bareNumber() {
    return bareNumberAt() < 0 ? "" : rest.all().get(bareNumberAt());
  }

  /**
   * Whether it has more numbers than samples need: sm1d1s1 and sh1_d1 do, and egg1_day1 does not.
   */
  boolean hasSpareNumber() {
    long indices = rest.all().stream().filter(INDICES::contains).count();
    int bare = bareNumberAt();
    boolean afterEggs = bare > 0 && Vocabulary.EGG.contains(rest.all().get(bare - 1));
    return bare >= 0 && (indices > 2 || (dayAt() >= 0 && !afterEggs));
  }

  /** The schistosome that it names; empty if none. */
  String species() {
    return Stream.of(Vocabulary.HAEMATOBIUM, Vocabulary.MANSONI, Vocabulary.JAPONICUM)
        .filter(rest::hasAny)
        .map(words -> words.stream().sorted().findFirst().orElseThrow())
        .findFirst()
        .orElse("");
  }

  /** Whether the names differ in a sample's number or letter, and in nothing else. */
  static boolean areSamples(List<EggName> names) {
    List<HeaderWords> all = names.stream().map(EggName::rest).toList();
    return all.stream()
            .allMatch(words -> words.hasAny(INDICES) && words.areAllIn(Vocabulary.EGG_USUAL))
        && all.stream().distinct().count() == all.size()
        && all.stream().map(words -> words.without(INDICES)).distinct().count() == 1;
  }
}
