package org.keelmark.rules.common.gas.relief;

import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M3_S;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.gas.ProductSettings;

/** The pre-check of a relief valve calculation. A book supplies its clauses and its differences. */
public abstract class GasRelief implements Calculator {
  public static final Check SETTING_MIN =
      Check.of(
              "product-setting-min",
              "Least setting for the product",
              "17.14.1.4, 17.16.7, 17.20.12",
              BAR)
          .reading(ProductSettings.RESTORED);
  public static final Check SETTING_MAX =
      Check.of("product-setting-max", "Greatest setting for the product", "17.20.12", BAR)
          .reading(ProductSettings.RESTORED);

  public static final Check SETTING_APPROVAL =
      Check.of("product-setting-approval", "Greatest setting for ethylene oxide", "17.16.7");

  /** Begins a declaration with the datasheet, and the matters left to the surveyor. */
  protected static Declaration.Builder declare(String id, Book book, Table vents) {
    return begin(id, book)
        .version(2)
        .tables(ReliefTanks.TABLE, Valves.TABLE, Capacity.CARGOES, Capacity.LEVEL_RELIEFS, vents)
        .notChecked(
            "That the valves stay in the vapour phase at 15° of list and a trim of 0.015 L.",
            "The bursting disc of a chlorine tank, which is to open 1 bar below the valves' setting.",
            "The valves' materials and prototype tests, interlocks on stop valves, and the settings of vacuum valves and pressure switches.",
            "Drains, screens and the direction of vent outlets, and separate systems for cargoes that react with each other.",
            "That every tank, and every product that the ship is to carry, is listed.",
            "The setting and the override of an additional relief system for liquid level control.",
            "The pressure losses entered, and the cargo properties beyond that they lie near the product's own.");
  }

  /** Begins a declaration with the ship's figures alone, for an edition with tables of its own. */
  protected static Declaration.Builder begin(String id, Book book) {
    return Declaration.of(id, "Cargo tank relief valves and vents", book)
        .document("Relief valve calculation and vent arrangement")
        .section("Ship", GasShip.LENGTH, GasShip.BREADTH);
  }

  protected abstract ProductList products();

  protected abstract Table vents();

  /** How a tank's volume stands to 20 m³ when it needs a second valve. */
  protected Limit secondValve() {
    return Limit.ABOVE;
  }

  /** The distances that an outlet must keep. */
  protected abstract void checkDistances(Row vent, GasFindings findings);

  protected int leastValves(Working w, ReliefTank tank) {
    return secondValve().isMet(w.get(GasTank.VOLUME), 20)
            || tank.products().contains(Product.CHLORINE)
        ? 2
        : 1;
  }

  /** The capacity of the valves that can be counted on. */
  protected double available(Working w, ReliefTank tank) {
    double all =
        w.value("Q_all", "Capacity of all the tank's valves", tank.capacities().sum(), M3_S);
    if (!w.get(tank.row(), ReliefTanks.STOP_VALVES) || w.get(tank.row(), ReliefTanks.SPARE_VALVE)) {
      return all;
    }
    w.value("Q_max", "Capacity of the largest", tank.capacities().max().orElseThrow(), M3_S);
    return w.step("Q_av", "Capacity with the largest shut off", "Q_all − Q_max", M3_S);
  }

  /** Goes beside the findings. */
  protected String edition() {
    return GasFindings.EDITION;
  }

  /** Judges the sizes of a tank's valves, which are recorded as {@code Q_min} and {@code Q_max}. */
  protected Outcome equality(Working w) {
    return Valves.aboutEqual(w);
  }

  /** The losses in the pipes to and from a valve. */
  protected void checkLosses(Row valve, GasFindings findings) {
    Valves.checkLosses(valve, findings);
  }

  protected Outcome sizingConstant(Working w, Row cargo) {
    return w.figure(Capacity.constant(w, cargo));
  }

  protected Outcome fireCapacity(Working w, ReliefTank tank, Row cargo) {
    Capacity.exposedArea(w, tank.row());
    double required = Capacity.fireFlow(w, cargo);
    return w.atLeast(available(w, tank), required);
  }

  /** How a tank's external design pressure stands to 0.25 bar when it may do without protection. */
  protected Limit vacuumStrength() {
    return Limit.ABOVE;
  }

  /** Whether protection other than switches or vacuum valves can be accepted. */
  protected boolean acceptsOtherProtection() {
    return true;
  }

  protected void checkHeights(Row vent, boolean chlorine, GasFindings findings) {
    Vents.checkHeights(vent, Vents.ABOVE_WORKING_AREA, chlorine, findings);
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    GasTank.requireRows(sheet, ReliefTanks.TABLE, Valves.TABLE, problems);
    sheet.rows(ReliefTanks.TABLE).forEach(tank -> ReliefTanks.validate(tank, problems));
    products().warnOfUnlisted(sheet.rows(Capacity.CARGOES), problems);
    products().warnOfUnlisted(sheet.rows(Capacity.LEVEL_RELIEFS), problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    ReliefDoubts.scrutinise(sheet, vents(), doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    GasFindings shared = new GasFindings(sheet, findings);
    findings.remark(edition());
    for (Row row : sheet.rows(ReliefTanks.TABLE)) {
      ReliefTank tank = ReliefTank.of(row, products());
      Valves.check(this, tank, shared);
      Capacity.checkTank(this, tank, shared);
      for (Row cargo : sheet.rows(Capacity.CARGOES, GasTank.REFERENCE, row)) {
        Capacity.checkCargo(this, tank, cargo, shared);
        checkSettings(tank, cargo, shared);
      }
      ReliefTanks.checkVacuum(this, row, shared);
    }
    if (shared.has(Capacity.LEVEL)) {
      for (Row system : sheet.rows(Capacity.LEVEL_RELIEFS)) {
        Capacity.checkLevelRelief(system, products().idOf(system), shared);
      }
    }
    boolean chlorine =
        sheet.rows(Capacity.CARGOES).stream()
            .map(products()::idOf)
            .anyMatch(Product.CHLORINE::equals);
    List<Row> vents = sheet.rows(vents());
    for (Row vent : vents) {
      checkHeights(vent, chlorine, shared);
      checkDistances(vent, shared);
    }
    if (!vents.isEmpty()
        && vents.stream().noneMatch(vent -> vent.get(Vents.KIND) == Vents.Kind.RELIEF)) {
      findings.lacks(vents(), "List the outlet into which the relief valves discharge.");
    }
  }

  private void checkSettings(ReliefTank tank, Row cargo, GasFindings findings) {
    String product = products().idOf(cargo);
    if (ProductSettings.hasLeast(product)) {
      findings.check(
          SETTING_MIN,
          cargo,
          w ->
              w.atLeast(
                  w.value("p_low", "Lowest setting on the tank", tank.settings().getMin(), BAR),
                  ProductSettings.least(w, product, tank.row(), GasTank.MARVS)));
    }
    if (product.equals(Product.ETHYLENE_OXIDE)) {
      findings.check(
          SETTING_APPROVAL,
          cargo,
          w -> w.review("The greatest setting needs the society's special approval."));
    }
    ProductSettings.greatest(product)
        .ifPresent(
            ceiling ->
                findings.check(
                    SETTING_MAX,
                    cargo,
                    w ->
                        w.note("The ceiling is for type C tanks; no other type is set so high.")
                            .atMost(
                                w.value(
                                    "p_high",
                                    "Highest setting on the tank",
                                    tank.settings().getMax(),
                                    BAR),
                                ceiling)));
  }
}
