package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KNOT;
import static org.keelmark.rules.Unit.SECOND;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/** The least speed for which a rudder is designed, and the time in which it is put over. */
final class Rudders {
  static final Field<Double> SPEED =
      number("designSpeed", "Speed for the rudder force", KNOT, 0, 100).usual(3, 25).optional();
  static final Field<Double> TIME =
      number("steeringTime", "Time from 35° to 30° on the other side", SECOND, 0.1, 600)
          .usual(4, 60)
          .help("Running ahead at the greatest service speed.")
          .optional();

  private Rudders() {}

  static Table table(Field<?>... columns) {
    return Table.of("rudders", "Rudders or steerable thrusters", columns);
  }

  static Check speed(String clause) {
    return Check.of("rudder-speed", "Speed for the rudder force", clause, KNOT);
  }

  static Check time(String clause) {
    return Check.of("steering-time", "Time to put the helm over", clause, SECOND);
  }
}
