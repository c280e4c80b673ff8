package org.schistosweep.field;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.schistosweep.sheet.Labels;
import org.schistosweep.sheet.Notation;
import org.schistosweep.sheet.RowNames;

/**
 * What the user says of a survey's file. What is null or left out is found from the file.
 *
 * @param columns names or numbers of columns, under their options' names, such as age or eggs
 * @param onlySite the one site to keep
 * @param round the one round to keep
 */
public record Request(
    Path file,
    Layout layout,
    Map<String, List<String>> columns,
    Marks marks,
    Units units,
    @Nullable String onlySite,
    @Nullable String round) {

  /** Takes the round in any spelling, such as 1.0 for 1. */
  public Request {
    round = round == null ? null : Labels.plain(round);
  }

  /** How the table lies in the file. */
  public record Layout(@Nullable String sheet, RowNames rowNames, Notation notation) {}

  /**
   * What some values mean.
   *
   * @param real numbers that are counts, though they look like codes for missing
   */
  public record Marks(List<String> missing, List<String> zero, List<String> real) {}

  /**
   * The units of the columns.
   *
   * @param eggVolume the millilitres of urine behind each count, or a column that gives them
   */
  public record Units(
      @Nullable AgeUnit age,
      @Nullable String eggVolume,
      @Nullable ShareUnit prevalence,
      @Nullable MeanKind mean) {}

  /** How a prevalence is written. */
  public enum ShareUnit {
    PERCENT,
    FRACTION
  }

  List<String> named(String option) {
    return columns.getOrDefault(option, List.of());
  }
}
