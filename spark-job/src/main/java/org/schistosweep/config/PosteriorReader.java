package org.schistosweep.config;

import static java.util.Objects.requireNonNull;
import static org.schistosweep.config.DesignReader.CAVEAT;
import static org.schistosweep.config.DesignReader.COLUMNS;
import static org.schistosweep.config.DesignReader.DRAWS;
import static org.schistosweep.config.DesignReader.OVERRIDDEN;
import static org.schistosweep.config.DesignReader.POSTERIOR;
import static org.schistosweep.config.DesignReader.ROWS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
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
import org.schistosweep.sweep.BadInputException;

/**
 * Reads {@code design.posterior}. The resolved config spells the draws out as {@code design.rows},
 * and neither a config that has those nor a run into a folder that has them needs the fit.
 */
final class PosteriorReader {
  private static final String TABLE = "posterior";
  static final int USUAL_DRAWS = 200;
  private static final Domain DRAW_COUNT = new Domain.Whole(1, 10_000);

  private final Model model;
  private final Map<String, Entry> entries;
  private final Entry cause;
  private final Beginning beginning;
  private final List<String> sampled;

  /** Takes the entry that asks for a posterior, and the parameters that are sampled under it. */
  PosteriorReader(
      Model model,
      Map<String, Entry> entries,
      Entry cause,
      Beginning beginning,
      List<String> sampled) {
    this.sampled = sampled;
    this.beginning = beginning;
    this.model = model;
    this.entries = entries;
    this.cause = cause;
  }

  Variation read(long seed, int usualDraws) {
    if (!entries.containsKey(POSTERIOR)) {
      throw cause.refusal("the design names no fit; give its folder as " + POSTERIOR);
    }
    Entry structures = entries.get(GridReader.STRUCTURES);
    if (structures != null) {
      throw structures.refusal(
          "the posterior gives each draw's structure; remove structures, or set it to null");
    }
    Entry count = entries.get(DRAWS);
    int draws = count == null ? usualDraws : (Integer) ValueReader.read(count, DRAW_COUNT);
    Optional<Entry> begunFrom = beginning.entry(POSTERIOR);
    Draws chosen;
    if (entries.containsKey(ROWS)) {
      chosen = spelt(key -> Optional.ofNullable(entries.get(key)));
      if (chosen.table().count() != draws || chosen.table().structures(model).isEmpty()) {
        throw requireNonNull(entries.get(ROWS))
            .refusal(
                "%s does not hold %s draws with their structures; to draw afresh, remove it and %s"
                    .formatted(ROWS, draws, COLUMNS));
      }
    } else if (begunFrom.isPresent()) {
      chosen = stored(begunFrom.get().text(), seed);
    } else {
      chosen = drawn(draws, seed);
    }

    Map<String, String> keys = new LinkedHashMap<>();
    keys.put(POSTERIOR, CanonicalConfig.json(cause.text()));
    keys.put(DRAWS, CanonicalConfig.json(draws));
    if (!chosen.caveats().isEmpty()) {
      String caveat = String.join(" Also, ", chosen.caveats());
      keys.put(CAVEAT, CanonicalConfig.json(caveat));
      cause.sources().account().add("Warning: " + caveat);
    }
    if (!chosen.overridden().isEmpty()) {
      keys.put(OVERRIDDEN, CanonicalConfig.json(chosen.overridden()));
    }
    keys.putAll(TableReader.keys(chosen.table()));
    return new Variation(Method.POSTERIOR, new PosteriorDraws(chosen.table()), keys, cause);
  }

  /**
   * Draws, with what must be said of them wherever they go.
   *
   * @param overridden the parameters of the draws that the config gives in their place
   */
  private record Draws(ListedPoints table, List<String> caveats, List<String> overridden) {}

  private boolean isGiven(String parameter) {
    return sampled.contains(parameter) || entries.containsKey(GridReader.PARAMETERS + parameter);
  }

  /** The draws without the parameters that the config gives. */
  private Draws override(Draws all) {
    List<String> given =
        all.table().parameters().stream().map(Parameter::name).filter(this::isGiven).toList();
    if (given.isEmpty()) {
      return all;
    }
    String caveat =
        "the config's %s %s the place of the posterior's. The rest of each draw was fitted with the posterior's, so these results may no longer match the survey."
            .formatted(String.join(" and ", given), given.size() == 1 ? "takes" : "take");
    return new Draws(
        all.table().only(parameter -> !given.contains(parameter.name())),
        Stream.concat(all.caveats().stream(), Stream.of(caveat)).toList(),
        Stream.concat(all.overridden().stream(), given.stream()).toList());
  }

  /** The draws of a resolved config. */
  private Draws spelt(Function<String, Optional<Entry>> config) {
    List<String> overridden =
        config.apply(OVERRIDDEN).stream()
            .flatMap(list -> list.items().stream())
            .map(Entry::text)
            .toList();
    for (String name : overridden) {
      if (!isGiven(name)) {
        throw cause.refusal(
            "the stored draws have no %s, since their config gave it; give it again, or draw afresh from the fit into another --out"
                .formatted(name));
      }
    }
    Map<String, Entry> table = new HashMap<>();
    Stream.of(COLUMNS, ROWS)
        .forEach(key -> config.apply(key).ifPresent(entry -> table.put(key, entry)));
    return override(
        new Draws(
            (ListedPoints) new TableReader(model, table).read(cause).points(),
            config.apply(CAVEAT).map(Entry::text).stream().toList(),
            overridden));
  }

  /**
   * The draws that the run's folder began with, whatever has become of their fit. A fit of another
   * name must give the very same, since it may be another fit altogether.
   */
  private Draws stored(String begunFrom, long seed) {
    Draws stored = spelt(beginning::entry);
    Optional<Boolean> isSame;
    try {
      isSame = Optional.of(drawn(stored.table().count(), seed).table().equals(stored.table()));
    } catch (BadInputException movedOrUnfinished) {
      isSame = Optional.empty();
    }
    if (!begunFrom.equals(cause.text()) && !isSame.orElse(false)) {
      throw cause.refusal(
          "the sweep in --out has draws from %s, and %s %s; to go on with the stored draws, give %s = %s, whether or not that fit is still there, or else give another --out"
              .formatted(
                  begunFrom,
                  cause.text(),
                  isSame.isPresent() ? "gives others" : "holds no finished fit",
                  POSTERIOR,
                  CanonicalConfig.json(begunFrom)));
    }
    if (!isSame.orElse(false)) {
      cause
          .sources()
          .notes()
          .add(
              "%s %s, so this sweep goes on with the draws that it stored.%s"
                  .formatted(
                      isSame.isPresent()
                          ? "Warning: the fit in " + folder()
                          : "There is no finished fit in",
                      isSame.isPresent() ? "now gives other draws" : folder(),
                      isSame.isPresent()
                          ? " To use the fit as it is now, give another --out."
                          : ""));
    }
    return stored;
  }

  private Draws drawn(int draws, long seed) {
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
      Collections.addAll(values, Arrays.copyOf(rows.get(row), shared.size()));
      chosen.add(values);
    }
    return override(
        new Draws(
            new ListedPoints(shared, chosen).only(carried::contains), caveats(fit), List.of()));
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
    if (model.structure().contains(parameter) || values.size() > 1) {
      return true;
    }
    Entry own = entries.get(GridReader.key(parameter));
    boolean differs =
        own == null
            ? isGiven(parameter.name())
            : !GridReader.values(own, parameter.domain()).equals(values);
    if (differs && values.size() == 1) {
      cause
          .sources()
          .notes()
          .add(
              "The fit held %s at %s, and this sweep gives its own."
                  .formatted(parameter.name(), CanonicalConfig.json(values.get(0))));
    }
    return !isGiven(parameter.name())
        && !values.stream().allMatch(parameter.defaultValue()::equals);
  }

  /** Why the draws should not be trusted, if the fit said so. */
  private List<String> caveats(Manifest fit) {
    String outdated = OutdatedFit.WARNING + " Then run this sweep with another --out.";
    return Stream.concat(
            doubt().stream(), OutdatedFit.isIn(fit) ? Stream.of(outdated) : Stream.<String>empty())
        .toList();
  }

  private List<String> doubt() {
    List<@Nullable Object[]> rows =
        read(folder(), "fit_summary", List.of("survey", "adequate", "stopped"));
    @Nullable Object[] summary = rows.get(0);
    if (!Objects.equals(summary[1], true)) {
      return List.of(
          "the draws come from a fit in which the model could not produce %s, so these results may not describe that place."
              .formatted(summary[0]));
    }
    return "settled".equals(summary[2])
        ? List.of()
        : List.of(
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
