package org.keelmark.rules.bv.submersible;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;

/** A semi-submersible cargo ship with its deck under water. */
public final class SemiSubmersible implements Calculator {
  private static final Declaration DECLARATION =
      Declaration.of("bv-semi-submersible", "Semi-submersible cargo ship when submerged", Book.BV)
          .document(
              "Stability, buoyancy, strength and ballast documents of a semi-submersible ship")
          .section("Ship", Hull.FIELDS)
          .section("Arrangement", Arrangement.FIELDS)
          .section("Cargo in transit", LiftOff.FIELDS)
          .section("Damage assumed", Damage.FIELDS)
          .section("Reserve buoyancy", Reserve.FIELDS)
          .section("Wave loads", WaveLoads.FIELDS)
          .section("Structure", Casings.FIELDS)
          .tables(
              Intact.CONDITIONS,
              Intact.CURVES,
              Damage.CASES,
              Reserve.CASES,
              WaveLoads.TABLE,
              Casings.DETAILS,
              Overflow.TANKS)
          .checksIn(
              Arrangement.class,
              Intact.class,
              LiftOff.class,
              Damage.class,
              Reserve.class,
              WaveLoads.class,
              Casings.class,
              Overflow.class)
          .parts(
              Part.of("arrangement", "Draught marks and control station")
                  .fields(Arrangement.FIELDS)
                  .checksIn(Arrangement.class),
              Part.of("intact", "Intact stability when submerged")
                  .tables(Intact.CONDITIONS, Intact.CURVES)
                  .checksIn(Intact.class),
              Part.of("lift-off", "Lift-off of buoyant cargo")
                  .fields(LiftOff.FIELDS)
                  .checksIn(LiftOff.class),
              Part.of("damage", "Damage stability when submerged")
                  .fields(Damage.FIELDS)
                  .tables(Damage.CASES)
                  .checksIn(Damage.class),
              Part.of("reserve", "Reserve buoyancy")
                  .fields(Reserve.FIELDS)
                  .tables(Reserve.CASES)
                  .checksIn(Reserve.class),
              Part.of("wave-loads", "Wave loads when submerged")
                  .fields(WaveLoads.FIELDS)
                  .tables(WaveLoads.TABLE)
                  .checksIn(WaveLoads.class),
              Part.of("casings", "Connection of the buoyancy casings")
                  .fields(Casings.FIELDS)
                  .tables(Casings.DETAILS)
                  .checksIn(Casings.class),
              Part.of("overflow", "Overflow tanks").tables(Overflow.TANKS).checksIn(Overflow.class))
          .notChecked(
              "The position and figures of the draught marks, and that the control station is clear of the assumed damage (Ch 9, Sec 2).",
              "Intact and damage stability in transit, and the loading instrument (Ch 9, Sec 3, [1], [3] and [4]).",
              "The GZ curves and damage results themselves, that the conditions begin at the transit draught and cover every trim, that every compartment is damaged, and intermediate stages of flooding (Ch 9, Sec 3, [2.2] and [6]).",
              "Double closures and quick-closing appliances of openings (Ch 9, Sec 3, [7.3] and [7.4]).",
              "Pressures, hull girder strength, scantlings, the finite element and fatigue results, and the loads behind the casings' stresses (Ch 9, Sec 4).",
              "The ballast system, its failure analysis, valves and controls, and the safety features (Ch 9, Sec 5 to Sec 7).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Intact.validate(sheet, problems);
    Overflow.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Hull.scrutinise(sheet, doubts);
    Arrangement.scrutinise(sheet, doubts);
    Intact.scrutinise(sheet, doubts);
    Damage.scrutinise(sheet, doubts);
    Reserve.scrutinise(sheet, doubts);
    WaveLoads.scrutinise(sheet, doubts);
    Overflow.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Arrangement.check(findings);
    Intact.check(sheet, findings);
    LiftOff.check(sheet, findings);
    Damage.check(sheet, findings);
    Reserve.check(sheet, findings);
    WaveLoads.check(sheet, findings);
    Casings.check(sheet, findings);
    Overflow.check(sheet, findings);
  }
}
