package org.schistosweep.immunity.internal;

/**
 * The slots of {@link ReadingSlots} that hold a set's P, E, A1 and A2. Sets that must agree on a
 * quantity get the same slot, so that what is worked out from it can be shared too.
 */
public record Outcome(int worms, int eggs, int a1, int a2) {}
