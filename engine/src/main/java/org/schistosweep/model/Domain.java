package org.schistosweep.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;

/** The values that a {@link Parameter} may take, and the Java type that holds them. */
public sealed interface Domain extends Serializable {
  /** Whether the value has this domain's Java type and lies inside it. */
  boolean contains(Object value);

  /** A phrase for messages and help, such as "a number from 0 to 1". */
  String describe();

  /** A {@link Double} from min to max, ends included; also positive infinity if orInfinite. */
  record Real(double min, double max, boolean orInfinite) implements Domain {
    /** A finite range. */
    public Real(double min, double max) {
      this(min, max, false);
    }

    @Override
    public boolean contains(Object value) {
      return value instanceof Double x
          && ((x >= min && x <= max) || (orInfinite && x == Double.POSITIVE_INFINITY));
    }

    @Override
    public String describe() {
      return "a number from " + plain(min) + " to " + plain(max) + (orInfinite ? ", or inf" : "");
    }

    private static String plain(double x) {
      return BigDecimal.valueOf(x).stripTrailingZeros().toPlainString();
    }
  }

  /** An {@link Integer} from min to max, ends included. */
  record Whole(int min, int max) implements Domain {
    @Override
    public boolean contains(Object value) {
      return value instanceof Integer n && n >= min && n <= max;
    }

    @Override
    public String describe() {
      return "a whole number from " + min + " to " + max;
    }
  }

  /** A {@link String} from a fixed list of lower-case names. */
  record Choice(List<String> names) implements Domain {
    /** Copies the names. */
    public Choice {
      names = List.copyOf(names);
    }

    @Override
    public boolean contains(Object value) {
      return value instanceof String name && names.contains(name);
    }

    @Override
    public String describe() {
      return "one of " + String.join(", ", names);
    }
  }

  /**
   * A {@link Definition} from a block of the config that the model owns. A sweep takes each of the
   * block's definitions, in order of name. The parameter's default is {@link Parameter#UNSET}.
   *
   * @param block its key, at the top of the config
   * @param replaced the parameters that may not be given beside the block
   */
  record Defined(String block, Definition.Reader reader, List<Parameter> replaced)
      implements Domain {
    /** Copies the parameters. */
    public Defined {
      replaced = List.copyOf(replaced);
    }

    @Override
    public boolean contains(Object value) {
      return value instanceof Definition;
    }

    @Override
    public String describe() {
      return "definitions in the block " + block;
    }
  }

  /** A {@link List} of two numbers, the first no higher than the second. */
  record Interval(Domain ends) implements Domain {
    @Override
    public boolean contains(Object value) {
      return new ListOf(ends, 2, 2).contains(value)
          && value instanceof List<?> pair
          && ((Number) pair.get(0)).doubleValue() <= ((Number) pair.get(1)).doubleValue();
    }

    @Override
    public String describe() {
      return "a pair [low, high] with low no more than high, each " + ends.describe();
    }
  }

  /** A {@link List} whose items all lie in one domain. */
  record ListOf(Domain items, int minSize, int maxSize) implements Domain {
    @Override
    public boolean contains(Object value) {
      return value instanceof List<?> list
          && list.size() >= minSize
          && list.size() <= maxSize
          && list.stream().allMatch(items::contains);
    }

    @Override
    public String describe() {
      return "a list of " + minSize + " to " + maxSize + " items, each " + items.describe();
    }
  }
}
