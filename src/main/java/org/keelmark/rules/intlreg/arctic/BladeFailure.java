package org.keelmark.rules.intlreg.arctic;

import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.ice.BladeSections;
import org.keelmark.rules.common.ice.PropellerForm;

/** The load that bends a blade, and the bolts and pitch mechanism that must outlast it. */
final class BladeFailure {
  static final Field<Double> RADIUS =
      Field.number("rootRadius", "Radius at which the root fillet ends", Unit.M, 0.01, 10)
          .symbol("RR");
  static final Field<Double> CHORD =
      Field.number("rootChord", "Chord of the root section", Unit.M, 0.01, 15)
          .symbol("cr")
          .help(
              "At the end of the fillet, rounded up to the next twentieth of the propeller's radius.");
  static final Field<Double> THICKNESS =
      Field.number("rootThickness", "Thickness of the root section", Unit.MM, 1, 2000).symbol("tr");
  static final Field<Double> BOLT_MODULUS =
      Field.number("boltModulus", "Section modulus of a blade's bolts", Unit.CM3, 0, 1_000_000)
          .help("About a tangent to their pitch circle.")
          .optional();
  static final Field<Double> BOLT_YIELD =
      Field.number("boltYieldStress", "Yield stress of the bolts", Unit.N_MM2, 50, 2500)
          .usual(200, 1200)
          .symbol("σ_bolt")
          .optional();
  static final Field<Double> BOLT_PLANE =
      Field.number("boltPlaneRadius", "Radius to the plane of the bolts", Unit.M, 0.01, 10)
          .symbol("RB")
          .optional();
  static final Field<Double> LEADING =
      edge("leadingChordAt09R", "Spindle axis to the leading edge at 0.9 R", "CLE");
  static final Field<Double> TRAILING =
      edge("trailingChordAt09R", "Spindle axis to the trailing edge at 0.9 R", "CTE");
  static final Field<Double> MECHANISM =
      Field.number(
              "mechanismTorque",
              "Static spindle torque that the pitch mechanism withstands",
              Unit.KNM,
              0,
              500_000)
          .help("Of one blade, without yielding.")
          .optional();
  static final Field<Double> SERVO =
      Field.number(
              "servoTorque",
              "Spindle torque at the hydraulic design pressure",
              Unit.KNM,
              0,
              500_000)
          .help("Acting on one blade.")
          .optional();

  private static final Check LOAD =
      Check.of("blade-failure-load", "Blade failure load", "Ch 1, 4.10.4.5", Unit.KN);
  private static final Check BOLTS =
      Check.of("blade-bolts", "Section modulus of the blade bolts", "Ch 1, 4.10.4.6", Unit.CM3)
          .reading(
              "The formula has no unit in the text. With the chord and thickness in mm it gives mm³.");
  private static final Check PITCHING =
      Check.of("pitch-mechanism", "Strength of the pitch mechanism", "Ch 1, 4.10.4.5", Unit.KNM);
  private static final Check HYDRAULICS =
      Check.of(
          "pitch-servo", "Design pressure of the pitch hydraulics", "Ch 1, 4.10.4.8", Unit.KNM);

  private BladeFailure() {}

  static void validate(Datasheet sheet, Problems problems) {
    if (Limit.AT_LEAST.isMet(sheet.get(RADIUS), 0.4 * sheet.get(Propeller.DIAMETER))) {
      problems.add(sheet, RADIUS, "must be less than 0.4 of the diameter");
    }
    problems.notAbove(sheet, BOLT_PLANE, RADIUS);
  }

  /** A root that is entered too small would lighten everything that must outlast it. */
  static void scrutinise(Datasheet sheet, Doubts doubts) {
    new PropellerForm(doubts).root(sheet, RADIUS, CHORD, THICKNESS);
    double place = 2 * sheet.get(RADIUS) / sheet.get(Propeller.DIAMETER);
    for (Row section : sheet.rows(BladeSections.TABLE)) {
      double outward = section.get(BladeSections.RADIUS) - place;
      if (outward > -0.07 && outward < 0.15) {
        String source = "the blade section " + section.id();
        double taper = outward < 0.05 ? 0.8 : 1;
        doubts.between(
            sheet,
            THICKNESS,
            taper * section.get(BladeSections.THICKNESS),
            Double.POSITIVE_INFINITY,
            source);
        doubts.between(
            sheet, CHORD, 0.7 * section.get(BladeSections.CHORD), Double.POSITIVE_INFINITY, source);
      }
    }
    if (sheet.get(Propeller.TYPE) == Propeller.Type.FIXED
        && !sheet.find(BladeSections.BUILT_UP).orElse(true)
        && sheet.has(BOLT_MODULUS)) {
      doubts.add(sheet, BOLT_MODULUS, "is given, but the blades are said not to be bolted on");
    }
    doubts.between(sheet, BOLT_MODULUS, "", "0.8 cr tr²", "the root section");
    doubts.between(sheet, TRAILING, "0.12 D − CLE", "0.5 D", "the propeller's diameter");
    doubts.between(sheet, LEADING, "", "0.5 D", "the propeller's diameter");
    Stream.of(MECHANISM, SERVO)
        .forEach(torque -> doubts.between(sheet, torque, "", "120 D³", "the propeller's diameter"));
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(LOAD, w -> w.figure(load(w)));
    boolean controllable = sheet.get(Propeller.TYPE) == Propeller.Type.CONTROLLABLE;
    if (controllable || sheet.get(BladeSections.BUILT_UP)) {
      findings.check(BOLTS, BladeFailure::bolts);
    }
    if (controllable) {
      findings.check(
          PITCHING,
          w -> {
            load(w);
            return w.atLeast(
                MECHANISM,
                w.step(
                    "Q",
                    "Spindle torque at blade failure",
                    "Fice (2 / 3) max(CLE, CTE)",
                    Unit.KNM));
          });
      findings.check(
          HYDRAULICS,
          w -> {
            PropellerIce.edgeLoad(w);
            return w.atLeast(
                SERVO,
                w.step(
                    "Q",
                    "Twice the spindle torque in ice",
                    "2 max(FLE CLE, 0.5 FLE CTE)",
                    Unit.KNM));
          });
    }
  }

  /** Records σn and ρ, the place of the root section. */
  static void root(Working w) {
    w.under(LOAD.clause())
        .step("σn", "Reference stress of the blade", "0.37 σ_u + 0.6 σ_y", Unit.N_MM2);
    w.step("ρ", "RR / R, rounded up to a twentieth", "ceil(40 RR / D) / 20", Unit.NONE);
  }

  /** Records Fice. */
  static double load(Working w) {
    root(w);
    return w.step("Fice", "Blade failure load", "3e-7 σn (1000 cr) tr² / (D (0.9 − ρ))", Unit.KN);
  }

  private static Outcome bolts(Working w) {
    root(w);
    w.under(BOLTS.clause())
        .value(
            "S", "Factor for the type of propeller", Propeller.isFixed(w) ? 1.25 : 1.02, Unit.NONE);
    return w.atLeast(
        BOLT_MODULUS,
        w.step(
            "W_req",
            "Required modulus",
            "0.15 S cr tr² (σn / σ_bolt) (0.9 − 2 RB / D) / (0.9 − ρ)",
            Unit.CM3));
  }

  private static Field<Double> edge(String id, String label, String symbol) {
    return Field.number(id, label, Unit.M, 0, 10)
        .symbol(symbol)
        .help("For a controllable pitch; 0 if the edge lies on the other side of the axis.")
        .optional();
  }
}
