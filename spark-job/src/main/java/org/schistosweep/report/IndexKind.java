package org.schistosweep.report;

import java.util.List;
import java.util.Locale;

/** A table of sensitivity indices, and the words for it. The first that a sweep has is its main. */
enum IndexKind {
  SOBOL_INDICES(
      "Sobol' indices",
      "total",
      "Share of the outcome's variance",
      "total Sobol' index: the share of the outcome's variance that a parameter accounts for, alone or with others",
      "The first-order index is the share of variance that a parameter explains alone. The total index adds its interactions, so a parameter whose total is near 0 does not matter."),
  MORRIS_EFFECTS(
      "Morris effects",
      "mu_star",
      "Effect, in the outcome's unit",
      "Morris effect, μ*: how far the outcome moves, on average, over a parameter's whole range",
      "μ* is the mean size of a parameter's effect. A large σ means that the effect is not linear, or depends on other parameters."),
  PARTIAL_CORRELATIONS(
      "Partial rank correlations",
      "prcc",
      "Correlation (−1 to 1)",
      "partial rank correlation, from −1 to 1, which is positive where the outcome rises with a parameter",
      "A dot to the right of 0 means that the outcome rises with the parameter, once the others are allowed for. It misses effects that rise and then fall.");

  /** An index's column and its name on the page. */
  record Part(String column, String name) {}

  final String title;

  /** The column by whose size parameters are ranked. */
  final String ranking;

  final String axis;
  final String meaning;
  final String caption;

  IndexKind(String title, String ranking, String axis, String meaning, String caption) {
    this.title = title;
    this.ranking = ranking;
    this.axis = axis;
    this.meaning = meaning;
    this.caption = caption;
  }

  String table() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<Part> parts() {
    return switch (this) {
      case SOBOL_INDICES ->
          List.of(new Part("first_order", "first order"), new Part(ranking, "total"));
      case MORRIS_EFFECTS -> List.of(new Part(ranking, "μ*"), new Part("sigma", "σ"));
      case PARTIAL_CORRELATIONS -> List.of(new Part(ranking, "partial rank correlation"));
    };
  }

  /** The least size of an index that counts. Morris's have a unit, so theirs is relative. */
  double least(double largest) {
    return switch (this) {
      case SOBOL_INDICES -> 0.05;
      case MORRIS_EFFECTS -> 0.1 * largest;
      case PARTIAL_CORRELATIONS -> 0.2;
    };
  }
}
