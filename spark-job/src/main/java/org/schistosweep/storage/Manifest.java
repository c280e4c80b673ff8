package org.schistosweep.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.schistosweep.sweep.BadInputException;

/**
 * What {@code manifest.json} says of a result folder. Reading it loads nothing of Spark.
 *
 * @param config the resolved config, as JSON
 * @param rowKeys the keys that rows depend on, apart from those of the extent
 * @param extent the keys that may only add rows, such as {@code replicates}
 * @param streamVersion the version of the model's random streams that made the rows
 * @param defaults the values, by name, that the model gave in the place of its own defaults
 * @param tables the tables that are current; a folder that is not among them is out of date
 */
public record Manifest(
    Software software,
    String config,
    SortedMap<String, String> rowKeys,
    SortedMap<String, Integer> extent,
    int streamVersion,
    int sets,
    boolean complete,
    SortedMap<String, StoredTable> tables,
    SortedMap<String, String> defaults) {

  /** The newest layout that this release knows. */
  public static final int FORMAT_VERSION = 1;

  /** The row key that only a fit has: a digest of its survey. */
  public static final String FIT_KEY = "fit.survey";

  static final String FILE = "manifest.json";
  private static final int MAX_BYTES = 256 << 20;

  /** The versions that last wrote to the folder. */
  public record Software(String release, String spark, String java) {}

  /** The manifest of a folder whose keys have their own defaults. */
  public Manifest(
      Software software,
      String config,
      SortedMap<String, String> rowKeys,
      SortedMap<String, Integer> extent,
      int streamVersion,
      int sets,
      boolean complete,
      SortedMap<String, StoredTable> tables) {
    this(software, config, rowKeys, extent, streamVersion, sets, complete, tables, new TreeMap<>());
  }

  /** Reads the manifest of a folder that must have one. */
  public static Manifest read(Folder folder) {
    return find(folder)
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s: there is no %s, so it holds no sweep; give the folder that run took as --out"
                        .formatted(folder, FILE)));
  }

  /** The manifest of a folder, if it has one. */
  public static Optional<Manifest> find(Folder folder) {
    return find(folder, FILE);
  }

  static Optional<Manifest> find(Folder folder, String name) {
    try {
      if (!folder.find("").map(Folder.Entry::isFolder).orElse(false)) {
        return Optional.empty();
      }
      Optional<Folder.Entry> file = folder.find(name);
      if (file.isEmpty()) {
        return Optional.empty();
      }
      byte[] json = folder.read(name, 0, (int) Math.min(file.get().bytes(), MAX_BYTES));
      return Optional.of(of(parse(new String(json, UTF_8).replace("\uFEFF", "")), folder));
    } catch (IOException e) {
      throw new BadInputException(
          "%s: cannot be read (%s); check its name and your access"
              .formatted(folder, StorageException.reason(e)),
          e);
    } catch (ConfigException e) {
      throw new BadInputException(
          "%s/%s: it is damaged, or is not a sweep's manifest; restore it, or give another folder"
              .formatted(folder, name),
          e);
    }
  }

  private static Config parse(String json) {
    return ConfigFactory.parseString(
        json, ConfigParseOptions.defaults().setSyntax(ConfigSyntax.JSON));
  }

  private static Manifest of(Config json, Folder folder) {
    int version = json.getInt("format_version");
    if (version > FORMAT_VERSION) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s: it has format version %d, and this release reads up to version %d;"
                  + " use schistosweep %s",
              folder,
              version,
              FORMAT_VERSION,
              json.hasPath("release") ? json.getString("release") + " or later" : "at its newest"));
    }

    SortedMap<String, Integer> extent = new TreeMap<>();
    json.getObject("extent").forEach((key, n) -> extent.put(key, n.atKey("n").getInt("n")));
    SortedMap<String, StoredTable> tables = new TreeMap<>();
    Config listed = json.getConfig("tables");
    for (String name : listed.root().keySet()) {
      if (!name.matches("[a-z][a-z0-9_]*")) {
        throw new ConfigException.BadValue("tables", name);
      }
      tables.put(name, StoredTable.of(listed.getConfig(name)));
    }
    return new Manifest(
        new Software(
            json.getString("release"),
            json.getString("spark_version"),
            json.getString("java_version")),
        json.getObject("config").render(ConfigRenderOptions.concise()),
        texts(json, "row_keys"),
        extent,
        json.getInt("stream_version"),
        json.getInt("sets"),
        json.getBoolean("complete"),
        tables,
        json.hasPath("defaults") ? texts(json, "defaults") : new TreeMap<>());
  }

  private static SortedMap<String, String> texts(Config json, String block) {
    SortedMap<String, String> texts = new TreeMap<>();
    json.getObject(block).forEach((key, text) -> texts.put(key, "" + text.unwrapped()));
    return texts;
  }

  /** This manifest, once its sweep is complete with these tables. */
  public Manifest completed(SortedMap<String, StoredTable> current) {
    return new Manifest(
        software, config, rowKeys, extent, streamVersion, sets, true, current, defaults);
  }

  /** Whether the folder holds a fit. Its config is then a fit's, and describes no sweep. */
  public boolean isFit() {
    return rowKeys.containsKey(FIT_KEY);
  }

  /** The names of the tables that have a file for each piece. */
  public List<String> simulatedTables() {
    return tables.keySet().stream().filter(name -> table(name).simulated()).toList();
  }

  /** One of the current tables. */
  public StoredTable table(String name) {
    return Objects.requireNonNull(tables.get(name), name);
  }

  /** The single value that the config has for a key, as text. */
  public Optional<String> value(String key) {
    Config json = parse(config);
    return json.hasPath(key) ? Optional.of("" + json.getAnyRef(key)) : Optional.empty();
  }

  /** Whether two resolved configs say the same, however they are laid out. */
  public boolean hasConfig(String other) {
    return parse(config).root().equals(parse(other).root());
  }

  /** Whether two manifests speak of the same simulated rows. */
  public boolean hasRowsOf(Manifest other) {
    return rowKeys.equals(other.rowKeys)
        && extent.equals(other.extent)
        && streamVersion == other.streamVersion;
  }

  /** What marks a piece as this sweep's. It stays the same for the life of the folder. */
  public Stamp stamp() {
    return new Stamp(digest(canonicalKeys()), streamVersion);
  }

  /** Puts this manifest in the place of the folder's. */
  public void write(Folder folder) throws IOException {
    write(folder, FILE);
  }

  void write(Folder folder, String file) throws IOException {
    Map<String, Object> listed = new TreeMap<>();
    tables.forEach((name, table) -> listed.put(name, table.toJson()));
    ConfigObject json =
        ConfigValueFactory.fromMap(
            Map.ofEntries(
                Map.entry("format_version", FORMAT_VERSION),
                Map.entry("release", software.release()),
                Map.entry("spark_version", software.spark()),
                Map.entry("java_version", software.java()),
                Map.entry("config", parse(config).root()),
                Map.entry("row_keys", rowKeys),
                Map.entry("extent", extent),
                Map.entry("defaults", defaults),
                Map.entry("fingerprint", stamp().fingerprint()),
                Map.entry("stream_version", streamVersion),
                Map.entry("sets", sets),
                Map.entry("complete", complete),
                Map.entry("tables", listed)));
    byte[] bytes = json.render(ConfigRenderOptions.concise().setFormatted(true)).getBytes(UTF_8);
    folder.replace(file, out -> out.write(bytes));
  }

  private byte[] canonicalKeys() {
    StringBuilder lines = new StringBuilder();
    rowKeys.forEach((key, text) -> lines.append(key).append('=').append(text).append('\n'));
    return lines.toString().getBytes(UTF_8);
  }

  /** SHA-256, in hexadecimal. */
  public static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
