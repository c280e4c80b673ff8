package org.schistosweep.community.internal.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.community.internal.Stretch;
import org.schistosweep.community.internal.VillageBiology;
import org.schistosweep.community.internal.Villagers;
import org.schistosweep.internal.random.Binomial;

/** The reference engine: each person lives each day by themselves. */
public final class ReferenceVillagers implements Villagers {
  private final VillageBiology biology;
  private final List<Resident> founders;
  private final Binomial leavers;
  private final ReferenceVillager[] people;

  /** All that has happened to them. A copy lives it again, since this engine shares nothing. */
  private final List<Consumer<ReferenceVillagers>> history = new ArrayList<>();

  /** People who have yet to be born. */
  public ReferenceVillagers(VillageBiology biology, List<Resident> founders) {
    this.biology = biology;
    this.founders = founders;
    leavers = new Binomial(biology.host().exposure().stageHazard());
    people = new ReferenceVillager[founders.size()];
    Arrays.setAll(people, place -> new ReferenceVillager(biology, leavers, founders.get(place)));
  }

  private void happen(Consumer<ReferenceVillagers> event) {
    history.add(event);
    event.accept(this);
  }

  @Override
  public Villagers copy() {
    ReferenceVillagers copy = new ReferenceVillagers(biology, founders);
    history.forEach(copy::happen);
    return copy;
  }

  @Override
  public void burnIn(int antibodyDay) {
    happen(village -> village.liveUntil(FOUNDING_DAY, 1));
  }

  @Override
  public void replace(int place, Resident newborn) {
    happen(
        village ->
            village.people[place] =
                new ReferenceVillager(village.biology, village.leavers, newborn));
  }

  @Override
  public void scaleInfection(int place, double share) {
    happen(village -> village.people[place].share = share);
  }

  @Override
  public void live(Stretch stretch) {
    happen(village -> village.liveUntil(stretch.lastDay(), stretch.infection()));
  }

  private void liveUntil(int lastDay, double infection) {
    for (ReferenceVillager person : people) {
      person.liveUntil(lastDay, infection);
    }
  }

  @Override
  public void treatAndLive(Stretch stretch, double[] efficacies) {
    double[] kept = efficacies.clone();
    happen(
        village -> {
          for (int place = 0; place < kept.length; place++) {
            if (kept[place] > 0) {
              village.people[place].liveOneDay(stretch.infection(), kept[place]);
            }
          }
        });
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
