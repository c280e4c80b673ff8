package org.schistosweep.transmission;

import static org.schistosweep.transmission.TransmissionParameters.CONTACT_BANDS;
import static org.schistosweep.transmission.TransmissionParameters.CONTACT_RATES;
import static org.schistosweep.transmission.TransmissionParameters.DEATH_BANDS;
import static org.schistosweep.transmission.TransmissionParameters.DEATH_RATES;
import static org.schistosweep.transmission.TransmissionParameters.WORM_LIFESPAN;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Values;

/**
 * The people by age: their number P(a), their contact β(a), and the burden m(a) that they carry
 * when the reservoir has always been 1. In a stretch of ages with one contact and one death rate,
 * each has a closed form. Only ratios of P and of β matter.
 */
final class Hosts {
  private final double oldest;
  private final double wormDeath;
  private final double[] starts;
  private final double[] contact;
  private final double[] death;
  private final double[] peopleAtStart;
  private final double[] burdenAtStart;

  /** Reads a set that has its defaults. */
  Hosts(Values set) {
    Bands deaths = Bands.of(set, DEATH_BANDS, DEATH_RATES, 0);
    oldest = deaths.end();
    if (oldest < 1) {
      throw new InvalidValueException(
          DEATH_BANDS.name(), "death_bands ends before age 1; give ages in years");
    }
    Bands contacts = Bands.of(set, CONTACT_BANDS, CONTACT_RATES, oldest);
    wormDeath = 1 / set.real(WORM_LIFESPAN);
    starts =
        DoubleStream.concat(deaths.starts(), contacts.starts())
            .filter(age -> age < oldest)
            .sorted()
            .distinct()
            .toArray();
    double highest = Arrays.stream(starts).map(contacts::at).max().orElseThrow();
    if (highest == 0) {
      throw new InvalidValueException(
          CONTACT_RATES.name(), "contact_rates is 0 for everyone; give some band a rate above 0");
    }
    contact = Arrays.stream(starts).map(age -> contacts.at(age) / highest).toArray();
    death = Arrays.stream(starts).map(deaths::at).toArray();
    peopleAtStart = new double[starts.length];
    burdenAtStart = new double[starts.length];
    peopleAtStart[0] = 1;
    for (int i = 1; i < starts.length; i++) {
      peopleAtStart[i] = density(i - 1, starts[i]);
      burdenAtStart[i] = burden(i - 1, starts[i]);
    }
  }

  double oldest() {
    return oldest;
  }

  /** σ. */
  double wormDeath() {
    return wormDeath;
  }

  /** The ages at which a rate may change. */
  DoubleStream breaks() {
    return Arrays.stream(starts);
  }

  /** β(a). */
  double contact(double age) {
    return contact[Bands.holding(starts, age)];
  }

  /** P(a). */
  double density(double age) {
    return density(Bands.holding(starts, age), age);
  }

  private double density(int stretch, double age) {
    return peopleAtStart[stretch] * StrictMath.exp(-death[stretch] * (age - starts[stretch]));
  }

  /** m(a). */
  double burden(double age) {
    return burden(Bands.holding(starts, age), age);
  }

  private double burden(int stretch, double age) {
    double years = age - starts[stretch];
    return burdenAtStart[stretch] * StrictMath.exp(-wormDeath * years)
        + contact[stretch] * decayIntegral(wormDeath, years);
  }

  /** ∫ P da. */
  double people(double from, double to) {
    return sum(from, Math.min(to, oldest), this::peopleWithin);
  }

  /** ∫ β P da. */
  double contribution(double from, double to) {
    return sum(from, Math.min(to, oldest), (i, a, b) -> contact[i] * peopleWithin(i, a, b));
  }

  /** The mean of m between two ages, where the last stretch goes on for ever. */
  double meanBurden(double from, double to) {
    return sum(from, to, this::burdenWithin) / (to - from);
  }

  private double peopleWithin(int stretch, double from, double to) {
    return density(stretch, from) * decayIntegral(death[stretch], to - from);
  }

  private double burdenWithin(int stretch, double from, double to) {
    double kept = decayIntegral(wormDeath, to - from);
    return burden(stretch, from) * kept
        + contact[stretch] * Math.max(0, to - from - kept) / wormDeath;
  }

  /** ∫ exp(−rate · t) dt over so many years. */
  private static double decayIntegral(double rate, double years) {
    return rate * years < 1e-12 ? years : -StrictMath.expm1(-rate * years) / rate;
  }

  private interface Part {
    double within(int stretch, double from, double to);
  }

  private double sum(double from, double to, Part part) {
    double sum = 0;
    for (int i = Bands.holding(starts, from);
        from < to && i < starts.length && starts[i] < to;
        i++) {
      double last = i + 1 < starts.length ? Math.min(to, starts[i + 1]) : to;
      sum += part.within(i, Math.max(from, starts[i]), last);
    }
    return sum;
  }
}
