package org.schistosweep.internal.fit;

/**
 * A structure and values for the fitted parameters, in the coordinates that the fit works in.
 *
 * <p>A parameter's <em>score</em> is the standard normal quantile of its place in its prior. So
 * every prior is a standard normal, and no step of the fit can leave a parameter's range.
 *
 * @param structure a position in {@link Prior#structures()}
 * @param scores one for each of {@link Prior#parameters()}, even those that the structure ignores
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Candidate(int structure, double[] scores) {}
