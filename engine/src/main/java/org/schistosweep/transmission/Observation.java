package org.schistosweep.transmission;

import static org.schistosweep.transmission.TransmissionParameters.EGGS_PER_PAIR;
import static org.schistosweep.transmission.TransmissionParameters.HIGHEST_R0;
import static org.schistosweep.transmission.TransmissionParameters.OBSERVED_AGES;
import static org.schistosweep.transmission.TransmissionParameters.OBSERVED_EGGS;
import static org.schistosweep.transmission.TransmissionParameters.OBSERVED_PREVALENCE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/**
 * Works out R0 from a mean egg count or a prevalence. Crowding turns the egg count down again at
 * high burdens, so a count may fit two values of R0, and the lower is taken.
 */
final class Observation {
  /** The ratio of the levels that are tried, which finds the highest count to about 1 in 10⁴. */
  private static final double STRIDE = 1.05;

  private Observation() {}

  /**
   * The R0 whose endemic state shows what the set says was observed.
   *
   * @throws InvalidValueException if there is none
   */
  static double r0(Values set, Hosts hosts, Clumping clumping, Equilibria equilibria) {
    boolean eggs = set.has(OBSERVED_EGGS);
    Parameter parameter = eggs ? OBSERVED_EGGS : OBSERVED_PREVALENCE;
    double observed = set.real(parameter);
    SteadyMean people = observedPeople(set, hosts);
    double unit = eggs ? set.real(EGGS_PER_PAIR) : 1;
    BurdenTable table = eggs ? clumping.fertility() : clumping.prevalence();
    DoubleUnaryOperator shown = level -> unit * people.of(table, level);

    double low = equilibria.criticalLevel();
    double top = equilibria.criticalR0() < HIGHEST_R0 ? equilibria.endemic(HIGHEST_R0) : low;
    double least = shown.applyAsDouble(low);
    double most = least;
    while (low < top) {
      double high = Math.min(top, STRIDE * low);
      most = Math.max(most, shown.applyAsDouble(high));
      if (least < observed && observed <= most) {
        double level = Equilibria.root(x -> shown.applyAsDouble(x) / observed - 1, low, high);
        return Math.min(HIGHEST_R0, equilibria.r0(level));
      }
      low = high;
    }
    throw new InvalidValueException(
        parameter.name(),
        "%s is %s, and with the set's other values an endemic state shows only from %s to %s; check it and observed_ages, change %s, or give r0 instead"
            .formatted(
                parameter.name(),
                Bands.text(observed),
                rounded(least, RoundingMode.UP),
                rounded(most, RoundingMode.DOWN),
                eggs ? "eggs_per_pair or density_dependence" : "aggregation"));
  }

  private static SteadyMean observedPeople(Values set, Hosts hosts) {
    Object ages = set.get(OBSERVED_AGES);
    Bands.requireWidth(OBSERVED_AGES, ages);
    if (Bands.start(ages) >= hosts.oldest()) {
      throw new InvalidValueException(
          OBSERVED_AGES.name(),
          "observed_ages holds nobody, since death_bands ends at %s; give younger ages"
              .formatted(Bands.text(hosts.oldest())));
    }
    return SteadyMean.ofPeople(hosts, Bands.start(ages), Bands.end(ages));
  }

  private static String rounded(double number, RoundingMode mode) {
    return Bands.text(BigDecimal.valueOf(number).round(new MathContext(3, mode)).doubleValue());
  }
}
