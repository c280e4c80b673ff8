package org.schistosweep.internal.crowd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Hands out a crowd's arrays, and remembers those that hold its state. A newborn's state is 0. */
final class PersonArrays {
  final int length;
  final float[] zeros;
  final float[] ones;
  private final List<float[]> state = new ArrayList<>();

  PersonArrays(int people) {
    length = Lanes.padded(people);
    zeros = scratch();
    ones = scratch();
    Arrays.fill(ones, 1);
  }

  /** An array that means nothing between steps. */
  float[] scratch() {
    return new float[length];
  }

  float[] state() {
    return state(1);
  }

  /** Several arrays of state, end to end. */
  float[] state(int count) {
    float[] array = new float[count * length];
    state.add(array);
    return array;
  }

  void clear(int person) {
    for (float[] array : state) {
      for (int at = person; at < array.length; at += length) {
        array[at] = 0;
      }
    }
  }

  /** Takes the state of a crowd of the same kind. */
  void copy(PersonArrays other) {
    for (int i = 0; i < state.size(); i++) {
      System.arraycopy(other.state.get(i), 0, state.get(i), 0, state.get(i).length);
    }
  }
}
