package org.schistosweep.report;

import org.schistosweep.model.Parameter;

/**
 * How a column of a figure's rows becomes a position or a colour.
 *
 * @param label with the unit. If it is the name of a column of texts, each panel takes its label
 *     from there.
 */
public record Axis(String column, String label, Scale scale) {
  /** How values are spaced. */
  public enum Scale {
    /** Even, and including zero unless the values lie far from it. */
    LINEAR,
    /** Logarithmic. Values that are not positive are left out. */
    LOG,
    /** From 0 to 1, shown as a percentage. */
    SHARE,
    /** A place or a colour for each value: numbers rising, and texts in the order of the rows. */
    LEVELS
  }

  /** See {@link Scale#LINEAR}. */
  public static Axis linear(String column, String label) {
    return new Axis(column, label, Scale.LINEAR);
  }

  /** See {@link Scale#LOG}. */
  public static Axis log(String column, String label) {
    return new Axis(column, label, Scale.LOG);
  }

  /** See {@link Scale#SHARE}. */
  public static Axis share(String column, String label) {
    return new Axis(column, label, Scale.SHARE);
  }

  /** See {@link Scale#LEVELS}. */
  public static Axis levels(String column, String label) {
    return new Axis(column, label, Scale.LEVELS);
  }

  /** A parameter's name in words, with its unit. */
  public static String label(Parameter parameter) {
    String unit = parameter.unit().replaceFirst("^/", "per ");
    return Words.title(parameter.name()) + (unit.isEmpty() ? "" : " (" + unit + ")");
  }
}
