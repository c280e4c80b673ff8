/** What designs and fits both draw with: a range on a scale, and resampling by weight. */
package org.schistosweep.internal.sampling;
