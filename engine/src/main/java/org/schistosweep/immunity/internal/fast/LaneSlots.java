package org.schistosweep.immunity.internal.fast;

import org.schistosweep.immunity.internal.ReadingSlots;

/** The slots of one reading by lane. Only the lanes that some set asks for get one. */
final class LaneSlots {
  private final ReadingSlots readings;
  private final int[] slots = new int[Kernels.MAX_LANES];
  private int used;

  LaneSlots(ReadingSlots readings) {
    this.readings = readings;
  }

  /** A lane's slot, which is made if it has none. */
  int take(int lane) {
    if ((used >> lane & 1) == 0) {
      used |= 1 << lane;
      slots[lane] = readings.newSlot();
    }
    return slots[lane];
  }

  int of(int lane) {
    return slots[lane];
  }

  /** A bit for each lane that has a slot. */
  int used() {
    return used;
  }
}
