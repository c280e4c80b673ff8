/**
 * The survey that a fit is of: its statistics, the immunity model's simulation of its people, and
 * the default priors. Start at {@link org.schistosweep.internal.observed.ObservedSurvey}.
 *
 * <p>A stored fit goes on from its stored statistics, so they must keep their bits on every machine
 * and in every release.
 */
package org.schistosweep.internal.observed;
