package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** The tank plan of an oil or product carrier. */
public final class OilTankPlan implements Calculator {
  enum Type implements Choice {
    CRUDE,
    PRODUCT;

    @Override
    public String label() {
      return this == CRUDE ? "Tanker for Oil (crude)" : "Tanker for Oil Products";
    }
  }

  static final Field<Type> TYPE = choice("tankerType", "Type of tanker", Type.class);
  static final Field<Boolean> CRUDE_WASHING =
      flag("crudeOilWashing", "Crude oil washing is fitted");
  private static final Field<Boolean> PUMP_ROOM =
      flag("cargoPumpRoom", "There is a cargo pump room");
  private static final Field<Double> PUMP_ROOM_BOTTOM =
      number("pumpRoomDoubleBottom", "Double bottom under the pump room", M, 0, 20).optional();

  private static final Check WASHING =
      Check.of("crude-oil-washing", "Crude oil washing", "Ch 3, 13.1.1.1");
  private static final Check PUMP_ROOM_PROTECTION =
      Check.of("pump-room-double-bottom", "Double bottom under the pump room", "Ch 3, 3.3.4.1", M);

  private static final Fitting DECKHOUSE =
      new Fitting("deckhouse", "Superstructure or deckhouse, which an unmanned barge may lack");

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-oil-tank-plan", "Oil carrier tank plan", Book.INTLREG)
          .version(2)
          .document("Tank plan, with the protected location of the cargo tanks")
          .section(
              "Ship",
              TYPE,
              Dimensions.FREEBOARD_LENGTH,
              Dimensions.BREADTH,
              Dimensions.DEPTH,
              Dimensions.DEADWEIGHT,
              Slops.GROSS_TONNAGE,
              Slops.COMBINATION,
              DoubleHull.HEAVY_OIL,
              InertGas.LOW_FLASH)
          .section(
              "Ballast and tank washing",
              Ballast.SEGREGATED,
              Ballast.PROPELLER_TIP,
              CRUDE_WASHING,
              Slops.CLOSED_CYCLE,
              Slops.SMOOTH_WALLS)
          .section("Oil outflow", Outflow.BULKHEADS, Outflow.PARAMETER)
          .section(
              "Pump room and accommodation",
              PUMP_ROOM,
              PUMP_ROOM_BOTTOM,
              Arrangement.RECESS,
              Arrangement.COFFERDAM,
              Arrangement.SETBACK.orNone(DECKHOUSE))
          .section(
              "Mid-deck design",
              DoubleHull.MID_DECK,
              DoubleHull.LEAST_DRAUGHT,
              DoubleHull.DENSITY,
              DoubleHull.VALVE_SETTING)
          .tables(OilTanks.TABLE, Ballast.TABLE)
          .checksIn(
              DoubleHull.class,
              Ballast.class,
              OilTankPlan.class,
              Slops.class,
              Outflow.class,
              Arrangement.class)
          .notChecked(
              "The tank boundary at the turn of the bilge, and that the double hull covers the whole cargo length (Ch 3, 3.3.2).",
              "The calculation of the outflow parameter itself (MARPOL Annex I, regulation 23), and intact and damage stability.",
              "That the ballast conditions listed cover the whole voyage, lightweight with segregated ballast alone included (Ch 3, 3.3.1.1).",
              "The design of slop tanks for decanting, and the double bottom tanks and protected slop tanks of combination carriers (Ch 3, 3.3.3.4, 10.2.3.2 and 12.2).",
              "Separation of spaces, access and the sizes of openings, which may call for wider cofferdams (Ch 3, 3.2 and 3.4 to 3.10).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Capacity.scrutiniseHull(sheet, doubts);
    doubts.between(sheet, Slops.GROSS_TONNAGE, "0.25 DW", "1.2 DW + 200", "the deadweight");
    doubts.between(sheet, PUMP_ROOM_BOTTOM, "", "D / 2", "the depth");
    OilTanks.scrutinise(sheet, doubts);
    DoubleHull.scrutinise(sheet, doubts);
    Ballast.scrutinise(sheet, doubts);
    if (sheet.get(TYPE) == Type.PRODUCT && sheet.get(CRUDE_WASHING)) {
      doubts.add(sheet, TYPE, "excludes crude oil, but crude oil washing is fitted");
    }
    if (sheet.get(TYPE) == Type.CRUDE && !sheet.get(InertGas.LOW_FLASH)) {
      doubts.add(
          sheet, TYPE, "takes in crude oil, but the ship is said to carry no low-flash cargo");
    }
    if (sheet.isNoneFitted(DECKHOUSE) && sheet.has(Ballast.PROPELLER_TIP)) {
      doubts.add(
          sheet,
          Arrangement.SETBACK,
          "is left out for want of a deckhouse, but the ship has a propeller, and so is no unmanned barge");
    }
    if (!mayHavePumpRoom(sheet)) {
      Stream.of(PUMP_ROOM_BOTTOM, Arrangement.RECESS)
          .filter(sheet::has)
          .forEach(
              figure -> doubts.add(sheet, figure, "is given, but there is no cargo pump room"));
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    double deadweight = sheet.get(Dimensions.DEADWEIGHT);
    DoubleHull.check(sheet, findings);
    Ballast.check(sheet, findings);
    if (sheet.get(TYPE) == Type.CRUDE && deadweight >= 20_000) {
      findings.check(
          WASHING,
          w ->
              w.holds(
                  w.get(CRUDE_WASHING),
                  "A crude oil carrier of 20 000 t deadweight or more needs crude oil washing."));
    }
    Slops.check(sheet, findings);
    Outflow.check(sheet, findings);
    if (deadweight >= 5000
        && mayHavePumpRoom(sheet)
        && (sheet.get(PUMP_ROOM) || sheet.has(PUMP_ROOM_BOTTOM) || sheet.has(Arrangement.RECESS))) {
      findings.check(
          PUMP_ROOM_PROTECTION, w -> Demand.atLeast(w, PUMP_ROOM_BOTTOM, DoubleHull.height(w)));
    }
    if (sheet.get(TYPE) == Type.PRODUCT && !sheet.get(InertGas.LOW_FLASH)) {
      findings.remark(
          "With only high-flash cargo, the rules on the pump room recess, cofferdams and the setback of openings do not apply (Ch 3, 1.1.2.1).");
      return;
    }
    if (mayHavePumpRoom(sheet)) {
      Arrangement.checkPumpRoom(Carrier.OIL, sheet, findings);
    }
    Arrangement.check(Carrier.OIL, sheet, findings);
  }

  private static boolean mayHavePumpRoom(Datasheet sheet) {
    return sheet.get(PUMP_ROOM) || !sheet.has(PUMP_ROOM);
  }
}
