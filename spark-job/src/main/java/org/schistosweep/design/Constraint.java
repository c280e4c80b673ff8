package org.schistosweep.design;

import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/** A comparison of two numeric parameters, which a set that uses both must satisfy. */
public record Constraint(Parameter left, Relation relation, Parameter right) {
  /** How the left side must compare with the right. */
  public enum Relation {
    AT_LEAST(">="),
    AT_MOST("<="),
    ABOVE(">"),
    BELOW("<"),
    EQUAL("=="),
    UNEQUAL("!=");

    private final String sign;

    Relation(String sign) {
      this.sign = sign;
    }

    /** How a config writes it. */
    public String sign() {
      return sign;
    }

    boolean holds(double left, double right) {
      return switch (this) {
        case AT_LEAST -> left >= right;
        case AT_MOST -> left <= right;
        case ABOVE -> left > right;
        case BELOW -> left < right;
        case EQUAL -> left == right;
        case UNEQUAL -> left != right;
      };
    }
  }

  /** Whether a set meets it. One whose structure ignores either side does. */
  public boolean allows(Model model, Values set) {
    return !model.uses(set, left)
        || !model.uses(set, right)
        || relation.holds(set.real(left), set.real(right));
  }

  /** How a config writes it. */
  public String text() {
    return left.name() + " " + relation.sign() + " " + right.name();
  }
}
