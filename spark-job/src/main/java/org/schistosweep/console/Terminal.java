package org.schistosweep.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.stream.Stream;

/** Tells a person at a terminal from a pipe or a log. */
public final class Terminal {
  private Terminal() {}

  /** Whether standard input and output are both a terminal. */
  @SuppressWarnings("SystemConsoleNull") // Up to Java 21, null is the only sign.
  public static boolean isAttached() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** The terminal's columns, as {@code stty} or else COLUMNS gives them, and 80 if neither does. */
  public static int width() {
    return Stream.of(sttyColumns(), String.valueOf(System.getenv("COLUMNS")))
        .filter(columns -> columns.matches("[1-9]\\d{1,3}"))
        .mapToInt(Integer::parseInt)
        .findFirst()
        .orElse(80);
  }

  private static String sttyColumns() {
    try {
      Process stty =
          new ProcessBuilder("stty", "size")
              .redirectInput(Redirect.INHERIT)
              .redirectError(Redirect.DISCARD)
              .start();
      try (InputStream size = stty.getInputStream()) {
        return new String(size.readAllBytes(), UTF_8).strip().replaceFirst("^\\d+ ", "");
      }
    } catch (IOException noStty) {
      return "";
    }
  }
}
