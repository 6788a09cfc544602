package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Working;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** The spaces next to the cargo area, for which both chapters ask the same. */
final class Arrangement {
  static final Field<Double> RECESS =
      number("pumpRoomRecessHeight", "Height of the pump room recess", M, 0, 40)
          .usual(1, 20)
          .help("From the keel to the deckhead of the recess into the machinery space.")
          .orNone(new Fitting("pumpRoomRecess", "Pump room recess"));
  static final Field<Double> COFFERDAM =
      number("cofferdamWidth", "Width of the narrowest cofferdam", M, 0, 50)
          .usual(0, 12)
          .orNone(new Fitting("cofferdams", "Cofferdams, other than pump rooms and tanks"));
  static final Field<Double> SETBACK =
      number("openingSetback", "Setback of doors and air inlets", M, 0, 100)
          .usual(0, 25)
          .optional()
          .help("From the house front that faces the cargo area to the nearest door or air inlet.");

  static final Check RECESS_HEIGHT =
      Check.of(
          "pump-room-recess", "Height of the pump room recess", "Ch 3, 3.2.1.4; Ch 6, 3.2.1.4", M);
  static final Check COFFERDAM_WIDTH =
      Check.of("cofferdam-width", "Width of cofferdams", "Ch 3, 3.6.1.1; Ch 6, 3.5.1.3", M);
  static final Check OPENING_SETBACK =
      Check.of(
              "opening-setback",
              "Setback of openings from the house front",
              "Ch 3, 3.4.1.1; Ch 6, 3.3.1.1",
              M)
          .reading("L is taken as the freeboard length, as Chapter 6 defines it.");

  private Arrangement() {}

  static void check(Carrier carrier, Datasheet sheet, Findings findings) {
    if (sheet.has(COFFERDAM)) {
      findings.check(carrier.cite(COFFERDAM_WIDTH), w -> w.atLeast(COFFERDAM, 0.6));
    }
    if (sheet.has(SETBACK)) {
      findings.check(
          carrier.cite(OPENING_SETBACK),
          w -> w.atLeast(SETBACK, w.step("d", "Least setback", "clamp(LF / 25, 3, 5)", M)));
    }
  }

  static void checkPumpRoom(Carrier carrier, Datasheet sheet, Findings findings) {
    if (sheet.has(RECESS)) {
      findings.check(carrier.cite(RECESS_HEIGHT), Arrangement::recess);
    }
  }

  private static Outcome recess(Working w) {
    Outcome outcome = w.atMost(RECESS, w.step("h", "Greatest height in general", "D / 3", M));
    boolean concession =
        outcome.fails()
            && w.get(Dimensions.DEADWEIGHT) <= 25_000
            && Limit.AT_MOST.isMet(
                w.get(RECESS), w.step("h_max", "Greatest height by concession", "D / 2", M));
    return outcome.orReviewIf(
        concession,
        "Up to 25 000 t deadweight a recess of up to half the depth may be permitted, if access and piping make a lower one impracticable.");
  }
}
