/**
 * The individual-based immunity model of Mitchell et al. 2012. Start at {@link
 * org.schistosweep.immunity.ImmunityModel}. In the packages below, which are no API, {@code
 * ReferenceHost} is the model a day at a time, and {@code FastEngine} lists the ideas that make it
 * cheap.
 */
package org.schistosweep.immunity;
