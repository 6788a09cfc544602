package org.keelmark.rules.intlreg.gas;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.intlreg.gas.Chapter18.at;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTables;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.gas.ShipType;
import org.keelmark.rules.common.gas.piping.GasPiping;
import org.keelmark.rules.common.gas.piping.Joints;
import org.keelmark.rules.common.gas.piping.Materials;
import org.keelmark.rules.common.gas.piping.Pipe;
import org.keelmark.rules.common.gas.piping.Transfer;
import org.keelmark.rules.common.gas.piping.Walls;

/** Cargo piping under Chapter 18, which takes its walls from Part 4. */
public final class IntlregPiping extends GasPiping {
  private static final Clauses CLAUSES =
      new Clauses(
          "Ch 18, 6.3.5.4",
          "Ch 18, 15.2.6.7",
          "Ch 18, 6.3.5.5",
          "IGC Code 1983, 5.2.2",
          "Ch 18, 6.3.7.3",
          "Ch 18, 6.3.5.1, 6.3.7.1",
          "15.1.6",
          List.of("15.1.2.4", "15.1.2.6", "15.2.1", "15.2.8"));

  private static final Field<Double> RULE_THICKNESS =
      number("ruleThickness", "Thickness required by Part 4", MM, 0, 300)
          .optional()
          .usual(0.1, 60)
          .help(
              "From the formula of Part 4, which is not in this book, at the design pressure and the permissible stress of 6.3.5.5, with all allowances.");
  private static final Field<Double> RULE_MINIMUM =
      number("ruleMinimumThickness", "Least thickness for the diameter", MM, 0, 300)
          .optional()
          .usual(1, 20)
          .help(
              "From Part 2 for austenitic steel, and from the general rules for pipes for carbon-manganese steel. Neither is in this book.");
  private static final Field<Double> RELIEF =
      number("reliefSetting", "Setting of the line's relief valves", BAR, 0, 1000)
          .orNone(new Fitting("lineRelief", "Relief valve on a pipe that gives no setting"));
  private static final Field<Double> INBOARD =
      number("inboardDistance", "Least distance of a bow or stern line inboard", MM, 0, 50_000)
          .optional()
          .help("Outside the cargo area, leaving aside the shore connection athwartships.");
  private static final Field<Boolean> PAST_HOUSE =
      flag("pastAccommodation", "Led past accommodation, service spaces or control stations");
  private static final Table PIPES =
      GasTables.revise(
              Pipe.TABLE,
              Pipe.SERVICE_PRESSURE.help(
                  "The greatest of vapour pressure at 45 °C, relief valve settings and pump or loading head (6.3.5.4)."),
              Pipe.HEAT_TREATED.help("Asked of carbon-manganese and low-alloy steels."),
              ProductList.PRODUCT.help(
                  "By name or formula. Give a row for each product with special requirements."),
              RULE_THICKNESS,
              RULE_MINIMUM,
              RELIEF,
              INBOARD,
              PAST_HOUSE)
          .essential();
  private static final Table VALVES =
      Table.of(Transfer.VALVES.id(), Transfer.VALVES.label(), Transfer.CLOSING_TIME).essential();

  private static final Check STRESS =
      Check.of("permissible-stress", "Permissible stress", "Ch 18, 6.3.5.5, 2.4.1.3", N_MM2);
  private static final Check CODE_WALL =
      Check.of(
              "code-wall-thickness",
              "Wall thickness by the Code's formula",
              "Ch 18, 1.1.1.2, 6.3.5.3",
              MM)
          .reading(
              "Part 4 is not in this book. The formula of the IGC Code, which the chapter implements, is used to test the figure entered from it.");
  private static final Check HEAT_TREATMENT =
      Check.of("heat-treatment", "Heat treatment of butt welds", "Ch 18, 6.3.5.12");
  private static final Check LEAST_SETTING =
      Check.of("relief-setting-min", "Least setting of the relief valves", "Ch 18, 6.3.3.11", BAR);
  private static final Check GREATEST_SETTING =
      Check.of(
          "relief-setting-max", "Greatest setting of the relief valves", "Ch 18, 6.3.3.11", BAR);
  private static final Check LINE_INBOARD =
      Check.of(
          "bow-stern-inboard", "Distance of a bow or stern line inboard", "Ch 18, 6.5.1.4", MM);
  private static final Check ROUTE =
      Check.of("bow-stern-route", "Route of a bow or stern line", "Ch 18, 6.5.1.2, 15.1.7.1");

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-gas-piping", "Cargo piping, shutdown valves and hoses", Book.INTLREG)
          .document("Cargo piping diagram and pipe list")
          .section("Cargo", DripTrays.BOILING_POINT)
          .tables(PIPES, VALVES, Transfer.HOSES, DripTrays.TABLE)
          .checks(
              List.of(
                  at("6.3.5.4, 15.2.6.7", Walls.PRESSURE),
                  at("6.3.5.3", Walls.WALL),
                  at("6.3.5.6", Walls.MINIMUM),
                  at("6.3.7.3", Walls.TEST),
                  at("6.3.5.13", Walls.ANALYSIS),
                  at("15.2.6.7", Walls.CHLORINE_BORE),
                  at("2.4.1.1, Table 3.2.5", Materials.TEMPERATURE),
                  at("2.4.1.1, Table 3.2.5", Materials.THICKNESS),
                  at("15.1.2, 15.2.4, 15.2.6.9, 15.2.8.8", Materials.PRODUCT),
                  at("6.3.2.3", Materials.MELTING_POINT),
                  at("15.2.6.9", Materials.CHLORINE),
                  at("6.3.5.9", Joints.TYPE),
                  at("6.5.1.2, 6.5.1.4, 15.1.7.2", Joints.BOW_STERN),
                  at("6.3.5.10, 15.2.6.7", Joints.FLANGE),
                  at("6.3.7.2, 6.5.1.4, 15.1.6", Joints.RADIOGRAPHY)
                      .reading(
                          "6.3.7.2 is read as covering pipes that are cold, and also either large or thick."),
                  at("6.3.3.9", Transfer.SHUTDOWN),
                  at("6.4.1.3", Transfer.HOSE_WORKING),
                  at("6.4.1.2", Transfer.HOSE_BURST),
                  at("6.4.1.3", Transfer.HOSE_TEST_MIN),
                  at("6.4.1.3", Transfer.HOSE_TEST_MAX)))
          .checksIn(IntlregPiping.class, DripTrays.class)
          .parts(
              Part.of("pipes", "Pipes, valves and hoses").tables(PIPES, VALVES, Transfer.HOSES),
              Part.of("drip-trays", "Protection of the hull from leaks")
                  .fields(DripTrays.BOILING_POINT)
                  .tables(DripTrays.TABLE)
                  .checksIn(DripTrays.class))
          .notChecked(
              "The thicknesses entered from Parts 2 and 4, which are taken as given, and any increase for other loads (6.3.5.7).",
              "That every line is listed, and with each product that it may carry.",
              "The arrangement of the piping: expansion, bonding, which lengths need relief, the valves at each tank and their release (6.3.3, 6.3.4).",
              "Hot pipes, and bilge, ballast and fuel oil piping (6.1.2, 6.2).",
              "The stress analysis itself, impact tests, leak tests, and type tests and certificates of valves, bellows, pumps and hoses (6.3.7, 6.3.8, 6.4, 6.7, 6.8).",
              "The root of butt welds below −10 °C, the removal of backing rings, and tongue and groove in chlorine flanges (6.3.5.9, 15.2.6.7).",
              "Relaxations that need special approval: the material of open vents, other joints, and less radiography of automatic welds (6.3.2.2, 6.3.5.11, 6.3.7.2).",
              "Gaskets and fittings, materials barred for a product other than those with a finding here, and the actual yield stress and grain of steel for ammonia (15.1.2, 15.2.4).",
              "That a tray lies wherever liquid may leak, and its material and drain (6.3.3.15).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  protected ProductList products() {
    return Chapter18.PRODUCTS;
  }

  @Override
  protected Clauses clauses() {
    return CLAUSES;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    super.scrutinise(sheet, doubts);
    DripTrays.scrutinise(sheet, doubts);
    for (Row pipe : sheet.rows(PIPES)) {
      if (pipe.has(Pipe.BOW_STERN) && !pipe.get(Pipe.BOW_STERN) && pipe.has(INBOARD)) {
        doubts.add(pipe, INBOARD, "is given, but the pipe is said not to be such a line");
      }
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    super.calculate(sheet, findings);
    GasFindings shared = new GasFindings(sheet, findings);
    for (Row pipe : sheet.rows(PIPES)) {
      if (isHeatTreatedSteel(pipe.get(Pipe.MATERIAL))
          && pipe.get(Pipe.JOINT) == Pipe.Joint.BUTT_WELD) {
        checkRelaxable(
            HEAT_TREATMENT,
            pipe,
            shared,
            w ->
                w.holds(
                        w.get(Pipe.HEAT_TREATED),
                        "Butt welds in this steel are to be heat treated.")
                    .orReviewIf(
                        w.get(Pipe.THICKNESS) < 10,
                        "The society may waive this for a wall under 10 mm."));
      }
      if (pipe.has(RELIEF)) {
        findings.check(LEAST_SETTING, pipe, w -> w.atLeast(RELIEF, w.get(Pipe.PRESSURE)));
        findings.check(
            GREATEST_SETTING,
            pipe,
            w -> w.atMost(RELIEF, w.step("P", "Greatest setting", "1.1 P_d", BAR)));
      }
      if (pipe.get(Pipe.BOW_STERN)) {
        checkEndLine(pipe, findings);
      }
    }
    DripTrays.check(sheet, findings);
  }

  @Override
  protected void checkWall(Row pipe, GasFindings findings) {
    findings.check(
        STRESS,
        pipe,
        w ->
            w.get(Pipe.MATERIAL) == Pipe.Material.ALUMINIUM
                ? w.review(
                    "The society approves an aluminium alloy, and sets its stress, in each case.")
                : w.figure(Walls.allowableStress(w, this)));
    checkRelaxable(
        Walls.WALL, pipe, findings, w -> w.atLeast(Pipe.THICKNESS, w.get(RULE_THICKNESS)));
    findings.check(
        CODE_WALL,
        pipe,
        w ->
            w.atLeast(Pipe.THICKNESS, Walls.wall(w, this, pipe))
                .orReview("The surveyor is to verify the calculation to Part 4."));
    checkRelaxable(
        Walls.MINIMUM, pipe, findings, w -> w.atLeast(Pipe.THICKNESS, w.get(RULE_MINIMUM)));
  }

  /** Unlike Lloyd's Register, the chapter leaves the Code's other two measures open to pipes. */
  @Override
  protected Outcome strongSteelWithAmmonia(Working w) {
    return w.holds(
            w.get(Pipe.HEAT_TREATED),
            "With ammonia, steel above 410 N/mm² in tensile strength or 355 N/mm² in yield stress needs a measure against cracking, such as heat treatment.")
        .orReviewIf(
            w.get(Pipe.YIELD) <= 355,
            "Carriage at −20 °C or below, or 0.1 % of water, may serve instead, but not in a condensate line (15.2.4.2, 15.2.4.4).");
  }

  private void checkEndLine(Row pipe, Findings findings) {
    findings.check(LINE_INBOARD, pipe, w -> w.atLeast(INBOARD, 760));
    if (products()
        .find(pipe)
        .filter(product -> product.shipType() == ShipType.TYPE_1G || product.refersTo("15.1.7.1"))
        .isPresent()) {
      findings.check(
          ROUTE,
          pipe,
          w ->
              w.holds(
                  !w.get(PAST_HOUSE),
                  "A line for this product may not be led past accommodation, service spaces or control stations."));
    }
  }

  private static boolean isHeatTreatedSteel(Pipe.Material material) {
    return switch (material) {
      case CARBON_MANGANESE, NICKEL_2_25, NICKEL_3_5 -> true;
      case NICKEL_9, AUSTENITIC, ALUMINIUM -> false;
    };
  }
}
