package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3_H;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** The tank plan of a chemical carrier. */
public final class ChemicalTankPlan implements Calculator {
  private static final Field<Double> DIAMETER =
      number("diameter", "Internal diameter", M, 0, 3).usual(0.025, 1);
  private static final Field<Double> FROM_FP =
      number("distanceFromFp", "Distance from the forward perpendicular", M, 0.1, 450).symbol("Lo");
  private static final Field<Double> DISCHARGE =
      number("dischargeRate", "Discharge rate", M3_H, 0, 40_000).usual(5, 5000).symbol("Qd");
  private static final Field<Double> WASHING =
      number("washingRate", "Throughput of the washing machines", M3_H, 0, 40_000)
          .usual(0, 1000)
          .symbol("Qw")
          .orElse(0.0)
          .help("All the machines of one tank together.");
  private static final Field<Double> ANGLE =
      number("angle", "Angle between pipe and shell", DEGREE, 10, 90).symbol("α").orElse(90.0);
  private static final Table OUTLETS =
      Table.of(
              "dischargeOutlets",
              "Underwater discharge outlets",
              DIAMETER,
              FROM_FP,
              DISCHARGE,
              WASHING,
              ANGLE)
          .essential();

  private static final Check OUTLET =
      Check.of("discharge-outlet-diameter", "Diameter of the underwater outlet", "Ch 6, 6.4.2.1", M)
          .reading(
              "The formula has no unit. Metres are taken, as in MARPOL Annex II, regulation 12.9; this has not been verified against a copy.");

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-chemical-tank-plan", "Chemical carrier tank plan", Book.INTLREG)
          .version(2)
          .document("Tank plan with the location of the cargo tanks, and the underwater outlets")
          .section(
              "Ship",
              ChemicalTanks.SHIP_TYPE,
              Dimensions.FREEBOARD_LENGTH,
              Dimensions.BREADTH,
              Dimensions.DEPTH,
              Dimensions.DEADWEIGHT,
              TankLocation.DOUBLE_BOTTOM)
          .section(
              "Pump room and accommodation",
              Arrangement.RECESS,
              Arrangement.COFFERDAM,
              Arrangement.SETBACK)
          .tables(ChemicalTanks.TABLE, OUTLETS)
          .checksIn(
              TankLocation.class, ChemicalTanks.class, ChemicalTankPlan.class, Arrangement.class)
          .parts(
              Part.of("tanks", "Cargo tanks and the spaces next to them")
                  .tables(ChemicalTanks.TABLE)
                  .fields(Arrangement.RECESS, Arrangement.COFFERDAM, Arrangement.SETBACK)
                  .checksIn(TankLocation.class, ChemicalTanks.class, Arrangement.class),
              Part.of("outlets", "Underwater discharge outlets").tables(OUTLETS).checks(OUTLET))
          .notChecked(
              "Which ship type and tank type each cargo calls for, and the other special requirements for cargoes (IBC Code, chapter 17; Ch 6, Sec 15).",
              "Damage stability.",
              "Separation of spaces and of cargoes that react with each other, access and the sizes of openings (Ch 6, 3.2 to 3.10).",
              "That suction wells are as small as practicable (Ch 6, 3.1.1.4).",
              "The clearances for inspection round independent tanks (Ch 6, 4.1.1.1).",
              "The stripping test, and the position of the underwater outlets (Ch 6, 6.3.1.2 and 6.4.1).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Capacity.scrutiniseHull(sheet, doubts);
    ChemicalTanks.scrutinise(sheet, doubts);
    for (Row outlet : sheet.rows(OUTLETS)) {
      doubts.between(
          outlet, FROM_FP, "0.05 LF", "0.9 LF", "its place in the cargo area (Ch 6, 6.4.1.1)");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    TankLocation.check(sheet, findings);
    ChemicalTanks.check(sheet, findings);
    for (Row outlet : sheet.rows(OUTLETS)) {
      findings.check(
          OUTLET,
          outlet,
          w -> {
            w.step("QD", "Rate of discharge square to the shell", "max(Qd, Qw) sin(α)", M3_H);
            return w.atLeast(DIAMETER, w.step("d", "Least diameter", "QD / (5 Lo)", M));
          });
    }
    Arrangement.checkPumpRoom(Carrier.CHEMICAL, sheet, findings);
    Arrangement.check(Carrier.CHEMICAL, sheet, findings);
  }
}
