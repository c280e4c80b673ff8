package org.schistosweep.immunity.internal.fast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.Exposure;

/**
 * The memory in which the engines of one thread work, one at a time. An engine owns only small
 * tables, so it is cheap to make, and a design whose sets share nothing stays in cache.
 */
public final class Workspace {
  final Visits visits;
  final Kernels kernels;
  final Life life;
  final Timeline timeline;
  final Events events;
  final WaitingLives waiting;

  /** Up to eight rows that a stage takes dot products with. */
  final RowSums rows;

  /** Arrays whose contents last for one step of one stage. */
  final Buffer byDay = new Buffer();

  final Buffer runningTotals = new Buffer();
  final Buffer entered = new Buffer();
  final Buffer worms = new Buffer();
  final Buffer deaths = new Buffer();
  final Buffer regulated = new Buffer();

  private final List<Buffer> owned = new ArrayList<>();
  private @Nullable LifeLayers lastLayers;
  private @Nullable FeedbackRun feedbackRun;

  public Workspace(Visits visits, Kernels kernels) {
    this.visits = visits;
    this.kernels = kernels;
    life = new Life(kernels.worms());
    timeline = new Timeline(life, kernels.days(), visits.longestLife());
    events = new Events(timeline);
    waiting = new WaitingLives(timeline);
    rows = new RowSums(kernels.sums());
  }

  /**
   * The buffer of an engine's owner of that number. Other engines use it too, so what it holds is
   * good only for the life in hand.
   */
  Buffer owned(int number) {
    while (owned.size() <= number) {
      owned.add(new Buffer());
    }
    return owned.get(number);
  }

  /** The table of life spans, which neighbouring sets often have in common. */
  LifeLayers layers(Exposure exposure) {
    if (lastLayers == null || !lastLayers.suits(exposure)) {
      lastLayers = new LifeLayers(exposure);
    }
    return lastLayers;
  }

  FeedbackRun feedbackRun() {
    if (feedbackRun == null) {
      feedbackRun = new FeedbackRun(waiting, visits, kernels);
    }
    return feedbackRun;
  }
}
