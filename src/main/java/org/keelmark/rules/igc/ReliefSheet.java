package org.keelmark.rules.igc;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.PERCENT;

import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.GasTables;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.relief.ReliefTanks;
import org.keelmark.rules.common.gas.relief.Valves;
import org.keelmark.rules.common.gas.relief.Vents;

/** What the revised Code adds to the datasheet of a relief valve calculation. */
final class ReliefSheet {
  private static final String BRACKETED =
      "the flow is worked out both ways, and it is asked for where that matters";

  static final Field<Double> EXCLUDED =
      number("excludedArea", "Area that figure 8.1 leaves out", M2, 0, 50_000)
          .optional()
          .help(
              "A prismatic tank's flat bottom, the strip between a bilobe's lowest lines, or a cluster's inward and under faces.")
          .unasked(BRACKETED);
  static final Field<Double> CLEARANCE =
      number("bottomClearance", "Gap from the tank's bottom to the hold's", M, 0, 50)
          .optional()
          .help("In a cluster, the widest gap, between cylinders too.")
          .unasked(BRACKETED);
  static final Field<Double> DIMENSION =
      number("bottomDimension", "Shorter side of the flat bottom", M, 0.1, 100)
          .optional()
          .help(
              "If tapered, the lesser of its length and mean width. For a lobe or a cylinder, its diameter.")
          .unasked(BRACKETED);
  static final Field<Double> TOLERANCE =
      number("capacityTolerance", "Maker's tolerance between valves of one size", PERCENT, 0, 20)
          .optional();
  static final Field<Boolean> ISOLATION =
      Field.flag("emergencyIsolation", "A failed relief valve can be isolated safely")
          .orDerived("yes, if there are stop valves")
          .unasked("asked for unless there are stop valves");
  static final Field<Boolean> PILOT = Field.flag("pilotOperated", "Pilot-operated valve");
  static final Field<Boolean> DOME_SENSING =
      Field.flag("domeSensing", "The pilot senses at the dome itself");
  static final Field<Double> MAKER_BACK_PRESSURE =
      number("makerBackPressure", "Greatest back pressure that the maker allows", BAR, 0, 200)
          .optional()
          .unasked("none is then claimed");
  static final Field<Double> BLOW_DOWN =
      number("blowDown", "Blow-down", BAR, 0, 200)
          .optional()
          .help("The opening pressure less the reseating pressure.");
  static final Field<Double> ABOVE_WALKWAY =
      number("heightAboveWalkway", "Height above working areas and walkways alone", M, -50, 100)
          .orDerived("the height above the working area")
          .unasked("which counts deck tanks and liquid lines too, and so is no greater");
  static final Field<Double> TO_OUTLET =
      number("distanceToAirOutlet", "Distance to the nearest air outlet", M, 0, 500)
          .optional()
          .help("Of a non-hazardous space.");

  static final Table TANKS =
      GasTables.revise(
          ReliefTanks.TABLE,
          ReliefTanks.ABOVE_DECK
              .optional()
              .help("For a tank in a hold; 0 unless it rises through the deck.")
              .unasked("asked for every tank in a hold"),
          ReliefTanks.INERTING_PRESSURE.optional().help("0 if there is none."),
          EXCLUDED,
          CLEARANCE,
          DIMENSION,
          TOLERANCE,
          ISOLATION);
  static final Table VALVES =
      GasTables.revise(
          Valves.TABLE,
          Valves.BACK_PRESSURE.help(
              "Built up in the fire case, with every valve on a common header or mast flowing."),
          Valves.TESTED.unasked(
              "8.2.5.2 is a test of the valve as made, and the report says that it is otherwise not checked"),
          PILOT,
          DOME_SENSING,
          MAKER_BACK_PRESSURE,
          BLOW_DOWN);
  static final Table VENTS = Vents.table(Vents.TO_OPENING, ABOVE_WALKWAY, TO_OUTLET);

  private ReliefSheet() {}

  static void validate(Datasheet sheet, Problems problems) {
    for (Row tank : sheet.rows(TANKS)) {
      double belowDeck =
          tank.get(ReliefTanks.SURFACE) - tank.find(ReliefTanks.ABOVE_DECK).orElse(0.0);
      if (tank.find(EXCLUDED).filter(area -> area > 0 && area >= belowDeck).isPresent()) {
        problems.add(tank, EXCLUDED, "must be less than the outer surface below the deck");
      }
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row tank : sheet.rows(TANKS)) {
      // Only a cluster of pressure vessels leaves out more than its projected bottom.
      if (tank.get(GasTank.MARVS) < 0.7) {
        doubts.between(tank, EXCLUDED, "0", "A_b", "the projected bottom area");
      } else {
        doubts.between(tank, EXCLUDED, "0", "0.6 A_t", "the outer surface area");
      }
      doubts.between(
          tank, DIMENSION, "0", "min(B, √(0.5 A_t))", "the ship's breadth and the tank's surface");
    }
    for (Row valve : sheet.rows(VALVES)) {
      doubts.between(valve, BLOW_DOWN, "0", "0.5 p_set", "the set pressure");
      doubts.between(valve, MAKER_BACK_PRESSURE, "0", "1.2 p_set", "the set pressure");
    }
    for (Row vent : sheet.rows(VENTS)) {
      doubts.between(
          vent,
          ABOVE_WALKWAY,
          vent.get(Vents.ABOVE_WORKING_AREA),
          vent.get(Vents.ABOVE_DECK),
          "the heights above the working area and the deck");
      doubts.between(vent, TO_OUTLET, "0", "L", "the ship's length");
    }
  }
}
