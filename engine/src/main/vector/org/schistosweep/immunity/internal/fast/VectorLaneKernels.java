package org.schistosweep.immunity.internal.fast;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.schistosweep.immunity.internal.fast.Kernels.ROUNDER;
import static org.schistosweep.immunity.internal.fast.Vectors.LANES;
import static org.schistosweep.immunity.internal.fast.Vectors.LONGS;
import static org.schistosweep.immunity.internal.fast.Vectors.ONE_BITS;
import static org.schistosweep.immunity.internal.fast.Vectors.S;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.schistosweep.internal.host.ParameterSet;

/** {@link ScalarLaneKernels} on {@link Vectors}, bit for bit. */
final class VectorLaneKernels implements LaneKernels {
  private static final int TILE = FeedbackTiles.MAX_DAYS * LANES;

  /** 1 on a JVM that could only emulate vectors, so that the scalar kernels are taken instead. */
  @Override
  public int width() {
    return DoubleVector.SPECIES_PREFERRED.length() == 1 ? 1 : LANES;
  }

  @Override
  public void weighRows(
      double[] weights, int from, double[] rows, int start, int count, double[] out) {
    DoubleVector s0 = zero(S);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      int at = start + i * LANES;
      s0 = fromArray(S, rows, at).fma(broadcast(S, weights[from + i]), s0);
      s1 = fromArray(S, rows, at + LANES).fma(broadcast(S, weights[from + i + 1]), s1);
      s2 = fromArray(S, rows, at + 2 * LANES).fma(broadcast(S, weights[from + i + 2]), s2);
      s3 = fromArray(S, rows, at + 3 * LANES).fma(broadcast(S, weights[from + i + 3]), s3);
    }
    for (; i < count; i++) {
      s0 = fromArray(S, rows, start + i * LANES).fma(broadcast(S, weights[from + i]), s0);
    }
    s0.add(s1).add(s2.add(s3)).intoArray(out, 0);
  }

  /** The four tiles are written out, so that their levels stay in registers. */
  @Override
  public void feedBack(FeedbackTiles tiles, int firstDay, int days) {
    double[] worms = tiles.worms;
    double[] eggs = tiles.eggs;
    LongVector most = LongVector.broadcast(LONGS, Halving.MOST_BITS);
    DoubleVector speck = broadcast(S, Halving.SPECK);
    DoubleVector trace = broadcast(S, ParameterSet.TRACE);
    DoubleVector rounder = broadcast(S, ROUNDER);
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector c1 = broadcast(S, Halving.C1);
    DoubleVector c2 = broadcast(S, Halving.C2);
    DoubleVector c3 = broadcast(S, Halving.C3);
    DoubleVector c4 = broadcast(S, Halving.C4);
    DoubleVector c5 = broadcast(S, Halving.C5);
    DoubleVector c6 = broadcast(S, Halving.C6);
    DoubleVector c7 = broadcast(S, Halving.C7);
    DoubleVector c8 = broadcast(S, Halving.C8);
    DoubleVector c9 = broadcast(S, Halving.C9);
    DoubleVector c10 = broadcast(S, Halving.C10);
    DoubleVector level0 = fromArray(S, tiles.level, 0);
    DoubleVector scale0 = broadcast(S, tiles.scale[0]);
    DoubleVector kept0 = broadcast(S, tiles.kept[0]);
    int worms0 = tiles.wormsAt[0] + firstDay * LANES;
    DoubleVector level1 = fromArray(S, tiles.level, LANES);
    DoubleVector scale1 = broadcast(S, tiles.scale[1]);
    DoubleVector kept1 = broadcast(S, tiles.kept[1]);
    int worms1 = tiles.wormsAt[1] + firstDay * LANES;
    DoubleVector level2 = fromArray(S, tiles.level, 2 * LANES);
    DoubleVector scale2 = broadcast(S, tiles.scale[2]);
    DoubleVector kept2 = broadcast(S, tiles.kept[2]);
    int worms2 = tiles.wormsAt[2] + firstDay * LANES;
    DoubleVector level3 = fromArray(S, tiles.level, 3 * LANES);
    DoubleVector scale3 = broadcast(S, tiles.scale[3]);
    DoubleVector kept3 = broadcast(S, tiles.kept[3]);
    int worms3 = tiles.wormsAt[3] + firstDay * LANES;
    for (int i = 0; i < days * LANES; i += LANES) {
      DoubleVector x =
          level0.fma(scale0, speck).reinterpretAsLongs().min(most).reinterpretAsDoubles();
      DoubleVector rounded = rounder.sub(x);
      DoubleVector r = rounder.sub(rounded).sub(x);
      DoubleVector r2 = r.mul(r);
      DoubleVector odd = r2.fma(c9, c7).fma(r2, c5).fma(r2, c3).fma(r2, c1).fma(r, one);
      x = r2.fma(c10, c8).fma(r2, c6).fma(r2, c4).fma(r2, c2).fma(r2, odd);
      LongVector s = x.reinterpretAsLongs().add(rounded.reinterpretAsLongs().lanewise(LSHL, 52));
      x = s.reinterpretAsDoubles().mul(fromArray(S, worms, worms0 + i));
      x.intoArray(eggs, i);
      level0 = level0.fma(kept0, trace).add(x);

      x = level1.fma(scale1, speck).reinterpretAsLongs().min(most).reinterpretAsDoubles();
      rounded = rounder.sub(x);
      r = rounder.sub(rounded).sub(x);
      r2 = r.mul(r);
      odd = r2.fma(c9, c7).fma(r2, c5).fma(r2, c3).fma(r2, c1).fma(r, one);
      x = r2.fma(c10, c8).fma(r2, c6).fma(r2, c4).fma(r2, c2).fma(r2, odd);
      s = x.reinterpretAsLongs().add(rounded.reinterpretAsLongs().lanewise(LSHL, 52));
      x = s.reinterpretAsDoubles().mul(fromArray(S, worms, worms1 + i));
      x.intoArray(eggs, TILE + i);
      level1 = level1.fma(kept1, trace).add(x);

      x = level2.fma(scale2, speck).reinterpretAsLongs().min(most).reinterpretAsDoubles();
      rounded = rounder.sub(x);
      r = rounder.sub(rounded).sub(x);
      r2 = r.mul(r);
      odd = r2.fma(c9, c7).fma(r2, c5).fma(r2, c3).fma(r2, c1).fma(r, one);
      x = r2.fma(c10, c8).fma(r2, c6).fma(r2, c4).fma(r2, c2).fma(r2, odd);
      s = x.reinterpretAsLongs().add(rounded.reinterpretAsLongs().lanewise(LSHL, 52));
      x = s.reinterpretAsDoubles().mul(fromArray(S, worms, worms2 + i));
      x.intoArray(eggs, 2 * TILE + i);
      level2 = level2.fma(kept2, trace).add(x);

      x = level3.fma(scale3, speck).reinterpretAsLongs().min(most).reinterpretAsDoubles();
      rounded = rounder.sub(x);
      r = rounder.sub(rounded).sub(x);
      r2 = r.mul(r);
      odd = r2.fma(c9, c7).fma(r2, c5).fma(r2, c3).fma(r2, c1).fma(r, one);
      x = r2.fma(c10, c8).fma(r2, c6).fma(r2, c4).fma(r2, c2).fma(r2, odd);
      s = x.reinterpretAsLongs().add(rounded.reinterpretAsLongs().lanewise(LSHL, 52));
      x = s.reinterpretAsDoubles().mul(fromArray(S, worms, worms3 + i));
      x.intoArray(eggs, 3 * TILE + i);
      level3 = level3.fma(kept3, trace).add(x);
    }
    level0.intoArray(tiles.level, 0);
    level1.intoArray(tiles.level, LANES);
    level2.intoArray(tiles.level, 2 * LANES);
    level3.intoArray(tiles.level, 3 * LANES);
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
    DoubleVector strength = fromArray(S, survivors.strength, 0);
    DoubleVector level = fromArray(S, survivors.level, 0);
    DoubleVector worms = fromArray(S, wormRows, (from - 1) * LANES);
    DoubleVector deaths = fromArray(S, deathRows, (from - 1) * LANES);
    // Choosing between two vectors inside the loop would make the JIT allocate them.
    double[] feedRows = survivors.counts(survivors.antigen);
    for (int event = from; event < to; event++) {
      int before = days[event - 1];
      int day = days[event];
      int gap = Math.max(0, day - Math.max(before, onsetDay));
      DoubleVector gain = fromArray(S, feedRows, (event - 1) * LANES).mul(leftAfter[gap]);
      level = level.fma(broadcast(S, kept[gap]), gain);
      DoubleVector entered =
          broadcast(S, resistance[event])
              .sub(level.mul(strength))
              .reinterpretAsLongs()
              .lanewise(LSHR, 63)
              .sub(1)
              .and(ONE_BITS)
              .reinterpretAsDoubles();
      DoubleVector died = fromArray(S, enteredRows, arrival[event] * LANES);
      worms = worms.add(entered.sub(died));
      deaths = deaths.fma(broadcast(S, ScalarLaneKernels.SAME_DAY[(before - day) >>> 31]), died);
      entered.intoArray(enteredRows, event * LANES);
      worms.intoArray(wormRows, event * LANES);
      deaths.intoArray(deathRows, event * LANES);
    }
    level.intoArray(survivors.level, 0);
  }
}
