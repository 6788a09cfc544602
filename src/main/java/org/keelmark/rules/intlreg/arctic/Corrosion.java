package org.keelmark.rules.intlreg.arctic;

import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;

/** The main class's corrosion allowances, without which the required scantlings are net ones. */
final class Corrosion {
  static final Field<Double> ADDITION =
      Field.number("corrosionAddition", "Corrosion addition", Unit.MM, 0, 20)
          .symbol("tk")
          .help("That of the main class. Enter 0 if it asks for none.")
          .orElse(0.0);
  static final Field<Double> MODULUS_FACTOR =
      Field.number("modulusCorrosionFactor", "Corrosion factor on the modulus", Unit.NONE, 1, 3)
          .symbol("wk")
          .help("That of the main class. Needed where the frame has a corrosion addition.")
          .orElse(1.0);

  static final String ASK_ADDITION =
      "enter the main class's corrosion addition, or 0 if it asks for none.";
  static final String ASK_FACTOR =
      "enter the corrosion factor on the modulus that goes with the addition.";

  private Corrosion() {}

  static boolean lacksAddition(Row member) {
    return !member.has(ADDITION);
  }

  static boolean lacksFactor(Row frame) {
    return frame.get(ADDITION) > 0 && !frame.has(MODULUS_FACTOR);
  }
}
