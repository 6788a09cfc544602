package org.keelmark.rules.igc;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.igc.RevisedCode.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Commencement;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.LaterRule;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;
import org.keelmark.rules.common.gas.GasTables;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.TankType;
import org.keelmark.rules.common.gas.pressure.Accelerations;
import org.keelmark.rules.common.gas.pressure.GasTankPressure;
import org.keelmark.rules.common.gas.pressure.Loads;
import org.keelmark.rules.common.gas.pressure.Plates;
import org.keelmark.rules.common.gas.pressure.PressureVessel;
import org.keelmark.rules.common.gas.pressure.Stresses;
import org.keelmark.rules.common.gas.pressure.Tank;

/** Tank loads and stresses under the revised Code: each override is a difference from 1983. */
public final class IgcTankPressure extends GasTankPressure implements LaterRule {
  private static final String ALUMINIUM =
      "4.22.3.1 prints Rm/1.2 for prismatic tanks of aluminium. It is read as Re/1.2, as for the steels.";
  private static final String NO_FORMULA =
      "The Code names no formula. The mean-diameter membrane formula is used, after forming; the society's rules for pressure vessels may ask more.";
  private static final String ASKED_WHERE_NEEDED =
      "asked for with the tank's other inputs, where it is needed";
  private static final String CATEGORIES = "4.22.3.1.1, 4.23.3.1";

  private static final Field<Double> Y =
      number("yCentre", "Centre of gravity from the centreline", M, -50, 50)
          .symbol("y_c")
          .optional()
          .unasked(ASKED_WHERE_NEEDED);
  private static final Field<Double> SECONDARY_STRESS =
      number("secondaryStress", "Equivalent secondary stress", N_MM2, 0, 3000)
          .symbol("σ_g")
          .optional();
  private static final Table TANKS =
      GasTables.revise(
          Tank.TABLE,
          Tank.DOME
              .optional()
              .help(Tank.DOME.help() + " Otherwise enter 0.")
              .unasked(ASKED_WHERE_NEEDED),
          Tank.INTERNAL_PRESSURE.unasked(ASKED_WHERE_NEEDED),
          Tank.STRESS.unasked(ASKED_WHERE_NEEDED),
          Tank.CORROSIVE.optional(),
          Tank.JOINT.unasked("4.23.2.1.3"),
          Tank.CORROSION.unasked("4.3.5; a corrosive cargo goes to the surveyor"),
          Y,
          SECONDARY_STRESS);

  private static final Check SECONDARY =
      Check.of("secondary-stress", "Primary and secondary stress together", CATEGORIES, N_MM2);
  private static final Check CORROSION =
      Check.of("corrosion-allowance", "Corrosion allowance for a corrosive cargo", "4.3.5");
  private static final Check INPUTS =
      Check.of("inputs-complete", "Figures for the design loads", "4.28");

  private static final Declaration DECLARATION =
      begin("igc-gas-tank-pressure", Book.IGC)
          .tables(TANKS, Plates.TABLE)
          .checks(
              List.of(
                  at("4.28.2.1", Accelerations.LONGITUDINAL),
                  at("4.28.2.1", Accelerations.TRANSVERSE),
                  at("4.28.2.1", Accelerations.VERTICAL),
                  at("4.13.2.4, 4.28.1", Loads.PRESSURE),
                  RevisedCode.TYPE_PRESSURE,
                  at("4.21.3.1, 4.22.3.1, 4.23.3.1", Stresses.ALLOWABLE),
                  at(CATEGORIES, Stresses.LOCAL),
                  at(CATEGORIES, Stresses.COMBINED),
                  at("4.23.1.2", PressureVessel.VAPOUR_PRESSURE),
                  at("4.23.2.1.3", PressureVessel.JOINT),
                  at("4.23.2.1, 4.23.2.4", PressureVessel.SHELL).reading(NO_FORMULA),
                  at("4.23.2.1, 4.23.2.4", PressureVessel.HEAD).reading(NO_FORMULA),
                  at("4.23.6.1", PressureVessel.TEST_PRESSURE),
                  at("4.23.6.1", PressureVessel.TEST_STRESS),
                  at("4.13.2.4, 4.28.1", Plates.PRESSURE),
                  at("4.21.3.2, 4.22.3.1.3, 4.24.5.3", Plates.PLATING)))
          .checksIn(IgcTankPressure.class)
          .readings(Ellipsoid.READING, ALUMINIUM)
          .notChecked(
              "The harbour case (4.28.1.1), and sloshing, thermal, heel, collision and flotation loads (4.13 to 4.15).",
              "External pressure and buckling (4.23.2.3), fatigue, and a design life beyond 10⁸ waves (4.18.2, 4.23.1.2).",
              "Supports, stiffeners, openings, dished ends and bilobe tanks.",
              "The stresses entered, which are taken as given, and higher ones that detailed analysis may allow (4.21.3.1, 4.22.3.1).",
              "Corrosion where the hold's atmosphere is not controlled (4.3.5), under-matched welds and the testing of welds (4.18.1.3, 6.5.6.5).",
              "Pressure tests of tanks of types A and B, and a test's duration and temperature (4.21.5, 4.22.6, 4.23.6).")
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
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    super.scrutinise(sheet, doubts);
    for (Row tank : sheet.rows(TANKS)) {
      doubts.between(
          tank, Y, "(w − B) / 2", "(B − w) / 2", "the tank's width and the ship's breadth");
    }
  }

  @Override
  protected Clauses clauses() {
    return new Clauses("4.28.2.1", "4.28.1", CATEGORIES, "4.23.1.2", "4.23.2.4", "4.23.2.1.2");
  }

  /** Rolling now adds to it, off the centreline. */
  @Override
  protected double vertical(Working w, Row tank) {
    Accelerations.rollFactor(w, tank);
    if (tank.has(Y)) {
      w.get(tank, Y);
    } else {
      w.value("y_c", "Centre of gravity from the centreline (not given; on it)", 0, M);
    }
    return w.step(
        "az",
        "Vertical acceleration",
        "a0 √(1 + (5.3 − 45 / L)² X² (0.6 / Cb)^1.5 + (0.6 y_c K^1.5 / B)²)",
        Accelerations.G);
  }

  @Override
  protected void prismaticHead(Working w) {
    Ellipsoid.prismaticHead(w);
  }

  @Override
  protected void roundHead(Working w) {
    Ellipsoid.roundHead(w);
  }

  @Override
  protected double yieldFactor(TankType type, Tank.Material material) {
    return type == TankType.TYPE_C ? 1.5 : super.yieldFactor(type, material);
  }

  @Override
  protected Optional<Double> prismaticStress(Working w, TankType type, Tank.Material material) {
    if (type == TankType.TYPE_A) {
      return Optional.of(Stresses.inMembers(w));
    }
    if (material == Tank.Material.ALUMINIUM) {
      w.note(ALUMINIUM);
    }
    return Optional.of(
        w.step(
            "σ_all",
            "Allowable membrane stress",
            material.isFerritic() ? "min(Rm / 2, Re / 1.2)" : "min(Rm / 2.5, Re / 1.2)",
            N_MM2));
  }

  @Override
  protected boolean hasStressCategories(Row tank) {
    return tank.get(GasTank.TYPE) == TankType.TYPE_C || super.hasStressCategories(tank);
  }

  @Override
  protected void checkPlating(Row plate, Row tank, GasFindings findings) {
    findings.check(
        Plates.PLATING,
        plate,
        w ->
            w.review(
                "The Code leaves the thickness to the society's rules for deep tanks, at the pressure on this plate."));
  }

  @Override
  protected void checkFurther(Row tank, GasFindings findings) {
    if (hasStressCategories(tank)) {
      findings.check(
          SECONDARY,
          tank,
          w -> {
            Stresses.primary(w, this, tank);
            return w.atMost(
                w.step("σ_t", "With the secondary stress", "σ + σ_g", N_MM2),
                w.step("σ_all", "Allowable stress", "3 F", N_MM2));
          });
    }
    if (tank.get(GasTank.TYPE).isIndependent()) {
      findings.check(
          CORROSION,
          tank,
          w ->
              w.get(Tank.CORROSIVE)
                  ? w.review(
                      "The Administration may ask for an allowance, and judges how great it must be.")
                  : w.pass("A cargo that is not corrosive needs no allowance."));
    }
    findings.check(INPUTS, tank, w -> inputs(w, tank));
  }

  /** Asks for each figure whose blank the other findings take in the ship's favour. */
  private static Outcome inputs(Working w, Row tank) {
    TankType type = tank.get(GasTank.TYPE);
    List<Field<Double>> needed = new ArrayList<>(List.of(Accelerations.GM, Tank.DOME));
    if (tank.get(Tank.WIDTH) <= tank.sheet().get(GasShip.BREADTH) / 2) {
      needed.add(Y);
    }
    if (type != TankType.TYPE_C) {
      needed.add(Tank.INTERNAL_PRESSURE);
    }
    if (type == TankType.TYPE_A || type == TankType.TYPE_B) {
      needed.add(Tank.STRESS);
    }
    // A comparison names a blank and goes on, where reading it would stop at the first.
    List<String> blanks =
        needed.stream().flatMap(field -> w.atLeast(field, 0).notes().stream()).toList();
    blanks.forEach(w::note);
    return blanks.isEmpty()
        ? w.pass("Every figure that the loads need is given.")
        : w.missing("Until then, the tank's other findings may be too favourable.");
  }
}
