package org.schistosweep.immunity.internal.fast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.schistosweep.immunity.internal.Engine;
import org.schistosweep.immunity.internal.Outcome;
import org.schistosweep.immunity.internal.ReadingSlots;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.A2Response;
import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.internal.host.Target;

/**
 * The daily model, exactly, without its daily work.
 *
 * <p>{@link LifeSampler} draws each person's arrivals and life spans once for all the sets. Then
 * each set's readings come from the stage that suits its structure, and a reading that several sets
 * must agree on is worked out once:
 *
 * <ul>
 *   <li>{@link Unprotected}: whatever A2 cannot reach;
 *   <li>{@link AntiFecundity}: A2 acts on eggs, and something else feeds it;
 *   <li>{@link EggFeedback}: A2 acts on eggs, and eggs feed it;
 *   <li>{@link Sieve}: A2 acts on cercariae, and cercariae feed it;
 *   <li>{@link WormFeedback}: A2 acts on cercariae, and worms feed it.
 * </ul>
 *
 * <p>A lone set goes through the same stages and arithmetic, so its bits do not depend on company.
 */
public final class FastEngine implements Engine {
  /** Puts sets that need the same work side by side, in lanes, in loops and in memory. */
  private static final Comparator<ParameterSet> ALIKE =
      Comparator.comparing(ParameterSet::target)
          .thenComparing(set -> set.a2().antigen())
          .thenComparingDouble(set -> set.a2().onsetCount())
          .thenComparingDouble(set -> set.a2().decay())
          .thenComparing(set -> set.a1().antigen().unprotected())
          .thenComparingDouble(set -> set.a1().regulation())
          .thenComparingDouble(set -> set.a1().decay())
          .thenComparingDouble(ParameterSet::protection);

  private final SharedParts parts;
  private final LifeSampler sampler;
  private final Unprotected unprotected;
  private final AntiFecundity antiFecundity;
  private final EggFeedback eggFeedback;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Outcome> outcomes;

  private final Map<A2Response, AntiInfection> openAntiInfection = new HashMap<>();
  private final Map<Protected, AntiInfection.Lane> antiInfectionLanes = new HashMap<>();

  private record Protected(A2Response response, double protection) {}

  public FastEngine(List<ParameterSet> sets, Workspace workspace, Streams streams) {
    parts = new SharedParts(workspace);
    sampler = new LifeSampler(sets.get(0).exposure(), workspace, streams);
    unprotected = add(new Unprotected(parts));
    antiFecundity = add(new AntiFecundity(parts));
    eggFeedback = add(new EggFeedback(parts));
    Map<ParameterSet, Outcome> bySet = new HashMap<>();
    sets.stream().sorted(ALIKE).forEachOrdered(set -> bySet.computeIfAbsent(set, this::route));
    outcomes = sets.stream().map(bySet::get).toList();
    parts.readings.open();
  }

  private Outcome route(ParameterSet set) {
    if (set.target() == Target.CERCARIAE) {
      return antiInfection(set.a1().unprotected(), set.a2().unprotected(), set.protection());
    }
    return set.a2().antigen() == Antigen.EGGS
        ? eggFeedback(set.a1(), set.a2(), set.protection())
        : antiFecundity(set.a1(), set.a2(), set.protection());
  }

  private Outcome antiFecundity(A1Response a1, A2Response a2, double protection) {
    int worms = unprotected.worms();
    AntiFecundity.Suppressor stage = antiFecundity.under(a2);
    return new Outcome(
        worms,
        stage.eggs(protection),
        a1.antigen() == Antigen.EGGS ? stage.a1(a1, protection) : unprotected.a1(a1, a2.antigen()),
        stage.a2);
  }

  private Outcome eggFeedback(A1Response a1, A2Response a2, double protection) {
    FeedbackSets.Protection lane = eggFeedback.under(a2, protection);
    boolean reached = a1.antigen() == Antigen.EGGS || a1.regulation() > 0;
    return new Outcome(
        unprotected.worms(),
        lane.eggs,
        reached ? eggFeedback.a1(lane, a1) : unprotected.a1(a1, a2.antigen()),
        lane.a2);
  }

  private Outcome antiInfection(A1Response a1, A2Response a2, double protection) {
    AntiInfection.Lane lane =
        antiInfectionLanes.computeIfAbsent(
            new Protected(a2, protection),
            key ->
                openAntiInfection
                    .compute(
                        a2,
                        (same, open) -> open == null || open.isFull() ? newAntiInfection(a2) : open)
                    .addLane(protection));
    boolean reached =
        a1.antigen() != Antigen.CERCARIAE
            || (a1.regulation() > 0 && a2.antigen() != Antigen.CERCARIAE);
    return new Outcome(
        lane.worms(),
        lane.worms(),
        reached ? lane.a1().applyAsInt(a1) : unprotected.a1(a1, a2.antigen()),
        lane.a2());
  }

  private AntiInfection newAntiInfection(A2Response a2) {
    return add(
        a2.antigen() == Antigen.CERCARIAE ? new Sieve(parts, a2) : new WormFeedback(parts, a2));
  }

  private <S extends Stage> S add(S stage) {
    stages.add(stage);
    return stage;
  }

  @Override
  public ReadingSlots readings() {
    return parts.readings;
  }

  @Override
  public List<Outcome> outcomes() {
    return outcomes;
  }

  @Override
  public void run(long replicateSeed) {
    parts.workspace.waiting.clear();
    for (int person = 0; person < parts.workspace.visits.people.size(); person++) {
      sampler.draw(replicateSeed, person, parts.life);
      parts.readings.select(person);
      for (Stage stage : stages) {
        stage.run();
      }
    }
    stages.forEach(Stage::finish);
  }
}
