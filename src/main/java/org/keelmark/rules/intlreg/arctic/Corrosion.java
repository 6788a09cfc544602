package org.keelmark.rules.intlreg.arctic;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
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

  private static final Check STATED =
      Check.of("corrosion-stated", "Corrosion additions stated", "Ch 1, 4.2.4.1");
  private static final int MOST_NAMED = 8;

  private Corrosion() {}

  static void check(List<Row> plates, List<Row> frames, Findings findings) {
    List<String> silent =
        Stream.concat(
                plates.stream().filter(plate -> !plate.has(ADDITION)),
                frames.stream()
                    .filter(
                        frame ->
                            !frame.has(ADDITION)
                                || (frame.get(ADDITION) > 0 && !frame.has(MODULUS_FACTOR))))
            .map(Row::id)
            .toList();
    if (silent.isEmpty()) {
      return;
    }
    String names =
        silent.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
            + (silent.size() > MOST_NAMED ? " and " + (silent.size() - MOST_NAMED) + " more" : "");
    findings.check(
        STATED,
        w ->
            w.missing(
                "The scantlings of %s are checked without the main class's allowance for corrosion. Enter its addition, or 0 if it asks for none; a frame with an addition also needs the factor on its modulus."
                    .formatted(names)));
  }
}
