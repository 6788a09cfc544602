package org.keelmark.rules.intlreg.lfl;

import static org.keelmark.rules.common.hull.Scantlings.BREADTH;
import static org.keelmark.rules.common.hull.Scantlings.LENGTH;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.common.tank.Peaks;

/** The tanks and cargo systems of a vessel with the notation LFL or LFL*: Ch 5, Sec 8. */
public final class LowFlashLiquids implements Calculator {
  private static final Declaration DECLARATION =
      Declaration.of("intlreg-lfl", "Low flash point liquids on an offshore vessel", Book.INTLREG)
          .document("Tank arrangement and cargo system drawings")
          .section("Ship", Tanks.NOTATION, LENGTH.usual(20, 200), BREADTH)
          .section("Tanks", Tanks.FIELDS)
          .section("Access and openings", Openings.EVACUATION, Openings.TANKS_AFT, Openings.SURFACE)
          .section("Deck foam", DeckFoam.FIELDS)
          .section("Venting and gas freeing", CargoSystems.VENTING_FIELDS)
          .section("Inert gas", CargoSystems.INERT_GAS_FIELDS)
          .section("Heating and alarms", CargoSystems.HEATING, CargoSystems.LEVEL)
          .tables(Tanks.TABLE, Openings.ACCESSES, Openings.TO_SAFE_SPACES, DeckFoam.MONITORS)
          .checksIn(Tanks.class, Openings.class, DeckFoam.class, CargoSystems.class)
          .parts(
              Part.of("tanks", "Cargo tanks")
                  .fields(Tanks.FIELDS)
                  .tables(Tanks.TABLE)
                  .checksIn(Tanks.class),
              Openings.ACCESS_PART,
              Openings.HAZARD_PART,
              Part.of("foam", "Deck foam")
                  .fields(DeckFoam.FIELDS)
                  .tables(DeckFoam.MONITORS)
                  .checksIn(DeckFoam.class),
              CargoSystems.VENTING_PART,
              CargoSystems.INERT_GAS_PART,
              CargoSystems.HEATING_PART,
              CargoSystems.ALARM_PART)
          .readings(
              "The notation is printed as both LowFP and LFL. In 8.1.1.3, \"not lower than 60 °C\" is read as 43 °C, where LFL* begins.",
              "A heading is lost after 8.3.3, so the later clauses are cited as they are printed, not as the book's own references number them.")
          .notChecked(
              "The conditions for carrying dry cargo at the same time, and the tanks' materials (Ch 5, 8.1.2, 8.1.5).",
              "Water filling of cofferdams, the segregation of cargoes that react, spaces within the cargo area, access from the open deck, the chain locker and spark arresters (8.2).",
              "Piping, pumps and valves; all that Ch 6 asks of venting but the outlets' height; ventilation (8.3, 8.4).",
              "The extent of the hazardous areas and of the deck that the foam protects, which are taken as entered (8.5.2.1, 8.7).",
              "Structural fire protection, the foam's water supply and controls, and the pump room's extinguishing system (8.5).",
              "Electrical equipment, gauging, gas and leak detection, signboards and the manual (8.6, 8.8 to 8.10).",
              "Stability (8.1.1.5).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Peaks.validate(sheet, Tanks.TABLE, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Tanks.scrutinise(sheet, doubts);
    Openings.scrutinise(sheet, doubts);
    DeckFoam.scrutinise(sheet, doubts);
    CargoSystems.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Tanks.check(sheet, findings);
    Openings.check(sheet, findings);
    DeckFoam.check(sheet, findings);
    CargoSystems.check(sheet, findings);
  }
}
