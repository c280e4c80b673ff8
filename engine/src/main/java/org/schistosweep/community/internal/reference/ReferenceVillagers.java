package org.schistosweep.community.internal.reference;

import java.util.Arrays;
import java.util.List;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.community.internal.Stretch;
import org.schistosweep.community.internal.VillageBiology;
import org.schistosweep.community.internal.Villagers;
import org.schistosweep.internal.random.Binomial;

/** The reference engine: each person lives each day by themselves. */
public final class ReferenceVillagers implements Villagers {
  private final VillageBiology biology;
  private final Binomial leavers;
  private final ReferenceVillager[] people;

  /** People who have yet to be born. */
  public ReferenceVillagers(VillageBiology biology, List<Resident> founders) {
    this.biology = biology;
    leavers = new Binomial(biology.host().exposure().stageHazard());
    people = new ReferenceVillager[founders.size()];
    for (int place = 0; place < people.length; place++) {
      replace(place, founders.get(place));
    }
  }

  @Override
  public void replace(int place, Resident newborn) {
    people[place] = new ReferenceVillager(biology, leavers, newborn);
  }

  @Override
  public void live(Stretch stretch) {
    for (ReferenceVillager person : people) {
      person.liveUntil(stretch.lastDay(), stretch.infection());
    }
  }

  @Override
  public void treatAndLive(Stretch stretch, double[] efficacies) {
    for (int place = 0; place < people.length; place++) {
      if (efficacies[place] > 0) {
        people[place].liveOneDay(stretch.infection(), efficacies[place]);
      }
    }
    live(stretch);
  }

  @Override
  public int worms(int place) {
    return people[place].worms();
  }

  @Override
  public double[] eggs() {
    return Arrays.stream(people).mapToDouble(ReferenceVillager::eggs).toArray();
  }

  @Override
  public double a1(int place) {
    return people[place].immunity().a1();
  }

  @Override
  public double a2(int place) {
    return people[place].immunity().a2();
  }

  /** Lives the same lives again, since this engine shares nothing. */
  @Override
  public Villagers copyAtYearZero() {
    ReferenceVillagers copy =
        new ReferenceVillagers(
            biology, Arrays.stream(people).map(ReferenceVillager::resident).toList());
    for (ReferenceVillager person : copy.people) {
      person.liveUntil(0, 1);
    }
    return copy;
  }
}
