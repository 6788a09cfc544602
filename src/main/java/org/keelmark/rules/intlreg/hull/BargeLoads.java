package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.common.hull.Scantlings.DEPTH;
import static org.keelmark.rules.common.hull.Scantlings.LENGTH;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.shell.Rectangle;

/** The wave coefficients and design pressures of a barge: Ch 5, Tables 10.3.1 and 10.3.2. */
final class BargeLoads {
  /** With the reductions of Cw and of Cwo, in per cent. */
  enum Service implements Choice {
    UNRESTRICTED(0, 0),
    R0(0, 0),
    R1(0, 0),
    R2(10, 5),
    R3(25, 13),
    R4(40, 20);

    private final int wave;
    private final int minimum;

    Service(int wave, int minimum) {
      this.wave = wave;
      this.minimum = minimum;
    }
  }

  static final String FIGURE =
      "Fig 1 is missing from our copy, so the wave coefficients are taken as entered.";
  static final String PRESSURES =
      "In Table 10.3.2, ks of 5 \"at ends\" is read as at the aft end, since 8 is given for the forward end, with straight lines between the places named. Cw is held to D/1.4 as in 10.3.1.1.";

  static final Field<Double> DRAUGHT =
      Particulars.DRAUGHT.sameAs(Particulars.DRAUGHT).symbol("T").label("Full draught");
  static final Field<Service> SERVICE =
      choice("service", "Service restriction", Service.class)
          .orElse(Service.UNRESTRICTED)
          .unasked("unrestricted service has no reduction");
  static final Field<Double> WAVE =
      coefficient("waveCoefficient", "Wave coefficient Cw").usual(0.5, 11.5).symbol("Cw0");
  static final Field<Double> MINIMUM_WAVE =
      coefficient("minimumWaveCoefficient", "Wave coefficient Cwo").usual(4, 11.5).symbol("Cwo0");

  static final Field<Double> X_AFT =
      Rectangle.X_AFT.help("Forward of the aft perpendicular.").required();
  static final Field<Double> X_FWD =
      Rectangle.X_FWD.help("Forward of the aft perpendicular.").required();
  static final Field<Double> DECK_LOAD =
      OsvDeck.LOAD.usual(0, 40).help("For a deck; 0 where it carries no cargo.");

  private BargeLoads() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    // The usual wave coefficient of a seagoing ship, less a tenth.
    double length = sheet.get(LENGTH);
    double least =
        0.9
            * (length < 100
                ? 0.0792 * length
                : 10.75 - Math.pow(Math.abs(300 - length) / 100, 1.5));
    String source = "the barge's length, before any reduction,";
    doubts.between(
        sheet,
        WAVE,
        Math.min(least, 0.99 * sheet.get(DEPTH) / 1.4),
        Double.POSITIVE_INFINITY,
        source);
    doubts.between(sheet, MINIMUM_WAVE, least, Double.POSITIVE_INFINITY, source);
    doubts.between(sheet, DRAUGHT, "0.3 D", "D", "the depth");
  }

  /** Records the reduction r and Cw. */
  static void wave(Working w) {
    w.value("r", "Reduction for restricted service", w.get(SERVICE).wave, PERCENT);
    w.step("Cw", "Wave coefficient", "min(Cw0, D / 1.4) (1 − r / 100)", NONE);
  }

  /** Records Cwo. */
  static void minimumWave(Working w) {
    w.value("r", "Reduction for restricted service", w.get(SERVICE).minimum, PERCENT);
    w.step("Cwo", "Wave coefficient for the least modulus", "Cwo0 (1 − r / 100)", NONE);
  }

  /** Records the pressure p on the bottom of the row in hand. */
  static void bottom(Working w) {
    alongTheLength(w);
    w.step("p", "Design pressure", "10 T + (ks − 1.5) Cw", KN_M2);
  }

  /** Records the greatest pressure p on the side between two heights. */
  static void side(Working w, double low, double high) {
    alongTheLength(w);
    double draught = w.get(DRAUGHT);
    if (low > draught) {
      w.value("h0", "Height above the waterline", low - draught, M);
      w.step("p", "Design pressure", "max(ks (Cw − 0.67 h0), 10)", KN_M2);
      return;
    }
    w.value("h0", "Greatest depth below the waterline", draught - low, M);
    w.value("h1", "Least depth below the waterline", Math.max(draught - high, 0), M);
    w.step(
        "p",
        "Design pressure",
        "max(10 h0 + Cw (ks − 1.5 h0 / T), 10 h1 + Cw (ks − 1.5 h1 / T))",
        KN_M2);
    if (high > draught && w.symbol("p") < 10) {
      w.value("p", "Least pressure above the waterline", 10, KN_M2);
    }
  }

  /** Records the pressure p on the deck of the row in hand. */
  static void deck(Working w) {
    alongTheLength(w);
    w.step("p_sea", "Sea pressure", "max(0.8 ks (Cw − 0.67 (D − T)), 10)", KN_M2);
    w.step(
        "K",
        "Factor for the cargo's place",
        "(0.8 + 0.5 clamp(max(0.15 L − xa, xf − 0.85 L) / (0.15 L), 0, 1)) (1 − r / 100)",
        NONE);
    w.step("p_cargo", "Cargo pressure", "10 max(q, 0.7) (1 + K (0.35 − 0.0006 L))", KN_M2);
    w.step("p", "Design pressure", "max(p_sea, p_cargo)", KN_M2);
  }

  /** Records Cw, the row's ends, and ks at whichever end it is greater. */
  private static void alongTheLength(Working w) {
    wave(w);
    w.get(X_AFT.symbol("xa"));
    w.get(X_FWD.symbol("xf"));
    w.step(
        "ks",
        "Factor for the place along the length",
        "3 + max(2 clamp((0.2 L − xa) / (0.2 L), 0, 1), 5 clamp((xf − 0.7 L) / (0.3 L), 0, 1))",
        NONE);
  }

  private static Field<Double> coefficient(String id, String label) {
    return number(id, label, NONE, 0.1, 30)
        .help("Read from Ch 5, Sec 10, Fig 1, before any reduction for restricted service.")
        .optional();
  }
}
