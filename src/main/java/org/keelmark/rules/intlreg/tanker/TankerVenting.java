package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.choice;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** Cargo tank venting, inert gas and ventilation of oil and chemical carriers. */
public final class TankerVenting implements Calculator {
  static final Field<Carrier> CARGO =
      choice("cargoType", "Cargo", Carrier.class)
          .help("A ship for both oil and chemicals needs one datasheet for each.");

  private static final Check SCOPE =
      Check.of(
          "cargo-scope",
          "Rules for a ship without low-flash cargo",
          "Ch 3, 1.1.2.1; Ch 6, 1.1.1.9");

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
          .checksIn(
              ReliefValves.class,
              VentOutlets.class,
              InertGas.class,
              Ventilation.class,
              TankerVenting.class)
          .parts(
              Part.of("venting", "Cargo tank venting and gas freeing")
                  .tables(ReliefValves.TABLE, VentOutlets.VENTS, VentOutlets.PURGES)
                  .fields(ReliefValves.BREAKER_PRESSURE, ReliefValves.BREAKER_VACUUM)
                  .checksIn(ReliefValves.class, VentOutlets.class),
              Part.of("inert-gas", "Inert gas plant")
                  .tables(InertGas.BLOWERS)
                  .fields(InertGas.DISCHARGE, InertGas.CAPACITY, InertGas.OXYGEN)
                  .checks(
                      InertGas.DELIVERY,
                      InertGas.OXYGEN_CONTENT,
                      InertGas.BLOWER_COUNT,
                      InertGas.SHARE,
                      InertGas.PRESSURE),
              Part.of("ventilation", "Ventilation of the cargo area")
                  .tables(Ventilation.TABLE)
                  .checksIn(Ventilation.class))
          .notChecked(
              "The pressure drop in the vent piping, and the effect of vapour density on the valves' capacity (Ch 3, 5.2.2.13; Ch 6, 9.2.1.3 and 9.2.3.11).",
              "Secondary means of relief, flame arresters, drainage, isolation and vapour return (Ch 3, 5.2; Ch 6, 9.2).",
              "That outlets discharge upwards, and that the liquid head cannot exceed a tank's test head (Ch 3, 5.2.2.11; Ch 6, 9.2.3.8 and 9.2.3.13).",
              "That every cargo tank, outlet and ventilated space is listed, or has one like it listed.",
              "The air pipes and ventilation of an oil carrier without low-flash cargo, which follow the main class.",
              "Which type of venting each chemical needs, and the arrangement of open (c1) venting.",
              "Scrubber, deck seal, non-return devices, instruments and alarms of the inert gas plant (Ch 3, Sec 11; Ch 6, Sec 16).",
              "Ducts, intakes, interlocks and fan materials (Ch 3, Sec 6; Ch 6, Sec 10).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Carrier carrier = sheet.get(CARGO);
    doubts.between(
        sheet, Dimensions.DEADWEIGHT, "0.01 LF² B", "0.12 LF² B", "the length and breadth");
    if (sheet.get(OilTankPlan.CRUDE_WASHING) && !sheet.get(InertGas.LOW_FLASH)) {
      doubts.add(
          sheet, CARGO, "is said to have a high flash point, but crude oil washing is fitted");
    }
    ReliefValves.scrutinise(carrier, sheet, doubts);
    VentOutlets.scrutinise(carrier, sheet, doubts);
    InertGas.scrutinise(carrier, sheet, doubts);
    sheet.rows(Ventilation.TABLE).forEach(space -> Ventilation.scrutinise(space, doubts));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Carrier carrier = sheet.get(CARGO);
    InertGas.check(carrier, sheet, findings);
    if (!sheet.get(InertGas.LOW_FLASH)) {
      if (carrier == Carrier.CHEMICAL) {
        findings.check(
            carrier.cite(SCOPE),
            w ->
                w.review(
                    "The society considers which rules apply to a ship for chemicals that are not flammable or have a flash point above 60 °C."));
      } else if (!sheet.get(OilTankPlan.CRUDE_WASHING)) {
        findings.check(
            carrier.cite(SCOPE),
            w ->
                w.pass(
                    "Sections 5 and 6, on venting and ventilation, do not apply to a ship that carries only oil with a flash point above 60 °C. Neither is checked."));
        findings.notNeeded(ReliefValves.TABLE);
        findings.notNeeded(Ventilation.TABLE);
        return;
      }
    }
    ReliefValves.check(carrier, sheet, findings);
    VentOutlets.check(carrier, sheet, findings);
    sheet.rows(Ventilation.TABLE).forEach(space -> Ventilation.check(carrier, space, findings));
  }
}
