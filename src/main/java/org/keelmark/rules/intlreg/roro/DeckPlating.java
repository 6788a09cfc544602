package org.keelmark.rules.intlreg.roro;

import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Check;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Framing;

/** Deck plating under a wheel. */
final class DeckPlating {
  static final Check THICKNESS =
      Check.of("deck-plate-thickness", "Thickness of the deck plating", "Ch 2, 4.3.3.1", MM)
          .reading(
              "Signs in ka, kw and m are restored so as to give the printed end values, and 0.85 is read as the floor of ka. Plating below the neutral axis and on movable decks takes the general allowable stress.");

  static final Check TURNED =
      new Check(
          "deck-plate-turned",
          "Thickness of the deck plating, vehicle turned",
          "Ch 2, 4.3.2.4 and 4.3.3.1",
          MM,
          THICKNESS.readings());
  static final Check MINIMUM =
      Check.of("deck-plate-minimum", "Least thickness of any deck", "Ch 2, 4.3.3.3", MM);

  private DeckPlating() {}

  static void checkMinimum(Row deck, Findings findings) {
    findings.check(
        MINIMUM,
        deck,
        w -> {
          Outcome outcome = w.atLeast(Decks.THICKNESS, 5);
          return outcome.orReviewIf(
              outcome.fails() && w.get(Decks.SUPPORT) == Decks.Support.MOVABLE,
              "The society decides whether this minimum holds for a movable deck.");
        });
  }

  static void check(Row load, boolean turned, Findings findings) {
    Row deck = load.follow(WheelLoads.DECK);
    findings.check(
        turned ? TURNED : THICKNESS,
        load,
        w -> {
          WheelLoads.pressure(w, load, true, turned);
          w.step(
              "ka",
              "Factor for the panel's aspect ratio",
              "clamp(1.1 − 0.25 s / l, 0.85, 1)",
              NONE);
          w.step("kw", "Factor for the print's length", "min(1.3 − 4.2 / (a / s + 1.8)², 1)", NONE);
          w.step(
              "m",
              "Bending moment factor",
              w.symbol("b") <= w.symbol("s") ? "38 / ((b / s)² − 4.7 b / s + 6.5)" : "13.57",
              NONE);
          stress(w, deck);
          w.get(deck, Decks.CORROSION);
          double required = w.step("t", "Least thickness", "77.4 ka √(kw c s p / (m σ)) + tk", MM);
          return w.atLeast(w.get(deck, Decks.THICKNESS), required);
        });
  }

  private static void stress(Working w, Row deck) {
    boolean sea = WheelLoads.atSea(w);
    HullSteel.factor(w, deck);
    w.step("σ0", "General allowable stress", sea ? "320 / km" : "370 / km", N_MM2);
    String amidships;
    if (w.get(deck, Decks.STIFFENING) == Framing.LONGITUDINAL) {
      amidships = sea ? "280 / km + 60 (1 / km − f2)" : "355 / km + 20 (1 / km − f2)";
    } else {
      amidships = sea ? "185 / km + 135 (1 / km − f2)" : "285 / km + 85 (1 / km − f2)";
    }
    w.step("σ1", "Allowable stress in the upper deck amidships (Table 4.3.1)", amidships, N_MM2);
    Decks.lengthShare(w, deck);
    Decks.heightShare(w, deck);
    w.step("σ", "Allowable stress", "σ0 − fx fz (σ0 − min(σ0, σ1))", N_MM2);
  }
}
