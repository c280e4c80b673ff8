package org.schistosweep.models.immunity;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Parameter;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Listing;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Words;

/** The accepted sets by name, the best first, with the values in which the sweep's sets differ. */
record AcceptedSets(Standings standings) {
  private static final int MOST_POINTS = 5;
  private static final int MOST_LINES = 20;

  /** The first few, for the answer. */
  List<String> points() {
    List<Row> sets = standings.accepted();
    List<String> points = new ArrayList<>();
    for (Row set : sets.subList(0, Math.min(MOST_POINTS, sets.size()))) {
      String values = values(set, standings.varying());
      points.add(
          "Set %s%s: %s%s of its simulated surveys pass."
              .formatted(
                  set.whole("set_id"),
                  differInStructure() ? " (" + Structure.of(set).label() + ")" : "",
                  values.isEmpty() ? "" : values + "; ",
                  Words.percent(set.real("pass_all"))));
    }
    long more = standings.acceptedCount() - points.size();
    if (more > 0) {
      points.add(
          "And %s more: SELECT * FROM pass_fractions WHERE accepted_all"
              .formatted(Words.whole(more)));
    }
    return points;
  }

  /** As in "contact_rate 80, protection 1.024". */
  private static String values(Row set, List<Parameter> parameters) {
    return parameters.stream()
        .map(Parameter::name)
        .filter(name -> set.get(name) != null)
        .map(name -> name + " " + Words.number(set.real(name)))
        .collect(joining(", "));
  }

  private boolean differInStructure() {
    return standings.accepted().stream().map(Structure::of).distinct().count() > 1;
  }

  /** Nothing if no set is accepted. */
  Optional<Listing> listing() {
    List<Row> sets = standings.accepted();
    if (sets.isEmpty()) {
      return Optional.empty();
    }
    List<Parameter> varying =
        standings.varying().stream()
            .filter(one -> sets.stream().anyMatch(set -> set.get(one.name()) != null))
            .toList();
    List<String> columns = new ArrayList<>(List.of("set_id"));
    columns.addAll(Structure.COLUMNS);
    varying.forEach(one -> columns.add(one.name()));
    columns.addAll(List.of("pass_all", "pass_all_low", "pass_all_high"));
    Rows numbers = new Rows(columns.toArray(String[]::new));
    sets.forEach(set -> numbers.add(columns.stream().<@Nullable Object>map(set::get).toArray()));

    boolean several = differInStructure();
    List<String> headings = new ArrayList<>(List.of("Set", "Surveys that pass"));
    varying.forEach(one -> headings.add(Axis.label(one)));
    List<Listing.Line> lines = new ArrayList<>();
    for (Row set : sets.subList(0, Math.min(MOST_LINES, sets.size()))) {
      Stream<String> first =
          Stream.of(
              set.text("set_id") + (several ? " · " + Structure.of(set).label() : ""),
              "%s (%s–%s)"
                  .formatted(
                      Words.percent(set.real("pass_all")),
                      Math.round(100 * set.real("pass_all_low")),
                      Math.round(100 * set.real("pass_all_high"))));
      Stream<String> values =
          varying.stream()
              .map(one -> set.get(one.name()) == null ? "–" : Words.number(set.real(one.name())));
      lines.add(new Listing.Line(Stream.concat(first, values).toList(), lines.isEmpty()));
    }
    String caption =
        (several ? "" : "The structure is " + Structure.of(sets.get(0)).label() + ". ")
            + "In brackets is a 95% interval. The other parameters are as in the config below."
            + (standings.acceptedCount() > lines.size()
                ? " These are the best %s of %s; the CSV has %s."
                    .formatted(
                        lines.size(),
                        Words.whole(standings.acceptedCount()),
                        standings.acceptedCount() > sets.size()
                            ? "the best " + Words.whole(sets.size())
                            : "them all")
                : "");
    return Optional.of(new Listing("The accepted sets", caption, headings, lines, numbers));
  }
}
