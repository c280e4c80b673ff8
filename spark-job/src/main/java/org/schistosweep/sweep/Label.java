package org.schistosweep.sweep;

import java.util.Locale;

/** A column of {@code parameter_sets} that says where in its design a set lies. */
public enum Label {
  /** The name of the one parameter that was changed, or {@link #BASELINE}. */
  VARIED_PARAMETER,
  /** Its value, or for what is not a number its position from 1; null for the baseline. */
  VARIED_VALUE,
  /** The number of a sampled point, from 0. */
  SAMPLE,
  /** The number of a row of the user's table, from 1. Sets pair across rows. */
  INPUT_ROW,
  /** The number of a draw from a fit's posterior, from 0. Draws count equally. */
  DRAW,
  /** The number of a combination of the config's lists, from 0. Each has every {@link #DRAW}. */
  COMBINATION;

  /** The {@link #VARIED_PARAMETER} of a set in which nothing was changed. */
  public static final String BASELINE = "baseline";

  /** The column's name. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }
}
