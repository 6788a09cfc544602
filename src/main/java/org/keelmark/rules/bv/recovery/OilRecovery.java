package org.keelmark.rules.bv.recovery;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;

/** The tanks, vents, hazardous areas, ventilation and fire safety of an oil recovery ship. */
public final class OilRecovery implements Calculator {
  private static final Declaration DECLARATION =
      Declaration.of("bv-oil-recovery", "Arrangement and safety of an oil recovery ship", Book.BV)
          .document("Arrangement, venting, ventilation and fire plans of an oil recovery ship")
          .section("Ship", SecondLine.CLAIMED)
          .section("Oil of a SECOND-LINE ship", SecondLine.FIELDS)
          .section("Arrangement", Arrangement.OUTSIDE)
          .section("Hazardous areas", HazardousAreas.FIELDS)
          .section("Gas detection", GasDetection.FIELDS)
          .section("Fire safety", FireSafety.FIELDS)
          .tables(
              Arrangement.TANKS,
              Arrangement.HATCHES,
              Arrangement.OPENINGS,
              Vents.TABLE,
              Exhausts.TABLE,
              HazardousAreas.EQUIPMENT,
              Ventilation.SPACES)
          .checksIn(
              SecondLine.class,
              Arrangement.class,
              Vents.class,
              Exhausts.class,
              HazardousAreas.class,
              Ventilation.class,
              GasDetection.class,
              FireSafety.class)
          .parts(
              Part.of("arrangement", "Tanks, access and openings")
                  .fields(SecondLine.FIELDS)
                  .fields(Arrangement.OUTSIDE)
                  .tables(Arrangement.TANKS, Arrangement.HATCHES, Arrangement.OPENINGS)
                  .checksIn(SecondLine.class, Arrangement.class),
              Part.of("vents", "Tank vents").tables(Vents.TABLE).checksIn(Vents.class),
              Part.of("exhausts", "Exhaust lines").tables(Exhausts.TABLE).checksIn(Exhausts.class),
              Part.of("hazardous-areas", "Hazardous areas")
                  .fields(HazardousAreas.FIELDS)
                  .tables(HazardousAreas.EQUIPMENT)
                  .checksIn(HazardousAreas.class),
              Part.of("ventilation", "Ventilation")
                  .tables(Ventilation.SPACES)
                  .checksIn(Ventilation.class),
              Part.of("gas-detection", "Gas detection")
                  .fields(GasDetection.FIELDS)
                  .checksIn(GasDetection.class),
              Part.of("fire", "Fire protection and fire-fighting")
                  .fields(FireSafety.FIELDS)
                  .checksIn(FireSafety.class))
          .notChecked(
              "The extent of the oil recovery area, which tanks may hold recovered oil, that access and tank openings are from the open deck, stability and scantlings (Ch 5, Sec 1 and Sec 2).",
              "Sea suctions, piping, pumps, pump room drainage, flame screens and closing appliances of vents, gauging, heating and OILTREAT (Ch 5, Sec 3).",
              "Systems of supply, earthing and its currents, the zone of each enclosed space and over an open hopper, equipment permitted in each zone, engines and other sources of ignition there, and doors to safe spaces (Ch 5, Sec 4).",
              "Independence, fans, ducts, controls and alarms of the ventilation, and gas-tight boundaries (Ch 5, Sec 4, Tab 2 and Sec 5, [2]).",
              "The height of the A-60 insulation, the design of a water spray, and the type and position of extinguishers and applicators (Ch 5, Sec 5, [3]).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Ventilation.scrutinise(sheet, doubts);
    FireSafety.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    SecondLine.check(sheet, findings);
    Arrangement.check(sheet, findings);
    Vents.check(sheet, findings);
    Exhausts.check(sheet, findings);
    HazardousAreas.check(sheet, findings);
    Ventilation.check(sheet, findings);
    GasDetection.check(sheet, findings);
    FireSafety.check(sheet, findings);
  }
}
