package org.schistosweep.config;

import java.util.Locale;

/** The bounds on a config. Each lies far above real use, and turns a slip into a quick refusal. */
enum Limit {
  BYTES(8_000_000, "bytes in a config and its includes"),
  ITEMS(1_000_000, "keys and values in a config and its includes"),
  LIST(300_000, "items in one list"),
  FILES(100, "included files"),
  NESTING(32, "levels of nesting"),
  SUBSTITUTIONS(200, "substitutions and += together"),
  EXPANSION(16_000_000, "characters once substitutions are made"),
  VALUES(100_000, "values of one parameter"),
  POINTS(1_000_000, "sampled points"),
  CELLS(300_000, "values in a table of sets"),
  SETS(10_000_000, "sets, counted before constraints"),
  REPLICATES(1_000_000, "replicates"),
  ROWS(10_000_000_000L, "sets × replicates × the rows of a replicate"),
  OUTCOMES(30_000_000, "sets × outcomes with indices");

  private final long most;
  private final String what;

  Limit(long most, String what) {
    this.most = most;
    this.what = what;
  }

  long most() {
    return most;
  }

  /** As in "100 included files". */
  String describe() {
    return String.format(Locale.ROOT, "%,d %s", most, what);
  }

  /** The cause, for a message. */
  String exceeded() {
    return "past the limit of " + describe();
  }
}
