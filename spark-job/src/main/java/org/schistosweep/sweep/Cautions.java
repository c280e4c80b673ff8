package org.schistosweep.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What a model warns of before its sets are run. */
public final class Cautions {
  private Cautions() {}

  /** A line for each distinct caution, which says how many sets it holds for. */
  public static List<String> of(Sweep sweep) {
    Map<String, Integer> first = new LinkedHashMap<>();
    Map<String, Integer> counts = new LinkedHashMap<>();
    int sets = sweep.design().size();
    for (int next = 0; next < sets; next++) {
      int setId = next;
      sweep
          .model()
          .caution(sweep.design().set(setId), sweep.settings())
          .ifPresent(
              caution -> {
                first.putIfAbsent(caution, setId);
                counts.merge(caution, 1, Integer::sum);
              });
    }
    List<String> lines = new ArrayList<>();
    counts.forEach(
        (caution, count) ->
            lines.add(
                count == sets
                    ? "Warning: " + caution + "."
                    : String.format(
                        Locale.ROOT,
                        "Warning: in %,d of the %,d sets, such as set %d, %s.",
                        count,
                        sets,
                        first.get(caution),
                        caution)));
    return lines;
  }
}
