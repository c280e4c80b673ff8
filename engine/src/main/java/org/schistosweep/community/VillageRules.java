package org.schistosweep.community;

import org.schistosweep.internal.ages.Spacing;

/** The model's stream versions. They draw alike, and a stored folder goes on with its own. */
enum VillageRules {
  /** Release 0.2.0's: three times 1/3 is less than a year, and a survey of nobody is a miss. */
  VERSION_1(1),
  VERSION_2(2);

  final int version;

  VillageRules(int version) {
    this.version = version;
  }

  Spacing spacing(double years) {
    return this == VERSION_1 ? Spacing.inDecimals(years) : Spacing.of(years);
  }
}
