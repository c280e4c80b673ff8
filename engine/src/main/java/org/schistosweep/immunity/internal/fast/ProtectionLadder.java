package org.schistosweep.immunity.internal.fast;

import java.util.LinkedHashMap;
import java.util.Map;
import org.schistosweep.internal.host.A1Response;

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
  private final Blocks blocks;
  private final RowSums products;
  private final A2Course course;
  private final double footScale;
  private final Map<A1Response, Fed> byResponse = new LinkedHashMap<>();
  private Fed[] a1s = {};
  private final double[] ceilings = new double[RUNGS];

  private static final class Fed {
    final A1Sums sums;
    final Stimulus regulated;
    int needy;

    Fed(A1Sums sums, Stimulus regulated) {
      this.sums = sums;
      this.regulated = regulated;
    }
  }

  ProtectionLadder(SharedParts parts, A2Course course, double foot) {
    this.parts = parts;
    this.course = course;
    blocks = parts.life.blocks;
    products = parts.workspace.rows;
    footScale = foot * course.response.gain() * Halving.LOG2_E;
  }

  private static int rung(double protection) {
    return Math.floorMod(Math.getExponent(protection) - LOWEST_EXPONENT, 2 * RUNGS) / 2;
  }

  /** The lowest protection on this one's ladder. */
  static double foot(double protection) {
    return Math.scalb(protection, -2 * rung(protection));
  }

  int a1(A1Response a1, double protection) {
    Regulation regulation = parts.regulation(course.response.antigen(), a1.regulation());
    Fed fed =
        byResponse.computeIfAbsent(
            a1, key -> new Fed(parts.newSums(a1), parts.stimulus(a1, regulation)));
    if (a1s.length < byResponse.size()) {
      a1s = byResponse.values().toArray(Fed[]::new);
    }
    return fed.sums.slot(rung(protection));
  }

  /**
   * Adds a block from the onset's on. Blocks must come last first.
   *
   * @return false if no earlier block can matter
   */
  boolean add(int block) {
    int page = blocks.page(block);
    boundSpared(course.before(page) * course.decay.kept[Blocks.LENGTH]);
    int needed = 0;
    for (Fed fed : a1s) {
      fed.needy = fed.sums.lanesThatNeed(block, ceilings);
      needed |= fed.needy;
    }
    if (needed == 0) {
      return blocks.visit(block) > 0 || needsUnprotected(block);
    }
    climb(page, needed);
    for (Fed fed : a1s) {
      products.ask(fed.needy == 0 ? Page.ONES : fed.regulated.terms(block), fed.needy);
    }
    double[] left = products.take(0, Page.DAYS);
    for (int i = 0; i < a1s.length; i++) {
      a1s[i].sums.add(block, a1s[i].regulated.kept(block), left, i * RUNGS, a1s[i].needy);
    }
    return true;
  }

  private boolean needsUnprotected(int block) {
    for (Fed fed : a1s) {
      if (fed.sums.needs(block, block)) {
        return true;
      }
    }
    return false;
  }

  int onsetBlock() {
    return course.onset.block();
  }

  /** Records A1, once every block is added. */
  void finish() {
    for (Fed fed : a1s) {
      fed.sums.finish(course.onset.block());
    }
  }

  /** Fills the row of each rung whose bit is set with a page of s. */
  private void climb(int page, int rungs) {
    DayKernels kernels = parts.kernels.days();
    double[] rows = products.rows;
    course.layOut(page, rows, 0);
    kernels.halvings(rows, 0, footScale, rows, 0, Page.DAYS);
    for (int rest = rungs & ~1, below = 0; rest != 0; rest &= rest - 1) {
      int rung = Integer.numberOfTrailingZeros(rest);
      kernels.fourthPowers(rows, below * SumKernels.ROW, rung * SumKernels.ROW, rung - below);
      below = rung;
    }
  }

  /** Sets a power of two above each rung's s, given a level that A2 stays above. */
  private void boundSpared(double lowestA2) {
    double halvings = footScale * lowestA2;
    // In 65,536ths, so that the loop needs only shifts. Rounding down keeps each bound a bound.
    long fine = (long) (Math.min(halvings, Halving.MOST) * 0x1p16);
    for (int rung = 0; rung < RUNGS; rung++) {
      long exponent = Double.MAX_EXPONENT - Math.min((fine << (2 * rung)) >> 16, Halving.MOST);
      ceilings[rung] = Double.longBitsToDouble(exponent << 52);
    }
  }
}
