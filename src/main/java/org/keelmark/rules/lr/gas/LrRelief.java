package org.keelmark.rules.lr.gas;

import org.keelmark.rules.Book;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.gas.relief.Capacity;
import org.keelmark.rules.common.gas.relief.GasRelief;
import org.keelmark.rules.common.gas.relief.ReliefTanks;
import org.keelmark.rules.common.gas.relief.Valves;
import org.keelmark.rules.common.gas.relief.Vents;

/** Relief valves and vents under Lloyd's Register's rules. */
public final class LrRelief extends GasRelief {
  private static final Table VENTS = Vents.table(Vents.TO_OPENING);
  private static final Declaration DECLARATION =
      declare("lr-gas-relief", Book.LR, VENTS)
          .checksIn(Valves.class, Capacity.class, GasRelief.class, ReliefTanks.class, Vents.class)
          .notChecked(
              "Relief of interbarrier spaces (8.2.2), and the adequacy of the vent system for type C loading limits (8.2.18).")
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
  protected Table vents() {
    return VENTS;
  }

  @Override
  protected void checkDistances(Row vent, GasFindings findings) {
    findings.check(
        Vents.DISTANCE,
        vent,
        w ->
            w.get(Vents.KIND) == Vents.Kind.RELIEF
                ? Vents.fullDistance(w, Vents.TO_OPENING)
                : w.atLeast(Vents.TO_OPENING, 10));
  }

  // Release 0.1.0 declared this here.

  @Override
  protected Limit secondValve() {
    return super.secondValve();
  }
}
