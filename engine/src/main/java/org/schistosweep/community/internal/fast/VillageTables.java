package org.schistosweep.community.internal.fast;

import java.util.List;
import java.util.function.UnaryOperator;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.community.internal.VillageBiology;
import org.schistosweep.community.internal.Villagers;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.internal.host.LifeSpans;

/** What the fast engine works out once for all villages of one kind. */
public final class VillageTables {
  final VillageBiology biology;
  final UnaryOperator<Resident> successor;
  final ResponseRules rules;
  final LifeSpans lifeSpans;
  final SharedDraws sharedDraws = new SharedDraws();

  /** A contact rate lasts another day with probability exp(-this). */
  final double changeHazard;

  /** If not, the same random numbers are lived a day at a time, which tests compare with. */
  final boolean skipsDays;

  /**
   * Makes the tables.
   *
   * @param successor gives the newborn who takes a dead person's place
   */
  public VillageTables(
      VillageBiology biology, UnaryOperator<Resident> successor, boolean skipsDays) {
    this.biology = biology;
    this.successor = successor;
    this.skipsDays = skipsDays;
    Exposure exposure = biology.host().exposure();
    rules = new ResponseRules(biology.host(), biology.laying());
    lifeSpans = new LifeSpans(exposure, LifeSpans.indexBits(biology.longestLife()));
    changeHazard = -StrictMath.log1p(-exposure.contactChangeRate() / Days.PER_YEAR);
  }

  /** A village of people who have yet to be born, oldest first. */
  public Villagers found(List<Resident> founders) {
    return new FastVillagers(this, founders);
  }
}
