package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.choice;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** Cargo tank venting, inert gas and ventilation of oil and chemical carriers. */
public final class TankerVenting implements Calculator {
  static final Field<Carrier> CARGO =
      choice("cargoType", "Cargo", Carrier.class)
          .help("A ship for both oil and chemicals needs one datasheet for each.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "intlreg-tanker-venting", "Tanker venting, inert gas and ventilation", Book.INTLREG)
          .version(2)
          .document(
              "Cargo tank venting and inert gas diagrams, and the ventilation capacity analysis")
          .section(
              "Ship",
              CARGO,
              Dimensions.FREEBOARD_LENGTH,
              Dimensions.BREADTH,
              Dimensions.DEADWEIGHT,
              InertGas.LOW_FLASH,
              OilTankPlan.CRUDE_WASHING)
          .section(
              "Inert gas", InertGas.PLANT, InertGas.DISCHARGE, InertGas.CAPACITY, InertGas.OXYGEN)
          .section(
              "Pressure/vacuum breaker", ReliefValves.BREAKER_PRESSURE, ReliefValves.BREAKER_VACUUM)
          .tables(
              ReliefValves.TABLE,
              VentOutlets.VENTS,
              VentOutlets.PURGES,
              InertGas.BLOWERS,
              Ventilation.TABLE)
          .checksIn(ReliefValves.class, VentOutlets.class, InertGas.class, Ventilation.class)
          .notChecked(
              "The pressure drop in the vent piping, and the effect of vapour density on the valves' capacity (Ch 3, 5.2.2.13; Ch 6, 9.2.1.3 and 9.2.3.11).",
              "Secondary means of relief, flame arresters, drainage, isolation and vapour return (Ch 3, 5.2; Ch 6, 9.2).",
              "That outlets discharge upwards, and that the liquid head cannot exceed a tank's test head (Ch 3, 5.2.2.11; Ch 6, 9.2.3.8 and 9.2.3.13).",
              "The breaker, and an outlet's flow and height above the gangway, unless their figures are entered.",
              "Which type of venting each chemical needs, and the arrangement of open (c1) venting.",
              "Scrubber, deck seal, non-return devices, instruments and alarms of the inert gas plant (Ch 3, Sec 11; Ch 6, Sec 16).",
              "Ducts, intakes, interlocks and fan materials (Ch 3, Sec 6; Ch 6, Sec 10).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Carrier carrier = sheet.get(CARGO);
    ReliefValves.check(carrier, sheet, findings);
    VentOutlets.check(carrier, sheet, findings);
    InertGas.check(carrier, sheet, findings);
    sheet.rows(Ventilation.TABLE).forEach(space -> Ventilation.check(carrier, space, findings));
  }
}
