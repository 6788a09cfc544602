package org.keelmark.rules.intlreg.firefighting;

import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.firefighting.Auxiliaries;
import org.keelmark.rules.common.firefighting.FireGear;
import org.keelmark.rules.common.firefighting.FoamSystem;
import org.keelmark.rules.common.firefighting.WaterSystem;
import org.keelmark.rules.common.firefighting.WaterSystem.Duty;
import org.keelmark.rules.common.firefighting.WaterSystem.Jet;
import org.keelmark.rules.common.stability.Conditions;
import org.keelmark.rules.common.stability.CurveCase;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.GzPlot;

/** The systems of a fire fighter, and the heeling lever of its monitors. */
public final class FireFighting implements Calculator {
  private enum Qualifier implements Choice {
    I,
    I_PLUS,
    II,
    III;

    @Override
    public String id() {
      return this == I_PLUS ? "I+" : name();
    }

    @Override
    public String label() {
      return id();
    }
  }

  private static final Field<Qualifier> QUALIFIER =
      Field.choice("qualifier", "Qualifier", Qualifier.class)
          .help("For a ship with two qualifiers, fill in one datasheet for each.");
  private static final Field<Double> HOSES =
      Field.count("hoseCount", "Additional fire hoses", 0, 1000).optional();
  private static final Field<Double> NOZZLES =
      Field.count("nozzleCount", "Additional nozzles", 0, 1000).optional();
  private static final Table CONDITIONS =
      Conditions.table(Conditions.DISPLACEMENT)
          .help("Give the GZ curves at the highest permitted VCG.")
          .essential();

  private static final WaterSystem WATER =
      WaterSystem.of(
          "Ch 5, Table 7.4.1",
          "Ch 5, 7.1.4.1",
          "The merged cells of Table 7.4.1 are restored. Its range of pumps is read as a least number; more pumps do not fail.");
  private static final FoamSystem FOAM = new FoamSystem("Ch 5, 7.5.1", 15, "0.5 Q × 5 / 100");
  private static final Auxiliaries AUXILIARIES =
      Auxiliaries.of(
          "Ch 5, 7.6.4.3",
          "Ch 5, 7.2.2.2",
          "Ch 5, 7.7.1.2 and 7.7.1.3",
          "Ch 5, 7.8.1",
          "Ch 5, 7.7.2.1",
          "Ch 5, 7.3.1.5");
  private static final Check HOSE_COUNT =
      Check.of("hose-count", "Additional fire hoses", "Ch 5, 7.7.1.4");
  private static final Check NOZZLE_COUNT =
      Check.of("nozzle-count", "Additional nozzles", "Ch 5, 7.7.1.4");
  private static final Check LEVER =
      Check.of("monitor-lever", "Heeling lever of the monitors", "Ch 5, 7.9.1", M)
          .reading("The lever is garbled in our copy. It is read as F a / (g Δ).");

  private static final Declaration DECLARATION =
      FireGear.declare(
              Declaration.of("intlreg-fire-fighting", "Fire fighter", Book.INTLREG)
                  .section("Ship", QUALIFIER))
          .version(2)
          .document("Fire-fighting arrangement and monitor stability")
          .section("Hoses", HOSES, NOZZLES)
          .section("Stability", FireGear.THRUSTER_HEIGHT)
          .tables(CONDITIONS, GzCurve.TABLE.essential())
          .checks(WATER.checks())
          .checks(FOAM.checks())
          .checks(AUXILIARIES.checks())
          .checksIn(FireFighting.class)
          .parts(
              FireGear.systems(WATER, FOAM, AUXILIARIES)
                  .fields(HOSES, NOZZLES)
                  .checks(HOSE_COUNT, NOZZLE_COUNT),
              FireGear.stability(CONDITIONS, LEVER))
          .notChecked(
              "Passive fire protection for qualifier I+, and the coverage of the spray (Ch 5, 7.3).",
              "Seats, arcs and controls of the monitors, sea suctions, piping, searchlights and tests (Ch 5, 7.2 to 7.6).",
              "Hydrant pressure, concentrate for portable foam, and breathing air (Ch 5, 7.7 and 7.8).",
              "The GZ curves themselves, and the balance of thrust against the jets (Ch 5, 7.9.1.1).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    FireGear.validate(sheet, CONDITIONS, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    FireGear.scrutinise(sheet, CONDITIONS, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Qualifier qualifier = sheet.get(QUALIFIER);
    boolean large = qualifier == Qualifier.II || qualifier == Qualifier.III;
    int sets =
        switch (qualifier) {
          case I, I_PLUS -> 4;
          case II -> 6;
          case III -> 8;
        };
    WATER.check(sheet, findings, fitted -> duty(qualifier, fitted));
    if (qualifier == Qualifier.III) {
      FOAM.check(sheet, findings, true);
    }
    AUXILIARIES.check(findings, sets, large, !large);
    findings.check(HOSE_COUNT, w -> Demand.atLeast(w, HOSES, 2 * sets));
    findings.check(NOZZLE_COUNT, Demand.atLeast(NOZZLES, sets));
    Conditions.each(
        sheet,
        CONDITIONS,
        (condition, given) -> {
          CurveCase jets = new CurveCase(condition, given);
          jets.check(findings, LEVER, (w, curve, plot) -> lever(w, sheet, curve, plot));
          jets.draw(findings, "Monitors abeam, " + condition.id());
        });
  }

  private static Duty duty(Qualifier qualifier, int fitted) {
    return switch (qualifier) {
      case I, I_PLUS -> new Duty(2, new Jet(1200, 120, 50), 1, 2400, 24);
      case II ->
          new Duty(
              2,
              fitted <= 2 ? new Jet(3600, 180, 110) : new Jet(fitted == 3 ? 2400 : 1800, 150, 80),
              2,
              7200,
              96);
      case III ->
          new Duty(3, fitted <= 3 ? new Jet(3200, 180, 110) : new Jet(2400, 150, 90), 2, 9600, 96);
    };
  }

  private static Outcome lever(Working w, Datasheet sheet, GzCurve curve, GzPlot plot) {
    w.get("z0", sheet, FireGear.THRUSTER_HEIGHT);
    FireGear.jetMoment(w, sheet);
    double lever = w.step("HL", "Heeling lever", "M / (9.81 Δ)", M);
    double angle =
        w.value(
            "θ",
            "Heel of the greatest GZ, but 30° at most",
            Math.min(30, curve.peak().x()),
            DEGREE);
    w.value("GZ", "Righting lever there", curve.at(angle), M);
    double limit = w.step("HL_max", "Greatest heeling lever", "0.5 GZ", M);
    plot.lever("Heeling lever", heel -> lever).level("Half of GZ at θ", limit).mark("θ", angle);
    return w.atMost(lever, limit)
        .doubtIf(lever < 0, "The heeling lever is negative. Check the heights.");
  }
}
