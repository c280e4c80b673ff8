package org.schistosweep.immunity.internal.fast;

/** The draws that are made for each cercaria. They are all that the {@link Streams} differ in. */
interface WormDraws {
  /**
   * Gives days to the life's contacts from a given one on.
   *
   * @param rising whether day a has a chance in proportion to a; otherwise all days are alike
   */
  void placeContacts(Life life, int from, int firstDay, int lastDay, boolean rising, long seed);

  /** Gives each cercaria the day on which it would die of age. */
  void drawDeaths(Life life, int surveyDay, long seed);

  /** Kills a share of the worms. Treatment comes before the day's new worms, so it spares them. */
  void treat(Life life, int day, long seed);

  /** An exponential draw for each of so many cercariae. */
  void resistances(long seed, double[] out, int count);
}
