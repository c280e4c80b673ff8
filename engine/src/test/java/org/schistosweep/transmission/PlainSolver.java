package org.schistosweep.transmission;

import static org.schistosweep.transmission.TransmissionParameters.AGGREGATION;
import static org.schistosweep.transmission.TransmissionParameters.CONTACT_BANDS;
import static org.schistosweep.transmission.TransmissionParameters.CONTACT_RATES;
import static org.schistosweep.transmission.TransmissionParameters.COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.DEATH_BANDS;
import static org.schistosweep.transmission.TransmissionParameters.DEATH_RATES;
import static org.schistosweep.transmission.TransmissionParameters.DENSITY_DEPENDENCE;
import static org.schistosweep.transmission.TransmissionParameters.EGGS_PER_PAIR;
import static org.schistosweep.transmission.TransmissionParameters.R0;
import static org.schistosweep.transmission.TransmissionParameters.RESERVOIR_DECAY;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_BANDS;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_EFFICACY;
import static org.schistosweep.transmission.TransmissionParameters.WORM_LIFESPAN;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/**
 * The model's equations as they are printed, by the trapezoid rule on a fine grid of ages, with ψ
 * from R0 and the endemic state by iteration. It shares only M f(M) with the real solver.
 */
final class PlainSolver {
  private final Values set;
  private final double h;
  private final BurdenTable fertility;
  private final double[] contact;
  private final double[] people;
  private final double[] burdens;
  private final double psiLambda;
  private double level;

  /** Starts at the endemic state. Every band's edges must be multiples of the step. */
  PlainSolver(Values given, int stepsPerYear) {
    set = Defaults.fill(given);
    h = 1.0 / stepsPerYear;
    fertility = Clumping.of(set.real(AGGREGATION), set.real(DENSITY_DEPENDENCE)).fertility();
    List<?> deaths = set.list(DEATH_BANDS);
    int count = (int) Math.round(Bands.end(deaths.get(deaths.size() - 1)) / h);
    contact = new double[count];
    people = new double[count];
    burdens = new double[count];
    Arrays.setAll(contact, j -> band(CONTACT_BANDS, CONTACT_RATES, j));
    double hazard = 0;
    for (int j = 0; j < count; j++) {
      double rate = band(DEATH_BANDS, DEATH_RATES, j);
      people[j] = Math.exp(-hazard - rate * h / 2);
      hazard += rate * h;
    }
    settle(1);
    double z = Math.exp(-set.real(DENSITY_DEPENDENCE));
    psiLambda = set.real(R0) * set.real(RESERVOIR_DECAY) / (z * contributed(m -> m));
    level = 1000;
    for (int i = 0; i < 300; i++) {
      settle(level);
      level = Math.sqrt(level * inflow() / set.real(RESERVOIR_DECAY));
    }
  }

  private double band(Parameter bands, Parameter values, int cell) {
    int i = 0;
    while (Bands.end(set.list(bands).get(i)) < (cell + 0.5) * h) {
      i++;
    }
    return (Double) set.list(values).get(i);
  }

  private void settle(double constantLevel) {
    double loss = h / set.real(WORM_LIFESPAN) / 2;
    for (int j = 0; j < burdens.length; j++) {
      burdens[j] = moved(j, constantLevel, constantLevel, loss);
    }
  }

  /** The burden at the middle of a cell, from that at the middle of the one before. */
  private double moved(int j, double before, double after, double loss) {
    if (j == 0) {
      return h / 2 * contact[0] * after / (1 + loss / 2);
    }
    double gain = h * (contact[j - 1] * before + contact[j] * after) / 2;
    return (burdens[j - 1] * (1 - loss) + gain) / (1 + loss);
  }

  private double contributed(DoubleUnaryOperator function) {
    double sum = 0;
    for (int j = 0; j < burdens.length; j++) {
      sum += function.applyAsDouble(burdens[j]) * contact[j] * people[j] * h;
    }
    return sum;
  }

  private double inflow() {
    return psiLambda * contributed(fertility::at);
  }

  void treat() {
    for (int j = 0; j < burdens.length; j++) {
      burdens[j] *= 1 - band(TREATMENT_BANDS, COVERAGE, j) * set.real(TREATMENT_EFFICACY);
    }
  }

  void advance(double years) {
    double loss = h / set.real(WORM_LIFESPAN) / 2;
    double decay = set.real(RESERVOIR_DECAY) * h / 2;
    double inflow = inflow();
    for (long step = Math.round(years / h); step > 0; step--) {
      double guess = (level * (1 - decay) + h * inflow) / (1 + decay);
      for (int j = burdens.length - 1; j >= 0; j--) {
        burdens[j] = moved(j, level, guess, loss);
      }
      double next = inflow();
      level = (level * (1 - decay) + h * (inflow + next) / 2) / (1 + decay);
      inflow = next;
    }
  }

  Infection mean(double from, double to) {
    double k = set.real(AGGREGATION);
    return new Infection(
        mean(from, to, m -> m),
        set.real(EGGS_PER_PAIR) * mean(from, to, fertility::at),
        mean(from, to, m -> 1 - Math.pow(1 + m / k, -k)));
  }

  private double mean(double from, double to, DoubleUnaryOperator function) {
    double sum = 0;
    double weight = 0;
    for (int j = (int) Math.round(from / h); j < Math.min(to / h - 0.5, burdens.length); j++) {
      sum += people[j] * function.applyAsDouble(burdens[j]);
      weight += people[j];
    }
    return sum / weight;
  }
}
