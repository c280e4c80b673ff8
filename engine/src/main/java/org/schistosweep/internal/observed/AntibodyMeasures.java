package org.schistosweep.internal.observed;

import static org.schistosweep.internal.observed.Measure.A1_A2_CORRELATION;
import static org.schistosweep.internal.observed.Measure.A1_EGGS_CORRELATION;
import static org.schistosweep.internal.observed.Measure.A1_PERSISTENCE;
import static org.schistosweep.internal.observed.Measure.A1_RANK;
import static org.schistosweep.internal.observed.Measure.A1_RANK_CHANGE;
import static org.schistosweep.internal.observed.Measure.A1_SHARE_RISEN;
import static org.schistosweep.internal.observed.Measure.A2_EGGS_CORRELATION;
import static org.schistosweep.internal.observed.Measure.A2_PERSISTENCE;
import static org.schistosweep.internal.observed.Measure.A2_RANK;
import static org.schistosweep.internal.observed.Measure.A2_RANK_CHANGE;
import static org.schistosweep.internal.observed.Measure.A2_SHARE_RISEN;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/**
 * Takes the measures of antibodies. Readings are in arbitrary units, so only their ranks count. A
 * measure is taken only where the real survey has enough readings, and over the same people.
 */
final class AntibodyMeasures implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FEWEST_READINGS = 8;

  /** Correlations are noisy, so they are taken in a few wide age bands. */
  private static final int PEOPLE_A_WIDE_BAND = 50;

  private static final int MOST_WIDE_BANDS = 4;
  private static final int[] WEEKS = {0, 18, 36};

  private final int[] ages;
  private final AgeBand[] bands;
  private final AgeBand[] wideBands;
  private final RankScale eggScale;
  private final RankScale[] scales = new RankScale[2];

  /** By antibody and visit, the scale of the readings before and after treatment together. */
  private final RankScale[][] pairScales = new RankScale[2][Readings.VISITS];

  AntibodyMeasures(int[] ages, List<AgeBand> bands, Readings real) {
    this.ages = ages;
    this.bands = bands.toArray(AgeBand[]::new);
    int wide = Math.max(1, Math.min(MOST_WIDE_BANDS, ages.length / PEOPLE_A_WIDE_BAND));
    wideBands = AgeBand.cut(ages, wide).toArray(AgeBand[]::new);
    eggScale = new RankScale(real.eggs());
    for (int antibody = 0; antibody < 2; antibody++) {
      double[][] visits = real.antibodies()[antibody];
      scales[antibody] = new RankScale(visits[0]);
      for (int visit = 1; visit < Readings.VISITS; visit++) {
        double[] pairs = joined(visits[0], visits[visit]);
        for (int person = 0; person < ages.length; person++) {
          if (Double.isNaN(visits[0][person]) || Double.isNaN(visits[visit][person])) {
            pairs[person] = Double.NaN;
            pairs[ages.length + person] = Double.NaN;
          }
        }
        pairScales[antibody][visit] = new RankScale(pairs);
      }
    }
  }

  /** Gives each statistic with its value in its own units, always in the same order. */
  void measure(Readings readings, ObjDoubleConsumer<Statistic> sink) {
    double[] eggs = eggScale.ranks(readings.eggs());
    double[] a1 = scales[0].ranks(readings.antibodies()[0][0]);
    double[] a2 = scales[1].ranks(readings.antibodies()[1][0]);
    List<Paired> all = new ArrayList<>();
    for (AgeBand band : bands) {
      all.add(new Paired(A1_RANK, 0, band, a1, a1));
      all.add(new Paired(A2_RANK, 0, band, a2, a2));
    }
    for (AgeBand band : wideBands) {
      all.add(new Paired(A1_A2_CORRELATION, 0, band, a1, a2));
      all.add(new Paired(A1_EGGS_CORRELATION, 0, band, a1, eggs));
      all.add(new Paired(A2_EGGS_CORRELATION, 0, band, a2, eggs));
    }
    addFollowUps(all, readings, 0, List.of(A1_RANK_CHANGE, A1_SHARE_RISEN, A1_PERSISTENCE));
    addFollowUps(all, readings, 1, List.of(A2_RANK_CHANGE, A2_SHARE_RISEN, A2_PERSISTENCE));
    for (Paired paired : all) {
      int[] people = paired.people();
      if (people.length >= FEWEST_READINGS) {
        int youngest = ages[people[0]];
        int oldest = ages[people[people.length - 1]];
        sink.accept(
            new Statistic(paired.measure, youngest, oldest, paired.week, people.length),
            paired.value(people));
      }
    }
  }

  private void addFollowUps(
      List<Paired> all, Readings readings, int antibody, List<Measure> measures) {
    double[][] visits = readings.antibodies()[antibody];
    for (int visit = 1; visit < Readings.VISITS; visit++) {
      double[] ranks = pairScales[antibody][visit].ranks(joined(visits[0], visits[visit]));
      double[] before = Arrays.copyOf(ranks, ages.length);
      double[] after = Arrays.copyOfRange(ranks, ages.length, ranks.length);
      for (Measure measure : measures) {
        all.add(new Paired(measure, WEEKS[visit], new AgeBand(0, ages.length), before, after));
      }
    }
  }

  private static double[] joined(double[] before, double[] after) {
    double[] both = Arrays.copyOf(before, before.length + after.length);
    System.arraycopy(after, 0, both, before.length, after.length);
    return both;
  }

  /** A measure of two rankings, over those people of a band who are in both. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Paired(Measure measure, int week, AgeBand band, double[] x, double[] y) {
    int[] people() {
      int[] people = new int[band.size()];
      int count = 0;
      for (int i = band.first(); i < band.end(); i++) {
        people[count] = i;
        count += Double.isNaN(x[i] + y[i]) ? 0 : 1;
      }
      return Arrays.copyOf(people, count);
    }

    double value(int[] people) {
      double weight = 1.0 / people.length;
      double meanX = 0;
      double meanY = 0;
      for (int i : people) {
        meanX += weight * x[i];
        meanY += weight * y[i];
      }
      return switch (measure) {
        case A1_RANK, A2_RANK -> meanX;
        case A1_RANK_CHANGE, A2_RANK_CHANGE -> meanY - meanX;
        case A1_SHARE_RISEN, A2_SHARE_RISEN ->
            (double) Arrays.stream(people).filter(i -> y[i] > x[i]).count() / people.length;
        default -> correlation(people, meanX, meanY);
      };
    }

    /** It is 0 where either ranking is constant. */
    private double correlation(int[] people, double meanX, double meanY) {
      double weight = 1.0 / people.length;
      double xx = 0;
      double xy = 0;
      double yy = 0;
      for (int i : people) {
        xx += weight * (x[i] - meanX) * (x[i] - meanX);
        xy += weight * (y[i] - meanY) * (x[i] - meanX);
        yy += weight * (y[i] - meanY) * (y[i] - meanY);
      }
      return Math.min(xx, yy) < 1e-20 ? 0 : xy / Math.sqrt(xx * yy);
    }
  }
}
