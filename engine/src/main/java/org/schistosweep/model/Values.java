package org.schistosweep.model;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Immutable, checked values of parameters: one set, or a sweep's settings. Whatever was not given
 * reads as its default. Two are equal if they read the same, whichever values were given.
 */
public final class Values implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Every parameter at its default. */
  public static final Values DEFAULTS = new Values(new TreeMap<>(), Map.of());

  private final Map<String, Object> changed;

  /** The values that were given and equal their defaults. Copies share this map. */
  private final Map<String, Object> confirmed;

  private Values(Map<String, Object> changed, Map<String, Object> confirmed) {
    this.changed = changed;
    this.confirmed = confirmed;
  }

  /**
   * A copy with one value given. An integer may stand for a real.
   *
   * @throws InvalidValueException if the value is outside the parameter's domain
   */
  public Values with(Parameter parameter, Object value) {
    Object held = canonical(parameter.domain(), value);
    if (!parameter.domain().contains(held) && !held.equals(parameter.defaultValue())) {
      throw new InvalidValueException(
          parameter.name(),
          parameter.name() + " is " + value + "; give " + parameter.domain().describe());
    }
    boolean isDefault = held.equals(parameter.defaultValue());
    TreeMap<String, Object> copy = new TreeMap<>(changed);
    copy.compute(parameter.name(), (name, old) -> isDefault ? null : held);
    boolean confirms = isDefault && !held.equals(Parameter.UNSET);
    if (confirms == confirmed.containsKey(parameter.name())) {
      return new Values(copy, confirmed);
    }
    Map<String, Object> others = new HashMap<>(confirmed);
    others.compute(parameter.name(), (name, old) -> confirms ? held : null);
    return new Values(copy, others);
  }

  /** A copy that takes from the others whatever was given there and not here. */
  public Values orElse(Values others) {
    TreeMap<String, Object> allChanged = new TreeMap<>(others.changed);
    allChanged.keySet().removeAll(confirmed.keySet());
    allChanged.putAll(changed);
    Map<String, Object> allConfirmed = new HashMap<>(others.confirmed);
    allConfirmed.keySet().removeAll(changed.keySet());
    allConfirmed.putAll(confirmed);
    return new Values(allChanged, allConfirmed);
  }

  /** Whether the parameter was given a value, even one that equals its default. */
  public boolean isGiven(Parameter parameter) {
    return changed.containsKey(parameter.name()) || confirmed.containsKey(parameter.name());
  }

  private static Object canonical(Domain domain, Object value) {
    if (domain instanceof Domain.Real && value instanceof Number number) {
      return number.doubleValue() + 0.0; // Adding zero turns -0.0 into 0.0.
    }
    if (domain instanceof Domain.Interval interval && value instanceof List<?> list) {
      return list.stream().map(end -> canonical(interval.ends(), end)).toList();
    }
    if (domain instanceof Domain.ListOf listOf && value instanceof List<?> list) {
      return list.stream().map(item -> canonical(listOf.items(), item)).toList();
    }
    return value;
  }

  /** Whether the parameter has a value, which only one whose default is unset can lack. */
  public boolean has(Parameter parameter) {
    return !get(parameter).equals(Parameter.UNSET);
  }

  /** The value, in the Java type of the parameter's {@link Domain}, or {@link Parameter#UNSET}. */
  public Object get(Parameter parameter) {
    return changed.getOrDefault(parameter.name(), parameter.defaultValue());
  }

  /** The value of a real or whole parameter. */
  public double real(Parameter parameter) {
    return ((Number) get(parameter)).doubleValue();
  }

  /** The value of a whole parameter. */
  public int whole(Parameter parameter) {
    return (Integer) get(parameter);
  }

  /** The value of a choice. */
  public String choice(Parameter parameter) {
    return (String) get(parameter);
  }

  /** The items of a list, or the ends of an interval. */
  public List<?> list(Parameter parameter) {
    return (List<?>) get(parameter);
  }

  /** The values that differ from their defaults, in order of name. */
  public Map<String, Object> changed() {
    return Collections.unmodifiableMap(changed);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Values that && changed.equals(that.changed);
  }

  @Override
  public int hashCode() {
    return changed.hashCode();
  }

  @Override
  public String toString() {
    return changed.toString();
  }
}
