package org.keelmark.rules.intlreg.arctic;

import java.util.List;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;

/** The main class's corrosion allowances, without which the required scantlings are net ones. */
final class Corrosion {
  static final Field<Double> ADDITION =
      Field.number("corrosionAddition", "Corrosion addition", Unit.MM, 0, 20)
          .usual(0, 8)
          .symbol("tk")
          .help("That of the main class. Enter 0 if it asks for none.")
          .orElse(0.0);
  static final Field<Double> MODULUS_FACTOR =
      Field.number("modulusCorrosionFactor", "Corrosion factor on the modulus", Unit.NONE, 1, 3)
          .symbol("wk")
          .help("That of the main class. Needed where the frame has a corrosion addition.")
          .orElse(1.0)
          .unasked("asked of a frame with a corrosion addition");

  private Corrosion() {}

  static void askForFactors(List<Row> frames, Findings findings) {
    List<String> ids =
        frames.stream()
            .filter(frame -> frame.get(ADDITION) > 0 && !frame.has(MODULUS_FACTOR))
            .map(Row::id)
            .toList();
    if (!ids.isEmpty()) {
      findings.lacks(
          ArcticFrames.TABLE,
          "Frames "
              + Names.some(ids)
              + ": enter the corrosion factor on the modulus that goes with the addition.");
    }
  }
}
