package org.schistosweep.sheet;

/**
 * Whether each row starts with a name that has no cell in the header, as R's write.table has it.
 */
public enum RowNames {
  /** Whichever the file shows. If it could be either, the user is asked. */
  DETECT,
  YES,
  NO
}
