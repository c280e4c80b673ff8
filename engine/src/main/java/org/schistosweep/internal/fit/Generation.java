package org.schistosweep.internal.fit;

/**
 * What one generation came to.
 *
 * @param number from 0, which is drawn from the prior
 * @param simulations how many it added
 * @param acceptanceRate the share of those that became particles
 * @param tolerance the distance of the furthest particle from the survey
 * @param learnt whether the distance was in learnt summaries, and the particles were adjusted. If
 *     not, the survey lay outside the simulations, and the distance was in the statistics.
 * @param change how far the posterior moved from the two before it, as a multiple of the most that
 *     counts as little; NaN until there are two
 * @param settled whether a further generation would change little
 */
public record Generation(
    int number,
    int simulations,
    double acceptanceRate,
    double tolerance,
    double effectiveSize,
    boolean learnt,
    double change,
    boolean settled) {}
