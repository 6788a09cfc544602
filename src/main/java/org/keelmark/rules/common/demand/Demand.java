package org.keelmark.rules.common.demand;

import java.util.function.Function;
import org.keelmark.rules.Field;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Values;
import org.keelmark.rules.Working;

/**
 * Holds a field to a limit. The working shows the limit even where the field is not given; the
 * finding is then missing data, without figures.
 */
@FunctionalInterface
public interface Demand extends Function<Working, Outcome> {
  static Demand atLeast(Field<Double> offered, double least) {
    return stated(offered, Limit.AT_LEAST, least);
  }

  static Demand atLeast(Field<Double> offered, String formula) {
    return computed(offered, Limit.AT_LEAST, formula);
  }

  /** For a limit that the check has worked out and recorded itself. */
  static Outcome atLeast(Working w, Field<Double> offered, double least) {
    return w.atLeast(w.get(offered), least);
  }

  /** For a limit that the check has worked out and recorded itself. */
  static Outcome atMost(Working w, Field<Double> offered, double most) {
    return w.atMost(w.get(offered), most);
  }

  static Demand atMost(Field<Double> offered, double most) {
    return stated(offered, Limit.AT_MOST, most);
  }

  static Demand atMost(Field<Double> offered, String formula) {
    return computed(offered, Limit.AT_MOST, formula);
  }

  static Demand above(Field<Double> offered, double bound) {
    return stated(offered, Limit.ABOVE, bound);
  }

  /** For guidance, or a clause that offers special consideration: a miss goes to the surveyor. */
  default Demand soft(String why) {
    return softIf(true, why);
  }

  default Demand softIf(boolean condition, String why) {
    return w -> apply(w).orReviewIf(condition, why);
  }

  /** Records the inputs that chose this limit, all of which the check then needs. */
  default Demand given(Field<?>... inputs) {
    return w -> {
      for (Field<?> input : inputs) {
        w.get(input);
      }
      return apply(w);
    };
  }

  /**
   * A check that applies only under some answers of a field. One that is met needs no answer.
   *
   * @param applies what the caller has found to be blank, or answered so that the check applies
   */
  static Demand where(Values owner, Field<?> applies, Function<Working, Outcome> check) {
    return w -> {
      if (owner.has(applies) || !Working.attempt(owner, check).map(Outcome::passes).orElse(false)) {
        w.get(applies);
      }
      return check.apply(w);
    };
  }

  private static Demand stated(Field<Double> offered, Limit limit, double value) {
    return w -> {
      double required = w.value("", label(limit), value, offered.unit());
      return w.compare(w.get(offered), limit, required);
    };
  }

  private static Demand computed(Field<Double> offered, Limit limit, String formula) {
    return w -> {
      double required = w.step("limit", label(limit), formula, offered.unit());
      return w.compare(w.get(offered), limit, required);
    };
  }

  private static String label(Limit limit) {
    return switch (limit) {
      case AT_LEAST -> "Least allowed";
      case AT_MOST -> "Greatest allowed";
      case ABOVE, BELOW -> "Bound";
    };
  }
}
