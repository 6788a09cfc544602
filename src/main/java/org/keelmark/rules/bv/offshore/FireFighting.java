package org.keelmark.rules.bv.offshore;

import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;

import java.util.function.DoubleUnaryOperator;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.firefighting.Auxiliaries;
import org.keelmark.rules.common.firefighting.FireGear;
import org.keelmark.rules.common.firefighting.FoamSystem;
import org.keelmark.rules.common.firefighting.WaterSystem;
import org.keelmark.rules.common.firefighting.WaterSystem.Duty;
import org.keelmark.rules.common.firefighting.WaterSystem.Jet;
import org.keelmark.rules.common.stability.Conditions;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.Heeling;
import org.keelmark.rules.common.stability.LeverCase;
import org.keelmark.rules.common.towing.Gear;

/** The systems of a fire-fighting ship, and its heel under the monitors' jets. */
public final class FireFighting implements Calculator {
  private enum Grade implements Choice {
    FIRE_FIGHTING_E,
    FIRE_FIGHTING_1,
    FIRE_FIGHTING_2,
    FIRE_FIGHTING_3;

    @Override
    public String label() {
      return "Fire-fighting " + name().charAt(name().length() - 1);
    }
  }

  private enum Boundary implements Choice {
    STEEL,
    STEEL_A60,
    ALUMINIUM;

    @Override
    public String label() {
      return this == STEEL_A60 ? "Steel insulated to A-60" : Choice.super.label();
    }
  }

  private static final Field<Grade> GRADE =
      Field.choice("notation", "Service notation", Grade.class);
  private static final Field<Boolean> SPRAYING =
      Field.flag("waterSpraying", "Feature water spraying");
  private static final Field<Boundary> BOUNDARY =
      Field.choice("boundary", "Exterior boundaries", Boundary.class).optional();
  private static final Field<Double> THRUST =
      Gear.force("thrusterForce", "Force of the side thrusters")
          .usual(0, 1500)
          .symbol("S")
          .orElse(0.0);
  private static final Table CONDITIONS =
      Conditions.table(Conditions.DISPLACEMENT, Conditions.DRAUGHT).essential();

  private static final WaterSystem WATER =
      WaterSystem.of(
          "Ch 4, Sec 3, [4.1.1], Tab 2",
          "Ch 4, Sec 3, [2.2.1]",
          "The cells of Tab 2 for fire-fighting 2 are split in our copy. They are read as 2 pumps, 7200 m³/h, 150 m and 70 m.");
  private static final FoamSystem FOAM = new FoamSystem("Ch 4, Sec 3, [5.2]", 12, "0.5 Q c / 100");
  private static final Auxiliaries AUXILIARIES =
      Auxiliaries.of(
          "Ch 4, Sec 3, [3.3.3]",
          "Ch 4, Sec 3, [2.1.1]",
          "Ch 4, Sec 3, [6.2.1]",
          "Ch 4, Sec 3, [7.1.1]",
          "Ch 4, Sec 3, [6.1.1]",
          "Ch 4, Sec 4, [3.2.1]");
  private static final Check PROTECTION =
      Check.of("boundary-protection", "Protection of exterior boundaries", "Ch 4, Sec 4, [2.1]");
  private static final Check HEEL =
      Check.of("monitor-heel", "Heel under the monitors", "Ch 4, Sec 2, [1.1.2]", DEGREE);

  private static final Declaration DECLARATION =
      FireGear.declare(
              Declaration.of("bv-fire-fighting", "Fire-fighting ship", Book.BV)
                  .section("Ship", GRADE, SPRAYING, BOUNDARY))
          .version(2)
          .document("Fire-fighting arrangement and monitor stability")
          .section("Stability", THRUST, FireGear.THRUSTER_HEIGHT)
          .tables(CONDITIONS, GzCurve.TABLE.essential())
          .checks(WATER.checks())
          .checks(FOAM.checks())
          .checks(AUXILIARIES.checks())
          .checksIn(FireFighting.class)
          .parts(
              FireGear.systems(WATER, FOAM, AUXILIARIES).fields(BOUNDARY).checks(PROTECTION),
              FireGear.stability(CONDITIONS, HEEL))
          .notChecked(
              "Seats of the monitors, their arcs and controls, sea suctions, piping and tests (Ch 4, Sec 2 and 3).",
              "Hoses, concentrate for portable foam and breathing air; more hydrants on a long fire-fighting 3 ship (Ch 4, Sec 3).",
              "Deadlights, the layout of the spray, and acceptance of its lower rate on insulated surfaces (Ch 4, Sec 4).",
              "The GZ curves themselves, and whether the conditions are all those of the booklet.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    FireGear.validate(sheet, CONDITIONS, problems);
    if (sheet.get(THRUST) > 0) {
      problems.require(sheet, FireGear.THRUSTER_HEIGHT, "with the force of the side thrusters");
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    FireGear.scrutinise(sheet, CONDITIONS, doubts);
    for (Row condition : sheet.rows(CONDITIONS)) {
      doubts.between(
          sheet,
          FireGear.THRUSTER_HEIGHT,
          Double.NEGATIVE_INFINITY,
          condition.get(Conditions.DRAUGHT),
          "the draught of " + Names.quote(condition.id()));
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Grade grade = sheet.get(GRADE);
    boolean large = grade == Grade.FIRE_FIGHTING_2 || grade == Grade.FIRE_FIGHTING_3;
    if (grade == Grade.FIRE_FIGHTING_E) {
      findings.check(
          WATER.count(),
          w ->
              w.review(
                  "The society considers the water system of a fire-fighting E ship case by case."));
    } else {
      WATER.check(sheet, findings, fitted -> duty(grade, fitted));
    }
    if (grade == Grade.FIRE_FIGHTING_3
        || !FireGear.monitors(sheet, FireGear.Medium.FOAM).isEmpty()) {
      FOAM.check(sheet, findings, grade == Grade.FIRE_FIGHTING_3);
    }
    AUXILIARIES.check(findings, large ? 8 : 4, large, sheet.get(SPRAYING));
    findings.check(PROTECTION, w -> protection(w, large));
    Conditions.each(
        sheet,
        CONDITIONS,
        (condition, curve) -> {
          LeverCase jets = new LeverCase(condition, curve, "Monitors abeam", w -> lever(w, sheet));
          jets.check(findings, HEEL, at -> at.working().compare(at.heel(), Limit.BELOW, 5));
          jets.draw(findings);
        });
  }

  private static Duty duty(Grade grade, int fitted) {
    return switch (grade) {
      case FIRE_FIGHTING_3 -> new Duty(4, new Jet(2400, 150, 70), 2, 9600, 96);
      case FIRE_FIGHTING_2 -> new Duty(3, new Jet(fitted <= 3 ? 2400 : 1800, 150, 70), 2, 7200, 96);
      default -> new Duty(2, new Jet(1200, 120, 45), 1, 2400, 24);
    };
  }

  private static Outcome protection(Working w, boolean large) {
    if (w.get(GRADE) == Grade.FIRE_FIGHTING_E) {
      return w.review(
          "The society considers the fire protection of a fire-fighting E ship case by case.");
    }
    Boundary boundary = w.get(BOUNDARY);
    return w.holds(
        w.get(SPRAYING) || boundary == Boundary.STEEL_A60 || (large && boundary == Boundary.STEEL),
        "Without water spraying, the boundaries must be of steel"
            + (large ? "." : " insulated to A-60."));
  }

  private static DoubleUnaryOperator lever(Working w, Datasheet sheet) {
    w.step("z0", "Half the draught", "d / 2", M);
    FireGear.jetMoment(w, sheet);
    String formula = w.get(THRUST) > 0 ? "(M + S (z0 − e)) / (9.81 Δ)" : "M / (9.81 Δ)";
    return Heeling.cosine(w, formula);
  }
}
