package org.schistosweep.field;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that the headers of surveys are made of. */
final class Vocabulary {
  static final Set<String> AGE = of("age ages agey agem edad idade alter eta umri leeftijd");
  static final Set<String> AGE_UNITS = union(Arrays.stream(AgeUnit.values()).map(AgeUnit::words));
  static final Set<String> AGE_FILLERS =
      of(
          "in en em at of the last birthday completed survey exam baseline child participant person s");
  static final Set<String> GROUP =
      of("group groups grp gp class cat category band range bin groupe grupo classe tranche");
  static final Set<String> NOT_AGE =
      of("mother father parent head gestational log sq squared unit units");

  static final Set<String> EGG =
      of("egg eggs epg ova oeuf oeufs opg ovo ovos huevo huevos hpg eier eizahl uova");
  static final Set<String> HAEMATOBIUM = of("haematobium hematobium haem sh");
  static final Set<String> MANSONI = of("mansoni sm");
  static final Set<String> JAPONICUM = of("japonicum sj");
  static final Set<String> SCHISTOSOME =
      union(Stream.of(of("schisto schistosoma schistosome"), HAEMATOBIUM, MANSONI, JAPONICUM));
  static final Set<String> COUNT =
      union(Stream.of(SCHISTOSOME, of("kk kato katz count counts intensity")));
  static final Set<String> SAMPLE =
      of("sample samples slide day urine stool filter filtration smear reading jour lame s d u");
  static final Set<String> EGG_FILLERS =
      of("mean avg average arithmetic no n num number of per ml 10 ep g gram total");
  static final Set<String> INDICES = of("0 1 2 3 4 5 6 7 8 9 00 01 02 03 04 05 06 a b c i ii iii");
  private static final Set<String> WORM_NAMES =
      of(
          "hookworm hookworms hook hk hw hkw ancylostoma ankylostome ankylostomes ankylostoma necator uncinaria"
              + " ascaris asc asca lumbricoides lumb roundworm trichuris trichiura trichocephale tri trich"
              + " whipworm taenia tapeworm hymenolepis nana enterobius vermicularis pinworm"
              + " strongyloides strongy stercoralis fasciola opisthorchis viverrini clonorchis"
              + " paragonimus sth");

  /** The initials are no part of a longer word, as the "al" of "postal" would be. */
  static final Set<String> OTHER_WORM = union(Stream.of(WORM_NAMES, of("al tt")));

  static final Set<String> NOT_EGG =
      of(
          "pos positive neg negative status present presence infected prev prevalence class cat category"
              + " group log ln sqrt id date volume vol antigen antibody igg iga ige igm cca caa");

  /** Words that name a round by themselves. */
  static final Set<String> FIRST_ROUND = of("baseline base bl pre before avant");

  static final Set<String> LATER_ROUND = of("post after followup follow fu endline midline apres");

  /** Words that name a round with the number after them, as in "visit 2". */
  static final Set<String> COUNTER =
      of(
          "round rd r visit v wave survey phase time timepoint tp t year yr y month mo m week wk w fu followup");

  /** Words that name a round with the number before them, as in "6 months". */
  static final Set<String> SPAN = of("years year yr y months month mo m weeks week wks wk w");

  static final Set<String> EGG_USUAL = union(Stream.of(EGG, COUNT, SAMPLE, EGG_FILLERS, INDICES));
  static final Set<String> AGE_USUAL = union(Stream.of(AGE, AGE_UNITS, AGE_FILLERS));

  /** The words into which one that is run together, such as "eggcount", may be parted. */
  private static final Set<String> ALL =
      union(
          Stream.of(
              AGE_USUAL,
              GROUP,
              NOT_AGE,
              EGG_USUAL,
              WORM_NAMES,
              NOT_EGG,
              FIRST_ROUND,
              LATER_ROUND,
              COUNTER));

  private Vocabulary() {}

  static HeaderWords words(String name) {
    return HeaderWords.of(name, ALL);
  }

  private static Set<String> of(String words) {
    return HeaderWords.set(words);
  }

  private static Set<String> union(Stream<Set<String>> sets) {
    return sets.flatMap(Set::stream).collect(Collectors.toUnmodifiableSet());
  }
}
