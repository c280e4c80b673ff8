package org.schistosweep.internal.observed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** People who stand side by side in a survey that is sorted by age: those from first up to end. */
record AgeBand(int first, int end) implements Serializable {
  int size() {
    return end - first;
  }

  /** Cuts sorted ages into at most this many bands of about equal size, and splits no age. */
  static List<AgeBand> cut(int[] ages, int most) {
    List<AgeBand> bands = new ArrayList<>();
    for (int first = 0; first < ages.length; ) {
      double aim = first + (double) (ages.length - first) / (most - bands.size());
      int end = endOfAge(ages, first);
      while (end < ages.length && Math.abs(endOfAge(ages, end) - aim) <= Math.abs(end - aim)) {
        end = endOfAge(ages, end);
      }
      bands.add(new AgeBand(first, end));
      first = end;
    }
    return bands;
  }

  private static int endOfAge(int[] ages, int person) {
    int end = person;
    while (end < ages.length && ages[end] == ages[person]) {
      end++;
    }
    return end;
  }
}
