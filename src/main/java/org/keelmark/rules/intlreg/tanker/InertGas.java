package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.PERCENT;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** Whether a tanker needs an inert gas plant, and the size of the one that it has. */
final class InertGas {
  enum Plant implements Choice {
    NONE,
    FLUE_GAS,
    GENERATOR,
    NITROGEN
  }

  static final Field<Boolean> LOW_FLASH =
      flag("lowFlashCargo", "Carries low-flash cargo")
          .orElse(true)
          .help(
              "With a flash point of 60 °C or less, or heated to within 15 °C of its flash point.");
  static final Field<Plant> PLANT = choice("inertGas", "Inert gas plant", Plant.class);
  static final Field<Double> DISCHARGE =
      number("maxDischargeRate", "Greatest discharge rate of the ship", M3_H, 10, 40_000)
          .symbol("Qd")
          .optional();
  static final Field<Double> CAPACITY =
      number("inertGasCapacity", "Capacity of the plant", M3_H, 0, 60_000)
          .usual(10, 40_000)
          .symbol("Qp")
          .optional();
  static final Field<Double> OXYGEN =
      number("oxygenContent", "Oxygen in the supply, by volume", PERCENT, 0, 100)
          .usual(0.1, 21)
          .optional();
  private static final Field<Double> BLOWER_CAPACITY =
      number("capacity", "Capacity", M3_H, 0, 200_000);
  private static final Field<Double> BLOWER_PRESSURE =
      number("pressure", "Greatest pressure", BAR, 0, 300).usual(0.05, 20).optional();
  static final Table BLOWERS =
      Table.of("blowers", "Inert gas blowers", BLOWER_CAPACITY, BLOWER_PRESSURE)
          .help("The fans, or the air compressors of a nitrogen plant.");

  static final Check FITTED =
      Check.of("inert-gas-fitted", "Inert gas plant", "Ch 3, 11.1.1.2; Ch 6, 16.1.1.1")
          .reading(
              "Ch 3, Sec 1 asks for inert gas from 20 000 t deadweight and Sec 11 from 8000 t. The lower figure, which follows the 2016 SOLAS amendments, is used.");
  static final Check DELIVERY =
      Check.of(
          "inert-gas-capacity",
          "Capacity of the inert gas plant",
          "Ch 3, 11.4.1.2 and 11.4.1.3; Ch 6, 16.2.1",
          M3_H);
  static final Check OXYGEN_CONTENT =
      Check.of("inert-gas-oxygen", "Oxygen in the inert gas", "Ch 3, 11.3.1.1", PERCENT);
  static final Check BLOWER_COUNT =
      Check.of("blower-count", "Number of blowers", "Ch 3, 11.4.1.3; Ch 6, 16.2.3.2 and 16.2.4.1");
  static final Check SHARE =
      Check.of("blower-share", "Capacity of each blower", "Ch 3, 11.4.1.3", M3_H);
  static final Check PRESSURE =
      Check.of("blower-pressure", "Pressure of the blower", "Ch 3, 11.4.1.4", BAR);

  private InertGas() {}

  static void scrutinise(Carrier carrier, Datasheet sheet, Doubts doubts) {
    if (sheet.get(PLANT) == Plant.NONE) {
      if (Stream.of(CAPACITY, OXYGEN, ReliefValves.BREAKER_PRESSURE, ReliefValves.BREAKER_VACUUM)
              .anyMatch(sheet::has)
          || !sheet.rows(BLOWERS).isEmpty()) {
        doubts.add(sheet, PLANT, "is none, but figures are given for a plant or its breaker");
      } else if (carrier == Carrier.CHEMICAL && sheet.get(OilTankPlan.CRUDE_WASHING)) {
        doubts.add(sheet, PLANT, "is none, but crude oil washing needs one (Ch 3, 11.1.1.2)");
      }
      return;
    }
    doubts.between(
        sheet,
        DISCHARGE,
        ReliefValves.greatest(sheet, ReliefValves.DISCHARGE),
        Double.POSITIVE_INFINITY,
        "the discharge rate of a single tank");
    doubts.between(sheet, DISCHARGE, "DW / 60", "", "the deadweight");
    for (Row blower : sheet.rows(BLOWERS)) {
      doubts.between(blower, BLOWER_CAPACITY, "", "10 Qp", "the capacity of the plant");
      if (sheet.get(PLANT) == Plant.NITROGEN) {
        doubts.between(
            blower,
            BLOWER_PRESSURE,
            2,
            Double.POSITIVE_INFINITY,
            "the air compressors of a nitrogen plant");
      }
    }
  }

  static void check(Carrier carrier, Datasheet sheet, Findings findings) {
    boolean mandatory =
        (sheet.get(Dimensions.DEADWEIGHT) >= 8000 && sheet.get(LOW_FLASH))
            || (carrier == Carrier.OIL && sheet.get(OilTankPlan.CRUDE_WASHING));
    if (mandatory) {
      findings.check(
          carrier.cite(FITTED),
          w ->
              w.holds(
                  w.get(PLANT) != Plant.NONE,
                  "Inert gas is needed with crude oil washing, and for low-flash cargo from 8000 t deadweight."));
    }
    Plant plant = sheet.get(PLANT);
    if (plant == Plant.NONE) {
      return;
    }
    findings.require(
        BLOWERS, "An inert gas plant has blowers or compressors (Ch 3, 11.4.1.3; Ch 6, 16.2.3.2).");
    List<Row> blowers = sheet.rows(BLOWERS);
    List<Row> fans = plant == Plant.NITROGEN ? List.of() : blowers;
    double together = fans.stream().mapToDouble(fan -> fan.get(BLOWER_CAPACITY)).sum();
    findings.check(
        carrier.cite(DELIVERY),
        w -> {
          double required = w.step("Q_req", "Least delivery", "1.25 Qd", M3_H);
          double offered = w.get(CAPACITY);
          if (!fans.isEmpty()) {
            w.value("Qb", "Capacity of all blowers", together, M3_H);
            offered = w.step("Q", "Delivery", "min(Qp, Qb)", M3_H);
          }
          return w.atLeast(offered, required)
              .orReviewIf(
                  carrier == Carrier.CHEMICAL,
                  "A smaller plant may be accepted if the discharge rate is restricted to 80 % of its capacity.");
        });
    findings.check(OXYGEN_CONTENT, Demand.atMost(OXYGEN, 5));
    int least = carrier == Carrier.CHEMICAL && plant == Plant.NITROGEN && !mandatory ? 1 : 2;
    findings.check(
        carrier.cite(BLOWER_COUNT),
        w ->
            blowers.isEmpty()
                ? w.missing("List the blowers or compressors of the inert gas plant.")
                : w.atLeast(blowers.size(), least)
                    .orReviewIf(
                        w.get(PLANT) == Plant.GENERATOR,
                        "A generator may have a single blower if enough spares for it and its prime mover are carried."));
    for (Row fan : fans) {
      findings.check(
          SHARE,
          fan,
          w -> {
            w.value("Qb", "Capacity of all blowers", together, M3_H);
            return w.atLeast(BLOWER_CAPACITY, w.step("Q_min", "Least capacity", "Qb / 3", M3_H));
          });
      findings.check(PRESSURE, fan, Demand.atMost(BLOWER_PRESSURE, 0.3));
    }
  }
}
