package org.keelmark.rules.igc;

import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M3_S;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.igc.RevisedCode.at;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Commencement;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.LaterRule;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.SheetCopy;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.gas.plan.Carriage;
import org.keelmark.rules.common.gas.relief.Capacity;
import org.keelmark.rules.common.gas.relief.GasRelief;
import org.keelmark.rules.common.gas.relief.ReliefTank;
import org.keelmark.rules.common.gas.relief.ReliefTanks;
import org.keelmark.rules.common.gas.relief.Valves;
import org.keelmark.rules.common.gas.relief.Vents;

/** Relief valves and vents under the revised Code: each override is a difference from 1983. */
public final class IgcRelief extends GasRelief implements LaterRule {
  private static final Check BLOW_DOWN = Check.of("blow-down", "Blow-down", "8.4.5", BAR);
  private static final Check ISOLATION =
      Check.of("valve-isolation", "Isolation of a failed relief valve", "8.2.9, 17.21.2");
  private static final Check VENTS_LISTED =
      Check.of("vents-listed", "An outlet for the relief valves", "8.2.10");
  private static final Check INPUTS =
      Check.of("inputs-complete", "Figures for the fire case", "8.4.1.2");

  private static final Declaration DECLARATION =
      begin("igc-gas-relief", Book.IGC)
          .tables(
              ReliefSheet.TANKS,
              ReliefSheet.VALVES,
              Capacity.CARGOES,
              Capacity.LEVEL_RELIEFS.help("Recorded only; the revised Code has no such system."),
              ReliefSheet.VENTS)
          .parts(
              Part.of("capacity", "Capacity of the tanks' relief valves")
                  .checks(Capacity.FIRE, Capacity.FIRE_CASE),
              Part.of("vents", "Vent outlets").tables(ReliefSheet.VENTS).checks(VENTS_LISTED))
          .checks(
              List.of(
                  at("8.2.1", Valves.COUNT),
                  at("8.2.1", Valves.EQUALITY),
                  at("8.2.3", Valves.SHARE),
                  at("8.2.3", Valves.SET_PRESSURE),
                  at("8.2.5.2", Valves.TOLERANCE),
                  at("8.4.3", Valves.INLET),
                  at("8.4.4.2", Valves.BACK),
                  at("8.4.1.2", Capacity.CONSTANT),
                  at("8.4.1.2", Capacity.FIRE),
                  at("8.4.1.2", Capacity.FIRE_CASE),
                  at("8.4.1.1", Capacity.INERTING),
                  RevisedCode.LISTED,
                  at("17.13.1.4, 17.14.7, 17.18.22", SETTING_MIN),
                  at("17.18.22", SETTING_MAX),
                  at("17.14.7", SETTING_APPROVAL),
                  at("8.3.1", ReliefTanks.VACUUM),
                  at("8.3.1.2", ReliefTanks.VACUUM_VALVES),
                  at("8.2.10.3, 8.2.12, 17.21.3", Vents.DECK),
                  at("8.2.10.4", Vents.WORKING_AREA),
                  at("8.2.11", Vents.DISTANCE)))
          .checksIn(IgcRelief.class)
          .notChecked(
              "Relief of holds and interbarrier spaces (8.1, 8.2.2).",
              "The valves' materials, icing and type tests, and the opening tolerance unless a test is entered (8.2.4, 8.2.5).",
              "Several settings (8.2.7), for each of which a datasheet is needed, and that only one valve can be isolated at a time (8.2.9.2).",
              "The direction, drains, overflow, screens and separation of vents (8.2.10 to 8.2.16, 17.9, 17.18.16, 17.21.2).",
              "That the inlets stay in vapour at the filling limit, 15° of list and a trim of 0.015 L (8.2.17), and the vent study for type C loading limits (8.2.18).",
              "Vacuum settings and the gas admitted (8.3), losses in pilot lines (8.4.3.3), and chlorine's bursting disc and outlets (17.13.1.4, 17.13.1.5).",
              "That every tank and product is listed, the losses entered, and the cargo properties beyond that they lie near the product's own.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Commencement commencement() {
    return RevisedCode.COMMENCEMENT;
  }

  @Override
  protected String edition() {
    return RevisedCode.EDITION;
  }

  @Override
  protected ProductList products() {
    return RevisedCode.PRODUCTS;
  }

  @Override
  protected Table vents() {
    return ReliefSheet.VENTS;
  }

  /** INTLREG's distance to an opening already counts air outlets. */
  @Override
  public void translate(String earlier, SheetCopy sheet) {
    if (earlier.equals("intlreg-gas-relief")) {
      for (Map<String, Object> vent : sheet.rows(vents().id())) {
        Optional.ofNullable(vent.get(Vents.TO_OPENING.id()))
            .ifPresent(distance -> vent.putIfAbsent(ReliefSheet.TO_OUTLET.id(), distance));
      }
    }
  }

  /** The Code gives no size for the relief of interbarrier spaces; the tanks' stands in. */
  @Override
  public Set<String> partsFor(String earlier, String part) {
    return Set.of(part.equals("interbarrier") ? "capacity" : part);
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    super.validate(sheet, problems);
    ReliefSheet.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    super.scrutinise(sheet, doubts);
    ReliefSheet.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    super.calculate(sheet, findings);
    for (Row tank : sheet.rows(ReliefSheet.TANKS)) {
      findings.check(
          ISOLATION,
          tank,
          w ->
              w.holds(
                  (!tank.has(ReliefSheet.ISOLATION) && w.get(ReliefTanks.STOP_VALVES))
                      || w.get(ReliefSheet.ISOLATION),
                  "There is to be a safe means of isolating a valve that fails."));
      findings.check(
          INPUTS,
          tank,
          w -> {
            if (ReliefTanks.isInHold(tank)) {
              w.get(ReliefTanks.ABOVE_DECK);
            }
            return w.pass("The tank's exposure to fire is fully stated.");
          });
    }
    for (Row cargo : sheet.rows(Capacity.CARGOES)) {
      findings.check(RevisedCode.LISTED, cargo, w -> Carriage.listed(w, products().find(cargo)));
    }
    findings.check(
        VENTS_LISTED,
        w ->
            sheet.rows(vents()).stream().anyMatch(vent -> vent.get(Vents.KIND) == Vents.Kind.RELIEF)
                ? w.pass("The outlet of the relief valves is listed.")
                : w.missing("List the outlet into which the relief valves discharge."));
  }

  @Override
  protected int leastValves(Working w, ReliefTank tank) {
    return 2;
  }

  /** Nothing is deducted for stop valves. */
  @Override
  protected double available(Working w, ReliefTank tank) {
    return w.value("Q_all", "Capacity of all the tank's valves", tank.capacities().sum(), M3_S);
  }

  @Override
  protected Outcome equality(Working w) {
    double spread = w.step("δ", "Difference in capacity", "100 (Q_max − Q_min) / Q_max", PERCENT);
    return w.holds(
        spread == 0 || Limit.AT_MOST.isMet(spread, w.get(ReliefSheet.TOLERANCE)),
        "The valves are to be of equal size, within the maker's tolerance.");
  }

  @Override
  protected void checkLosses(Row valve, GasFindings findings) {
    Row tank = valve.follow(GasTank.REFERENCE);
    findings.check(
        Valves.INLET,
        valve,
        w -> {
          Outcome drop = Valves.inletDrop(w);
          return drop.orReviewIf(
              drop.fails() && w.get(ReliefSheet.PILOT) && w.get(ReliefSheet.DOME_SENSING),
              "A pilot that senses at the dome is not affected by the drop, but the capacity is.");
        });
    findings.check(
        Valves.BACK,
        valve,
        w -> {
          double offered = w.get(Valves.BACK_PRESSURE);
          w.get(tank, GasTank.MARVS);
          String limit =
              w.get(ReliefSheet.PILOT)
                  ? "0.5 MARVS"
                  : w.get(Valves.BALANCED) ? "0.3 MARVS" : "0.1 MARVS";
          return w.atMost(offered, w.step("p_b", "Greatest back pressure", limit, BAR))
              .orReviewIf(
                  valve
                      .find(ReliefSheet.MAKER_BACK_PRESSURE)
                      .filter(allowed -> Limit.AT_MOST.isMet(offered, allowed))
                      .isPresent(),
                  "It is within the maker's figure, which may be accepted instead.");
        });
    findings.check(
        BLOW_DOWN,
        valve,
        w -> {
          double offered = w.get(ReliefSheet.BLOW_DOWN);
          w.get("Δp", valve, Valves.INLET_DROP);
          w.get(tank, GasTank.MARVS);
          return w.atLeast(offered, w.step("p_bd", "Least blow-down", "Δp + 0.02 MARVS", BAR));
        });
  }

  @Override
  protected Outcome sizingConstant(Working w, Row cargo) {
    return super.sizingConstant(w, cargo)
        .reviewIf(
            cargo.find(Capacity.HEAT_RATIO).orElse(1.0) > 2.2,
            "The formula holds for a ratio of specific heats up to 2.2.");
  }

  @Override
  protected Outcome fireCapacity(Working w, ReliefTank tank, Row cargo) {
    return FireArea.judge(w, tank.row(), cargo, available(w, tank));
  }

  @Override
  protected Limit vacuumStrength() {
    return Limit.AT_LEAST;
  }

  @Override
  protected boolean acceptsOtherProtection() {
    return false;
  }

  @Override
  protected void checkHeights(Row vent, boolean chlorine, GasFindings findings) {
    if (vent.get(Vents.KIND) == Vents.Kind.RELIEF && carriesOnlyCarbonDioxide(vent.sheet())) {
      for (Check height : List.of(Vents.DECK, Vents.WORKING_AREA)) {
        findings.check(
            height,
            vent,
            w ->
                w.pass("The relief pipes of a carbon dioxide tank need no such height (17.21.3)."));
      }
    } else {
      Vents.checkHeights(
          vent,
          vent.has(ReliefSheet.ABOVE_WALKWAY)
              ? ReliefSheet.ABOVE_WALKWAY
              : Vents.ABOVE_WORKING_AREA,
          chlorine,
          findings);
    }
  }

  private boolean carriesOnlyCarbonDioxide(Datasheet sheet) {
    return sheet.rows(Capacity.CARGOES).stream()
            .map(products()::idOf)
            .allMatch(Product::isCarbonDioxide)
        && sheet.rows(ReliefSheet.TANKS).stream()
            .noneMatch(tank -> sheet.rows(Capacity.CARGOES, GasTank.REFERENCE, tank).isEmpty());
  }

  /** Air outlets now count. A miss at an opening stands without them. */
  @Override
  protected void checkDistances(Row vent, GasFindings findings) {
    findings.check(
        Vents.DISTANCE,
        vent,
        w -> {
          double opening = w.get(Vents.TO_OPENING);
          if (!vent.has(ReliefSheet.TO_OUTLET)) {
            Outcome alone = distance(w, opening);
            if (!alone.passes()) {
              return alone;
            }
          }
          return distance(w, Math.min(opening, w.get(ReliefSheet.TO_OUTLET)));
        });
  }

  private static Outcome distance(Working w, double nearest) {
    return w.get(Vents.KIND) == Vents.Kind.RELIEF
        ? Vents.fullDistance(w, nearest)
        : w.atLeast(nearest, 10);
  }
}
