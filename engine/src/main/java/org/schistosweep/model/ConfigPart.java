package org.schistosweep.model;

import java.util.List;
import java.util.Map;

/** A part of a config that a model reads itself. Whatever it refuses names the file and line. */
public interface ConfigPart {
  /** Its key, as the user spelt it. An item of a list has the list's. */
  String key();

  /** Whether it is written in braces. */
  boolean isBlock();

  /** The items of a list. Anything else stands for a list of one. */
  List<? extends ConfigPart> items();

  /** The fields of a block whose keys the user chooses, less those that are null. */
  List<? extends ConfigPart> named();

  /** The fields of a block that may hold only these keys, in any spelling, by key. */
  Map<String, ? extends ConfigPart> withKeys(String... keys);

  /** Its value, in the domain's Java type. */
  Object read(Domain domain);

  /** What to throw if it is wrong. The problem gives the cause and the remedy. */
  RuntimeException refusal(String problem);
}
