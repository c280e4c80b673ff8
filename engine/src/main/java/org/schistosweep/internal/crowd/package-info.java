/**
 * The stepped engine: many people, many days a step, with counts of worms in vector lanes of
 * floats. It knows no village and no survey. Start at {@link
 * org.schistosweep.internal.crowd.Crowd}. This is no API.
 */
package org.schistosweep.internal.crowd;
