package org.schistosweep.immunity.internal.fast;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.Antigen;

/** The readings that protection cannot touch, which are therefore the same for every A2. */
final class Unprotected implements Stage {
  private final SharedParts parts;
  private final Map<List<?>, A1Sums> a1s = new LinkedHashMap<>();
  private final int worms;
  private boolean countsWorms;

  Unprotected(SharedParts parts) {
    this.parts = parts;
    worms = parts.readings.newSlot();
  }

  /** Worm burdens, when A2 acts on eggs. */
  int worms() {
    countsWorms = true;
    return worms;
  }

  /** An A1 whose antigen and regulator are both beyond A2's reach. */
  int a1(A1Response a1, Antigen regulator) {
    Regulation regulation = parts.regulation(regulator, a1.regulation());
    return a1s.computeIfAbsent(List.of(a1, regulation), key -> parts.newSums(a1, regulation))
        .slot(0);
  }

  @Override
  public void run() {
    Life life = parts.life;
    for (int visit = 0; countsWorms && visit < life.blocks.visits(); visit++) {
      parts.readings.at(visit)[worms] = life.wormsAt(visit);
    }
    // Blocks outermost, so that each one's days stay in cache for all the responses.
    int firstBlock = life.blocks.holding(life.firstDay(Antigen.CERCARIAE));
    double[] total = parts.scratch.lanes;
    for (int block = life.blocks.count() - 1; block >= firstBlock; block--) {
      for (A1Sums sums : a1s.values()) {
        if (sums.needs(block, block)) {
          total[0] = sums.stimulus.total(block);
          sums.add(block, sums.stimulus.kept(block), total);
        }
      }
    }
    for (A1Sums sums : a1s.values()) {
      sums.finish(0);
    }
  }
}
