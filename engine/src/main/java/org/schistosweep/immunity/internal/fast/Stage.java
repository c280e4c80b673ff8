package org.schistosweep.immunity.internal.fast;

/** A part of the fast engine, which records its readings for the current life. */
interface Stage {
  void run();
}
