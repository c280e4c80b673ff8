package org.schistosweep.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schistosweep.design.Constraint;
import org.schistosweep.design.Constraint.Relation;
import org.schistosweep.design.Crossing;
import org.schistosweep.design.Grid;
import org.schistosweep.design.GridAxis;
import org.schistosweep.design.ListedPoints;
import org.schistosweep.design.PosteriorDraws;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.spelling.Domains;
import org.schistosweep.spelling.Names;
import org.schistosweep.spelling.Numbers;

/** Reads the structures, the parameters' values and the constraints. */
final class GridReader {
  static final String STRUCTURES = "structures";
  static final String PARAMETERS = "parameters.";
  static final String CONSTRAINTS = "constraints";

  private static final Pattern COMPARISON = Pattern.compile("([^<>=!]++)([<>=!]++)([^<>=!]++)");

  private GridReader() {}

  static Grid read(Model model, Map<String, Entry> entries, @Nullable Variation variation) {
    List<Parameter> supplied = variation == null ? List.of() : variation.supplied();
    List<Values> structures = structures(model, entries.get(STRUCTURES));
    if (variation != null && variation.points() instanceof ListedPoints table) {
      structures = table.structures(model).orElse(structures);
    }
    if (variation != null && variation.points() instanceof PosteriorDraws draws) {
      structures = draws.table().structures(model).orElseThrow();
    }
    List<GridAxis> axes = axes(model.parameters(), PARAMETERS, entries);
    Entry list = entries.get(CONSTRAINTS);
    List<Constraint> constraints = constraints(model, list);
    for (GridAxis axis : axes) {
      Parameter side = axis.parameter();
      if (list != null
          && !supplied.contains(side)
          && axis.values().contains(Parameter.UNSET)
          && constraints.stream().anyMatch(c -> c.left().equals(side) || c.right().equals(side))) {
        throw list.refusal(
            side.name() + " is compared but has no value here; give it one under parameters");
      }
    }
    return new Grid(model, structures, axes, constraints);
  }

  /** Notes each structure, parameter and constraint that is wrong by itself. */
  static void checkEach(Model model, Map<String, Entry> entries, Mistakes mistakes) {
    Entry structures = entries.get(STRUCTURES);
    if (structures != null) {
      Keys keys = new Keys().add("", model.structure());
      for (Entry item : structures.items()) {
        mistakes.check(
            () ->
                checkValues(
                    model.structure(), "", keys.find(item, stray -> false, mistakes), mistakes));
      }
    }
    checkValues(model.parameters(), PARAMETERS, entries, mistakes);
    Entry constraints = entries.get(CONSTRAINTS);
    if (constraints != null) {
      constraints.items().forEach(item -> mistakes.check(() -> constraint(model, item)));
    }
  }

  private static void checkValues(
      List<Parameter> parameters, String prefix, Map<String, Entry> entries, Mistakes mistakes) {
    parameters.forEach(one -> mistakes.check(() -> axes(List.of(one), prefix, entries)));
  }

  static List<Values> structures(Model model, @Nullable Entry list) {
    if (list == null) {
      return List.of(Values.DEFAULTS);
    }
    Keys keys = new Keys().add("", model.structure());
    Map<Values, Entry> structures = new LinkedHashMap<>();
    for (Entry item : list.someItems()) {
      Crossing choices = new Crossing(axes(model.structure(), "", keys.find(item)));
      for (int i = 0; i < choices.count(); i++) {
        Values structure = choices.addTo(Values.DEFAULTS, i);
        Entry earlier = structures.putIfAbsent(structure, item);
        if (earlier != null) {
          throw item.refusal(
              "the structure %s is already given at %s; keep one"
                  .formatted(
                      model.structure().stream().map(structure::get).toList(), earlier.place()));
        }
      }
    }
    return List.copyOf(structures.keySet());
  }

  private static List<GridAxis> axes(
      List<Parameter> parameters, String prefix, Map<String, Entry> entries) {
    List<GridAxis> axes = new ArrayList<>();
    for (Parameter parameter : parameters) {
      Entry entry = entries.get(prefix + parameter.name());
      axes.add(
          new GridAxis(
              parameter,
              entry == null
                  ? List.of(parameter.defaultValue())
                  : values(entry, parameter.domain())));
    }
    return axes;
  }

  /** A value, a range, or a list of either. */
  static List<Object> values(Entry entry, Domain domain) {
    Set<Object> values = new LinkedHashSet<>();
    for (Entry item : isOneValue(entry, domain) ? List.of(entry) : entry.someItems()) {
      boolean isRange = item.isBlock() && Domains.isNumeric(domain);
      for (Object value :
          isRange ? Range.read(item, domain) : List.of(ValueReader.read(item, domain))) {
        if (!values.add(value)) {
          throw item.refusal(
              "%s has the value %s twice, which would double its sets; keep one"
                  .formatted(entry.key(), Names.shorten(CanonicalConfig.json(value))));
        }
      }
      if (values.size() > Limit.VALUES.most()) {
        throw entry.refusal(entry.key() + " is " + Limit.VALUES.exceeded() + "; give fewer");
      }
    }
    return List.copyOf(values);
  }

  /** Where a value is itself a list, only a list nested one level deeper holds several. */
  private static boolean isOneValue(Entry entry, Domain domain) {
    if (!entry.isList()) {
      return true;
    }
    return Domains.itemsOf(domain)
        .map(inner -> entry.items().stream().limit(1).allMatch(item -> isOneValue(item, inner)))
        .orElse(false);
  }

  static List<Constraint> constraints(Model model, @Nullable Entry list) {
    if (list == null) {
      return List.of();
    }
    return list.items().stream()
        .map(item -> constraint(model, item))
        .distinct()
        .sorted(Comparator.comparing(Constraint::text))
        .toList();
  }

  private static Constraint constraint(Model model, Entry item) {
    Matcher parts =
        COMPARISON.matcher(item.text().replace("≥", ">=").replace("≤", "<=").replace("≠", "!="));
    List<Relation> relations = List.of(Relation.values());
    List<String> signs = relations.stream().map(Relation::sign).toList();
    if (!parts.matches()
        || !signs.contains(parts.group(2))
        || Numbers.parse(parts.group(1).strip(), true).isPresent()
        || Numbers.parse(parts.group(3).strip(), true).isPresent()) {
      throw item.mustBe(
          "two parameters with one of %s between them, as in \"a1_decay >= a2_decay\""
              .formatted(String.join(" ", signs)));
    }
    return new Constraint(
        numeric(model, parts.group(1), item),
        relations.get(signs.indexOf(parts.group(2))),
        numeric(model, parts.group(3), item));
  }

  private static Parameter numeric(Model model, String name, Entry item) {
    String declared = new Keys().add("", model.parameters()).declared(name.strip(), item);
    return model.parameters().stream()
        .filter(parameter -> parameter.name().equals(declared))
        .filter(parameter -> Domains.isNumeric(parameter.domain()))
        .findFirst()
        .orElseThrow(() -> item.refusal(declared + " is not a number; compare only numbers"));
  }
}
