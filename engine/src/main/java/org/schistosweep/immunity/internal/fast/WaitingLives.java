package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
import java.util.List;
import org.schistosweep.internal.host.Antigen;

/**
 * The last pages of several people's lives, kept until {@link EggFeedback} follows them together.
 */
final class WaitingLives {
  static final int MAX_PEOPLE = 256;

  /** More days than this would leave the cache. */
  private static final int ENOUGH_DAYS = 1 << 19;

  final int[] person = new int[MAX_PEOPLE];

  /** Each one's first death, in days since the treatment day. */
  final int[] firstDeath = new int[MAX_PEOPLE];

  private final Timeline timeline;
  private final double[][] byAntigen = new double[Antigen.values().length][0];

  /** Where each one's page after the survey starts, or would. */
  private final int[] origin = new int[MAX_PEOPLE];

  private final int[] end = new int[MAX_PEOPLE];
  private int count;

  WaitingLives(Timeline timeline) {
    this.timeline = timeline;
  }

  int count() {
    return count;
  }

  boolean isFull() {
    return count == MAX_PEOPLE || used() > ENOUGH_DAYS;
  }

  void clear() {
    count = 0;
  }

  private int used() {
    return count == 0 ? 0 : end[count - 1];
  }

  /** Keeps these antigens' counts in the life in hand, from a page on. */
  void add(int who, int firstPage, List<Antigen> antigens) {
    Blocks blocks = timeline.blocks;
    int from = used();
    int days = (blocks.pages() - firstPage) * Page.DAYS;
    for (Antigen antigen : antigens) {
      double[] kept = counts(antigen);
      if (kept.length < from + days) {
        kept = Arrays.copyOf(kept, from + days + from / 2);
        byAntigen[index(antigen)] = kept;
      }
      for (int page = firstPage, to = from; page < blocks.pages(); page++, to += Page.DAYS) {
        System.arraycopy(timeline.counts(antigen, page), page * Page.DAYS, kept, to, Page.DAYS);
      }
    }
    person[count] = who;
    firstDeath[count] = blocks.sinceTreatment(timeline.life.firstDay(Antigen.DYING_WORMS));
    origin[count] = from + (blocks.endedBy(0) + 1 - firstPage) * Page.DAYS;
    end[count++] = from + days;
  }

  private double[] counts(Antigen antigen) {
    return byAntigen[index(antigen)];
  }

  private static int index(Antigen antigen) {
    return switch (antigen) {
      case CERCARIAE -> 0;
      case DYING_WORMS -> 1;
      case LIVE_WORMS, EGGS -> 2;
    };
  }

  /**
   * Writes one life's counts for a page's days in order, a stride apart, with 0 before the onset
   * and after the life. Days count from the treatment day, so the survey's page starts at -256.
   */
  void copy(
      int life, Antigen antigen, int firstDay, int onset, double[] out, int outFrom, int stride) {
    int from = origin[life] + firstDay;
    int empty = from >= end[life] ? Page.DAYS : Math.min(Page.DAYS, onset - firstDay);
    if (empty < Page.DAYS) {
      double[] counts = counts(antigen);
      int apart = Page.ROWS * stride;
      // A row's eight segments are written out, since the JIT's set-up for a short loop is costly.
      for (int row = 0; row < Page.ROWS; row++) {
        int at = from + row * Page.SEGMENTS;
        int to = outFrom + row * stride;
        out[to] = counts[at];
        out[to + apart] = counts[at + 1];
        out[to + 2 * apart] = counts[at + 2];
        out[to + 3 * apart] = counts[at + 3];
        out[to + 4 * apart] = counts[at + 4];
        out[to + 5 * apart] = counts[at + 5];
        out[to + 6 * apart] = counts[at + 6];
        out[to + 7 * apart] = counts[at + 7];
      }
    }
    for (int day = 0; day < empty; day++) {
      out[outFrom + day * stride] = 0;
    }
  }
}
