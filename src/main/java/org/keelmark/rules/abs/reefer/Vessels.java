package org.keelmark.rules.abs.reefer;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.reefer.Plant;

/** Pressure vessels and their relief devices. */
final class Vessels {
  enum Side implements Choice {
    HIGH,
    LOW
  }

  static final Field<Side> SIDE = choice("side", "Pressure side", Side.class);
  static final Field<Double> DIAMETER =
      number("outsideDiameter", "Outside diameter", M, 0.001, 50).usual(0.1, 3).symbol("D");
  static final Field<Double> LENGTH =
      number("length", "Length", M, 0.001, 100).usual(0.3, 10).symbol("L");
  static final Field<Double> SETTING =
      figure("reliefSetPressure", "Relief set pressure", BAR, 500).required().symbol("p_set");
  static final Field<Double> CAPACITY =
      figure("reliefCapacity", "Air capacity of one relief device", Unit.of("kg/s"), 1000)
          .required()
          .usual(0.01, 3)
          .symbol("Cr");
  static final Field<Double> VOLUME = figure("grossVolume", "Gross internal volume", M3, 1e4);
  static final Field<Double> DEVICES = tally("reliefDevices", "Relief devices");
  static final Field<Boolean> TO_LOW_SIDE = flag("relievesToLowSide", "Relieves to the low side");
  static final Field<Double> OUTLET =
      figure("reliefOutletBore", "Outlet bore of the device", MM, 2000)
          .symbol("d_out")
          .usual(5, 300);
  static final Field<Double> PIPE_BORE =
      figure("dischargePipeBore", "Bore of the discharge pipe", MM, 2000).symbol("d").usual(5, 400);
  static final Field<Double> PIPE_LENGTH =
      figure("dischargePipeLength", "Length of the discharge pipe", M, 1e4).usual(0.2, 300);
  static final Table TABLE =
      Table.of(
              "vessels",
              "Pressure vessels",
              SIDE,
              DIAMETER,
              LENGTH,
              SETTING,
              CAPACITY,
              VOLUME,
              DEVICES,
              TO_LOW_SIDE,
              OUTLET,
              PIPE_BORE,
              PIPE_LENGTH)
          .essential();

  static final Check RELIEF_CAPACITY =
      Check.of("relief-capacity", "Capacity of the relief device", "6-2-6/17.15", CAPACITY.unit());
  static final Check RELIEF_SETTING =
      Check.of("relief-setting", "Setting of the relief device", "6-2-6/17.1, 17.5", BAR);
  static final Check RELIEF_DEVICES =
      Check.of("relief-devices", "Number of relief devices", "6-2-6/17.7");
  static final Check DISCHARGE_BORE =
      Check.of("discharge-pipe-bore", "Bore of the discharge pipe", "6-2-6/17.17", MM);
  static final Check DISCHARGE_LENGTH =
      Check.of("discharge-pipe-length", "Length of the discharge pipe", "6-2-6/17.19", M);

  static final Part PART = Part.of("relief", "Pressure vessels and their relief").tables(TABLE);

  private Vessels() {}

  static void check(Datasheet sheet, Findings findings) {
    List<Row> vessels = sheet.rows(TABLE);
    vessels.forEach(vessel -> check(vessel, findings));
    if (!vessels.isEmpty() && vessels.stream().noneMatch(vessel -> vessel.get(SIDE) == Side.HIGH)) {
      findings.lacks(TABLE, "List the condenser or receiver on the high side (6-2-6/17.5).");
    }
  }

  static void scrutinise(Row vessel, Doubts doubts) {
    double design =
        vessel
            .sheet()
            .get(vessel.get(SIDE) == Side.HIGH ? Plant.HIGH_PRESSURE : Plant.LOW_PRESSURE);
    doubts.between(vessel, SETTING, 0.4 * design, 500, "the design pressure");
    doubts.between(
        vessel, VOLUME, "0.45 π / 4 × D² L", "1.05 π / 4 × D² L", "its diameter and length");
  }

  private static void check(Row vessel, Findings findings) {
    findings.check(
        RELIEF_CAPACITY,
        vessel,
        w ->
            RefrigerantData.ifListed(
                w,
                data -> {
                  w.value("f", "Factor for the refrigerant", data.reliefFactor(), NONE);
                  return atLeast(CAPACITY, "f D L")
                      .softIf(
                          data.provisional(),
                          "The rules mark this refrigerant's factor as proposed only.")
                      .apply(w);
                }));
    findings.check(
        RELIEF_SETTING,
        vessel,
        w ->
            w.atMost(
                SETTING,
                w.get(w.get(SIDE) == Side.HIGH ? Plant.HIGH_PRESSURE : Plant.LOW_PRESSURE)));
    findings.check(
        RELIEF_DEVICES,
        vessel,
        w ->
            atLeast(
                    DEVICES,
                    w.get(VOLUME) >= 0.285 && !(w.get(SIDE) == Side.HIGH && w.get(TO_LOW_SIDE))
                        ? 2
                        : 1)
                .apply(w));
    findings.check(DISCHARGE_BORE, vessel, atLeast(PIPE_BORE, "d_out"));
    findings.check(
        DISCHARGE_LENGTH,
        vessel,
        w -> {
          w.step("P", "Absolute relieving pressure", "1.1 p_set + 1", BAR);
          return atMost(PIPE_LENGTH, "1.95e-10 P² d^5 / Cr²").apply(w);
        });
  }
}
