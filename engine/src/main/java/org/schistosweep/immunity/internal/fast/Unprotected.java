package org.schistosweep.immunity.internal.fast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.Antigen;

/** The readings that protection cannot touch, which are therefore the same for every A2. */
final class Unprotected implements Stage {
  private final SharedParts parts;
  private final Map<List<?>, A1Sums> byResponse = new HashMap<>();
  private final List<A1Sums> a1s = new ArrayList<>();
  private final double[] total = new double[1];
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
    return byResponse
        .computeIfAbsent(List.of(a1, regulation), key -> newSums(a1, regulation))
        .slot(0);
  }

  private A1Sums newSums(A1Response a1, Regulation regulation) {
    a1s.add(new A1Sums(parts.stimulus(a1, regulation), a1.gain(), parts.life, parts.readings));
    return a1s.get(a1s.size() - 1);
  }

  @Override
  public void run() {
    Life life = parts.life;
    for (int visit = 0; countsWorms && visit < life.blocks.visits(); visit++) {
      parts.readings.at(visit)[worms] = life.wormsAt(visit);
    }
    if (a1s.isEmpty()) {
      return;
    }
    // Blocks outermost, so that each one's days stay in cache for all the responses.
    int firstBlock = life.blocks.holding(life.firstDay(Antigen.CERCARIAE));
    boolean needed = true;
    for (int block = life.blocks.count() - 1; needed && block >= firstBlock; block--) {
      needed = life.blocks.visit(block) > 0;
      for (A1Sums sums : a1s) {
        if (sums.needs(block, block)) {
          needed = true;
          total[0] = sums.stimulus.total(block);
          sums.add(block, sums.stimulus.kept(block), total, 0, 1);
        }
      }
    }
    for (A1Sums sums : a1s) {
      sums.finish(0);
    }
  }
}
