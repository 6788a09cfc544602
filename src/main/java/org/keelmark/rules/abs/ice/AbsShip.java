package org.keelmark.rules.abs.ice;

import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.ice.IceFields;

/** The fields of the ship as a whole. */
final class AbsShip {
  static final Field<Double> DISPLACEMENT = IceFields.DISPLACEMENT.symbol("D");
  static final Field<Double> POWER =
      Field.number("enginePower", "Power delivered to the propellers", Unit.KW, 1, 300_000)
          .symbol("N")
          .help(
              "The maximum continuous power ahead, all shafts together, after transmission losses.");
  static final Field<Boolean> BULBOUS_BOW = Field.flag("bulbousBow", "Bulbous bow");

  private AbsShip() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    IceFields.scrutiniseSize(sheet, doubts);
    // From a slow tanker's power to an icebreaker's.
    doubts.between(sheet, POWER, "2.5 D^(2 / 3)", "120 D^(2 / 3)", "the displacement");
  }
}
