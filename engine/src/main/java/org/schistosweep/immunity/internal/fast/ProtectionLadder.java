package org.schistosweep.immunity.internal.fast;

import java.util.LinkedHashMap;
import java.util.Map;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.A2Response;

/**
 * Egg-fed A1 under protections that differ by powers of four, for one course of A2.
 *
 * <p>A block adds to A1 the dot product of its {@link Stimulus} terms with s = exp(-η A2). Since
 * exp(-4ηA) = exp(-ηA)^4, one exponential a day serves a whole ladder of protections, with two
 * squarings a rung. Every protection, alone or not, has one fixed place on one ladder, so it always
 * gets the same bits. Eight rungs magnify rounding by at most 4^7, to some 10^-12.
 */
final class ProtectionLadder {
  private static final int RUNGS = Kernels.MAX_LANES;

  /** Ladders span 2^-12 to 2^4, which holds the protections that matter, and so on either side. */
  private static final int LOWEST_EXPONENT = -12;

  private final SharedParts parts;
  private final Kernels kernels;
  private final Blocks blocks;
  private final A2Response response;
  private final double footScale;
  private final double keptOverBlock;
  private final Map<A1Response, A1Sums> byResponse = new LinkedHashMap<>();
  private A1Sums[] a1s = {};

  private final double[] ceilings = new double[RUNGS];
  private final double[] left = new double[RUNGS];

  ProtectionLadder(SharedParts parts, A2Response response, double foot) {
    this.parts = parts;
    this.response = response;
    kernels = parts.kernels;
    blocks = parts.life.blocks;
    footScale = foot * response.gain() * Kernels.LOG2_E;
    keptOverBlock = parts.decay(response.decay()).kept[Blocks.LENGTH];
  }

  private static int rung(double protection) {
    return Math.floorMod(Math.getExponent(protection) - LOWEST_EXPONENT, 2 * RUNGS) / 2;
  }

  /** The lowest protection on this one's ladder. */
  static double foot(double protection) {
    return Math.scalb(protection, -2 * rung(protection));
  }

  int a1(A1Response a1, double protection) {
    Regulation regulation = parts.regulation(response.antigen(), a1.regulation());
    A1Sums sums = byResponse.computeIfAbsent(a1, key -> parts.newSums(a1, regulation));
    sums.stimulus.keepTerms();
    if (a1s.length < byResponse.size()) {
      a1s = byResponse.values().toArray(A1Sums[]::new);
    }
    return sums.slot(rung(protection));
  }

  /** Records A1, given A2 by day for a gain of 1. */
  void run(double[] course, int onsetBlock) {
    for (int block = blocks.count() - 1; block >= onsetBlock; block--) {
      addBlock(course, block);
    }
    for (A1Sums sums : a1s) {
      sums.finish(onsetBlock);
    }
  }

  private void addBlock(double[] course, int block) {
    double[] spared = parts.scratch.take(1, RUNGS * Blocks.LENGTH);
    int days = blocks.window(block);
    int at = block * Blocks.LENGTH;
    boundSpared(course[Blocks.ORIGIN + blocks.firstDay(block) - 1] * keptOverBlock);
    int built = 0;
    for (A1Sums sums : a1s) {
      int needy = sums.lanesThatNeed(block, ceilings);
      if (needy == 0) {
        continue;
      }
      for (; needy >> built != 0; built++) {
        if (built == 0) {
          kernels.halvings(course, blocks.windowStart(block) - 1, footScale, spared, days);
        } else {
          kernels.fourthPowers(spared, (built - 1) * Blocks.LENGTH, built * Blocks.LENGTH, days);
        }
      }
      kernels.dots(sums.stimulus.terms(block), at, spared, days, needy, left);
      sums.add(block, sums.stimulus.kept(block), left, needy);
    }
  }

  /** Sets a power of two above each rung's s, given a level that A2 stays above. */
  private void boundSpared(double lowestA2) {
    double halvings = footScale * lowestA2;
    for (int rung = 0; rung < RUNGS; rung++, halvings *= 4) {
      int exponent = Double.MAX_EXPONENT - Math.min((int) halvings, Kernels.MAX_HALVINGS);
      ceilings[rung] = Double.longBitsToDouble((long) exponent << 52);
    }
  }
}
