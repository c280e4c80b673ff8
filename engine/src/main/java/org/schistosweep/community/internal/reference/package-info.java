/** A villager who lives a day at a time. This is no API. */
package org.schistosweep.community.internal.reference;
