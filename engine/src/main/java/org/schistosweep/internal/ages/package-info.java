/** Bands of ages, and the parameters that are given by them. This is no API. */
package org.schistosweep.internal.ages;
