package org.keelmark.rules.common.demand;

import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;

import org.keelmark.rules.Field;
import org.keelmark.rules.Unit;

/** Optional fields whose hard limits refuse only the physically absurd. */
public final class Entries {
  public static final Unit PPM = Unit.of("ppm");
  public static final Unit MM_WATER = Unit.of("mm water");

  private Entries() {}

  /** A figure from zero to {@code max}. */
  public static Field<Double> figure(String id, String label, Unit unit, double max) {
    return number(id, label, unit, 0, max).optional();
  }

  /** How many of a thing are fitted. */
  public static Field<Double> tally(String id, String label) {
    return count(id, label, 0, 10_000).optional();
  }

  public static Field<Double> temperature(String id, String label) {
    return number(id, label, CELSIUS, -200, 200).optional();
  }
}
