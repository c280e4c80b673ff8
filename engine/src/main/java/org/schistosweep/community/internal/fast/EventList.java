package org.schistosweep.community.internal.fast;

import java.util.Arrays;

/** A list of ints that grows as it must, and is used again by setting its size to 0. */
final class EventList {
  int[] items = new int[64];
  int size;

  void add(int item) {
    makeRoom(size + 1);
    items[size++] = item;
  }

  void addAll(int[] others, int from, int to) {
    makeRoom(size + to - from);
    System.arraycopy(others, from, items, size, to - from);
    size += to - from;
  }

  void makeRoom(int length) {
    if (length > items.length) {
      items = Arrays.copyOf(items, length + length / 2);
    }
  }
}
