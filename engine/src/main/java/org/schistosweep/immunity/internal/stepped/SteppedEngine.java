package org.schistosweep.immunity.internal.stepped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.schistosweep.immunity.internal.Engine;
import org.schistosweep.immunity.internal.Outcome;
import org.schistosweep.immunity.internal.ReadingSlots;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.crowd.Crowd;
import org.schistosweep.internal.crowd.CrowdKind;
import org.schistosweep.internal.crowd.Lanes;
import org.schistosweep.internal.crowd.StepLengths;
import org.schistosweep.internal.host.ContactByAge;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.internal.random.Purpose;

/** Lives each set's people as one crowd, whose births are timed so that all meet one survey. */
public final class SteppedEngine implements Engine {
  /** The steps end at every week that can be read, so that reading one changes no life. */
  private static final int[] WEEKS = {12, 18, 24, 30, Visits.LAST_WEEK};

  private final List<ParameterSet> sets;
  private final List<CrowdKind> kinds = new ArrayList<>();
  private final SurveyedPeople people;
  private final boolean readsAntibodies;
  private final ReadingSlots readings;
  private final List<Outcome> outcomes = new ArrayList<>();

  /**
   * An engine for any sets, which share nothing.
   *
   * @param readsAntibodies if false, only the survey's worms and eggs are read, which takes fewer
   *     steps
   */
  public SteppedEngine(
      List<ParameterSet> sets, SurveyedPeople people, Lanes lanes, boolean readsAntibodies) {
    this.sets = sets;
    this.people = people;
    this.readsAntibodies = readsAntibodies;
    readings = new ReadingSlots(people.visits);
    for (ParameterSet set : sets) {
      kinds.add(new CrowdKind(set, contact(set), false, 0, lanes));
      outcomes.add(
          new Outcome(
              readings.newSlot(), readings.newSlot(), readings.newSlot(), readings.newSlot()));
    }
    readings.open();
  }

  private static ContactByAge contact(ParameterSet set) {
    return ContactByAge.risingTo(set.exposure().plateauAge());
  }

  /** The rough cost of one survey, in microseconds of one core. */
  public static double microseconds(ParameterSet set, Visits visits) {
    int longest = StepLengths.of(set).longest();
    // Besides the long steps come the short ones near the readings, and the draws of rates and
    // eggs.
    double steps = visits.personDays() / longest + 55.0 * visits.people.size();
    return steps * Crowd.microseconds(set, false);
  }

  @Override
  public ReadingSlots readings() {
    return readings;
  }

  @Override
  public List<Outcome> outcomes() {
    return outcomes;
  }

  @Override
  public void run(long replicateSeed) {
    for (int set = 0; set < sets.size(); set++) {
      Crowd crowd = liveToSurvey(set, replicateSeed);
      record(crowd, outcomes.get(set), 0);
      if (readsAntibodies && people.followed > 0) {
        followUp(crowd, set);
      }
    }
  }

  private Crowd liveToSurvey(int set, long replicateSeed) {
    int[] birthDays = people.birthDays;
    Crowd crowd = new Crowd(kinds.get(set), birthDays.length);
    crowd.followA1(readsAntibodies && sets.get(set).a1().production() > 0);
    for (int place = 0; place < birthDays.length; place++) {
      // The fast engine's stream, so the two can be compared on the same contact rates.
      long seed = Purpose.CONTACT_RATE.seed(replicateSeed, people.persons[place]);
      crowd.born(place, seed, birthDays[place]);
    }
    StepLengths lengths = kinds.get(set).lengths();
    int[] daysLeft =
        IntStream.iterate(0, left -> left + lengths.endingBefore(left, readsAntibodies))
            .takeWhile(left -> left < -birthDays[0])
            .toArray();
    int earliest = daysLeft[daysLeft.length - 1];
    crowd.startAfter(-earliest - lengths.endingBefore(earliest, readsAntibodies));
    int born = 0;
    for (int step = daysLeft.length - 1; step >= 0; step--) {
      while (born < birthDays.length && birthDays[born] < -daysLeft[step]) {
        born++;
      }
      crowd.live(-daysLeft[step] - crowd.day(), 1, born);
    }
    return crowd;
  }

  private void followUp(Crowd crowd, int set) {
    Visits visits = people.visits;
    double[] efficacies = new double[people.persons.length];
    double efficacy = sets.get(set).exposure().treatmentEfficacy();
    Arrays.setAll(efficacies, place -> people.isTreated(place) ? efficacy : 0);
    crowd.treat(efficacies, 1, people.followed);
    int visit = 1;
    for (int week : WEEKS) {
      crowd.liveUntil(
          Days.followUp(0, week),
          sets.get(set).exposure().postTreatmentTransmission(),
          people.followed);
      if (week == visits.week(visit)) {
        record(crowd, outcomes.get(set), visit++);
      }
    }
  }

  private void record(Crowd crowd, Outcome slots, int visit) {
    float[] eggs = crowd.eggs();
    for (int place = 0; place < people.persons.length; place++) {
      if (visit == 0 || people.isTreated(place)) {
        double[] recorded = readings.of(visit, people.persons[place]);
        recorded[slots.worms()] = crowd.worms(place);
        recorded[slots.eggs()] = eggs[place];
        if (readsAntibodies) {
          recorded[slots.a1()] = crowd.a1(place);
          recorded[slots.a2()] = crowd.a2(place);
        }
      }
    }
  }
}
