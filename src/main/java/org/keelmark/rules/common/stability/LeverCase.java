package org.keelmark.rules.common.stability;

import static org.keelmark.rules.Unit.DEGREE;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;

/**
 * One heeling lever on one loading condition. Its criteria record their angles and areas in the
 * working and shade the same areas in the picture.
 */
public final class LeverCase {
  private final Row condition;
  private final CurveCase criteria;
  private final String name;
  private final Function<Working, DoubleUnaryOperator> lever;

  private boolean judged;

  /**
   * Names a lever for the picture.
   *
   * @param lever records the lever's terms and gives it as a function of the heel
   */
  public LeverCase(
      Row condition, GzCurve curve, String name, Function<Working, DoubleUnaryOperator> lever) {
    this.condition = condition;
    this.criteria = new CurveCase(condition, curve);
    this.name = name;
    this.lever = lever;
  }

  /** Judges a criterion at the heel of equilibrium. Without one, it fails. */
  private Outcome judge(
      Working w, GzCurve curve, GzPlot plot, Function<Equilibrium, Outcome> criterion) {
    Heeling heeling = new Heeling(curve, lever.apply(w));
    judged = true;
    plot.lever("Heeling lever", heeling.lever());
    OptionalDouble first = heeling.firstIntercept();
    if (first.isEmpty()) {
      return w.fail("GZ never reaches the heeling lever: the ship finds no equilibrium.");
    }
    double heel =
        w.value(
            "θ1",
            "Heel of equilibrium, where GZ first reaches the heeling lever",
            first.getAsDouble(),
            DEGREE);
    plot.mark("θ1", heel);
    double second = heeling.secondIntercept(heel).orElse(Double.POSITIVE_INFINITY);
    return criterion
        .apply(new Equilibrium(w, heeling, plot, heel, second))
        .doubtIf(
            heeling.lever().applyAsDouble(0) < 0,
            "The heeling lever is negative. Check the heights.")
        .doubtIf(
            second - heel < 1e-6,
            "GZ falls below the heeling lever at once, so this equilibrium is not stable.");
  }

  public Finding check(Findings findings, Check check, Function<Equilibrium, Outcome> criterion) {
    return check(findings, check, criterion, UnaryOperator.identity());
  }

  /** The same, with a last word on the outcome, whether or not there is an equilibrium. */
  public Finding check(
      Findings findings,
      Check check,
      Function<Equilibrium, Outcome> criterion,
      UnaryOperator<Outcome> qualify) {
    return criteria.check(
        findings, check, (w, curve, plot) -> qualify.apply(judge(w, curve, plot, criterion)));
  }

  /** Shows the curves, unless the lever could not be worked out. */
  public void draw(Findings findings) {
    if (judged) {
      criteria.draw(findings, name + ", " + condition.id());
    }
  }
}
