package org.keelmark.rules.lr.gas.piping;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.lr.gas.LrProducts;

/** The cargo piping diagram and its list of pipes. */
public final class CargoPiping implements Calculator {
  private static final Declaration DECLARATION =
      Declaration.of("lr-gas-piping", "Cargo piping, shutdown valves and hoses", Book.LR)
          .version(2)
          .document("Cargo piping diagram and pipe list")
          .tables(Pipe.TABLE, Transfer.VALVES, Transfer.HOSES)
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
  public void validate(Datasheet sheet, Problems problems) {
    for (Row pipe : sheet.rows(Pipe.TABLE)) {
      if (2 * pipe.get(Pipe.THICKNESS) >= pipe.get(Pipe.DIAMETER)) {
        problems.add(pipe, Pipe.THICKNESS, "must be less than half the outside diameter");
      }
    }
    LrProducts.LIST.warnOfUnlisted(sheet.rows(Pipe.TABLE), problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    sheet.rows(Pipe.TABLE).forEach(pipe -> Pipe.scrutinise(pipe, doubts));
    Transfer.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.remark(GasFindings.EDITION);
    for (Row pipe : sheet.rows(Pipe.TABLE)) {
      Walls.check(pipe, findings);
      Materials.check(pipe, findings);
      Joints.check(pipe, findings);
    }
    Transfer.check(sheet, findings);
  }
}
