package org.keelmark.rules.intlreg.fishing;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Working;

/** Bow height, forecastle and freeboard. */
final class Freeboard {
  static final Field<Boolean> NORWEGIAN = flag("notationN", "Notation (N)");
  static final Field<Double> BLOCK =
      number("blockCoefficient", "Block coefficient", NONE, 0.05, 1)
          .usual(0.3, 0.85)
          .orElse(0.5)
          .unasked("Ch 4, 1.5.2.4")
          .symbol("CB");
  static final Field<Double> BOW =
      figure("bowHeight", "Bow height", MM, 1e5).usual(500, 15_000).symbol("H");
  static final Field<Double> FREEBOARD =
      number("freeboard", "Freeboard", MM, -1e4, 1e5).usual(-500, 6000).optional();
  static final Field<Boolean> LIVE_FISH = flag("liveFishWells", "Live fish wells open to the sea");
  static final Field<Double> SHEER =
      number("sheerRatio", "Forward sheer over the load line standard", NONE, -10, 50)
          .usual(-1, 5)
          .orElse(0.0);
  static final Field<Double> FORECASTLE_LENGTH =
      figure("forecastleLength", "Closed length of the forecastle", M, 500)
          .help("0 if there is none.")
          .symbol("l_f");
  static final Field<Double> FORECASTLE_HEIGHT =
      figure("forecastleHeight", "Mean height of the forecastle", M, 50).usual(0, 6).symbol("h_f");
  static final Field<Double> SUPERSTRUCTURE =
      figure("closedSuperstructureLength", "Length of closed superstructure", M, 500);

  static final Check BOW_HEIGHT =
      Check.of("bow-height", "Bow height", "Ch 4, 1.5.2.4", MM)
          .reading(
              "The formula is read as a minimum, without the Load Line Convention's floor on the block coefficient.");
  static final Check BOW_HEIGHT_N =
      Check.of("bow-height-n", "Bow height for the notation (N)", "Ch 4, 7.2.1.1 and 7.2.1.4", MM)
          .reading("The rule says metres for figures that can only be millimetres.");
  static final Check LENGTH =
      Check.of("forecastle-length", "Length of the forecastle", "Ch 4, 1.5.2.1, 1.5.2.2", M);
  static final Check HEIGHT =
      Check.of("forecastle-height", "Height of the forecastle", "Ch 4, 1.5.2.1, 1.5.2.2", M);
  static final Check LEAST = Check.of("freeboard", "Freeboard", "Ch 4, 6.1.1.2, 6.1.1.4", MM);
  static final Check CLOSED =
      Check.of(
          "closed-superstructure", "Closed superstructure with no freeboard", "Ch 4, 1.2.1.3", M);

  private Freeboard() {}

  static void check(Datasheet sheet, Findings findings) {
    findings.check(BOW_HEIGHT, atLeast(BOW, "56 L (1 − L / 500) × 1.36 / (CB + 0.68)"));
    if (sheet.get(NORWEGIAN)) {
      findings.check(BOW_HEIGHT_N, Freeboard::norwegianBow);
    }
    if (sheet.get(SHEER) < 1.5) {
      findings.check(LENGTH, atLeast(FORECASTLE_LENGTH, "0.07 L").given(SHEER));
      findings.check(HEIGHT, atLeast(FORECASTLE_HEIGHT, 1.5).given(SHEER));
    }
    findings.check(LEAST, atLeast(FREEBOARD, sheet.get(LIVE_FISH) ? 100 : 0).given(LIVE_FISH));
    if (sheet.find(FREEBOARD).filter(freeboard -> freeboard <= 0).isPresent()) {
      findings.check(CLOSED, atLeast(SUPERSTRUCTURE, "0.45 L").given(FREEBOARD));
    }
  }

  private static Outcome norwegianBow(Working w) {
    Outcome atTop =
        atLeast(BOW, w.get(Ship.OVERALL) < 24 ? "43 Loa + 310" : "48 Loa + 190").apply(w);
    if (atTop.fails()) {
      return atTop;
    }
    double forecastle = w.get(FORECASTLE_LENGTH);
    if (forecastle == 0 || Limit.AT_LEAST.isMet(forecastle, 0.1 * w.get(Ship.OVERALL))) {
      return atTop;
    }
    w.note(
        "A forecastle shorter than 0.1 of the length overall does not count towards the bow height.");
    return w.atLeast(
        w.step("H_d", "Bow height to the freeboard deck", "H − 1000 h_f", MM), w.symbol("limit"));
  }
}
