package org.keelmark.rules.lr.gas.arrangement;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;

/** The openings of the houses, the access to the cargo area, and bow or stern loading. */
public final class GasArrangement implements Calculator {
  private static final Declaration DECLARATION =
      Declaration.of("lr-gas-arrangement", "Openings, access and air locks", Book.LR)
          .document("Plan of dangerous zones and access, and bow or stern loading arrangement")
          .section("Ship", GasShip.LENGTH, Openings.TOXIC, Openings.HARMLESS, Openings.SMALL_SHIP)
          .section("Access", Access.FROM_OPEN_DECK, Access.TYPE_A)
          .section(
              "Bow or stern loading",
              EndLoading.FITTED,
              EndLoading.INBOARD,
              EndLoading.PORTABLE,
              EndLoading.TYPE_1G)
          .tables(Openings.TABLE, Access.MANHOLES, AirLocks.ENTRANCES, EndLoading.OPENINGS)
          .checksIn(Openings.class, Access.class, AirLocks.class, EndLoading.class)
          .parts(
              Part.of("openings", "Openings of the houses")
                  .fields(Openings.TOXIC)
                  .tables(Openings.TABLE)
                  .checksIn(Openings.class),
              Part.of("access", "Access and air locks")
                  .fields(Access.FROM_OPEN_DECK, Access.TYPE_A)
                  .tables(Access.MANHOLES, AirLocks.ENTRANCES)
                  .checksIn(Access.class, AirLocks.class),
              Part.of("bow-stern", "Bow or stern loading")
                  .fields(EndLoading.INBOARD)
                  .tables(EndLoading.OPENINGS)
                  .checksIn(EndLoading.class))
          .notChecked(
              "That every opening, manhole and entrance is listed, and that a person with breathing apparatus can pass (3.5.3).",
              "Segregation of holds and piping, and the place of pump, compressor and control rooms (3.1, 3.2.1, 3.3, 3.4).",
              "Intakes near cargo piping and vents, doors from gas-safe to gas-dangerous spaces, and the seals of closing devices (3.2.2, 3.2.3, LR 3.2-02).",
              "Inspection of the inner hull and insulation, and access to spaces next to a hold from the open deck alone (3.5.1, 3.5.2, 3.5.3.3).",
              "That air locks lead only to the open deck and have two gastight steel doors, the electrical equipment behind them, and any higher sill that the Load Line Convention asks (3.6.1, 3.6.4, 3.6.7).",
              "Drainage, ballast and fuel oil arrangements (3.7).",
              "Of a bow or stern line: consent for toxic products, welding, isolation, purging, electrical equipment, fire fighting and communication (3.8.1.1, 3.8.3, 3.8.5 to 3.8.8).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Openings.scrutinise(sheet, doubts);
    Access.scrutinise(sheet, doubts);
    EndLoading.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.remark(GasFindings.EDITION);
    Openings.check(sheet, findings);
    Access.check(sheet, findings);
    AirLocks.check(sheet, findings);
    EndLoading.check(sheet, findings);
  }
}
