package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.Days;

/**
 * The cercariae that one person meets, and when each would die as a worm if immunity spared it. One
 * instance holds each person in turn. The arrays by worm are padded to the kernels' steps with
 * worms that never come.
 */
final class Life {
  private static final int UNKNOWN = -1;
  private static final int FIRST_SIZE = 1024;

  final Blocks blocks = new Blocks();

  /**
   * Differs for every person drawn, so that whatever is cached for one is not used for the next.
   */
  long stamp;

  /** The number of cercariae; while the life is being drawn, of infecting contacts. */
  int cercariae;

  /** The cercariae of one contact, which are listed side by side. */
  int perContact;

  /** How many of them come by the survey. They are listed first, and otherwise in no order. */
  int bySurvey;

  /** Random bits that {@link WormDraws} keep for each contact. */
  int[] random = new int[FIRST_SIZE];

  int[] arrivalDay = new int[FIRST_SIZE];

  /** Each one's day of death as a worm, which may be after the last visit. */
  int[] deathDay = new int[FIRST_SIZE];

  private final WormKernels kernels;
  private final Buffer resistance = new Buffer();
  private final int[] wormsAtVisit = new int[Visits.MAX_COUNT];
  private @Nullable WormDraws draws;
  private long resistanceSeed;
  private int[] arrivalPlace = {};
  private int[] deathPlace = {};
  private boolean knowsResistance;
  private boolean knowsArrivalPlaces;
  private boolean knowsDeathPlaces;
  private int firstArrival;
  private int firstDeath;

  Life(WormKernels kernels) {
    this.kernels = kernels;
  }

  /** Forgets the last person. */
  void begin(Visits visits, int person, WormDraws draws, long resistanceSeed) {
    this.draws = draws;
    this.resistanceSeed = resistanceSeed;
    stamp++;
    blocks.cut(visits, person);
    cercariae = 0;
    knowsResistance = false;
    knowsArrivalPlaces = false;
    knowsDeathPlaces = false;
    firstArrival = UNKNOWN;
    firstDeath = UNKNOWN;
    Arrays.fill(wormsAtVisit, UNKNOWN);
  }

  /** Sets the number of cercariae, keeping the contacts so far. */
  void resize(long count) {
    cercariae = Math.toIntExact(count);
    if (cercariae > arrivalDay.length - Kernels.STEP) {
      int size = Kernels.padded(Math.toIntExact(count + count / 4 + Kernels.STEP));
      random = Arrays.copyOf(random, size);
      arrivalDay = Arrays.copyOf(arrivalDay, size);
      deathDay = new int[size];
    }
  }

  /** Turns each infecting contact into so many cercariae. */
  void multiply(int perContact) {
    this.perContact = perContact;
    if (perContact == 1) {
      return;
    }
    int contacts = cercariae;
    bySurvey *= perContact;
    resize((long) contacts * perContact);
    System.arraycopy(arrivalDay, 0, deathDay, 0, contacts); // That array is filled later.
    kernels.repeat(deathDay, contacts, perContact, arrivalDay);
  }

  /** Pads the arrays, once every worm has its days. */
  void end() {
    Arrays.fill(arrivalDay, cercariae, cercariae + Kernels.STEP, Days.NEVER);
    Arrays.fill(deathDay, cercariae, cercariae + Kernels.STEP, Days.NEVER);
  }

  /** Where each arrival lies in an array by day. */
  int[] arrivalPlaces() {
    if (!knowsArrivalPlaces) {
      knowsArrivalPlaces = true;
      arrivalPlace = places(arrivalDay, arrivalPlace);
    }
    return arrivalPlace;
  }

  /** Where each death lies. Those after the last page lie somewhere in a spare page beyond it. */
  int[] deathPlaces() {
    if (!knowsDeathPlaces) {
      knowsDeathPlaces = true;
      deathPlace = places(deathDay, deathPlace);
    }
    return deathPlace;
  }

  private int[] places(int[] days, int[] old) {
    int[] places = old.length < days.length ? new int[days.length] : old;
    kernels.places(
        days, blocks.time(0), blocks.pages() * Page.DAYS, places, Kernels.padded(cercariae));
    return places;
  }

  /** The first day on which an antigen is present, immunity aside; past all visits if never. */
  int firstDay(Antigen antigen) {
    if (antigen == Antigen.DYING_WORMS) {
      if (firstDeath == UNKNOWN) {
        firstDeath = earliest(deathDay);
      }
      return firstDeath;
    }
    if (firstArrival == UNKNOWN) {
      firstArrival = earliest(arrivalDay);
    }
    return firstArrival;
  }

  private int earliest(int[] days) {
    int earliest = kernels.earliest(days, Kernels.padded(cercariae));
    return earliest > blocks.lastDay() ? Days.NEVER : earliest;
  }

  /** The worms alive at a visit, immunity aside. */
  int wormsAt(int visit) {
    if (wormsAtVisit[visit] == UNKNOWN) {
      wormsAtVisit[visit] = count(blocks.visitDay(visit));
    }
    return wormsAtVisit[visit];
  }

  /** The worms alive at the end of any day, immunity aside. */
  int wormsOn(int day) {
    return day == blocks.visitDay(0) ? wormsAt(0) : count(day);
  }

  private int count(int day) {
    return kernels.alive(arrivalDay, deathDay, day, Kernels.padded(cercariae));
  }

  /**
   * An exponential draw for each cercaria, made when first asked for. It gets through if protection
   * · A2 is no more than that, which has probability exp(-protection · A2).
   */
  double[] resistance() {
    double[] values = resistance.atLeast(Kernels.padded(cercariae));
    if (!knowsResistance && draws != null) {
      knowsResistance = true;
      draws.resistances(resistanceSeed, values, cercariae);
    }
    return values;
  }

  /** No block's total of an antigen's count can exceed this. */
  double ceiling(Antigen antigen) {
    return antigen.isPulse() ? cercariae : (double) cercariae * Blocks.LENGTH;
  }
}
