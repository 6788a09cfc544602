package org.keelmark.rules.intlreg.baltic;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.baltic.IceClass;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.ice.PropellerForm;

/** Pre-checks the blades and the shaft line of one propeller of a Baltic ice class. */
public final class IntlregBalticPropeller implements Calculator {
  private static final Declaration DECLARATION =
      Declaration.of(
              "intlreg-baltic-propeller",
              "Baltic ice class: propeller and shaft line",
              Book.INTLREG)
          .version(2)
          .document("Propeller blade analysis and propulsion line")
          .section(
              "Ship",
              IceClass.FIELD.only(iceClass -> !iceClass.isBasic()),
              Propeller.IMMERSION,
              Blades.TIP_CLEARANCE)
          .section(
              "Propeller",
              Propeller.TYPE,
              Propeller.DIAMETER,
              Propeller.HUB,
              Propeller.BLADES,
              PropellerLoads.AREA_RATIO,
              PropellerLoads.PITCH,
              PropellerLoads.BOLLARD_PITCH,
              PropellerLoads.CHORD,
              Propeller.DUCTED,
              PropellerLoads.AZIMUTHING,
              PropellerLoads.POSITION)
          .section(
              "Drive and shaft line",
              Propeller.DRIVE.only(drive -> drive != Propeller.Drive.HYDRAULIC),
              Propeller.POWER,
              Propeller.RPM,
              ShaftLine.BOLLARD_THRUST,
              ShaftLine.NOMINAL_THRUST,
              ShaftLine.DESIGN_THRUST,
              ShaftLine.ENGINE_TORQUE,
              ShaftLine.TOTAL_INERTIA,
              ShaftLine.RESONANCE)
          .section(
              "Blade material",
              Blades.MATERIAL,
              Propeller.TENSILE_STRENGTH,
              Blades.PROOF_STRESS,
              Propeller.ELONGATION,
              Propeller.IMPACT_ENERGY,
              BladeFatigue.STRENGTH,
              BladeFatigue.REDUCTION,
              BladeFatigue.SLOPE)
          .section(
              "Weakest root section, outside the fillet",
              Blades.ROOT_RADIUS,
              Blades.ROOT_CHORD,
              Blades.ROOT_THICKNESS,
              Blades.STRESS_FACTOR)
          .tables(ShaftLine.COMPONENTS, Blades.STRESS_POINTS)
          .checksIn(PropellerLoads.class, ShaftLine.class, Blades.class, BladeFatigue.class)
          .parts(
              Part.of("blades", "Blades")
                  .tables(Blades.STRESS_POINTS)
                  .fields(
                      Blades.TIP_CLEARANCE,
                      Propeller.ELONGATION,
                      Propeller.IMPACT_ENERGY,
                      BladeFatigue.STRENGTH)
                  .checksIn(Blades.class, BladeFatigue.class),
              Part.of("shafting", "Shaft line")
                  .tables(ShaftLine.COMPONENTS)
                  .fields(ShaftLine.DESIGN_THRUST, ShaftLine.TOTAL_INERTIA, ShaftLine.RESONANCE)
                  .checksIn(ShaftLine.class))
          .readings(BladeFatigue.EXCHANGED_LABELS, PropellerLoads.FREE_RUNNING_SPEED)
          .notChecked(
              "Materials other than the blades' (3.10.1).",
              "The finite-element model, its load cases, and the spindle torque that they give (3.10.4).",
              "Vibration of the shaft line, and that a blade fails before anything else (3.10.8).",
              "The boss, blade bolts, pitch mechanism, shafts and gears themselves, with their safety factors (3.10.10 to 3.10.12).",
              "The body and steering of azimuthing thrusters, and any alternative design.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Propeller.validate(sheet, problems);
    if (!Limit.BELOW.isMet(sheet.get(Blades.ROOT_RADIUS), 0.4 * sheet.get(Propeller.DIAMETER))) {
      problems.add(sheet, Blades.ROOT_RADIUS, "must be less than 0.4 times the propeller diameter");
    }
    for (Row component : sheet.rows(ShaftLine.COMPONENTS)) {
      if (sheet
          .find(ShaftLine.TOTAL_INERTIA)
          .filter(total -> component.get(ShaftLine.ENGINE_SIDE) > total)
          .isPresent()) {
        problems.warn(
            component, ShaftLine.ENGINE_SIDE, "is more than the inertia of the whole shaft line");
      }
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Propeller.scrutinise(sheet, doubts);
    new PropellerForm(doubts).pitch(sheet, PropellerLoads.PITCH).chord(sheet, PropellerLoads.CHORD);
    doubts.between(
        sheet, PropellerLoads.BOLLARD_PITCH, "0.35 P07", "1.05 P07", "the free-running pitch");
    ShaftLine.scrutinise(sheet, doubts);
    Blades.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    PropellerLoads.report(sheet, findings);
    ShaftLine.check(sheet, findings);
    Blades.check(sheet, findings);
    BladeFatigue.check(sheet, findings);
  }
}
