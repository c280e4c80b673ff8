package org.schistosweep.job;

import static org.schistosweep.sweep.JobSettings.EARLY_STOPPING;
import static org.schistosweep.sweep.JobSettings.FIRST_LOOK;
import static org.schistosweep.sweep.JobSettings.MAX_REPLICATES;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.sql.Row;
import org.schistosweep.console.Messages;
import org.schistosweep.model.Parameter;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.Script;

/**
 * Simulates in rounds, each of which doubles the replicates. After each round comes a look: the
 * model's SQL says which sets go on. A set that is too close to call goes on up to {@code
 * max_replicates}, and one that clearly passes up to the config's {@code replicates}.
 *
 * <p>A look sees only the replicates before it, so a resumed run makes the same decisions. The
 * looks fall at the same counts whatever those two settings are, so raising either only adds rows.
 */
final class EarlyStopping {
  private final Sweep sweep;
  private final Script test;

  private EarlyStopping(Sweep sweep, Script test) {
    this.sweep = sweep;
    this.test = test;
  }

  /** The sweep's early stopping, if it is switched on. */
  static Optional<EarlyStopping> of(Sweep sweep) {
    if (sweep.settings().choice(EARLY_STOPPING).equals("off")) {
      return Optional.empty();
    }
    Script test =
        Script.find(sweep.model(), "early_stopping.sql")
            .orElseThrow(
                () ->
                    new BadInputException(
                        "%s: the %s model has no verdicts to settle; leave this setting out"
                            .formatted(EARLY_STOPPING.name(), sweep.model().name())));
    return Optional.of(new EarlyStopping(sweep, test));
  }

  /** The most replicates that a set can get. */
  int cap() {
    return Math.max(sweep.replicates(), sweep.settings().whole(MAX_REPLICATES));
  }

  /** The verdict settings that decisions, and so rows, depend on. */
  List<Parameter> verdictSettings() {
    return sweep.model().verdictSettings().stream().filter(test::uses).toList();
  }

  /** Runs every round. */
  void run(PieceFiller filler) throws IOException {
    BitSet active = new BitSet();
    active.set(0, sweep.design().size());
    int seen = Math.min(cap(), sweep.settings().whole(FIRST_LOOK));
    filler.fill(label(1, active), cut(active, 0, seen));
    for (int look = 1; seen < cap() && !active.isEmpty(); look++) {
      BitSet close = new BitSet();
      BitSet closeOrPassing = new BitSet();
      for (Iterator<Row> rows = decide(filler, look, seen); rows.hasNext(); ) {
        Row row = rows.next();
        int set = row.getInt(0);
        closeOrPassing.set(set, active.get(set));
        close.set(set, active.get(set) && row.getBoolean(1));
      }
      int next = Math.min(cap(), 2 * seen);
      int usual = Math.max(seen, Math.min(next, sweep.replicates()));
      List<Work> round = new ArrayList<>(cut(closeOrPassing, seen, usual));
      round.addAll(cut(close, usual, next));
      filler.fill(label(look + 1, usual > seen ? closeOrPassing : close), round);
      active = usual == next ? closeOrPassing : close;
      seen = next;
    }
  }

  private Iterator<Row> decide(PieceFiller filler, int look, int seen) {
    Map<String, Object> arguments = Script.arguments(sweep);
    arguments.put("look", look);
    arguments.put("seen", seen);
    return filler.show().sql(test.text(), arguments).toLocalIterator();
  }

  private List<Work> cut(BitSet sets, int first, int end) {
    return first == end ? List.of() : Cutter.cut(sweep, sets.stream().toArray(), first, end);
  }

  private static String label(int round, BitSet sets) {
    return "Round " + round + ", " + Messages.count(sets.cardinality(), "set");
  }
}
