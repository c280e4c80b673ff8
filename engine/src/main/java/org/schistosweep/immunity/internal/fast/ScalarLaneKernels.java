package org.schistosweep.immunity.internal.fast;

import org.schistosweep.internal.host.ParameterSet;

/** The definition of {@link LaneKernels}, and their fallback. */
final class ScalarLaneKernels implements LaneKernels {
  /** By gap in days, up to 1: whether the day's tally of deaths goes on. */
  static final double[] SAME_DAY = {1, 0};

  @Override
  public int width() {
    return 1;
  }

  @Override
  public void weighRows(
      double[] weights, int from, double[] rows, int start, int count, double[] out) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      s0 = Math.fma(rows[start + i], weights[from + i], s0);
      s1 = Math.fma(rows[start + i + 1], weights[from + i + 1], s1);
      s2 = Math.fma(rows[start + i + 2], weights[from + i + 2], s2);
      s3 = Math.fma(rows[start + i + 3], weights[from + i + 3], s3);
    }
    for (; i < count; i++) {
      s0 = Math.fma(rows[start + i], weights[from + i], s0);
    }
    out[0] = (s0 + s1) + (s2 + s3);
  }

  @Override
  public void feedBack(FeedbackTiles tiles, int firstDay, int days) {
    for (int day = 0; day < days; day++) {
      for (int tile = 0; tile < tiles.count; tile++) {
        double level = tiles.level[tile];
        double eggs =
            Halving.of(level, tiles.scale[tile])
                * tiles.worms[tiles.wormsAt[tile] + firstDay + day];
        tiles.eggs[tile * FeedbackTiles.MAX_DAYS + day] = eggs;
        tiles.level[tile] = Math.fma(level, tiles.kept[tile], ParameterSet.TRACE) + eggs;
      }
    }
  }

  @Override
  public void challenge(Events events, int from, int to, Survivors survivors) {
    int[] days = events.day;
    int[] arrival = events.arrival;
    double[] resistance = events.resistance;
    double[] kept = survivors.kept;
    double[] leftAfter = survivors.leftAfter;
    double[] enteredRows = survivors.entered;
    double[] wormRows = survivors.worms;
    double[] deathRows = survivors.deaths;
    int onsetDay = survivors.onsetDay;
    boolean fedByDeaths = survivors.antigen.isPulse();
    double strength = survivors.strength[0];
    double level = survivors.level[0];
    double worms = wormRows[from - 1];
    double deaths = deathRows[from - 1];
    for (int event = from; event < to; event++) {
      int before = days[event - 1];
      int day = days[event];
      int gap = Math.max(0, day - Math.max(before, onsetDay));
      level = Math.fma(level, kept[gap], (fedByDeaths ? deaths : worms) * leftAfter[gap]);
      double entered = Kernels.resists(resistance[event], level * strength);
      double died = enteredRows[arrival[event]];
      worms += entered - died;
      deaths = Math.fma(deaths, SAME_DAY[(before - day) >>> 31], died);
      enteredRows[event] = entered;
      wormRows[event] = worms;
      deathRows[event] = deaths;
    }
    survivors.level[0] = level;
  }
}
