package org.schistosweep.internal.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Seeds;

/**
 * Approximate Bayesian computation by sequential Monte Carlo (Toni et al. 2009; Beaumont et al.
 * 2009). It simulates nothing itself: a caller takes {@link #trials()}, and hands their statistics
 * to {@link #absorb}. All that it does is fixed by its seed and those statistics.
 *
 * <p>In each generation:
 *
 * <ol>
 *   <li>a {@link Proposal} draws candidates, and their simulations join the {@link ReferenceTable};
 *   <li>{@link LearntSummaries} give each simulation of the table a {@link Distance} from the
 *       survey;
 *   <li>the nearest become the particles, with importance weights;
 *   <li>an {@link Adjustment} corrects them for not matching the survey exactly;
 *   <li>a {@link Kernel} around each structure's particles makes the next proposal, unless {@link
 *       Settling} says to stop.
 * </ol>
 *
 * Then a regression gives each {@link StructureProbability}, and fresh simulations from the
 * posterior test the model's {@link Adequacy}.
 */
public final class SequentialSampler {
  private static final int TRIALS_A_PARTICLE = 4;
  private static final int LEAST_CHECKS = 400;

  /**
   * The summaries are learnt from the nearest simulations, where the statistics are most nearly
   * linear: as many as two generations, or this many for each statistic, but at most half the
   * table.
   */
  private static final int LEARNT_FROM_A_STATISTIC = 25;

  /** Each round of learning chooses its simulations by the distance of the round before. */
  private static final int LEARNING_ROUNDS = 3;

  /** A survey found outside the simulations this often is taken to lie outside the model. */
  private static final int MOST_TIMES_OUTSIDE = 3;

  private static final int LEAST_FOR_A_KERNEL = 50;

  /** The particles alone would leave twice the error in the structures' probabilities. */
  private static final int REGRESSED_A_PARTICLE = 4;

  private enum Use {
    CANDIDATES,
    TRIALS,
    KERNELS,
    CHECK_DRAWS,
    CHECKS
  }

  private final Prior prior;
  private final double[] observed;
  private final int particles;
  private final long seed;
  private final ReferenceTable table;
  private final Settling settling;
  private Proposal proposal;
  private List<Candidate> candidates;
  private int generation;
  private int timesOutside;
  private @Nullable LearntSummaries summaries;
  private @Nullable Ended last;

  /**
   * What a generation leaves.
   *
   * @param near the simulations around the survey, of which the nearest are the particles
   * @param unmoved the particles as they were simulated
   * @param moved the particles after the {@link Adjustment}, in the same mix of structures
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Ended(Distance distance, int[] near, Posterior unmoved, Posterior moved) {}

  /**
   * Starts at the prior.
   *
   * @param observed the survey's statistics, each of order 1 and on a scale on which it is nearly
   *     normal
   * @param particles the number of draws that the posterior is to have
   */
  public SequentialSampler(Prior prior, double[] observed, int particles, long seed) {
    this.prior = prior;
    this.observed = observed.clone();
    this.particles = particles;
    this.seed = seed;
    table = new ReferenceTable(prior);
    settling = new Settling(prior);
    proposal = new Proposal(prior);
    candidates = propose();
  }

  /** How many simulations each generation takes. */
  public static int generationSize(int particles) {
    return TRIALS_A_PARTICLE * particles;
  }

  /** How many simulations the test of adequacy takes. */
  public static int checkSize(int particles) {
    return Math.max(LEAST_CHECKS, particles);
  }

  /** The simulations that the next generation needs. */
  public List<Trial> trials() {
    long parent = seed(Use.TRIALS);
    return IntStream.range(0, candidates.size())
        .mapToObj(i -> prior.trial(candidates.get(i), Seeds.derive(parent, i)))
        .toList();
  }

  /** Takes the statistics of the {@link #trials()}, in their order, and ends the generation. */
  public Generation absorb(double[][] statistics) {
    table.add(proposal, candidates, statistics);
    int firstNew = table.size() - statistics.length;
    Distance distance =
        Distance.scaled(table, observed, IntStream.range(firstNew, table.size()).toArray());
    int learners =
        Math.min(
            table.size() / 2,
            Math.max(2 * statistics.length, LEARNT_FROM_A_STATISTIC * observed.length));
    int[] near = distance.nearest(learners);
    LearntSummaries learnt = null;
    if (timesOutside < MOST_TIMES_OUTSIDE) {
      learnt = new LearntSummaries(prior, table, near);
      int[] nearer = near;
      for (int round = 1; round < LEARNING_ROUNDS; round++) {
        nearer = learnt.from(observed).nearest(learners);
        learnt = new LearntSummaries(prior, table, nearer);
      }
      if (learnt.wouldExtrapolate(observed)) {
        timesOutside++;
        learnt = null;
      } else {
        near = nearer;
      }
    }
    distance = learnt == null ? Distance.scaled(table, observed, near) : learnt.from(observed);
    if ((learnt == null) != (summaries == null)) {
      settling.restart();
    }
    summaries = learnt;
    int[] accepted = distance.nearest(Arrays.stream(near), particles);
    double tolerance = distance.of(accepted[particles - 1]);
    Arrays.sort(accepted);
    last = weigh(accepted, distance, near);
    Posterior latest = last.moved;
    double change = settling.add(latest);
    Generation ended =
        new Generation(
            generation++,
            statistics.length,
            (double) Arrays.stream(accepted).filter(i -> i >= firstNew).count() / statistics.length,
            tolerance,
            latest.effectiveSize(),
            learnt != null,
            change,
            Settling.isSettled(latest, change));
    proposal = around(latest, distance);
    candidates = propose();
    return ended;
  }

  private Ended weigh(int[] accepted, Distance distance, int[] near) {
    List<Candidate> chosen = Arrays.stream(accepted).mapToObj(table::candidate).toList();
    Posterior unmoved = new Posterior(prior, chosen, table.weights(chosen));
    double[][] offsets =
        Arrays.stream(accepted).mapToObj(distance::offset).toArray(double[][]::new);
    return new Ended(
        distance,
        near,
        unmoved,
        summaries == null ? unmoved : Adjustment.apply(prior, table, unmoved, offsets));
  }

  private Proposal around(Posterior latest, Distance distance) {
    Dice dice = new Dice(seed(Use.KERNELS));
    List<Kernel> kernels = new ArrayList<>();
    double[] probabilities = new double[prior.structures().size()];
    for (int structure = 0; structure < probabilities.length; structure++) {
      probabilities[structure] = latest.probability(structure);
      int[] own = latest.draws(structure).toArray();
      kernels.add(
          own.length > 0 && Moments.effectiveSize(latest.weights(own)) >= LEAST_FOR_A_KERNEL / 2.0
              ? new Kernel(latest.scores(own), latest.weights(own), dice)
              : aroundNearest(structure, distance, dice));
    }
    return new Proposal(prior, kernels, probabilities, dice);
  }

  /**
   * A structure with few particles goes on from its own nearest simulations, made up from the
   * prior.
   */
  private Kernel aroundNearest(int structure, Distance distance, Dice dice) {
    IntStream own =
        IntStream.range(0, table.size()).filter(i -> table.candidate(i).structure() == structure);
    double[][] scores =
        Stream.concat(
                Arrays.stream(distance.nearest(own, LEAST_FOR_A_KERNEL)).mapToObj(table::candidate),
                Stream.generate(() -> prior.draw(structure, dice)))
            .limit(LEAST_FOR_A_KERNEL)
            .map(Candidate::scores)
            .toArray(double[][]::new);
    return new Kernel(scores, Moments.equalWeights(scores.length), dice);
  }

  private List<Candidate> propose() {
    Dice dice = new Dice(seed(Use.CANDIDATES));
    return Stream.generate(() -> proposal.draw(dice)).limit(generationSize(particles)).toList();
  }

  /** The structures' probabilities after the last generation that was absorbed. */
  public List<StructureProbability> probabilities() {
    Ended ended = last();
    List<StructureProbability> shares =
        StructureProbability.unadjusted(ended.unmoved, prior.structures().size());
    int[] near =
        ended.distance.nearest(Arrays.stream(ended.near), REGRESSED_A_PARTICLE * particles);
    return summaries == null
        ? shares
        : StructureProbability.adjusted(shares, table, ended.distance, near);
  }

  /**
   * The particles of that generation, in which each structure has its unadjusted share of the
   * weight. The posterior is these, {@linkplain Posterior#mixedAs mixed as} the probabilities say.
   */
  public Posterior particles() {
    return last().moved;
  }

  private Ended last() {
    return requireNonNull(last, "no generation has been absorbed");
  }

  /** Fresh simulations from a posterior, which {@link #judge} needs. */
  public List<Trial> checks(Posterior posterior) {
    int[] draws = posterior.resample(checkSize(particles), new Dice(seed(Use.CHECK_DRAWS)));
    long parent = seed(Use.CHECKS);
    return IntStream.range(0, draws.length)
        .mapToObj(i -> prior.trial(posterior.particle(draws[i]), Seeds.derive(parent, i)))
        .toList();
  }

  /** Takes the statistics of the {@link #checks}, and sets the survey against them. */
  public Adequacy judge(double[][] statistics) {
    return new Adequacy(observed, statistics, summaries == null ? null : summaries::of);
  }

  private long seed(Use use) {
    return Seeds.derive(Seeds.derive(seed, generation), use.name().hashCode());
  }
}
