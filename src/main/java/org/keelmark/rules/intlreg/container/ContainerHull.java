package org.keelmark.rules.intlreg.container;

import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Table;
import org.keelmark.rules.intlreg.ship.Dimensions;

/**
 * The hull girder, hatch corners and thick plates of a container ship: Ch 2, 6.2 and 6.9 to 6.11.
 */
public final class ContainerHull implements Calculator {
  private static final Table BREAKER =
      Steel.members("waveBreaker", "Wave breaker")
          .help(
              "Its members and their supports, under the load on an unprotected front bulkhead (Pt 3, Ch 10).");
  private static final Check NORMAL =
      Check.of(
          "breaker-normal-stress", "Normal stress in the wave breaker", "Ch 2, 6.2.7.4", N_MM2);
  private static final Check SHEAR =
      Check.of("breaker-shear-stress", "Shear stress in the wave breaker", "Ch 2, 6.2.7.4", N_MM2);

  private static final Declaration DECLARATION =
      Declaration.of(
              "intlreg-container-hull",
              "Container ship: hull girder, hatch corners and thick plates",
              Book.INTLREG)
          .document("Midship section and hull strength calculations")
          .section(
              "Ship",
              Notation.FIELD,
              Dimensions.RULE_LENGTH,
              Dimensions.BREADTH,
              Dimensions.DEPTH,
              Whipping.WIV)
          .section("Torsion and hatch corners", Torsion.MOMENT, HatchCorners.ANALYSED)
          .section("Plates over 50 mm", ThickPlates.FIELDS)
          .section("Wave-induced vibration", Whipping.FIELDS)
          .tables(
              HullGirder.SECTIONS,
              Torsion.POINTS,
              Torsion.HOT_SPOTS,
              HatchCorners.CORNERS,
              HatchCorners.INSERTS,
              BREAKER,
              ThickPlates.TABLE,
              Whipping.TABLE)
          .checksIn(
              HullGirder.class,
              Torsion.class,
              HatchCorners.class,
              ContainerHull.class,
              ThickPlates.class,
              Whipping.class)
          .parts(
              Part.of("girder", "Ultimate strength and torsion")
                  .fields(Torsion.MOMENT)
                  .tables(HullGirder.SECTIONS, Torsion.POINTS)
                  .checksIn(HullGirder.class)
                  .checks(Torsion.LEAST_MOMENT, Torsion.COMBINED),
              Part.of("corners", "Hatch corners")
                  .fields(HatchCorners.ANALYSED)
                  .tables(Torsion.HOT_SPOTS, HatchCorners.CORNERS, HatchCorners.INSERTS)
                  .checksIn(HatchCorners.class)
                  .checks(Torsion.HOT_SPOT),
              Part.of("wave-breaker", "Wave breaker").tables(BREAKER).checks(NORMAL, SHEAR),
              Part.of("thick-plates", "Thick plates")
                  .fields(ThickPlates.FIELDS)
                  .tables(ThickPlates.TABLE)
                  .checksIn(ThickPlates.class),
              Part.of("whipping", "Wave-induced vibration")
                  .fields(Whipping.FIELDS)
                  .tables(Whipping.TABLE)
                  .checksIn(Whipping.class))
          .readings(
              Steel.READING,
              "The Section's references to 5.6, 5.13 and 5.14 are read as to 6.2, 6.9 and 6.10.")
          .notChecked(
              "The moments, ultimate capacities, stresses and concentration factors, which come from Pt 3 and the designer's analysis and are taken as entered; and whether the sections and points listed are the worst.",
              "The section modulus, shear strength and buckling of the hull girder, and the extent of higher-strength steel (Ch 2, 6.2.2.1 to 6.2.2.4, 6.2.3.5).",
              "Fatigue (6.2.4, 6.10.2, 6.11.3), and the shape and extent of the corners' reinforcement (6.2.5).",
              "Plating, stiffeners, their connections and least thicknesses, which modify formulas of Pt 3 (6.2.6, 6.2.8); the girder systems of the holds (6.3).",
              "Buckling of the wave breaker (6.2.7.5).",
              "Of thick plates: material classes, welding procedures, grinding, attachments and the extent of testing (6.9.1, 6.10).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Steel.scrutinise(
        sheet,
        doubts,
        Torsion.POINTS,
        Torsion.HOT_SPOTS,
        HatchCorners.CORNERS,
        HatchCorners.INSERTS,
        BREAKER);
    sheet
        .rows(HullGirder.SECTIONS)
        .forEach(section -> HullGirder.scrutinise(section, true, doubts));
    // Below 100 m most of the checks fall away.
    doubts.between(sheet, Dimensions.RULE_LENGTH, "3.5 B", "", "the breadth");
    Torsion.scrutinise(sheet, doubts);
    HatchCorners.scrutinise(sheet, doubts);
    ThickPlates.scrutinise(sheet, doubts);
    Whipping.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    HullGirder.check(sheet, findings);
    Torsion.check(sheet, findings);
    HatchCorners.check(sheet, findings);
    sheet
        .rows(BREAKER)
        .forEach(
            member -> Steel.checkStresses(member, findings, NORMAL, "160 / km", SHEAR, "90 / km"));
    if (Notation.isCarrier(sheet)) {
      ThickPlates.check(sheet, findings);
    }
    if (sheet.get(Whipping.WIV)) {
      Whipping.check(sheet, findings);
    }
  }
}
