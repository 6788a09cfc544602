package org.keelmark.rules.intlreg.cold;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;

/** The notations, icing mass, heating power and equipment ratings of a winterized ship. */
public final class Winterization implements Calculator {
  private static final Declaration DECLARATION =
      Declaration.of("intlreg-winterization", "Winterization", Book.INTLREG)
          .version(2)
          .document("Winterization design basis, stability booklet and load balance")
          .section(
              "Notations",
              WinterNotation.LEVEL,
              WinterNotation.TEMPERATURE,
              WinterNotation.ENHANCED,
              WinterNotation.DAT,
              WinterNotation.ICE_NOTATION,
              WinterNotation.CLEAN)
          .section("Icing and heating", Icing.LATERAL_AREA, Icing.MASS, Heating.ALLOWED)
          .tables(Icing.SURFACES, Heating.HEATERS, RatedEquipment.TABLE)
          .checksIn(WinterNotation.class, Icing.class, Heating.class, RatedEquipment.class)
          .parts(
              Part.of("equipment", "Ratings of the equipment").tables(RatedEquipment.TABLE),
              Part.of("icing", "Mass of ice")
                  .tables(Icing.SURFACES)
                  .fields(Icing.LATERAL_AREA, Icing.MASS)
                  .checksIn(Icing.class),
              Part.of("heating", "Heating power")
                  .tables(Heating.HEATERS)
                  .fields(Heating.ALLOWED)
                  .checksIn(Heating.class))
          .readings(RatedEquipment.UNRELIABLE_COLUMNS)
          .notChecked(
              "Whether the surfaces, heaters and equipment listed are complete, and whether each heater is large enough (6.2).",
              "Stability with the ice on board, and the 10% addition to the lateral area's static moment (6.3.2.3).",
              "The materials of deck equipment and the grade of the anchor chain (6.3.3.4, 6.3.10.1).",
              "Restart from a dead ship (6.3.3.9), freeing ports (6.3.2.2), the width of escape ways (6.3.5.9), bridge windows and searchlights (6.3.7).",
              "For Polar, survival kits (6.3.5.28) and a tanker's outflow parameter of 0.01 at most (6.3.8.7).",
              "The generators' capacity, and the other arrangements of 6.3.",
              "The further measures on which Enhanced rests (6.1.1.4).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    WinterNotation.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    WinterNotation.scrutinise(sheet, doubts);
    Icing.scrutinise(sheet, doubts);
    Heating.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    WinterNotation.check(sheet, findings);
    Icing.check(sheet, findings);
    Heating.check(sheet, findings);
    sheet.rows(RatedEquipment.TABLE).forEach(item -> RatedEquipment.check(item, findings));
    RatedEquipment.askForKinds(sheet, findings);
  }
}
