package org.keelmark.rules.intlreg.arctic;

import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.ice.PropellerForm;

/** The shafts and the thrust bearing (4.10.5). */
final class ArcticShaftLine {
  private static final Fitting FLANGE = new Fitting("propellerFlange", "Flanged propeller fitting");
  private static final Fitting LINE_SHAFT = new Fitting("lineShaft", "Intermediate shaft");
  private static final Fitting ROLLERS =
      new Fitting("rollerThrustBearing", "Roller thrust bearing");

  static final Field<Boolean> LIMITER = Field.flag("torqueLimiter", "Mechanical torque limiter");
  static final Field<Double> ENGINE_SIDE =
      inertia("engineSideInertia", "Inertia on the engine side of the propeller shaft", "I");
  static final Field<Double> TOTAL =
      inertia("totalInertia", "Inertia of the whole propulsion system", "It");
  static final Field<Double> AFT =
      size("shaftDiameter", "Diameter of the propeller shaft at the aft bearing")
          .symbol("dp")
          .help("The least there and over 2.5 required diameters forward of the flange or hub.");
  static final Field<Double> YIELD =
      Field.number("shaftYieldStress", "Yield stress of the propeller shaft", Unit.N_MM2, 50, 2500)
          .usual(200, 1000)
          .symbol("σ_s")
          .optional();
  static final Field<Double> SECOND =
      size("secondBearingDiameter", "Diameter at the second bearing from aft");
  static final Field<Double> FORWARD =
      size("forwardDiameter", "Least diameter forward of that bearing");
  static final Field<Double> FORWARD_RULE =
      size(
              "forwardRuleDiameter",
              "Intermediate shaft required without ice, in the propeller shaft's steel")
          .symbol("d_f")
          .help("From Pt 5A, Ch 4.");
  static final Field<Double> FLANGE_THICKNESS =
      size("flangeThickness", "Thickness of the propeller flange").orNone(FLANGE);
  static final Field<Double> FILLET =
      size("flangeFilletRadius", "Fillet radius of the propeller flange").orNone(FLANGE);
  static final Field<Double> LINE =
      size("lineShaftDiameter", "Diameter of the intermediate shaft").orNone(LINE_SHAFT);
  static final Field<Double> LINE_RULE =
      size("lineShaftRuleDiameter", "Its diameter required without ice")
          .symbol("d_i")
          .help("From Pt 5A, Ch 4.")
          .orNone(LINE_SHAFT);
  static final Field<Double> DESIGN_THRUST =
      Field.number("designThrust", "Static strength of the thrust bearing", Unit.KN, 0, 200_000)
          .help("The lesser of ahead and astern.")
          .optional();
  static final Field<Double> RATING =
      Field.number(
              "rollerStaticRating",
              "Basic static load rating of the roller bearing",
              Unit.KN,
              0,
              400_000)
          .orNone(ROLLERS);
  static final Field<Double> LIFE =
      Field.number("rollerLife", "B10 life of the roller bearing", Unit.HOUR, 0, 1e8)
          .help("Under the thrust THI of 4.10.5.7.")
          .orNone(ROLLERS);

  private static final String SHAFT = "Ch 1, 4.10.5.5";
  private static final String BEARING = "Ch 1, 4.10.5.7";
  private static final String NOMINAL_THRUST =
      "The clause does not define the nominal thrust; the greater of the bollard and free-running thrusts is used. Its static ice force is that of 4.10.4.5, though it cites 4.10.4.4.";
  private static final Check FACTOR =
      Check.of("application-factor", "Application factor in ice", "Ch 1, 4.10.5.2 and 4.10.5.3");
  private static final Check AFT_SIZE =
      Check.of("propeller-shaft-diameter", "Diameter of the propeller shaft", SHAFT, Unit.MM)
          .reading(
              "The clause calls σn the blade's yield stress, but refers to its definition. The σn of 4.10.4.5 is used.");
  private static final Check SECOND_SIZE =
      Check.of("shaft-at-second-bearing", "Propeller shaft at the second bearing", SHAFT, Unit.MM);
  private static final Check FORWARD_SIZE =
      Check.of(
          "shaft-forward-diameter",
          "Propeller shaft forward of the second bearing",
          SHAFT,
          Unit.MM);
  private static final Check FLANGE_SIZE =
      Check.of("flange-thickness", "Thickness of the propeller flange", SHAFT, Unit.MM);
  private static final Check FILLET_SIZE =
      Check.of("flange-fillet", "Fillet of the propeller flange", SHAFT, Unit.MM);
  private static final Check LINE_SIZE =
      Check.of(
          "line-shaft-diameter", "Diameter of the intermediate shaft", "Ch 1, 4.10.5.6", Unit.MM);
  private static final Check THRUST =
      Check.of("thrust-bearing", "Static strength of the thrust bearing", BEARING, Unit.KN)
          .reading(NOMINAL_THRUST);
  private static final Check ROLLER_RATING =
      Check.of("roller-bearing-rating", "Static rating of the roller bearing", BEARING, Unit.KN)
          .reading(NOMINAL_THRUST);
  private static final Check ROLLER_LIFE =
      Check.of("roller-bearing-life", "Life of the roller bearing", BEARING, Unit.HOUR);
  private static final Check LIMITING =
      Check.of("torque-limiter", "Mechanical torque limiter", "Ch 1, 4.10.1.4");

  private ArcticShaftLine() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    Stream.of(AFT, SECOND, FORWARD, LINE)
        .forEach(shaft -> new PropellerForm(doubts).shaft(sheet, shaft));
    Stream.of(FORWARD_RULE, LINE_RULE)
        .forEach(
            rule ->
                doubts.between(
                    sheet, rule, "70 (Ps / rpm)^(1 / 3)", "", "the power and the shaft's speed"));
    Stream.of(FLANGE_THICKNESS, FILLET)
        .forEach(size -> doubts.between(sheet, size, "", "dp", "the shaft's diameter"));
    // Behind a slip coupling, little but the gear and the shafts is left on the engine side.
    boolean slips = sheet.get(PropellerIce.DRIVE) == Propeller.Drive.HYDRAULIC;
    doubts.between(
        sheet, ENGINE_SIDE, slips ? "0.01 It" : "0.08 It", "", "the whole system's inertia");
    doubts.between(sheet, DESIGN_THRUST, "", "1200 D²", "the propeller's diameter");
    doubts.between(sheet, RATING, "", "4000 D²", "the propeller's diameter");
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(FACTOR, w -> w.figure(applicationFactor(w)));
    findings.check(
        AFT_SIZE,
        w -> {
          BladeFailure.root(w);
          return w.atLeast(
              AFT,
              w.under(SHAFT)
                  .step(
                      "d_req",
                      "Required diameter",
                      "1.16 (0.9 σn (1000 cr) tr² / ((0.9 − ρ) σ_s))^(1 / 3)",
                      Unit.MM));
        });
    findings.check(SECOND_SIZE, w -> secondBearing(w, sheet));
    findings.check(FORWARD_SIZE, w -> inTorsion(w, FORWARD, "1.05 f d_f"));
    if (sheet.has(FLANGE_THICKNESS) || sheet.has(FILLET)) {
      findings.check(FLANGE_SIZE, Demand.atLeast(FLANGE_THICKNESS, "0.3 dp"));
      findings.check(FILLET_SIZE, Demand.atLeast(FILLET, "dp / 8"));
    }
    if (sheet.has(LINE) || sheet.has(LINE_RULE)) {
      findings.check(LINE_SIZE, w -> inTorsion(w, LINE, "f d_i"));
    }
    findings.check(THRUST, w -> w.atLeast(DESIGN_THRUST, staticThrust(w, sheet)));
    if (sheet.has(RATING) || sheet.has(LIFE)) {
      findings.check(
          ROLLER_RATING,
          w -> {
            staticThrust(w, sheet);
            return w.atLeast(RATING, w.step("C0", "Required rating", "2 Fs", Unit.KN));
          });
      findings.check(ROLLER_LIFE, Demand.atLeast(LIFE, 40_000));
    }
    if (sheet.get(LIMITER)) {
      findings.check(
          LIMITING,
          w ->
              w.review(
                  "A torque limiter is specially considered. It needs redundancy of type R2, and normally a limit of at least 1.5 KA T0."));
    }
  }

  /** Records KAice. With every figure at the propeller's speed, u T0 is the torque there. */
  private static double applicationFactor(Working w) {
    PropellerIce.torque(w);
    Propeller.nominalTorque(w.under(FACTOR.clause()));
    Propeller.Drive drive = w.get(PropellerIce.DRIVE);
    boolean plain = drive == Propeller.Drive.DIESEL || drive == Propeller.Drive.TURBINE;
    return w.step(
        "KAice",
        "Application factor in ice",
        plain ? "1 + Tice I / (Qn It)" : "q + Tice I / (Qn It)",
        Unit.NONE);
  }

  private static Outcome secondBearing(Working w, Datasheet sheet) {
    Outcome outcome = inTorsion(w, SECOND, "1.15 f d_f");
    if (!outcome.passes() || sheet.find(LINE_RULE).orElse(0.0) <= w.get(FORWARD_RULE)) {
      return outcome;
    }
    return w.atLeast(
            SECOND, w.step("d_line", "From the intermediate shaft's steel", "1.15 f d_i", Unit.MM))
        .orReview(
            "It would do with the material factor of the propeller shaft, which the clause grants only forward of this bearing.");
  }

  private static Outcome inTorsion(Working w, Field<Double> offered, String formula) {
    applicationFactor(w);
    w.under(LINE_SIZE.clause())
        .step("f", "Increase for ice", "max((KAice / 1.4)^(1 / 3), 1)", Unit.NONE);
    return w.atLeast(offered, w.step("d_req", "Required diameter", formula, Unit.MM));
  }

  private static double staticThrust(Working w, Datasheet sheet) {
    BladeFailure.load(w);
    PropellerIce.bollardThrust(w, sheet);
    return w.under(BEARING)
        .step("Fs", "Thrust with the blade failure load", "max(TH, Th0) + Fice", Unit.KN);
  }

  private static Field<Double> size(String id, String label) {
    return Field.number(id, label, Unit.MM, 1, 3000).optional();
  }

  private static Field<Double> inertia(String id, String label, String symbol) {
    return Field.number(id, label, Propeller.INERTIA, 0.001, 1e9)
        .symbol(symbol)
        .help(
            "Referred to the propeller's speed, without the masses ahead of a hydraulic or slip coupling.")
        .optional();
  }
}
