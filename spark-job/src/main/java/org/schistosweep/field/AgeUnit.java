package org.schistosweep.field;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A unit of age, and the words for it. */
public enum AgeUnit {
  YEARS(
      1, "y yr yrs year years agey an ans annee annees ano anos anni jahr jahre jahren jaar miaka"),
  MONTHS(
      12,
      "agem m mo mos mon mons mth mths mnth mnths mnt month months mois mes meses mesi monat monate monaten maanden miezi bulan"),
  WEEKS(365.25 / 7, "w wk wks week weeks semaine semaines semanas wochen"),
  DAYS(365.25, "d dy dys day days jours dias giorni tage tagen");

  private final double inAYear;

  @SuppressWarnings("ImmutableEnumChecker") // The set cannot be changed.
  private final Set<String> words;

  AgeUnit(double inAYear, String words) {
    this.inAYear = inAYear;
    this.words = HeaderWords.set(words);
  }

  Set<String> words() {
    return words;
  }

  /** The largest unit among some words: "years and months" is in years. */
  static Optional<AgeUnit> in(HeaderWords words) {
    return Arrays.stream(values()).filter(unit -> words.hasAny(unit.words)).findFirst();
  }

  double years(double age) {
    return age / inAYear;
  }

  /** As the option {@code --age-unit} spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
