package org.schistosweep.design;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Parameter;

/**
 * Numbers the combinations of points and base sets so that sets that share work lie together.
 * Points that agree on the shared parameters, and on which are unset, form a group. The group
 * varies slowest, then the base set, then the point within its group. Points with their own seeds
 * share no work, so each is a group.
 */
final class PointGroups implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int bases;

  /** The points, group by group. */
  private final int[] order;

  /** Where each group starts in that order, and where the last ends. */
  private final int[] starts;

  PointGroups(Points points, List<Parameter> shared, int bases) {
    this.bases = bases;
    List<Parameter> parameters = points.parameters();
    int[] columns = where(parameters, shared::contains);
    int[] optional = where(parameters, each -> each.defaultValue().equals(Parameter.UNSET));
    Map<List<?>, List<Integer>> groups = new LinkedHashMap<>();
    for (int point = 0, count = points.count(); point < count; point++) {
      List<@Nullable Object> key = new ArrayList<>(columns.length + optional.length);
      for (int column : columns) {
        key.add(points.value(point, column));
      }
      for (int column : optional) {
        key.add(points.value(point, column) == null);
      }
      if (!points.sharesSeeds()) {
        key.add(point);
      }
      groups.computeIfAbsent(key, first -> new ArrayList<>(1)).add(point);
    }
    order = groups.values().stream().flatMap(List::stream).mapToInt(Integer::intValue).toArray();
    starts = new int[groups.size() + 1];
    int group = 0;
    for (List<Integer> members : groups.values()) {
      starts[group + 1] = starts[group] + members.size();
      group++;
    }
  }

  private static int[] where(List<Parameter> parameters, Predicate<Parameter> test) {
    return IntStream.range(0, parameters.size())
        .filter(i -> test.test(parameters.get(i)))
        .toArray();
  }

  int count() {
    return starts.length - 1;
  }

  int size(int group) {
    return starts[group + 1] - starts[group];
  }

  int member(int group, int index) {
    return order[starts[group] + index];
  }

  /** The combination of a base set with the group's first point. Those of the others follow it. */
  int first(int group, int base) {
    return starts[group] * bases + base * size(group);
  }

  int base(int combination) {
    int group = group(combination);
    return (combination - first(group, 0)) / size(group);
  }

  int point(int combination) {
    int group = group(combination);
    return member(group, (combination - first(group, 0)) % size(group));
  }

  private int group(int combination) {
    int found = Arrays.binarySearch(starts, combination / bases);
    return found >= 0 ? found : -found - 2;
  }
}
