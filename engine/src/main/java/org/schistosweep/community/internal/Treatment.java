package org.schistosweep.community.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.special.Beta;
import org.schistosweep.model.Seeds;

/** How well the drug works, and who comes for it. It keeps tables, so it serves one thread. */
public final class Treatment {
  /** A lower correlation is taken as 0, since Beta's distribution function is too slow there. */
  private static final double LEAST_CORRELATION = 1e-6;

  /** That function is kept at the ends of so many equal cells, which settles all but 1 in this. */
  private static final int CELLS = 128;

  /** Far more than that function's error. */
  private static final double MARGIN = 1e-6;

  private final double efficacy;
  private final double neverTreated;
  private final double correlation;
  private final Map<Double, Attendance> byCoverage = new HashMap<>();

  public Treatment(double efficacy, double neverTreated, double correlation) {
    this.efficacy = efficacy;
    this.neverTreated = neverTreated;
    this.correlation = correlation;
  }

  double efficacy() {
    return efficacy;
  }

  /** Who comes to rounds that aim at a coverage above 0. */
  Attendance at(double coverage) {
    return byCoverage.computeIfAbsent(coverage, Attendance::new);
  }

  /** Whoever comes at one coverage would also have come at a higher one. */
  final class Attendance {
    private final double mean;

    /** Beta's distribution function at the cells' ends; NaN until it is needed. */
    private final double[] known = new double[correlation < LEAST_CORRELATION ? 0 : CELLS + 1];

    private Attendance(double coverage) {
      mean = coverage / (1 - neverTreated);
      Arrays.fill(known, Double.NaN);
    }

    boolean comes(Resident person, int day) {
      if (neverTreated > 0 && Resident.uniform(person.seed(Chance.NEVER_TREATED)) < neverTreated) {
        return false;
      }
      if (mean >= 1) {
        return true;
      }
      double draw = Resident.uniform(Seeds.derive(person.seed(Chance.ATTENDANCE), day));
      if (correlation < LEAST_CORRELATION) {
        return draw < mean;
      }
      double rank = Resident.uniform(person.seed(Chance.RANK));
      if (correlation == 1) {
        return rank > 1 - mean;
      }
      // The draw is below the rank's quantile exactly when its own probability is below the rank.
      int cell = (int) (draw * CELLS);
      return atEnd(cell) - MARGIN < rank
          && (atEnd(cell + 1) + MARGIN < rank || probability(draw) < rank);
    }

    private double atEnd(int end) {
      if (Double.isNaN(known[end])) {
        known[end] = end % CELLS == 0 ? (double) end / CELLS : probability((double) end / CELLS);
      }
      return known[end];
    }

    private double probability(double chance) {
      double size = (1 - correlation) / correlation;
      return Beta.regularizedBeta(chance, mean * size, (1 - mean) * size);
    }
  }
}
