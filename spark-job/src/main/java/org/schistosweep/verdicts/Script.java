package org.schistosweep.verdicts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.sweep.JobSettings;
import org.schistosweep.sweep.Sweep;

/**
 * A text among a model's resources. In SQL, the setting {@code verdicts.threshold} is the bound
 * parameter {@code :verdicts_threshold}, and so on; a list is an array.
 */
public record Script(String text) {
  /** The model's resource of this name, if it has one. */
  public static Optional<Script> find(Model model, String file) {
    String path = "/org/schistosweep/models/" + model.name() + "/" + file;
    try (InputStream in = Script.class.getResourceAsStream(path)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new Script(new String(in.readAllBytes(), UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of the model's resource of this name, less its comments; none if it has none. */
  static List<String> listed(Model model, String file) {
    return find(model, file).stream()
        .flatMap(script -> script.text().lines())
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .toList();
  }

  /** The values of the parameters that a sweep's SQL may use. */
  public static Map<String, Object> arguments(Sweep sweep) {
    Map<String, Object> arguments = new HashMap<>();
    arguments.put("replicates", sweep.replicates());
    for (Parameter setting : JobSettings.with(sweep.model())) {
      if (sweep.settings().has(setting)) {
        arguments.put(marker(setting), argument(setting.domain(), sweep.settings().get(setting)));
      }
    }
    return arguments;
  }

  /** Spark takes a list only as a Java array, whose class gives even an empty one its type. */
  private static Object argument(Domain domain, Object value) {
    if (!(value instanceof List<?> items)) {
      return value;
    }
    return items.stream()
        .map(item -> argument(items(domain), item))
        .toArray(size -> (Object[]) Array.newInstance(type(items(domain)), size));
  }

  private static Domain items(Domain list) {
    return list instanceof Domain.Interval pair ? pair.ends() : ((Domain.ListOf) list).items();
  }

  private static Class<?> type(Domain domain) {
    if (domain instanceof Domain.Interval || domain instanceof Domain.ListOf) {
      return type(items(domain)).arrayType();
    }
    if (domain instanceof Domain.Choice) {
      return String.class;
    }
    return domain instanceof Domain.Whole ? Integer.class : Double.class;
  }

  /** Whether the SQL depends on the setting. */
  public boolean uses(Parameter setting) {
    return Pattern.compile(":" + marker(setting) + "\\b").matcher(text).find();
  }

  /** Whether the SQL selects from the table. */
  public boolean reads(String table) {
    return Pattern.compile("(FROM|JOIN) " + table + "\\b").matcher(text).find();
  }

  private static String marker(Parameter setting) {
    return setting.name().replace('.', '_');
  }
}
