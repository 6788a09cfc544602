package org.keelmark.rules.intlreg.fishing;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM4;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Working;

/** The three kinds of hold bulkhead between which the scantling formulas differ. */
enum Bulkhead {
  /** The only longitudinal bulkhead, with cargo on both sides. */
  SINGLE,
  /** One of several longitudinal bulkheads. */
  PAIRED,
  TRANSVERSE;

  enum Direction implements Choice {
    LONGITUDINAL,
    TRANSVERSE
  }

  static final Field<Double> COUNT =
      tally("longitudinalBulkheads", "Longitudinal bulkheads")
          .help("Needed when boards or bulkhead members are listed.");
  static final Field<Direction> DIRECTION = choice("bulkhead", "Bulkhead", Direction.class);
  static final Field<Double> HEIGHT =
      number("height", "Height of the bulkhead", M, 0.01, 50).symbol("h");
  static final Field<Double> SPAN =
      number("span", "Span between supports", M, 0.01, 50).symbol("l");
  static final Field<Double> INERTIA = figure("inertia", "Moment of inertia", CM4, 1e8).symbol("I");

  static Bulkhead of(Working w) {
    if (w.get(DIRECTION) == Direction.TRANSVERSE) {
      return TRANSVERSE;
    }
    return w.get(COUNT) == 1 ? SINGLE : PAIRED;
  }

  <V> V pick(V single, V paired, V transverse) {
    return switch (this) {
      case SINGLE -> single;
      case PAIRED -> paired;
      case TRANSVERSE -> transverse;
    };
  }
}
