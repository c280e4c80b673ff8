/**
 * Approximate Bayesian computation, which sees a prior and statistics, and knows no model. Start at
 * {@link org.schistosweep.internal.fit.SequentialSampler}, which names the parts in order.
 *
 * <p>A fit is resumed by repeating its arithmetic on the stored simulations, so all of it must give
 * the same bits on every machine: use {@code StrictMath} or Commons Math, never {@code Math.exp}.
 */
package org.schistosweep.internal.fit;
