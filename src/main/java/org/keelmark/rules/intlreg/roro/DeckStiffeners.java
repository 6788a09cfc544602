package org.keelmark.rules.intlreg.roro;

import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Check;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Framing;

/** Deck beams and longitudinals under a wheel. */
final class DeckStiffeners {
  static final Check MODULUS =
      Check.of(
              "deck-stiffener-modulus",
              "Section modulus of the deck stiffeners",
              "Ch 2, 4.3.4.1 and 7.3.2.4",
              CM3)
          .reading(
              "Signs in kz and m are restored so as to give the printed end values. Longitudinals of 'tween decks take the height term of Table 4.3.2, and movable decks the general allowable stress.");

  static final Check TURNED =
      new Check(
          "deck-stiffener-turned",
          "Section modulus of the deck stiffeners, vehicle turned",
          "Ch 2, 4.3.2.4 and 4.3.4.1",
          CM3,
          MODULUS.readings());

  private DeckStiffeners() {}

  static void check(Row load, boolean turned, Findings findings) {
    Row deck = load.follow(WheelLoads.DECK);
    findings.check(
        turned ? TURNED : MODULUS,
        load,
        w -> {
          WheelLoads.pressure(w, load, false, turned);
          double y = w.under("Ch 2, 4.3.4.1").step("y", "Print over spacing", "b / s", NONE);
          String spread = y <= 1 ? "1.15 − 0.25 y" : "(1.15 − 0.25 y) y";
          w.step(
              "kz",
              "Factor for the print's breadth",
              y <= 0.6 || Limit.AT_LEAST.isMet(y, 3.4) ? "1" : spread,
              NONE);
          momentFactor(w, w.get(deck, Decks.SUPPORT));
          stress(w, deck);
          w.get(deck, Decks.CORROSION_FACTOR);
          double required =
              w.step("Z", "Least section modulus", "1000 kz l c min(a, l) p wk / (m σ)", CM3);
          return w.atLeast(w.get(deck, Decks.MODULUS), required);
        });
  }

  private static void momentFactor(Working w, Decks.Support support) {
    double x = w.step("x", "Print over span", "a / l", NONE);
    String formula;
    if (support == Decks.Support.MOVABLE) {
      formula = "8 / (2 − min(x, 1))";
    } else if (x < 1.2) {
      w.value(
          "r", "Factor for the girders' rigidity", support == Decks.Support.RIGID ? 38 : 29, NONE);
      if (x <= 1) {
        formula = "r / (x² − 4.7 x + 6.5)";
      } else {
        w.step("m1", "Factor at x = 1", "r / (1 − 4.7 + 6.5)", NONE);
        w.step("m2", "Factor at x = 1.2", "87 / (1.2² (1.2² − 6.3 × 1.2 + 10.9))", NONE);
        formula = "m1 + (m2 − m1) (x − 1) / 0.2";
      }
    } else if (x <= 2.5) {
      formula = "87 / (x² (x² − 6.3 x + 10.9))";
    } else {
      w.step("m1", "Factor at x = 2.5", "87 / (2.5² (2.5² − 6.3 × 2.5 + 10.9))", NONE);
      formula = "m1 + (12 − m1) min(x − 2.5, 1)";
    }
    w.step("m", "Bending moment factor", formula, NONE);
  }

  private static void stress(Working w, Row deck) {
    boolean sea = WheelLoads.atSea(w);
    HullSteel.factor(w, deck);
    w.step("σ0", "General allowable stress", sea ? "160 / km" : "180 / km", N_MM2);
    if (w.get(deck, Decks.STIFFENING) == Framing.TRANSVERSE) {
      w.step("σ", "Allowable stress", "σ0", N_MM2);
      return;
    }
    Decks.lengthShare(w, deck);
    if (w.get(deck, Decks.HEIGHT) >= w.get(Decks.NEUTRAL_AXIS)) {
      Decks.heightShare(w, deck);
    } else {
      w.step("fz", "Share of hull girder stress by height", "(zn − zd) / zn", NONE);
    }
    w.step(
        "σ1",
        "Allowable stress amidships (Table 4.3.2)",
        sea ? "225 / km − 130 f2 fz" : "225 / km − 85 f2 fz",
        N_MM2);
    w.step("σ", "Allowable stress", "σ0 − fx (σ0 − min(σ0, σ1))", N_MM2);
  }
}
