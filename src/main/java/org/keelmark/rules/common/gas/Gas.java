package org.keelmark.rules.common.gas;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;

/**
 * What a product's properties can be. Each range takes in its commercial grades and the error of
 * the estimate. Temperatures are in °C and pressures in bar gauge.
 */
public final class Gas {
  private static final Field.Range CARBON_DIOXIDE_BOILS = new Field.Range(-90, -56);

  private final List<String> ids;
  private final List<Substance> substances;

  Gas(List<String> ids, List<Substance> substances) {
    this.ids = ids;
    this.substances = substances;
  }

  /** The row's product, if it is known. That does not mean that a book lists it. */
  public static Optional<Gas> of(Row row) {
    return row.find(ProductList.PRODUCT).flatMap(GasNames::find);
  }

  /** The ids that a book may list it under. */
  List<String> ids() {
    return ids;
  }

  public Field.Range boilingPoint() {
    // It sublimes at −78.5 °C, and its triple point is often given instead.
    return ids.stream().anyMatch(Product::isCarbonDioxide)
        ? CARBON_DIOXIDE_BOILS
        : within(Substance::boilingPoint, 8, 3);
  }

  /** The boiling point of its least volatile substance. */
  public double highestBoilingPoint() {
    return span(Substance::boilingPoint).getMax();
  }

  public Field.Range molarMass() {
    return times(Substance::molarMass, 0.95, 1.05);
  }

  public double greatestHeatRatio() {
    return span(Substance::heatRatio).getMax() + 0.2;
  }

  /** The temperature at which it boils under this pressure. */
  public Field.Range saturation(double pressure) {
    return within(each -> each.saturation(pressure), 12, 5);
  }

  /** Above the critical point, the critical pressure stands in. */
  public double leastVapourPressure(double temperature) {
    return 0.93 * span(each -> each.vapourPressure(temperature)).getMin() - 0.2;
  }

  public Field.Range density(double temperature) {
    return times(each -> each.density(temperature), 0.95, 1.04);
  }

  /** Of the liquid that boils under this pressure. */
  public Field.Range saturatedDensity(double pressure) {
    return times(each -> each.density(each.saturation(pressure)), 0.9, 1.04);
  }

  /** The most of its density that the liquid keeps as it warms until it boils at this pressure. */
  public double densityKept(double temperature, double pressure) {
    double kept =
        span(each -> each.density(each.saturation(pressure)) / each.density(temperature)).getMax();
    return kept > 0.999 ? 1 : Math.min(0.999, 1.002 - 0.75 * (1 - kept));
  }

  public double greatestLatentHeat(double pressure) {
    return 1.1 * span(each -> each.latentHeat(each.saturation(pressure))).getMax();
  }

  public double leastCompressibility(double pressure) {
    return 0.9 * span(each -> each.compressibility(pressure)).getMin();
  }

  private Field.Range within(ToDoubleFunction<Substance> property, double below, double above) {
    DoubleSummaryStatistics span = span(property);
    return new Field.Range(span.getMin() - below, span.getMax() + above);
  }

  private Field.Range times(ToDoubleFunction<Substance> property, double least, double most) {
    DoubleSummaryStatistics span = span(property);
    return new Field.Range(least * span.getMin(), most * span.getMax());
  }

  private DoubleSummaryStatistics span(ToDoubleFunction<Substance> property) {
    return substances.stream().mapToDouble(property).summaryStatistics();
  }
}
