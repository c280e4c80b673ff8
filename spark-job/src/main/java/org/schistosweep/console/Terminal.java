package org.schistosweep.console;

import java.io.Console;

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
}
