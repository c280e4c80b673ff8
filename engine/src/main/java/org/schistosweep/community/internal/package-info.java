/** The village's loop, its water and its surveys, over any engine. This is no API. */
package org.schistosweep.community.internal;
