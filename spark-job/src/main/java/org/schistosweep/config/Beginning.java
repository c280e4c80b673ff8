package org.schistosweep.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.schistosweep.model.Column;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.StoredTable;
import org.schistosweep.sweep.FolderModel;

/**
 * What a sweep keeps from the release that began its folder. A new sweep has no folder yet, and so
 * takes what is newest. The folder is not opened until something is asked of it.
 */
final class Beginning {
  private final Model model;
  private final Supplier<Optional<Manifest>> opener;
  private boolean isOpen;
  private Optional<Manifest> manifest = Optional.empty();
  private Map<String, Entry> entries = Map.of();

  Beginning(Model model, Supplier<Optional<Manifest>> opener) {
    this.model = model;
    this.opener = opener;
  }

  /** The folder's manifest, if it holds a sweep of this model. */
  Optional<Manifest> manifest() {
    if (!isOpen) {
      Optional<Manifest> found = opener.get().filter(stored -> !stored.isFit());
      isOpen = true;
      if (found.isPresent()) {
        Entry root = Hocon.read("the stored config", found.get().config());
        Map<String, Entry> keys = Models.keys(model).find(root, stray -> true, new Mistakes());
        Entry name = keys.get(SweepReader.MODEL);
        if (name != null && name.text().equals(model.name())) {
          manifest = found;
          entries = keys;
        }
      }
    }
    return manifest;
  }

  /** A key of the folder's config, which spells out all that its release knew of. */
  Optional<Entry> entry(String key) {
    return manifest().map(stored -> entries.get(key));
  }

  /**
   * The model with the folder's tables and defaults.
   *
   * @param settings those that the config gives
   */
  Model bind(Model newest, Values settings) {
    if (manifest().isEmpty()) {
      return newest;
    }
    FolderModel bound =
        new FolderModel(newest, tables(manifest().get()), defaults(manifest().get()));
    return bound.tables().equals(newest.tables())
            && bound.defaults().equals(newest.defaults(settings))
        ? newest
        : bound;
  }

  private List<Table> tables(Manifest stored) {
    List<Table> tables = new ArrayList<>();
    for (Table table : model.tables()) {
      if (stored.simulatedTables().contains(table.name())) {
        Map<String, Column> today = new HashMap<>();
        table.columns().forEach(column -> today.put(StoredTable.describe(column), column));
        List<Column> kept =
            stored.table(table.name()).columns().stream()
                .filter(today::containsKey)
                .map(today::get)
                .toList();
        tables.add(new Table(table.name(), kept));
      }
    }
    return tables.isEmpty() ? model.tables() : tables;
  }

  /**
   * The manifest lists those that the model gave. Any other shows in a value that is no row key.
   */
  private Values defaults(Manifest stored) {
    Values defaults = Values.DEFAULTS;
    for (Parameter parameter :
        Stream.of(model.parameters(), model.settings(), model.verdictSettings())
            .flatMap(List::stream)
            .toList()) {
      String listed = stored.defaults().get(parameter.name());
      Object value = parameter.defaultValue();
      if (listed != null) {
        value =
            Hocon.read("the stored defaults", "value = " + listed)
                .fields()
                .get(0)
                .read(parameter.domain());
      } else if (!model.verdictSettings().contains(parameter)
          && !stored.rowKeys().containsKey(key(parameter))) {
        value =
            values(parameter).filter(all -> all.size() == 1).map(all -> all.get(0)).orElse(value);
      }
      if (!value.equals(parameter.defaultValue())) {
        defaults = defaults.with(parameter, value);
      }
    }
    return defaults;
  }

  /** The settings that the model prefers, each with the folder's value if there is a folder. */
  Values follow(Values preferred) {
    Values followed = preferred;
    for (Parameter setting : model.settings()) {
      if (preferred.isGiven(setting) && manifest().isPresent()) {
        followed =
            followed.with(
                setting, values(setting).map(all -> all.get(0)).orElse(setting.defaultValue()));
      }
    }
    return followed;
  }

  /** Whether these values make a row key, which they do unless they are the folder's default. */
  boolean isRowKey(Parameter parameter, List<Object> values) {
    boolean differs = !values.equals(List.of(parameter.defaultValue()));
    Optional<List<Object>> stored = values(parameter);
    if (stored.isEmpty()) {
      return differs;
    }
    boolean wasKey = manifest().orElseThrow().rowKeys().containsKey(key(parameter));
    return stored.get().equals(values) ? wasKey : (differs || !wasKey);
  }

  private Optional<List<Object>> values(Parameter parameter) {
    return entry(key(parameter)).map(entry -> GridReader.values(entry, parameter.domain()));
  }

  private String key(Parameter parameter) {
    return model.parameters().contains(parameter) ? GridReader.key(parameter) : parameter.name();
  }
}
