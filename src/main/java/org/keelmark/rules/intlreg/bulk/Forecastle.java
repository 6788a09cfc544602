package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Working;

/** The forecastle, and the shelter that it gives the foremost coaming. */
final class Forecastle {
  static final Field<Double> HEIGHT =
      number("forecastleHeight", "Height of the forecastle above the main deck", M, 0, 20)
          .usual(0, 7)
          .symbol("HF")
          .help("0 if there is none.");
  static final Field<Double> FORE_COAMING =
      number("foreCoamingHeight", "Height of the forward coaming of No. 1 hatch", M, 0, 10)
          .usual(0.4, 4)
          .symbol("HC");
  static final Field<Double> DISTANCE =
      number("forecastleDistance", "Forecastle's aft edge to that coaming", M, 0, 100)
          .optional()
          .help("Without it, that coaming counts as unsheltered.")
          .unasked("unsheltered is the least favourable");

  static final Check LEAST_HEIGHT =
      Check.of("forecastle-height", "Height of the forecastle", "Ch 2, 8.7.2.2", M)
          .reading(
              "The standard height of a superstructure is that of Load Line regulation 33, from a national enactment.");

  private Forecastle() {}

  static void check(Findings findings) {
    findings.check(LEAST_HEIGHT, Forecastle::height);
  }

  static boolean shelters(Working w, Datasheet sheet) {
    return height(w).passes()
        && sheet.has(DISTANCE)
        && w.atMost(
                DISTANCE, w.step("lF", "Greatest distance that gives shelter", "5 √(HF − HC)", M))
            .passes();
  }

  private static Outcome height(Working w) {
    w.step(
        "H_std", "Standard height of a superstructure", "clamp(1.8 + 0.01 (LF − 75), 1.8, 2.3)", M);
    return w.atLeast(
        HEIGHT, w.step("H_min", "Least height of the forecastle", "max(HC + 0.5, H_std)", M));
  }
}
