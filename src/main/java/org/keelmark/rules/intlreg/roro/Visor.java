package org.keelmark.rules.intlreg.roro;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.T;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** What keeps a bow visor shut. */
final class Visor {
  static final Field<Double> MASS =
      number("doorMass", "Mass of the visor", T, 0.1, 2000).symbol("W").optional();
  static final Field<Double> RISE =
      number("hingeRise", "Hinge above the door's mid-height", M, -40, 40).symbol("a").optional();
  static final Field<Double> SETBACK =
      number("hingeSetback", "Hinge aft of the door's mid-length", M, -40, 40)
          .symbol("b")
          .optional();
  static final Field<Double> TO_GRAVITY =
      number("hingeToGravity", "Hinge to the centre of gravity, vertically", M, 0, 40)
          .symbol("d")
          .optional();
  static final Field<Double> TO_CENTROID =
      number("hingeToCentroid", "Hinge to the centroid of the front area, vertically", M, 0, 40)
          .symbol("a'")
          .optional();
  private static final Field<Double> LEVER =
      number("leverArm", "Lever about the hinge axis", M, 0.05, 50).symbol("e");
  private static final Field<Double> CAPACITY =
      number("capacity", "Capacity", KN, 0, 100_000)
          .usual(10, 20_000)
          .help("At the allowable stresses of Table 3.4.3.");
  static final Table LOCKS = Table.of("bottomLocks", "Bottom locks of a visor", LEVER, CAPACITY);

  static final Check SELF_CLOSING =
      Check.of("visor-self-closing", "The visor closes under external load", "Ch 2, 3.4.10.6")
          .reading("A square root is restored over a² + b², which makes the ratio dimensionless.");
  static final Check LOCK_COUNT =
      Check.of("bottom-lock-count", "Number of bottom locks", "Ch 2, 3.4.11.4");
  static final Check LOCK_CAPACITY =
      Check.of("bottom-lock-capacity", "Capacity of the bottom lock", "Ch 2, 3.4.11.4", KN)
          .reading(
              "Ax is the area of half the door, as printed. IACS UR S8 is understood to take the whole door without the factor 1.3 (not verified), so this lock force may be low.");

  static final Check WHOLE_DOOR =
      Check.of(
              "bottom-lock-whole-door",
              "Capacity of the bottom lock, for the whole door's area",
              "Ch 2, 3.4.11.4",
              KN)
          .reading(
              "The printed moment counts half of the front area, although each lock is to hold the whole door. It is worked out again with both halves, and a shortfall is left to the surveyor.");

  private Visor() {}

  static void validate(Datasheet sheet, Problems problems) {
    List.of(MASS, RISE, SETBACK, TO_GRAVITY, TO_CENTROID)
        .forEach(field -> problems.require(sheet, field, "for a visor"));
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, MASS, "0.1 (Ax + Ay + Az)", "3 (Ax + Ay + Az)", "the door's size");
    doubts.between(sheet, RISE, "0", "1.2 hd", "the door's height");
    doubts.between(sheet, SETBACK, "0", "2 ld", "the door's length");
    for (Field<Double> lever : List.of(TO_GRAVITY, TO_CENTROID)) {
      doubts.between(
          sheet,
          lever,
          "a − 0.35 hd",
          "a + 0.35 hd",
          "the hinge's height above the middle of the door");
    }
    for (Row lock : sheet.rows(LOCKS)) {
      doubts.between(lock, LEVER, "", "1.5 √(hd² + ld²)", "the door's height and length");
    }
  }

  static boolean isDescribed(Datasheet sheet) {
    return !sheet.rows(LOCKS).isEmpty()
        || Stream.of(RISE, SETBACK, TO_GRAVITY, TO_CENTROID).anyMatch(sheet::has);
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(
        SELF_CLOSING,
        w -> {
          DoorLoads.longitudinal(DoorLoads.external(w));
          DoorLoads.vertical(w);
          return w.atLeast(
              w.step("α", "Closing ratio", "(Fx a − Fz b) / (√(Fx² + Fz²) √(a² + b²))", NONE), 0.1);
        });
    findings.require(LOCKS, "A visor needs two securing devices at its bottom (Ch 2, 3.4.11.4).");
    List<Row> locks = sheet.rows(LOCKS);
    findings.check(
        LOCK_COUNT,
        w ->
            locks.isEmpty()
                ? w.missing("List the securing devices at the bottom of the visor.")
                : w.atLeast(locks.size(), 2));
    for (Row lock : locks) {
      findings.check(
          LOCK_CAPACITY, lock, w -> holdsAlone(w, "Opening moment", "1.3 (10 W d + 5 Ax a')"));
      findings.check(
          WHOLE_DOOR,
          lock,
          w ->
              holdsAlone(
                      w,
                      "Opening moment with both halves of the front area",
                      "1.3 (10 W d + 5 × 2 Ax a')")
                  .orReview("The society is to confirm which area applies."));
    }
  }

  private static Outcome holdsAlone(Working w, String label, String moment) {
    w.step("M0", label, moment, KNM);
    return w.atLeast(CAPACITY, w.step("F", "Force on this lock alone", "M0 / e", KN));
  }
}
