package org.keelmark.rules.lr.gas.piping;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.gas.piping.GasPiping;
import org.keelmark.rules.common.gas.piping.Joints;
import org.keelmark.rules.common.gas.piping.Materials;
import org.keelmark.rules.common.gas.piping.Pipe;
import org.keelmark.rules.common.gas.piping.Transfer;
import org.keelmark.rules.common.gas.piping.Walls;
import org.keelmark.rules.lr.gas.LrProducts;

/** The cargo piping diagram and its list of pipes. */
public final class CargoPiping extends GasPiping {
  private static final Clauses CLAUSES =
      new Clauses(
          "5.2.3",
          "17.14.2.2",
          "5.2.4.1",
          "5.2.2",
          "5.5.2",
          "5.4.1, 5.5.1",
          "17.5",
          List.of("17.2.3", "17.2.5", "17.16", "17.20"));

  private static final Declaration DECLARATION =
      Declaration.of("lr-gas-piping", "Cargo piping, shutdown valves and hoses", Book.LR)
          .version(2)
          .document("Cargo piping diagram and pipe list")
          .tables(
              Pipe.TABLE,
              Transfer.VALVES,
              Transfer.HOSES.help("Hoses are outside class (LR 5.7-01)."))
          .checksIn(Walls.class, Materials.class, Joints.class, Transfer.class)
          .notChecked(
              "Heat treatment after welding (5.4.6.2), except of the stronger steels with ammonia, and that of its condensate lines (17.13.4).",
              "That bow or stern lines run at least 760 mm inboard (3.8.3.1).",
              "The arrangement of the piping: expansion, supports, bonding, relief of isolated lengths, and the valves at each tank.",
              "The stress analysis itself, impact tests, and type tests of valves and bellows.",
              "That every line is listed, and with each product that it may carry.",
              "The root of butt welds below −10 °C, and the removal of backing rings (5.4.2.1).",
              "Gaskets and fittings, and materials barred for a product other than those with a finding here (17.2).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  protected ProductList products() {
    return LrProducts.LIST;
  }

  @Override
  protected Clauses clauses() {
    return CLAUSES;
  }

  @Override
  protected void checkWall(Row pipe, GasFindings findings) {
    findings.check(Walls.WALL, pipe, w -> w.atLeast(Pipe.THICKNESS, Walls.wall(w, this, pipe)));
    findings.check(Walls.MINIMUM, pipe, LeastWall::judge);
  }

  @Override
  protected Outcome strongSteelWithAmmonia(Working w) {
    return w.holds(
        w.get(Pipe.HEAT_TREATED),
        "With ammonia, steel above 410 N/mm² in tensile strength or 355 N/mm² in yield stress is to be stress relieved after welding.");
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    super.calculate(sheet, findings);
    if (!sheet.rows(Transfer.HOSES).isEmpty()) {
      findings.remark(
          "The findings on hoses follow the Code; hoses are outside class (LR 5.7-01).");
    }
  }

  // Release 0.1.0 declared this here.

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    super.validate(sheet, problems);
  }
}
