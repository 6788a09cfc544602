package org.keelmark.rules.common.baltic.propeller;

import org.keelmark.rules.Book;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.baltic.IceClass;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.baltic.Variants;
import org.keelmark.rules.common.ice.PropellerForm;

/** The propeller datasheet that INTLREG and the Finnish-Swedish regulations both read. */
public final class PropellerSheet {
  public static final Field<IceClass> ICE_CLASS =
      IceClass.FIELD.only(iceClass -> !iceClass.isBasic());
  public static final Field<Propeller.Drive> DRIVE =
      Propeller.DRIVE.only(drive -> drive != Propeller.Drive.HYDRAULIC);

  public static final Part BLADES =
      Part.of("blades", "Blades")
          .tables(Blades.STRESS_POINTS)
          .fields(
              Blades.TIP_CLEARANCE,
              Propeller.ELONGATION,
              Propeller.IMPACT_ENERGY,
              BladeFatigue.STRENGTH)
          .checks(Propeller.BLADE_ELONGATION, Propeller.BLADE_IMPACT)
          .checksIn(Blades.class, BladeFatigue.class);
  public static final Part SHAFTING =
      Part.of("shafting", "Shaft line")
          .tables(ShaftLine.COMPONENTS)
          .fields(ShaftLine.DESIGN_THRUST, ShaftLine.TOTAL_INERTIA, ShaftLine.RESONANCE)
          .checksIn(ShaftLine.class);

  private PropellerSheet() {}

  /** Begins a declaration with the fields outside the tables. */
  public static Declaration.Builder declare(String id, Book book, Variants variants) {
    return Declaration.of(id, "Baltic ice class: propeller and shaft line", book)
        .document("Propeller blade analysis and propulsion line")
        .section("Ship", variants.in(ICE_CLASS, Propeller.IMMERSION, Blades.TIP_CLEARANCE))
        .section(
            "Propeller",
            variants.in(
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
                PropellerLoads.POSITION))
        .section(
            "Drive and shaft line",
            variants.in(
                DRIVE,
                Propeller.POWER,
                Propeller.RPM,
                ShaftLine.BOLLARD_THRUST,
                ShaftLine.NOMINAL_THRUST,
                ShaftLine.DESIGN_THRUST,
                ShaftLine.ENGINE_TORQUE,
                ShaftLine.TOTAL_INERTIA,
                ShaftLine.RESONANCE))
        .section(
            "Blade material",
            variants.in(
                Blades.MATERIAL,
                Propeller.TENSILE_STRENGTH,
                Blades.PROOF_STRESS,
                Propeller.ELONGATION,
                Propeller.IMPACT_ENERGY,
                BladeFatigue.STRENGTH,
                BladeFatigue.REDUCTION,
                BladeFatigue.SLOPE))
        .section(
            "Weakest root section, outside the fillet",
            variants.in(
                Blades.ROOT_RADIUS,
                Blades.ROOT_CHORD,
                Blades.ROOT_THICKNESS,
                Blades.STRESS_FACTOR));
  }

  public static void validate(Datasheet sheet, Problems problems) {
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

  public static void scrutinise(Datasheet sheet, Doubts doubts) {
    Propeller.scrutinise(sheet, doubts);
    new PropellerForm(doubts).pitch(sheet, PropellerLoads.PITCH).chord(sheet, PropellerLoads.CHORD);
    doubts.between(
        sheet, PropellerLoads.BOLLARD_PITCH, "0.35 P07", "1.05 P07", "the free-running pitch");
    ShaftLine.scrutinise(sheet, doubts);
    Blades.scrutinise(sheet, doubts);
  }
}
