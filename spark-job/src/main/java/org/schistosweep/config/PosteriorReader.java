package org.schistosweep.config;

import static java.util.Objects.requireNonNull;
import static org.schistosweep.config.DesignReader.CAVEAT;
import static org.schistosweep.config.DesignReader.COLUMNS;
import static org.schistosweep.config.DesignReader.DRAWS;
import static org.schistosweep.config.DesignReader.POSTERIOR;
import static org.schistosweep.config.DesignReader.ROWS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.design.ListedPoints;
import org.schistosweep.design.PosteriorDraws;
import org.schistosweep.internal.sampling.SystematicResampling;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Seeds;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.ParquetColumns;
import org.schistosweep.storage.StorageException;
import org.schistosweep.storage.StoredTable;

/**
 * Reads {@code design.posterior}. The resolved config spells the draws out as {@code design.rows},
 * and a config that has those never opens the fit's folder.
 */
final class PosteriorReader {
  private static final String TABLE = "posterior";
  private static final int USUAL_DRAWS = 200;
  private static final Domain DRAW_COUNT = new Domain.Whole(1, 10_000);

  private final Model model;
  private final Map<String, Entry> entries;
  private final Entry cause;

  /** Takes the entry that asks for a posterior. */
  PosteriorReader(Model model, Map<String, Entry> entries, Entry cause) {
    this.model = model;
    this.entries = entries;
    this.cause = cause;
  }

  Variation read(long seed) {
    if (!entries.containsKey(POSTERIOR)) {
      throw cause.refusal("the design names no fit; give its folder as " + POSTERIOR);
    }
    Entry structures = entries.get(GridReader.STRUCTURES);
    if (structures != null) {
      throw structures.refusal(
          "the posterior gives each draw's structure; remove structures, or set it to null");
    }
    Entry count = entries.get(DRAWS);
    int draws = count == null ? USUAL_DRAWS : (Integer) ValueReader.read(count, DRAW_COUNT);
    ListedPoints table = entries.containsKey(ROWS) ? spelt(draws) : drawn(draws, seed);
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put(POSTERIOR, CanonicalConfig.json(cause.text()));
    keys.put(DRAWS, CanonicalConfig.json(draws));
    (entries.containsKey(ROWS)
            ? Optional.ofNullable(entries.get(CAVEAT)).map(Entry::text)
            : caveat())
        .ifPresent(text -> keys.put(CAVEAT, CanonicalConfig.json(text)));
    keys.putAll(TableReader.keys(table));
    return new Variation(Method.POSTERIOR, new PosteriorDraws(table), keys, cause);
  }

  private ListedPoints spelt(int draws) {
    Entry rows = requireNonNull(entries.get(ROWS));
    ListedPoints table = (ListedPoints) new TableReader(model, entries).read(rows).points();
    if (table.count() != draws || table.structures(model).isEmpty()) {
      throw rows.refusal(
          "%s does not hold %s draws with their structures; to draw afresh, remove it and %s"
              .formatted(ROWS, draws, COLUMNS));
    }
    return table;
  }

  private ListedPoints drawn(int draws, long seed) {
    Folder folder = folder();
    Manifest fit = manifest(folder);
    List<String> stored =
        fit.table(TABLE).columns().stream().map(column -> column.split(" ", 2)[0]).toList();
    List<Parameter> shared =
        Stream.concat(model.structure().stream(), model.parameters().stream())
            .filter(parameter -> stored.contains(parameter.name()))
            .toList();
    if (model.structure().isEmpty() || !shared.containsAll(model.structure())) {
      throw cause.refusal(
          "the %s model does not take a fit's structures and parameters; give model = community or immunity"
              .formatted(model.name()));
    }
    List<@Nullable Object[]> rows = rows(folder, shared);
    List<Parameter> carried =
        shared.stream().filter(each -> isCarried(each, shared.indexOf(each), rows)).toList();
    double offset = (Seeds.derive(seed, Long.MIN_VALUE) >>> 11) * 0x1p-53;
    List<List<@Nullable Object>> chosen = new ArrayList<>();
    double[] weights =
        rows.stream().mapToDouble(row -> (Double) requireNonNull(row[shared.size()])).toArray();
    for (int row : SystematicResampling.draw(weights, draws, offset)) {
      List<@Nullable Object> values = new ArrayList<>();
      carried.forEach(column -> values.add(rows.get(row)[shared.indexOf(column)]));
      chosen.add(values);
    }
    return new ListedPoints(carried, chosen);
  }

  /**
   * The structure and what was fitted are always carried. What the fit held fixed is carried unless
   * this config gives it, or it is the default anyway.
   */
  private boolean isCarried(Parameter parameter, int column, List<@Nullable Object[]> rows) {
    List<Object> values =
        rows.stream()
            .<Object>mapMulti((row, sink) -> Stream.ofNullable(row[column]).forEach(sink))
            .distinct()
            .toList();
    return model.structure().contains(parameter)
        || values.size() > 1
        || (!entries.containsKey(GridReader.PARAMETERS + parameter.name())
            && !values.stream().allMatch(parameter.defaultValue()::equals));
  }

  /** Why the draws should not be trusted, if the fit said so. It goes wherever they go. */
  private Optional<String> caveat() {
    List<@Nullable Object[]> rows =
        read(folder(), "fit_summary", List.of("survey", "adequate", "stopped"));
    @Nullable Object[] summary = rows.get(0);
    if (!Objects.equals(summary[1], true)) {
      return Optional.of(
          "the draws come from a fit in which the model could not produce %s, so these results may not describe that place."
              .formatted(summary[0]));
    }
    return "settled".equals(summary[2])
        ? Optional.empty()
        : Optional.of(
            "the draws come from a fit of %s that stopped before it had settled, so these intervals may be too wide or off centre."
                .formatted(summary[0]));
  }

  private Folder folder() {
    return Folder.at(cause.text().contains(":/") ? cause.text() : cause.path().toString());
  }

  private Manifest manifest(Folder folder) {
    Manifest fit =
        Manifest.find(folder)
            .orElseThrow(
                () ->
                    cause.refusal(
                        folder + " holds no fit; give the folder that fit took as --out"));
    if (!fit.isFit()) {
      throw cause.refusal(folder + " holds a sweep; give the folder that fit took as --out");
    }
    if (!fit.complete()) {
      throw cause.refusal("the fit in " + folder + " is unfinished; run it again to finish it");
    }
    return fit;
  }

  /** The parameters' values in each row, and then its weight. */
  private List<@Nullable Object[]> rows(Folder folder, List<Parameter> parameters) {
    List<String> columns =
        Stream.concat(parameters.stream().map(Parameter::name), Stream.of("weight")).toList();
    return read(folder, TABLE, columns);
  }

  private List<@Nullable Object[]> read(Folder folder, String table, List<String> columns) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    try {
      ParquetColumns.read(folder, StoredTable.onlyFile(table), columns, rows::add);
    } catch (IOException e) {
      throw cause.refusal(
          "the posterior in %s cannot be read (%s); run the fit again to mend it"
              .formatted(folder, StorageException.reason(e)));
    }
    return rows;
  }
}
