package org.schistosweep.sheet;

/**
 * A column's name, in a header of one row or several. Any part may be empty.
 *
 * @param above what higher rows say of it, such as the name of a group of columns
 * @param main what the row with the most known names says
 * @param below what lower rows say, such as a unit or a slide's letter
 */
public record Heading(String above, String main, String below) {
  static Heading of(String name) {
    return new Heading("", name, "");
  }

  /** All of it, from the top down. */
  public String full() {
    return join(above, own());
  }

  /** All but what stands above. */
  public String own() {
    return join(main, below);
  }

  static String join(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + " " + second;
  }
}
