package org.schistosweep.models.immunity;

import java.util.List;
import org.schistosweep.immunity.ImmunityParameters;
import org.schistosweep.model.Values;
import org.schistosweep.report.Row;

/** A line of Table 2, with its names in words. */
record Structure(String mechanism, String a2Antigen, String a2Target, String a1Antigen) {
  static final List<String> COLUMNS = List.of("mechanism", "a2_antigen", "a2_target", "a1_antigen");

  /** The column and the label by which the reader picks one. */
  static final String CHOICE = "structure";

  static final String CHOICE_LABEL = "Structure";

  static Structure of(Row row) {
    return new Structure(
        row.text("mechanism"),
        row.text("a2_antigen"),
        row.text("a2_target"),
        row.text("a1_antigen"));
  }

  static Structure of(Values set) {
    return new Structure(
        set.choice(ImmunityParameters.MECHANISM),
        set.choice(ImmunityParameters.A2_ANTIGEN),
        set.choice(ImmunityParameters.A2_TARGET),
        set.choice(ImmunityParameters.A1_ANTIGEN));
  }

  String mechanismName() {
    return mechanism.replace('_', '-');
  }

  /** As in "threshold: dying worms → eggs; A1 eggs". */
  String label() {
    return "%s: %s → %s; A1 %s"
        .formatted(mechanismName(), words(a2Antigen), a2Target, words(a1Antigen));
  }

  /** The same, to stand in a sentence. */
  String phrase() {
    return "the %s mechanism with protection that is set off by %s and acts on %s (A1 from %s)"
        .formatted(mechanismName(), words(a2Antigen), a2Target, words(a1Antigen));
  }

  private static String words(String key) {
    return key.replace('_', ' ');
  }
}
