package org.keelmark.rules.common.gas.relief;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.ProductList;

/** A tank with its relief valves and the ids of the products that it carries. */
public record ReliefTank(Row row, List<Row> valves, Set<String> products) {

  static ReliefTank of(Row row, ProductList list) {
    Datasheet sheet = row.sheet();
    return new ReliefTank(
        row,
        sheet.rows(Valves.TABLE, GasTank.REFERENCE, row),
        sheet.rows(Capacity.CARGOES, GasTank.REFERENCE, row).stream()
            .map(list::idOf)
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** From the smallest up. */
  public DoubleStream capacities() {
    return valves.stream().mapToDouble(valve -> valve.get(Valves.CAPACITY)).sorted();
  }

  DoubleSummaryStatistics settings() {
    return valves.stream().mapToDouble(valve -> valve.get(Valves.SETTING)).summaryStatistics();
  }
}
