package org.keelmark.rules.intlreg.roro;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Framing;

/** The table of vehicle decks, and how far each shares in the bending of the hull. */
final class Decks {
  enum Support implements Choice {
    FLEXIBLE,
    RIGID,
    MOVABLE
  }

  static final Field<Double> NEUTRAL_AXIS =
      number("neutralAxisHeight", "Neutral axis above base", M, 0.01, 40).symbol("zn");
  static final Field<Double> HULL_STRESS =
      number("hullStressFactor", "Hull girder stress factor", NONE, 0.2, 1.6)
          .symbol("f2")
          .orElse(1.0)
          .help("The factor f2 of Part 3.");

  private static final Field<Double> POSITION =
      number("position", "Position from the aft perpendicular", M, -50, 500).symbol("xd");
  static final Field<Double> HEIGHT = number("height", "Height above base", M, 0, 80).symbol("zd");
  static final Field<Framing> STIFFENING =
      choice("stiffening", "Stiffening", Framing.class).only(framing -> framing != Framing.OBLIQUE);
  static final Field<Double> SPACING =
      number("spacing", "Stiffener spacing", M, 0.2, 1.2).symbol("s");
  static final Field<Double> SPAN = number("span", "Stiffener span", M, 0.2, 6).symbol("l");
  static final Field<Double> THICKNESS =
      number("thickness", "Plate thickness", MM, 0, 100).usual(3, 40).drawn();
  static final Field<Double> MODULUS =
      number("stiffenerModulus", "Section modulus of a stiffener", CM3, 0, 100_000)
          .usual(5, 3000)
          .optional();
  static final Field<Double> ACCELERATION =
      number("verticalAcceleration", "Vertical acceleration", Unit.of("m/s²"), 1, 12)
          .usual(2, 12)
          .symbol("av")
          .optional()
          .help("From Part 3. Needed for loads at sea.");
  static final Field<Support> SUPPORT =
      choice("support", "Support of the stiffeners", Support.class)
          .orElse(Support.FLEXIBLE)
          .help(
              "Rigid only where continuous stiffeners are shown to be rigidly supported at each girder; movable for a hoistable deck or pontoon.");
  static final Field<Double> FREE_HEIGHT =
      number("freeHeight", "Free height above the deck", M, 0, 100)
          .usual(1.4, 15)
          .optional()
          .help("Needed for a ferry.");
  static final Field<Double> CORROSION =
      number("corrosionAddition", "Corrosion addition", MM, 0, 10)
          .usual(0, 3)
          .symbol("tk")
          .orElse(0.0)
          .help("From Part 3; 0 where it asks for none.");
  static final Field<Double> CORROSION_FACTOR =
      number("modulusCorrosionFactor", "Corrosion factor on the modulus", NONE, 1, 3)
          .usual(1, 1.5)
          .symbol("wk")
          .orElse(1.0)
          .help("From Part 3; 1 where it asks for none.");
  static final Table TABLE =
      Table.of(
              "decks",
              "Decks",
              POSITION,
              HEIGHT,
              STIFFENING,
              SPACING,
              SPAN,
              HullSteel.YIELD,
              THICKNESS,
              MODULUS,
              ACCELERATION,
              SUPPORT,
              FREE_HEIGHT,
              CORROSION,
              CORROSION_FACTOR)
          .essential();

  private Decks() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, NEUTRAL_AXIS, "0.25 D", "0.75 D", "the depth");
    for (Row deck : sheet.rows(TABLE)) {
      doubts.between(deck, POSITION, "−0.08 L", "1.05 L", "the ship's length");
      doubts.between(deck, HEIGHT, "0.5", "D + 22", "the depth");
    }
  }

  /**
   * Records {@code fx}: 1 within 0.4 L amidships, falling to 0 at 0.1 L from the perpendiculars.
   */
  static void lengthShare(Working w, Row deck) {
    if (w.get(deck, SUPPORT) == Support.MOVABLE) {
      w.value("fx", "Share of hull girder stress: none in a movable deck", 0, NONE);
    } else {
      w.get(deck, POSITION);
      w.step(
          "fx",
          "Share of hull girder stress along the ship",
          "clamp((0.4 − abs(xd / L − 0.5)) / 0.2, 0, 1)",
          NONE);
    }
  }

  /** Records {@code fz}: 0 at and below the neutral axis, 1 at the strength deck. */
  static void heightShare(Working w, Row deck) {
    w.get(deck, HEIGHT);
    w.step(
        "fz", "Share of hull girder stress by height", "clamp((zd − zn) / (D − zn), 0, 1)", NONE);
  }

  /** Whether hull girder bending can lower the deck's allowable stresses. */
  static boolean sharesHullStress(Row deck) {
    return Working.attempt(
                deck,
                w -> {
                  lengthShare(w, deck);
                  return w.symbol("fx");
                })
            .orElseThrow()
        > 0;
  }
}
