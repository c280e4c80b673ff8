package org.schistosweep.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schistosweep.design.Constraint;
import org.schistosweep.design.Constraint.Relation;
import org.schistosweep.design.Crossing;
import org.schistosweep.design.Grid;
import org.schistosweep.design.GridAxis;
import org.schistosweep.design.ListedPoints;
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

  /** The key that gives a parameter its values. */
  static String key(Parameter parameter) {
    return parameter.domain() instanceof Domain.Defined defined
        ? defined.block()
        : PARAMETERS + parameter.name();
  }

  /** Takes the values of the parameters that the config does not give. */
  static Grid read(
      Model model, Map<String, Entry> entries, @Nullable Variation variation, Values defaults) {
    List<Parameter> supplied = variation == null ? List.of() : variation.supplied();
    List<Values> structures = structures(model, entries.get(STRUCTURES));
    if (variation != null && variation.points() instanceof ListedPoints table) {
      structures = table.structures(model).orElse(structures);
    }
    if (variation != null && variation.points().draws().isPresent()) {
      structures = variation.points().draws().get().structures(model).orElseThrow();
    }
    List<GridAxis> axes = new ArrayList<>();
    Values given = Values.DEFAULTS;
    for (Parameter parameter : model.parameters()) {
      Entry entry = entries.get(key(parameter));
      boolean takesDefault =
          !supplied.contains(parameter) && !isReplaced(parameter, model, entries.keySet());
      GridAxis axis = axis(parameter, entry, takesDefault ? defaults : Values.DEFAULTS);
      axes.add(axis);
      if (entry != null && axis.isDefault()) {
        given = given.with(parameter, parameter.defaultValue());
      }
    }
    // An axis that holds only the default is never put into a set, so the structures carry it.
    Values confirmed = given;
    structures = structures.stream().map(structure -> structure.orElse(confirmed)).toList();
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

  /** Whether one of these keys is a block that takes the parameter's place. */
  static boolean isReplaced(Parameter parameter, Model model, Set<String> keys) {
    return model.parameters().stream()
        .anyMatch(
            each ->
                each.domain() instanceof Domain.Defined defined
                    && keys.contains(defined.block())
                    && defined.replaced().contains(parameter));
  }

  /** Notes what is wrong with a block of definitions, and each key that may not stand beside it. */
  private static void checkBlock(
      Parameter parameter, Domain.Defined defined, Map<String, Entry> entries, Mistakes mistakes) {
    Entry listed = entries.get(PARAMETERS + parameter.name());
    if (listed != null) {
      mistakes.add(
          listed.refusal(
              "%s takes every name in the block %s; remove it here"
                  .formatted(parameter.name(), defined.block())));
    }
    Entry block = entries.get(defined.block());
    if (block == null) {
      return;
    }
    mistakes.check(() -> values(block, defined));
    for (Parameter replaced : defined.replaced()) {
      Entry entry = entries.get(key(replaced));
      if (entry != null) {
        mistakes.add(entry.refusal(displaced(replaced, block)));
      }
    }
  }

  /** Why a parameter may not be given. */
  static String displaced(Parameter replaced, Entry block) {
    return "%s has no use beside %s at %s; say it there, and remove it here"
        .formatted(replaced.name(), block.key(), block.place());
  }

  /** Notes each structure, parameter and constraint that is wrong by itself. */
  static void checkEach(Model model, Map<String, Entry> entries, Mistakes mistakes) {
    Entry structures = entries.get(STRUCTURES);
    if (structures != null) {
      Keys keys = new Keys().add("", model.structure());
      for (Entry item : structures.items()) {
        mistakes.check(
            () -> {
              Map<String, Entry> choices = keys.find(item, stray -> false, mistakes);
              model
                  .structure()
                  .forEach(
                      one ->
                          mistakes.check(
                              () -> axis(one, choices.get(one.name()), Values.DEFAULTS)));
            });
      }
    }
    for (Parameter parameter : model.parameters()) {
      if (parameter.domain() instanceof Domain.Defined defined) {
        checkBlock(parameter, defined, entries, mistakes);
      } else {
        mistakes.check(() -> axis(parameter, entries.get(key(parameter)), Values.DEFAULTS));
      }
    }
    Entry constraints = entries.get(CONSTRAINTS);
    if (constraints != null) {
      constraints.items().forEach(item -> mistakes.check(() -> constraint(model, item)));
    }
  }

  static List<Values> structures(Model model, @Nullable Entry list) {
    if (list == null) {
      return List.of(Values.DEFAULTS);
    }
    Keys keys = new Keys().add("", model.structure());
    Map<Values, Entry> structures = new LinkedHashMap<>();
    for (Entry item : list.someItems()) {
      Map<String, Entry> found = keys.find(item);
      Crossing choices =
          new Crossing(
              model.structure().stream()
                  .map(one -> axis(one, found.get(one.name()), Values.DEFAULTS))
                  .toList());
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

  private static GridAxis axis(Parameter parameter, @Nullable Entry entry, Values defaults) {
    return new GridAxis(
        parameter,
        entry == null ? List.of(defaults.get(parameter)) : values(entry, parameter.domain()));
  }

  /** The definitions of a block, in order of name. */
  private static List<Object> definitions(Entry block, Domain.Defined domain) {
    Mistakes mistakes = new Mistakes();
    SortedMap<String, Object> byName = new TreeMap<>();
    block
        .named()
        .forEach(part -> mistakes.check(() -> byName.put(part.key(), domain.reader().read(part))));
    mistakes.refuseAny();
    if (byName.isEmpty()) {
      throw block.refusal(block.key() + " defines nothing; add to it, or leave it out");
    }
    return List.copyOf(byName.values());
  }

  /** A value, a range, or a list of either. */
  static List<Object> values(Entry entry, Domain domain) {
    if (domain instanceof Domain.Defined defined) {
      return definitions(entry, defined);
    }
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
