/**
 * Fits the immunity model to a survey by approximate Bayesian computation. Start at {@link
 * org.schistosweep.fit.SequentialSampler}, which names the parts in order.
 *
 * <p>This package is no API. Its public types serve the command {@code schisto fit}, and may change
 * in any release.
 *
 * <p>A fit is resumed by repeating its arithmetic on the stored simulations, so all of it must give
 * the same bits on every machine: use {@code StrictMath} or Commons Math, never {@code Math.exp}.
 */
package org.schistosweep.fit;
