package org.keelmark.rules.intlreg.roro;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The pressures on bow doors, and the forces for which their supports are designed. */
final class DoorLoads {
  private static final Fitting INNER_DOOR = new Fitting("innerDoor", "Inner door");

  private static final String HALF = "Of one half of the outer door.";
  private static final String STATED = "On one half of the door, as the drawing states it.";

  static final Field<Double> SEA =
      number("seaPressure", "Design sea pressure", KN_M2, 5, 150)
          .usual(10, 150)
          .symbol("pe")
          .help("From Part 3.");
  static final Field<Double> IMPACT =
      number("impactPressure", "Design bow impact pressure", KN_M2, 20, 800)
          .symbol("pse")
          .help("From Part 3, after any reduction for restricted service.");
  static final Field<Double> AREA_X =
      number("areaX", "Area seen from ahead", M2, 0, 1000).symbol("Ax").help(HALF);
  static final Field<Double> AREA_Y =
      number("areaY", "Area seen from the side", M2, 0, 1000).symbol("Ay").help(HALF);
  static final Field<Double> AREA_Z =
      number("areaZ", "Area seen from below", M2, 0, 1000).symbol("Az").help(HALF);
  static final Field<Double> BREADTH =
      number("doorBreadth", "Breadth of the door", M, 0.1, 80).usual(2, 40).symbol("bd");
  static final Field<Double> LENGTH =
      number("doorLength", "Length of the door", M, 0.1, 50).usual(1, 25).symbol("ld");
  static final Field<Double> HEIGHT =
      number("doorHeight", "Height of the door", M, 0.1, 40).usual(2, 20).symbol("hd");
  static final Field<Double> FORCE_X =
      number("designForceX", "Longitudinal design force", KN, 0, 500_000).optional().help(STATED);
  static final Field<Double> FORCE_Y =
      number("designForceY", "Transverse design force", KN, 0, 500_000).optional().help(STATED);
  static final Field<Double> FORCE_Z =
      number("designForceZ", "Vertical design force", KN, 0, 500_000).optional().help(STATED);
  static final Field<Double> INNER_AREA =
      number("innerDoorArea", "Area of the inner door", M2, 0.1, 1000)
          .symbol("Ai")
          .usual(5, 300)
          .help(
              "An inner door is needed where the bow doors lead to a complete or long forward enclosed superstructure.")
          .orNone(INNER_DOOR);
  static final Field<Double> INNER_HEAD =
      number("innerDoorHead", "Head on the inner door", M, 0, 40)
          .usual(0.5, 15)
          .symbol("hb")
          .help("From the load point up to the top of the cargo space.")
          .orNone(INNER_DOOR);
  static final Field<Double> INNER_FORCE =
      number("innerDoorDesignForce", "Design force on the inner door", KN, 0, 500_000)
          .orNone(INNER_DOOR);

  private static final String CLAUSE = "Ch 2, 3.4.4.3";
  static final Check DESIGN_X =
      Check.of("design-force-x", "Longitudinal force on the outer door", CLAUSE, KN);
  static final Check DESIGN_Y =
      Check.of("design-force-y", "Transverse force on the outer door", CLAUSE, KN);
  static final Check DESIGN_Z =
      Check.of("design-force-z", "Vertical force on the outer door", CLAUSE, KN)
          .reading("The vertical load, printed as Fy, is read as Fz.");
  static final Check INTERNAL_X =
      Check.of("internal-force-x", "Longitudinal force from inside, on each half", CLAUSE, KN);
  static final Check INTERNAL_Y =
      Check.of("internal-force-y", "Transverse force from inside, on each half", CLAUSE, KN);
  static final Check INNER =
      Check.of("inner-door-force", "Force on the inner door", "Ch 2, 3.4.4.4", KN);

  private DoorLoads() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, IMPACT, "pe", "", "the sea pressure");
    doubts.between(sheet, AREA_X, "0.2 bd hd", "1.5 bd hd", "the door's breadth and height");
    doubts.between(sheet, AREA_Y, "0.3 ld hd", "1.5 ld hd", "the door's length and height");
    doubts.between(sheet, AREA_Z, "0.1 bd ld", "1.5 bd ld", "the door's breadth and length");
    for (Field<Double> force : List.of(FORCE_X, FORCE_Y, FORCE_Z)) {
      doubts.between(
          sheet, force, "", "5 pse (Ax + Ay + Az)", "the impact pressure and the door's size");
    }
  }

  static boolean hasInnerDoor(Datasheet sheet) {
    return DoorScantlings.lists(sheet, DoorScantlings.Door.INNER) || sheet.has(INNER_AREA);
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(DESIGN_X, w -> Demand.atLeast(w, FORCE_X, longitudinal(external(w))));
    findings.check(
        DESIGN_Y,
        w -> Demand.atLeast(w, FORCE_Y, external(w).step("Fy", "Transverse force", "P Ay", KN)));
    findings.check(DESIGN_Z, w -> Demand.atLeast(w, FORCE_Z, vertical(external(w))));
    findings.check(INTERNAL_X, w -> w.figure(w.step("Fxi", "Longitudinal force", "25 Ax", KN)));
    findings.check(INTERNAL_Y, w -> w.figure(w.step("Fyi", "Transverse force", "25 Ay", KN)));
    if (hasInnerDoor(sheet)) {
      findings.check(
          INNER,
          w -> {
            innerPressure(w);
            return Demand.atLeast(w, INNER_FORCE, w.step("F", "Longitudinal force", "p Ai", KN));
          });
    }
  }

  /** Records {@code P}, which the external forces read. */
  static Working external(Working w) {
    w.step("P", "Pressure for the supports", "max(0.375 pse, 1.3 pe)", KN_M2);
    return w;
  }

  static double longitudinal(Working w) {
    return w.step("Fx", "Longitudinal force", "P Ax", KN);
  }

  static double vertical(Working w) {
    return w.step("Fz", "Vertical force", "max(P Az, 3.3 bd ld hd)", KN);
  }

  /**
   * Records {@code p} under the head {@code hb} of the row in hand or, without a row, of the door.
   */
  static void innerPressure(Working w) {
    w.step(
        "p", "Pressure on the inner door (Ch 2, 3.4.4)", "max(0.6 min(L, 200), 10 hb, 25)", KN_M2);
  }
}
