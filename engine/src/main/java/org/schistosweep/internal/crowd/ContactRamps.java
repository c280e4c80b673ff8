package org.schistosweep.internal.crowd;

import java.util.ArrayList;
import java.util.List;
import org.schistosweep.internal.host.ContactByAge;
import org.schistosweep.internal.host.Days;

/**
 * Contact by age as a sum of ramps, each of which is flat, then straight, then flat. The mean of a
 * sudden change over a step of h days is a ramp h days wide, so no ramp is taken as narrower.
 */
final class ContactRamps {
  /** The middle is a day of life, and the width is in days. */
  private record Ramp(float middle, float width, float height) {}

  private final List<Ramp> ramps = new ArrayList<>();

  ContactRamps(ContactByAge contact) {
    int first = 1;
    double level = 0;
    if (contact.rises(1)) {
      float width = (float) (1 / contact.at(1));
      ramps.add(new Ramp(width / 2, width, 1));
      first = contact.endOfPiece(1) + 1;
      level = 1;
    }
    for (; first < Days.NEVER; first = contact.endOfPiece(first) + 1) {
      if (contact.at(first) != level || ramps.isEmpty()) {
        ramps.add(new Ramp(first - 0.5f, 1, (float) (contact.at(first) - level)));
        level = contact.at(first);
      }
    }
  }

  /** Sets out to each person's mean relative contact over the days that end on the last. */
  void weigh(Lanes lanes, float[] birthDays, int lastDay, int days, float[] zeros, float[] out) {
    float[] base = zeros;
    for (Ramp ramp : ramps) {
      float centre = lastDay - (days - 1) / 2f - ramp.middle;
      lanes.ramp(birthDays, centre, 1 / Math.max(ramp.width, days), ramp.height, base, out);
      base = out;
    }
    if (ramps.size() > 1) {
      lanes.atLeast(0, 1, out, 0, out); // Heights that should cancel may round to below 0.
    }
  }
}
