package org.keelmark.rules.common.gas.piping;

import java.util.List;
import java.util.function.Function;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.ProductList;

/** Cargo piping under the Code of 1983. A book supplies its clauses and its rules for the wall. */
public abstract class GasPiping implements Calculator {
  /**
   * The clauses that the steps of a working cite, and those to which the list of products refers.
   *
   * @param relaxation lets the society relax the rules for open-ended pipes and those in a tank
   * @param fullRadiography asks it for a product's larger pipes
   * @param noAluminium each bars it for a product
   */
  public record Clauses(
      String pressure,
      String chlorine,
      String stress,
      String wall,
      String test,
      String relaxation,
      String fullRadiography,
      List<String> noAluminium) {}

  protected abstract ProductList products();

  protected abstract Clauses clauses();

  protected abstract void checkWall(Row pipe, GasFindings findings);

  /** Judges carbon-manganese steel that is too strong to carry ammonia with no further measure. */
  protected abstract Outcome strongSteelWithAmmonia(Working w);

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    for (Row pipe : sheet.rows(Pipe.TABLE)) {
      if (2 * pipe.get(Pipe.THICKNESS) >= pipe.get(Pipe.DIAMETER)) {
        problems.add(pipe, Pipe.THICKNESS, "must be less than half the outside diameter");
      }
    }
    products().warnOfUnlisted(sheet.rows(Pipe.TABLE), problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    sheet.rows(Pipe.TABLE).forEach(pipe -> Pipe.scrutinise(pipe, doubts));
    Transfer.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    GasFindings shared = new GasFindings(sheet, findings);
    findings.remark(GasFindings.EDITION);
    for (Row pipe : sheet.rows(Pipe.TABLE)) {
      Walls.check(this, pipe, shared);
      Materials.check(this, pipe, shared);
      Joints.check(this, pipe, shared);
    }
    Transfer.check(sheet, shared);
  }

  /** Makes a check that the society may relax for an open-ended pipe, or one inside a tank. */
  protected final void checkRelaxable(
      Check check, Row pipe, GasFindings findings, Function<Working, Outcome> rule) {
    boolean relaxable = pipe.get(Pipe.OPEN_ENDED) || pipe.get(Pipe.INSIDE_TANK);
    String why =
        "The society may relax this for an open-ended pipe or one inside a tank ("
            + clauses().relaxation()
            + ").";
    findings.check(check, pipe, w -> rule.apply(w).orReviewIf(relaxable, why));
  }

  final boolean carries(Row pipe, String product) {
    return products().idOf(pipe).equals(product);
  }

  final boolean productRefersTo(Row pipe, String clause) {
    return products().find(pipe).filter(product -> product.refersTo(clause)).isPresent();
  }
}
