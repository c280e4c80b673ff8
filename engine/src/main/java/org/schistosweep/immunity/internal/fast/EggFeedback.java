package org.schistosweep.immunity.internal.fast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.A2Response;
import org.schistosweep.internal.host.Antigen;

/**
 * Every A2 that both acts on eggs and is fed by them. Each day needs the one before, and an
 * exponential, so one life alone would leave the processor waiting. Lives that reach the onset are
 * therefore put aside, and {@link FeedbackRun} follows many at once, a person in each vector lane.
 */
final class EggFeedback implements Stage {
  private final SharedParts parts;
  private final WaitingLives waiting;
  private final Map<Onset, FeedbackSets> byOnset = new LinkedHashMap<>();
  private final Map<List<?>, FeedbackSets.Protection> protections = new HashMap<>();

  /** The antigens whose counts are needed after the onset. */
  private final List<Antigen> antigens = new ArrayList<>(List.of(Antigen.LIVE_WORMS));

  EggFeedback(SharedParts parts) {
    this.parts = parts;
    waiting = parts.workspace.waiting;
  }

  FeedbackSets.Protection under(A2Response a2, double protection) {
    return protections.computeIfAbsent(
        List.of(a2, protection),
        key ->
            byOnset
                .computeIfAbsent(parts.onset(a2), onset -> new FeedbackSets(parts, onset))
                .add(a2, protection));
  }

  /** The slot of an A1 that eggs feed or regulate. */
  int a1(FeedbackSets.Protection protection, A1Response a1) {
    if (!antigens.contains(a1.antigen().unprotected())) {
      antigens.add(a1.antigen());
    }
    return protection.a1(a1);
  }

  @Override
  public void run() {
    if (byOnset.isEmpty()) {
      return;
    }
    int pages = parts.life.blocks.pages();
    int firstPage = pages;
    for (FeedbackSets sets : byOnset.values()) {
      sets.recordUntilOnset(waiting.count());
      firstPage = Math.min(firstPage, sets.onset.page());
    }
    if (firstPage < pages) {
      waiting.add(parts.readings.person(), firstPage, antigens);
      if (waiting.isFull()) {
        finish();
      }
    }
  }

  @Override
  public void finish() {
    for (FeedbackSets sets : byOnset.values()) {
      parts.workspace.feedbackRun().follow(sets, parts.readings);
    }
    waiting.clear();
  }
}
