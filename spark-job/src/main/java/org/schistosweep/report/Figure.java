package org.schistosweep.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * A chart, given as rows and the way in which their columns are drawn. {@code charts.js} draws it.
 *
 * <p>Marks are drawn in the order in which they are added. They show the <em>value axis</em>, which
 * is y, unless y alone has levels. A mark skips the rows in which its columns have no value.
 */
public final class Figure implements Block {
  private final String title;
  private final String caption;
  private final Rows rows;
  private final Map<String, Object> spec = new LinkedHashMap<>();
  private final List<Map<String, Object>> marks = new ArrayList<>();
  private final List<Map<String, Object>> choices = new ArrayList<>();

  /** A figure with no mark yet. The caption says how to read it. */
  public Figure(String title, String caption, Rows rows, Axis x, Axis y) {
    this.title = title;
    this.caption = caption;
    this.rows = rows;
    axis("x", x);
    axis("y", y);
  }

  /** Levels give a series of each colour; any other scale gives the shades of {@link #cells}. */
  public Figure colour(Axis axis) {
    return axis("colour", axis);
  }

  /** A small chart for each value of the column, each with scales that fit its own rows. */
  public Figure panels(String column) {
    spec.put("panels", rows.checked(column));
    return this;
  }

  /** Gives every panel the same scales. */
  public Figure sameScales() {
    spec.put("sameScales", true);
    return this;
  }

  /**
   * Draws only the rows with the value that the reader picks, at first that of the first row. The
   * figures that choose by a column of one name share the choice.
   */
  public Figure choose(String column, String label) {
    choices.add(new TreeMap<>(Map.of("column", rows.checked(column), "label", label)));
    return this;
  }

  /**
   * Says in a few words what the figure holds fixed, such as the set that it shows. It stands under
   * the heading, and in the saved SVG. If it is the name of a column of texts, the words come from
   * the first row that is drawn, and so follow the reader's choices.
   */
  public Figure setting(String words) {
    spec.put("setting", words);
    return this;
  }

  /**
   * Orders each panel's levels of y by the size of x in one series, the largest at the top. A panel
   * without any x is left out.
   */
  Figure ranked(String column, String series) {
    spec.put("ranked", new TreeMap<>(Map.of("column", rows.checked(column), "series", series)));
    return this;
  }

  /** Makes x logarithmic in the panels whose rows have this column true. */
  public Figure logX(String column) {
    spec.put("logX", rows.checked(column));
    return this;
  }

  /** Makes y logarithmic in the panels whose rows have this column true. */
  public Figure logY(String column) {
    spec.put("logY", rows.checked(column));
    return this;
  }

  /** Lets an axis of shares end above its largest value, and not at 100%. */
  public Figure fitShares() {
    spec.put("fitShares", true);
    return this;
  }

  /** The series whose rows have this column true are solid and thick, and the others dashed. */
  public Figure solid(String column) {
    spec.put("solid", rows.checked(column));
    return this;
  }

  /** The series whose rows have this column true are grey, as for no treatment or for a prior. */
  public Figure muted(String column) {
    spec.put("muted", rows.checked(column));
    return this;
  }

  /** Joins each series' points from left to right. */
  public Figure line() {
    return mark("line", Map.of());
  }

  /** A dot for each row. */
  public Figure dots() {
    return mark("dots", Map.of());
  }

  /** A dot for each row, whose area is in proportion to a column. */
  public Figure dots(String weight) {
    return mark("dots", Map.of("weight", rows.checked(weight)));
  }

  /** Shades each series down to zero, as for a density. */
  public Figure area() {
    return mark("area", Map.of());
  }

  /** A level bar from zero for each row, where y has levels. Series lie over one another. */
  public Figure bars() {
    return mark("bars", Map.of());
  }

  /** A heat map, where both axes have levels. A row without a value for its colour is grey. */
  public Figure cells() {
    return mark("cells", Map.of());
  }

  /** Rings the cells where a column is true or above zero. */
  public Figure rings(String column, String label) {
    return mark("rings", Map.of("column", rows.checked(column), "label", label));
  }

  /** Shades each series between two columns. */
  public Figure band(String low, String high) {
    return range("band", low, high);
  }

  /** The same, named in the legend. For a fan, add the widest band first. */
  public Figure band(String low, String high, String label) {
    return mark(
        "band", Map.of("low", rows.checked(low), "high", rows.checked(high), "label", label));
  }

  /** An error bar for each row. */
  public Figure intervals(String low, String high) {
    return range("intervals", low, high);
  }

  /** A pale strip for each row over the values that pass. An end may be infinite. */
  public Figure bounds(String low, String high) {
    return range("bounds", low, high);
  }

  /** A dashed black series from another column, to set the others against. */
  public Figure reference(String column, String label) {
    return mark("reference", Map.of("column", rows.checked(column), "label", label));
  }

  /** The same, with error bars. */
  public Figure reference(String column, String low, String high, String label) {
    return mark(
        "reference",
        Map.of(
            "column", rows.checked(column),
            "low", rows.checked(low),
            "high", rows.checked(high),
            "label", label));
  }

  /** Black points from another column, not joined, as for observations over a model's bands. */
  public Figure points(String column, String label) {
    return mark("points", Map.of("column", rows.checked(column), "label", label));
  }

  /** The same, with error bars. */
  public Figure points(String column, String low, String high, String label) {
    return mark(
        "points",
        Map.of(
            "column", rows.checked(column),
            "low", rows.checked(low),
            "high", rows.checked(high),
            "label", label));
  }

  /**
   * A small triangle above the chart at the x of each row that has this column true, as for rounds
   * of treatment. Each series has a line of its own. The row needs no y.
   */
  public Figure events(String column, String label) {
    return mark("events", Map.of("flag", rows.checked(column), "label", label));
  }

  /** An upright line at the x of each row that has this column true. The row needs no y. */
  public Figure moments(String column, String label) {
    return mark("moments", Map.of("flag", rows.checked(column), "label", label));
  }

  /** A red line across each panel at this column's value, in the panels where it has one. */
  public Figure goal(String column, String label) {
    return mark("goal", Map.of("column", rows.checked(column), "label", label));
  }

  /** A dotted line across the chart at one value. */
  public Figure rule(double value, String label) {
    return mark("rule", Map.of("value", value, "label", label));
  }

  private Figure range(String kind, String low, String high) {
    return mark(kind, Map.of("low", rows.checked(low), "high", rows.checked(high)));
  }

  private Figure mark(String kind, Map<String, Object> options) {
    Map<String, Object> mark = new TreeMap<>(options);
    mark.put("kind", kind);
    marks.add(mark);
    return this;
  }

  private Figure axis(String channel, Axis axis) {
    spec.put(
        channel,
        new TreeMap<>(
            Map.of(
                "column", rows.checked(axis.column()),
                "label", axis.label(),
                "scale", axis.scale().name().toLowerCase(Locale.ROOT))));
    return this;
  }

  /** The heading. */
  public String title() {
    return title;
  }

  /** The numbers behind it. */
  public Rows rows() {
    return rows;
  }

  String caption() {
    return caption;
  }

  Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>(spec);
    json.put("marks", marks);
    json.put("choices", choices);
    json.put("columns", rows.toJson());
    return json;
  }
}
