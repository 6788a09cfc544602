package org.keelmark.rules.common.reefer;

import static org.keelmark.rules.Unit.KW;
import static org.keelmark.rules.Unit.NONE;

import java.util.List;
import java.util.function.Supplier;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** A set of refrigerating units or generators, of which one may be out of action. */
public record Machines(Datasheet sheet, Table table, Field<Double> rating) {
  public Outcome atLeastTwo(Working w) {
    return ifListed(w, () -> w.atLeast(w.value("n", table.label(), rows().size(), NONE), 2));
  }

  /** All together must meet the load that the formula gives. */
  public Outcome together(Working w, String load) {
    return ifListed(w, () -> w.atLeast(total(w), w.step("P_load", "Load", load, KW)));
  }

  /** All but the largest must meet the load that the formula gives. */
  public Outcome withoutLargest(Working w, String load) {
    return ifListed(
        w,
        () -> {
          total(w);
          w.value(
              "P_max",
              "The largest",
              rows().stream().mapToDouble(row -> row.get(rating)).max().orElseThrow(),
              KW);
          return w.atLeast(
              w.step("P_left", "With the largest out of action", "P_all − P_max", KW),
              w.step("P_load", "Load", load, KW));
        });
  }

  private double total(Working w) {
    return w.value("P_all", table.label() + ", all together", Plant.sum(rows(), rating), KW);
  }

  private Outcome ifListed(Working w, Supplier<Outcome> rule) {
    return rows().isEmpty()
        ? w.missing("Fill in the table " + Names.quote(table.label()) + ".")
        : rule.get();
  }

  private List<Row> rows() {
    return sheet.rows(table);
  }
}
