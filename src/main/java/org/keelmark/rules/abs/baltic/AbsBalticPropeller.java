package org.keelmark.rules.abs.baltic;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.common.baltic.Propeller;

/** Pre-checks the drawing of one propeller and its shafting for a Baltic ice class. */
public final class AbsBalticPropeller implements Calculator {
  private static final Declaration DECLARATION =
      Declaration.of("abs-baltic-propeller", "Baltic ice class: propeller and shafting", Book.ABS)
          .version(2)
          .document("Propeller drawing and shafting plan")
          .section("Ship", IceClass.FIELD, Propeller.IMMERSION)
          .section(
              "Propeller",
              Propeller.TYPE,
              Propeller.DIAMETER,
              Propeller.HUB,
              Propeller.BLADES,
              Propeller.RPM,
              Propeller.POWER,
              Blades.NOMINAL_PITCH,
              Propeller.DUCTED)
          .section(
              "Blades",
              Propeller.TENSILE_STRENGTH,
              Propeller.ELONGATION,
              Propeller.IMPACT_ENERGY,
              Blades.TIP,
              Blades.EDGE)
          .section(
              "Shafts",
              Shafting.TAIL_SHAFT,
              Shafting.SHAFT_YIELD,
              Shafting.LINE_SHAFT,
              Shafting.LINE_SHAFT_RULE)
          .section(
              "Reduction gear",
              Shafting.GEAR_RATIO,
              Shafting.DRIVE_INERTIA,
              Shafting.DRIVEN_INERTIA,
              Shafting.GEAR_DESIGN_TORQUE)
          .tables(Blades.SECTIONS)
          .checksIn(Blades.class, Shafting.class)
          .notChecked(
              "The Finnish-Swedish regulations of 2021, which bind ships contracted from 5 July 2021. This datasheet lacks their figures; their own check is fsicr-baltic-propeller.",
              "The blade thickness and shaft diameters of main class, which govern where they are greater (6-1-2/31.5.1).",
              "The fairing of the other blade sections, the pitch mechanism, and approval of the materials (6-1-2/31.5).",
              "Thrust shafts and any further line shafts of I AA, which need the same 10 % as the one entered (6-1-2/33.1).",
              "The rating of the gears for the torque found (6-1-2/33.7).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Propeller.validate(sheet, problems);
    if (sheet.get(Propeller.TYPE) == Propeller.Type.FIXED) {
      sheet
          .rows(Blades.SECTIONS)
          .forEach(
              section -> problems.require(section, Blades.PITCH, "for a fixed-pitch propeller"));
    } else {
      problems.require(sheet, Blades.NOMINAL_PITCH, "for a controllable-pitch propeller");
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Propeller.scrutinise(sheet, doubts);
    Blades.scrutinise(sheet, doubts);
    Shafting.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Blades.check(sheet, findings);
    Shafting.check(sheet, findings);
  }
}
