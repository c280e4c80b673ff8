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
    Arrays.setAll(people, place -> new ReferenceVillager(biology, leavers, founders.get(place)));
  }

  private ReferenceVillagers(ReferenceVillagers other) {
    biology = other.biology;
    leavers = other.leavers;
    people = new ReferenceVillager[other.people.length];
    Arrays.setAll(people, place -> other.people[place].copy(leavers));
  }

  @Override
  public Villagers copy() {
    return new ReferenceVillagers(this);
  }

  @Override
  public void burnIn(int antibodyDay) {
    liveUntil(FOUNDING_DAY, 1);
  }

  @Override
  public void replace(int place, Resident newborn) {
    people[place] = new ReferenceVillager(biology, leavers, newborn);
  }

  @Override
  public void scaleInfection(int place, double share) {
    people[place].share = share;
  }

  @Override
  public void live(Stretch stretch) {
    liveUntil(stretch.lastDay(), stretch.infection());
  }

  private void liveUntil(int lastDay, double infection) {
    for (ReferenceVillager person : people) {
      person.liveUntil(lastDay, infection);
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
  public double[] worms() {
    return Arrays.stream(people).mapToDouble(ReferenceVillager::worms).toArray();
  }

  @Override
  public double[] eggs() {
    return Arrays.stream(people).mapToDouble(ReferenceVillager::eggs).toArray();
  }

  @Override
  public double[] a1() {
    return Arrays.stream(people).mapToDouble(person -> person.immunity().a1()).toArray();
  }

  @Override
  public double[] a2() {
    return Arrays.stream(people).mapToDouble(person -> person.immunity().a2()).toArray();
  }
}
