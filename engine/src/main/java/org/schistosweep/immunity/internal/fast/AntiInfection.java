package org.schistosweep.immunity.internal.fast;

import java.util.function.ToIntFunction;
import org.schistosweep.internal.host.A1Response;

/** An A2 that acts on cercariae, under a few protections. Eggs equal live worms here. */
interface AntiInfection extends Stage {
  /**
   * The slots of one protection.
   *
   * @param a1 gives the slot of an A1 that worms feed or regulate
   */
  record Lane(int worms, int a2, ToIntFunction<A1Response> a1) {}

  boolean isFull();

  Lane addLane(double protection);
}
