package org.keelmark.rules.abs.ice;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.ice.BladeSections;

/** One propeller and its shaft line, for the ice classes A5 to D0. */
public final class AbsIcePropeller implements Calculator {
  private static final Field<Double> BREADTH =
      Field.number(
              "waterlineBreadthAtPropeller",
              "Breadth of the lower ice waterline at the propeller",
              Unit.M,
              0,
              90)
          .symbol("Bx")
          .help("At the hull section in way of the blade tips. Needed for A5 to A1.")
          .optional();
  private static final Field<Double> TIP_DISTANCE =
      Field.number(
              "tipDistance",
              "Distance from the centreline to the outermost blade tip",
              Unit.M,
              0,
              45)
          .symbol("bx")
          .optional();

  private static final Check PROTECTION =
      Check.of(
              "propeller-protection",
              "Propeller inside the lower ice waterline",
              "6-1-1/53.1",
              Unit.M)
          .reading(
              "The formula has Br and br in the text. They are read as the Bx and bx that it defines.");

  private static final Declaration DECLARATION =
      Declaration.of("abs-ice-propeller", "Ice class propeller and shafting", Book.ABS)
          .document("Propeller drawing and shafting plan")
          .section(
              "Ship",
              AbsClass.FIELD,
              IceTorque.NOZZLE,
              IceTorque.OFF_CENTRE,
              IceShafts.SINGLE_SCREW,
              BREADTH,
              TIP_DISTANCE)
          .section(
              "Propeller",
              Propeller.TYPE,
              BladeSections.BUILT_UP,
              Propeller.DIAMETER,
              Propeller.HUB,
              Propeller.BLADES,
              Propeller.RPM,
              Propeller.POWER,
              IceBlades.NOMINAL_PITCH)
          .section("Blades", Propeller.TENSILE_STRENGTH, BladeSections.TIP, IceBlades.EDGE)
          .section(
              "Blade bolts and pitch mechanism",
              IceBlades.BOLT_AREA,
              IceBlades.BOLT_STRENGTH,
              IceBlades.BOLTS,
              IceBlades.BOLT_CIRCLE,
              IceBlades.MECHANISM)
          .section(
              "Fits and gear",
              IceTransmission.SLIP,
              IceTransmission.RATIO,
              IceTransmission.GEAR_TORQUE,
              IceTransmission.DRIVING,
              IceTransmission.DRIVEN)
          .section(
              "Flexible coupling",
              IceTransmission.RATING,
              IceTransmission.COUPLING_SPEED,
              IceTransmission.LIMIT,
              IceTransmission.ELASTOMER)
          .tables(IceBlades.SECTIONS, IceShafts.TABLE)
          .checksIn(
              IceTorque.class,
              AbsIcePropeller.class,
              IceBlades.class,
              IceShafts.class,
              IceTransmission.class)
          .readings(IceTorque.LOWER_CLASS, IceTorque.HIGHER_CLASS)
          .notChecked(
              "The dynamic analysis expected of A5 to A2 and any torque from it (6-1-1/51), and ice-induced vibration (6-1-1/47.13).",
              "The shape of the stern and the propeller's protection going astern (6-1-1/53.1).",
              "The fairing of the other blade sections, and the stresses of a highly skewed propeller (6-1-1/53.5.2, 53.5.5).",
              "The calculations behind the figures entered for the main class's thickness, the pitch mechanism, the friction fits and the gear's rating.",
              "Whether every shaft is listed, a shaft's bore, and the diameters of the main class (4-3-2).",
              "Approval of the materials, and that shafts and couplings are of steel (6-1-1/49).",
              "The drive that remains if a flexible coupling or torque limiter fails, and a coupling's protection from overheating (6-1-1/47.11, 59).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Propeller.validate(sheet, problems);
    BladeSections.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Propeller.scrutinise(sheet, doubts);
    IceBlades.scrutinise(sheet, doubts);
    IceShafts.scrutinise(sheet, doubts);
    IceTransmission.scrutinise(sheet, doubts);
    boolean wing = sheet.get(IceTorque.OFF_CENTRE);
    doubts.between(
        sheet,
        TIP_DISTANCE,
        wing ? "0.95 D" : "0.49 D",
        wing || !sheet.has(IceTorque.OFF_CENTRE) ? "" : "0.6 D",
        "the propeller's diameter and position");
    doubts.between(sheet, BREADTH, "", "14 D", "the propeller's diameter");
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    IceTorque.check(sheet, findings);
    if (sheet.get(AbsClass.FIELD).atLeast(AbsClass.A1)) {
      findings.check(PROTECTION, AbsIcePropeller::protection);
    }
    IceBlades.check(sheet, findings);
    IceShafts.check(sheet, findings);
    IceTransmission.check(sheet, findings);
  }

  private static Outcome protection(Working w) {
    boolean open = w.get(IceTorque.NOZZLE) == IceTorque.Nozzle.NONE;
    return w.atLeast(
        w.step("c", "Cover beyond the blade tip", "0.5 Bx − bx", Unit.M),
        w.step("c_req", "Required cover", open ? "0.25 D" : "0.1 D", Unit.M));
  }
}
