package org.keelmark.rules.intlreg.gas;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3_S;
import static org.keelmark.rules.intlreg.gas.Chapter18.at;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.gas.relief.Capacity;
import org.keelmark.rules.common.gas.relief.GasRelief;
import org.keelmark.rules.common.gas.relief.ReliefTank;
import org.keelmark.rules.common.gas.relief.ReliefTanks;
import org.keelmark.rules.common.gas.relief.Valves;
import org.keelmark.rules.common.gas.relief.Vents;

/** Relief valves and vents under INTLREG's chapter 18. */
public final class IntlregRelief extends GasRelief {
  private static final String LOST =
      "The formulas for the gas factor and for D are lost from the text, though their symbols are defined. Those of the IGC Code, 8.3 and 8.5, are used.";

  private static final Field<Double> TO_EXHAUST =
      number("distanceToExhaust", "Distance to the nearest exhaust", M, 0, 500)
          .optional()
          .help("From machinery or a furnace.");
  private static final Table VENTS =
      Vents.table(
          Vents.TO_OPENING.help("To an air intake, air outlet or opening of a gas-safe space."),
          TO_EXHAUST);
  private static final Check EXHAUST =
      Check.of(
          "vent-distance-exhaust",
          "Distance from the vent to exhausts",
          "Ch 18, 9.2.2.8, 9.2.2.9",
          M);

  private static final Declaration DECLARATION =
      declare("intlreg-gas-relief", Book.INTLREG, VENTS)
          .tables(InterbarrierSpaces.TABLE)
          .parts(
              Part.of("capacity", "Capacity of the tanks' relief valves")
                  .checks(Capacity.FIRE, Capacity.FIRE_CASE),
              Part.of("vents", "Vent outlets").tables(VENTS),
              Part.of("interbarrier", "Relief of interbarrier spaces")
                  .tables(InterbarrierSpaces.TABLE))
          .checks(
              List.of(
                  at("9.2.2.1, 15.2.6.4, 15.2.10.10", Valves.COUNT),
                  at("9.2.2.2", Valves.EQUALITY),
                  at("9.2.2.1", Valves.SHARE),
                  at("9.2.2.1", Valves.SET_PRESSURE),
                  at("9.2.2.4", Valves.TOLERANCE)
                      .reading(
                          "The sentence has lost its verb; the tolerances are read as ones not to be exceeded."),
                  at("9.2.2.14", Valves.INLET),
                  at("9.2.2.14", Valves.BACK),
                  at("9.2.3", Capacity.CONSTANT).reading(LOST),
                  at("9.2.3, 9.2.2.6", Capacity.FIRE).reading(LOST),
                  at("9.2.3", Capacity.FIRE_CASE),
                  at("9.2.3", Capacity.INERTING),
                  at("9.2.5", Capacity.LEVEL).reading(LOST),
                  at("15.2.1.7, 15.2.6.4, 15.2.8.20", SETTING_MIN),
                  at("15.2.8.20", SETTING_MAX),
                  at("15.2.1.7", SETTING_APPROVAL),
                  at("9.2.4", ReliefTanks.VACUUM),
                  at("9.2.4", ReliefTanks.VACUUM_VALVES),
                  at("9.2.2.8, 9.2.2.9", Vents.DECK),
                  at("9.2.2.8, 9.2.2.9", Vents.WORKING_AREA),
                  at("9.2.2.8, 9.2.2.9", Vents.DISTANCE),
                  EXHAUST))
          .checksIn(InterbarrierSpaces.class)
          .notChecked("The adequacy of the vent system for type C loading limits (9.2.2.15).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    super.calculate(sheet, findings);
    InterbarrierSpaces.check(sheet, findings);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    super.scrutinise(sheet, doubts);
    InterbarrierSpaces.scrutinise(sheet, doubts);
    sheet
        .rows(VENTS)
        .forEach(vent -> doubts.between(vent, TO_EXHAUST, "0", "L", "the ship's length"));
  }

  @Override
  protected ProductList products() {
    return Chapter18.PRODUCTS;
  }

  @Override
  protected Table vents() {
    return VENTS;
  }

  @Override
  protected Limit secondValve() {
    return Limit.AT_LEAST;
  }

  @Override
  protected int leastValves(Working w, ReliefTank tank) {
    if (tank.products().contains(Product.CARBON_DIOXIDE)) {
      w.note("A tank for carbon dioxide needs four valves.");
      return 4;
    }
    return super.leastValves(w, tank);
  }

  @Override
  protected double available(Working w, ReliefTank tank) {
    if (tank.products().contains(Product.CARBON_DIOXIDE)) {
      return w.note("Only two valves of a carbon dioxide tank need be in service.")
          .under("Ch 18, 15.2.10.10")
          .value(
              "Q_av",
              "Capacity of the two smallest valves",
              tank.capacities().limit(2).sum(),
              M3_S);
    }
    return super.available(w, tank);
  }

  @Override
  protected void checkDistances(Row vent, GasFindings findings) {
    findings.check(Vents.DISTANCE, vent, w -> Vents.fullDistance(w, Vents.TO_OPENING));
    findings.check(EXHAUST, vent, w -> Vents.fullDistance(w, TO_EXHAUST));
  }
}
