/** A village that lives a month at a time, from its cercariae and worms' deaths. This is no API. */
package org.schistosweep.community.internal.fast;
