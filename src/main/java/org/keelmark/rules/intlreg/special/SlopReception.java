package org.keelmark.rules.intlreg.special;

import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.PPM;
import static org.keelmark.rules.common.demand.Entries.figure;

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

/** The separating system, fenders and hoses of a slop reception and processing facility. */
public final class SlopReception implements Calculator {
  static final Field<Double> OIL =
      figure("oilContent", "Oil in the discharged water", PPM, 1e6).usual(0.5, 1000);
  static final Field<Double> DISCHARGE =
      figure("dischargeRate", "Discharge rate of processed water", M3_H, 1e6)
          .usual(2, 20_000)
          .symbol("Q");
  static final Field<Double> INERT_GAS =
      figure("inertGasCapacity", "Inert gas capacity", M3_H, 1e6);
  static final Field<Double> STANDOFF =
      figure("fenderStandoff", "Distance kept by the fenders", M, 100).usual(0, 10);
  static final Field<Double> FILLING =
      figure("fillingPipeBore", "Bore of the filling pipe", MM, 5000).usual(25, 1000).symbol("d");
  static final Field<Double> OVERFLOW =
      figure("overflowPipeBore", "Bore of the overflow pipe", MM, 5000);
  static final Field<Double> BURST =
      figure("burstPressure", "Bursting pressure", BAR, 2000).usual(5, 150).required();
  static final Field<Double> WORKING =
      figure("workingPressure", "Greatest allowable working pressure", BAR, 2000)
          .required()
          .symbol("pw");
  static final Table HOSES = Table.of("hoses", "Transfer hoses", BURST, WORKING).essential();

  static final Check FENDERS =
      Check.of("fender-standoff", "Distance kept by the fenders", "Ch 16, 2.2", M);
  static final Check OIL_CONTENT =
      Check.of("oil-content", "Oil in the discharged water", "Ch 16, 2.5.1", PPM);
  static final Check OVERFLOW_BORE =
      Check.of("overflow-bore", "Bore of the overflow pipe", "Ch 16, 2.5.2", MM);
  static final Check INERTING =
      Check.of("inert-gas-capacity", "Inert gas capacity", "Ch 16, 2.7.6", M3_H);
  static final Check HOSE_BURST =
      Check.of("hose-burst-pressure", "Bursting pressure of the hose", "Ch 16, 2.3.1", BAR);
  static final Check HOSE_WORKING =
      Check.of("hose-working-pressure", "Working pressure of the hose", "Ch 16, 2.3.1", BAR);
  private static final Declaration DECLARATION =
      Declaration.of("intlreg-slop-reception", "Slop reception and processing", Book.INTLREG)
          .version(2)
          .document("Separating system, fender arrangement and hose data")
          .section("Separating system", OIL, DISCHARGE, FILLING, OVERFLOW, INERT_GAS)
          .section("Fenders", STANDOFF)
          .tables(HOSES)
          .checksIn(SlopReception.class)
          .parts(
              Part.of("separation", "Separating system and inert gas")
                  .fields(OIL, DISCHARGE, FILLING, OVERFLOW, INERT_GAS)
                  .checks(OIL_CONTENT, OVERFLOW_BORE, INERTING),
              Part.of("fenders", "Fenders").fields(STANDOFF).checks(FENDERS),
              Part.of("hoses", "Transfer hoses").tables(HOSES).checks(HOSE_BURST, HOSE_WORKING))
          .notChecked(
              "The oil tanker rules of Ch 3, fender supports, lighting, fire protection and monitoring (Ch 16, Sec 2).",
              "The operating manuals (Ch 16, Sec 3).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, OVERFLOW, "", "4 d", "the filling pipe");
    doubts.between(sheet, INERT_GAS, "", "50 Q", "the discharge rate");
    sheet
        .rows(HOSES)
        .forEach(hose -> doubts.between(hose, BURST, "pw", "", "its working pressure"));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.check(FENDERS, atLeast(STANDOFF, 3));
    findings.check(OIL_CONTENT, atMost(OIL, 15));
    findings.check(OVERFLOW_BORE, atLeast(OVERFLOW, "d √1.25"));
    findings.check(INERTING, atLeast(INERT_GAS, "1.25 Q"));
    for (Row hose : sheet.rows(HOSES)) {
      findings.check(HOSE_BURST, hose, atLeast(BURST, 20));
      findings.check(
          HOSE_WORKING,
          hose,
          w ->
              w.atLeast(WORKING, 8)
                  .reviewIf(
                      w.get(WORKING) != 8,
                      "The rule does not say whether 8 bar is a ceiling in service or the least rating of the hose."));
    }
  }
}
