package org.schistosweep.immunity.internal.fast;

import org.schistosweep.internal.host.Antigen;

/**
 * For each event, what the days from it until the next leave in A1 at the next visit, for each one
 * of an antigen's count. Only a day's last event has any days.
 */
final class EventWeights {
  /** Which of those days count. Arrivals and deaths fall on the first alone. */
  enum Part {
    ALL_DAYS,
    FIRST_DAY,
    LATER_DAYS,
    /** The first day, times its number of cercariae. */
    CERCARIAE
  }

  private static final double[] NOTHING = new double[Blocks.LENGTH + 1];

  private final Timeline timeline;
  private final Events events;
  private final Part part;
  private final Buffer buffer;

  private final double[] kept;
  private final double[] ofFirstDay;
  private final double[] ofLaterDays;
  private final double[] keptOverBlocks;
  private long stamp;
  private int weighedFrom;
  private double[] weights = {};

  EventWeights(Timeline timeline, Events events, Decay decay, Part part, Buffer buffer) {
    this.buffer = buffer;
    this.timeline = timeline;
    this.events = events;
    this.part = part;

    kept = decay.kept;
    keptOverBlocks = decay.keptOverBlocks;
    ofFirstDay = part == Part.LATER_DAYS ? NOTHING : decay.ofPulse;
    ofLaterDays = part == Part.LATER_DAYS || part == Part.ALL_DAYS ? decay.ofLaterFeed : NOTHING;
  }

  /** The weights by event, up to date from a block on. */
  double[] since(int firstBlock) {
    if (stamp != timeline.life.stamp) {
      stamp = timeline.life.stamp;
      weighedFrom = timeline.blocks.count();
      weights = buffer.atLeast(events.count());
    }
    for (int block = firstBlock; block < weighedFrom; block++) {
      double later = keptOverBlocks[timeline.blocks.beforeVisit(block)];
      weigh(events.first(block), events.first(block + 1), later);
    }
    weighedFrom = Math.min(weighedFrom, firstBlock);
    return weights;
  }

  private void weigh(int from, int to, double later) {
    int[] day = events.day;
    int end = day[to];
    for (int event = from; event < to; event++) {
      int gap = day[event + 1] - day[event];
      weights[event] = later * kept[end - day[event + 1]] * (ofFirstDay[gap] + ofLaterDays[gap]);
    }
    if (part == Part.CERCARIAE) {
      int[] cercariae = timeline.pulses(Antigen.CERCARIAE).tally();
      for (int event = from; event < to; event++) {
        weights[event] *= cercariae[Page.place(timeline.blocks.time(day[event]))];
      }
    }
  }
}
