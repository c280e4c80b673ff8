package org.schistosweep.job.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.schistosweep.job.Work;
import org.schistosweep.storage.Folder;
import org.schistosweep.sweep.Sweep;

/** Runs probes of a sweep in turn until their pace has settled. */
final class PaceEstimate {
  private static final int PROBES = 8;

  private final List<TimedSample> probes = new ArrayList<>();
  private final double cost;
  private double costRun;
  private double secondsRun;

  /** Runs the trial. It also ends once it has done as much work as the whole sweep. */
  PaceEstimate(Sweep sweep, List<Work> pieces, Folder scratch) throws IOException {
    cost = pieces.stream().mapToDouble(Work::cost).sum();
    List<Work> sample = sample(pieces);
    WarmUp warmUp = new WarmUp();
    for (int turn = 0; secondsRun < WarmUp.MOST_SECONDS && costRun < cost; turn++) {
      int index = turn % PROBES;
      if (index == probes.size()) {
        // Steps of the golden ratio spread the positions, whatever the order of the pieces.
        probes.add(new TimedSample(sweep, sample.get(index), (0.5 + 0.618 * index) % 1));
      }
      secondsRun += probes.get(index).run(scratch);
      costRun += probes.get(index).cost();
      if (index == PROBES - 1 && warmUp.isOverAt(pace())) {
        break;
      }
    }
  }

  /** The pieces at even steps through the total cost, so that each stands for an equal share. */
  private List<Work> sample(List<Work> pieces) {
    List<Work> sample = new ArrayList<>();
    double sum = 0;
    for (Work work : pieces) {
      sum += work.cost();
      while ((sample.size() + 0.5) * cost / PROBES <= sum) {
        sample.add(work);
      }
    }
    return sample;
  }

  private double pace() {
    return probes.stream().mapToDouble(TimedSample::secondsPerCost).average().orElseThrow();
  }

  /** The whole sweep's work on one core, at the best pace. */
  double warmSeconds() {
    return cost * pace();
  }

  /** The time that was lost before that pace was reached. */
  double warmUpSeconds() {
    return Math.max(0, secondsRun - costRun * pace());
  }

  double bytesPerTuple(long bytesOfFooters) {
    return probes.stream()
        .mapToDouble(probe -> probe.bytesPerTuple(bytesOfFooters))
        .average()
        .orElseThrow();
  }
}
