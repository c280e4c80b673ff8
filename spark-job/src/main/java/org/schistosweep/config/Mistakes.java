package org.schistosweep.config;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.schistosweep.sweep.BadInputException;

/** Gathers the refusals of checks that do not depend on each other, to report them together. */
final class Mistakes {
  private static final int MOST_SHOWN = 20;

  /** A file that is no config at all has a mistake on every line. */
  private static final int MOST_SOUGHT = 100;

  private static final Pattern FILE_AND_LINE = Pattern.compile("(.*?):(\\d{1,9}): ");

  /** By message, so that a mistake that two checks meet counts once. */
  private final Map<String, BadInputException> found = new LinkedHashMap<>();

  /** What the reading gives, or the fallback if it is refused. */
  <T> T orElse(Supplier<T> reading, T fallback) {
    try {
      return reading.get();
    } catch (BadInputException refusal) {
      add(refusal);
      return fallback;
    }
  }

  void check(Runnable check) {
    if (found.size() >= MOST_SOUGHT) {
      return;
    }
    try {
      check.run();
    } catch (BadInputException refusal) {
      add(refusal);
    }
  }

  /** Adds one refusal, or each of those that {@link #refuseAny} has put together. */
  void add(BadInputException refusal) {
    if (refusal.getSuppressed().length == 0) {
      found.putIfAbsent(String.valueOf(refusal.getMessage()), refusal);
    }
    for (Throwable part : refusal.getSuppressed()) {
      if (part instanceof BadInputException one) {
        add(one);
      }
    }
  }

  /** Whether any of the messages holds this text. */
  boolean mention(String text) {
    return found.keySet().stream().anyMatch(message -> message.contains(text));
  }

  /** Throws a lone refusal as it is, and several as one with a line for each. */
  void refuseAny() {
    if (found.size() == 1) {
      throw found.values().iterator().next();
    }
    if (!found.isEmpty()) {
      BadInputException all = new BadInputException(message());
      found.values().forEach(all::addSuppressed);
      throw all;
    }
  }

  private String message() {
    List<String> lines = new ArrayList<>(found.keySet());
    lines.sort(Comparator.comparing(Mistakes::file).thenComparingInt(Mistakes::line));
    return "the config has %s mistakes%s:"
            .formatted(
                lines.size() + (lines.size() >= MOST_SOUGHT ? " or more" : ""),
                lines.size() > MOST_SHOWN ? "; the first " + MOST_SHOWN + " are" : "")
        + lines.stream()
            .limit(MOST_SHOWN)
            .map(line -> System.lineSeparator() + "  " + line)
            .collect(joining());
  }

  /** Empty for a --set, which has no line. */
  private static String file(String message) {
    Matcher place = FILE_AND_LINE.matcher(message);
    return place.lookingAt() ? place.group(1) : "";
  }

  private static int line(String message) {
    Matcher place = FILE_AND_LINE.matcher(message);
    return place.lookingAt() ? Integer.parseInt(place.group(2)) : 0;
  }
}
