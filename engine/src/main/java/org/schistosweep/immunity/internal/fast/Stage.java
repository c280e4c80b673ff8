package org.schistosweep.immunity.internal.fast;

/** A part of the fast engine, which records its readings for the current life. */
interface Stage {
  void run();

  /** Records whatever the stage has put off, after a survey's last life. */
  default void finish() {}
}
