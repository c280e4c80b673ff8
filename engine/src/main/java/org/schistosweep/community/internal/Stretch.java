package org.schistosweep.community.internal;

/**
 * Days of one month over which infection is constant. Only the first can have a round.
 *
 * @param infection L, less any cut in transmission
 * @param antibodyDay when antibodies are next read, which is not before the last of these days; or
 *     {@code Days.NEVER}
 */
public record Stretch(int firstDay, int lastDay, double infection, int antibodyDay) {
  public int days() {
    return lastDay - firstDay + 1;
  }
}
