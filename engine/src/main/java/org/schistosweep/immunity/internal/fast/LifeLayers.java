package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
import org.schistosweep.internal.host.Exposure;

/**
 * Draws a worm's life in days from 32 random bits and a table that stays in cache.
 *
 * <p>A life is the sum of n geometric waits, so it is negative binomial: P(L) = C(L - 1, n - 1) p^n
 * (1 - p)^(L - n). That curve has one peak, so layers of equal area can be stacked under it, as in
 * the ziggurat of Marsaglia and Tsang (2000). A draw picks a layer, and then a day within its
 * width. What the layers leave uncovered, about one part in 400, is drawn by inversion.
 */
final class LifeLayers {
  /** Stands for every life that outlasts the oldest person's last visit. */
  static final int ENDLESS = Blocks.MAX * Blocks.LENGTH;

  static final int LAYER_BITS = 11;
  static final int POSITION_BITS = Integer.SIZE - LAYER_BITS;
  static final int POSITION = (1 << POSITION_BITS) - 1;

  private static final int LAYERS = 1 << LAYER_BITS;

  private static final int GUIDE_BITS = 8;

  /** The curve ends where a day's chance falls below this. */
  private static final double NEVER_SEEN = 0x1p-44;

  private final int stages;
  private final double hazard;

  /** A layer's first day times 2^16, plus its width. An entry of 0 is for what is uncovered. */
  private final int[] layers = new int[LAYERS];

  /** The running total of uncovered chance by day, from the shortest life on, and then ENDLESS. */
  private final double[] uncovered;

  /** Where each of some equal parts of the uncovered chance begins, to shorten the search. */
  private final int[] guide = new int[(1 << GUIDE_BITS) + 1];

  LifeLayers(Exposure exposure) {
    stages = exposure.wormStages();
    hazard = exposure.stageHazard();
    uncovered = chances();
    stack(uncovered);
    for (int i = 1; i < uncovered.length; i++) {
      uncovered[i] += uncovered[i - 1];
    }
    for (int part = 0, day = 0; part < guide.length; part++) {
      double share = share(part << (POSITION_BITS - GUIDE_BITS));
      while (day < uncovered.length - 1 && uncovered[day] < share) {
        day++;
      }
      guide[part] = day;
    }
  }

  boolean suits(Exposure exposure) {
    return exposure.wormStages() == stages && exposure.stageHazard() == hazard;
  }

  /** The chance of each life from the shortest on, worked outwards from the peak. */
  private double[] chances() {
    double stay = StrictMath.exp(-hazard);
    double leave = -StrictMath.expm1(-hazard);
    int peak = (int) Math.max(stages, Math.min(ENDLESS - 1, (stages - 1) / leave + 1));
    double logPeak = stages * StrictMath.log(leave) - hazard * (peak - stages);
    for (int i = 1; i < stages; i++) {
      logPeak += StrictMath.log((double) (peak - i) / i);
    }
    // Past the mean by 8 standard deviations and 32 mean waits, no day's chance can be seen.
    double far = (stages + 8 * Math.sqrt(stages * stay) + 32) / leave;
    double[] chances = new double[(int) Math.min(ENDLESS, far) - stages + 1];
    double chance = StrictMath.exp(logPeak);
    double total = 0;
    int life = peak;
    for (; life - stages < chances.length - 1 && chance >= NEVER_SEEN; life++) {
      chances[life - stages] = chance;
      total += chance;
      chance *= stay * life / (life - stages + 1);
    }
    chance = chances[peak - stages];
    for (int day = peak - 1; day >= stages && chance >= NEVER_SEEN; day--) {
      chance *= (day - stages + 1) / (stay * day);
      chances[day - stages] = chance;
      total += chance;
    }
    double[] seen = Arrays.copyOf(chances, life - stages + 1);
    seen[seen.length - 1] = Math.max(0, 1 - total);
    return seen;
  }

  /** Fills the layers from the bottom up, and leaves in the array what they do not cover. */
  private void stack(double[] chances) {
    int endless = chances.length - 1;
    int layer = (int) (chances[endless] * LAYERS);
    Arrays.fill(layers, 0, layer, ENDLESS << 16);
    chances[endless] -= (double) layer / LAYERS;
    double height = 0;
    for (int low = 0, high = endless - 1; low <= high; ) {
      double width = high - low + 1;
      if (layer == LAYERS || (chances[high] - height) * width * LAYERS < 1) {
        chances[high] = Math.max(0, chances[high] - height);
        high--;
      } else if ((chances[low] - height) * width * LAYERS < 1) {
        chances[low] = Math.max(0, chances[low] - height);
        low++;
      } else {
        layers[layer++] = (stages + low) << 16 | (high - low + 1);
        height += 1 / (width * LAYERS);
      }
    }
  }

  /**
   * Gives each worm the layer that the high bits of its random int pick. The low bits are its
   * position there. An uncovered life is drawn at once, and given as a layer of no width.
   */
  void pick(WormKernels kernels, int[] random, int[] out, int worms) {
    int[] layers = this.layers;
    for (int worm = 0; worm < worms; worm++) {
      // The mask changes no index, but spares the JIT a check of each.
      out[worm] = layers[(random[worm] >>> POSITION_BITS) & (layers.length - 1)];
    }
    for (int worm = kernels.nextZero(out, 0, worms);
        worm < worms;
        worm = kernels.nextZero(out, worm + 1, worms)) {
      out[worm] = uncoveredLife(random[worm] & POSITION) << 16;
    }
  }

  private int uncoveredLife(int position) {
    int part = position >>> (POSITION_BITS - GUIDE_BITS);
    double share = share(position);
    int low = guide[part];
    for (int size = guide[part + 1] - low + 1; size > 1; size -= size >> 1) {
      long below = Double.doubleToRawLongBits(uncovered[low + (size >> 1) - 1] - share) >> 63;
      low += size >> 1 & (int) below;
    }
    return low == uncovered.length - 1 ? ENDLESS : stages + low;
  }

  private double share(int position) {
    return uncovered[uncovered.length - 1] * (position + 0.5) / (1 << POSITION_BITS);
  }
}
