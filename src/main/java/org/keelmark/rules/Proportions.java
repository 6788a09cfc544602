package org.keelmark.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Holds a ship's main figures to each other, in every datasheet that states them as particulars.
 */
final class Proportions {
  private final Datasheet sheet;
  private final Doubts doubts;
  private final Map<String, Field<?>> stated = new HashMap<>();

  private Proportions(Datasheet sheet, Doubts doubts) {
    this.sheet = sheet;
    this.doubts = doubts;
    for (Field<?> field : sheet.fields().list()) {
      if (sheet.peek(field) != null) {
        field.particular().ifPresent(particular -> stated.put(particular, field));
      }
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    new Proportions(sheet, doubts).all();
  }

  /** The bounds take in everything from a catamaran or a barge to a slender ferry. */
  private void all() {
    ratio(Particulars.LOAD_LINE_LENGTH, Particulars.RULE_LENGTH, 0.85, 1.2);
    for (Field<Double> length : List.of(Particulars.RULE_LENGTH, Particulars.LOAD_LINE_LENGTH)) {
      ratio(Particulars.BREADTH, length, 1 / 14.0, 0.9);
      ratio(Particulars.DEPTH, length, 1 / 40.0, 0.45);
      ratio(Particulars.DRAUGHT, length, 0, 0.4);
      ratio(Particulars.UPPER_ICE_DRAUGHT_FWD, length, 0, 0.4);
      ratio(Particulars.UPPER_ICE_DRAUGHT_AFT, length, 0, 0.4);
      hold(Particulars.DISPLACEMENT, length, 3, 0.0008, 0.08);
      hold(Particulars.ICE_DISPLACEMENT, length, 3, 0.0008, 0.08);
      hold(Particulars.DEADWEIGHT, length, 3, 0, 0.05);
    }
    ratio(Particulars.DRAUGHT, Particulars.DEPTH, 0.1, 1.3);
    ratio(Particulars.DEADWEIGHT, Particulars.DISPLACEMENT, 0, 1);
    // Propellers give from about 0.08 kN for each kW, if open and fast, to 0.2 in a nozzle.
    ratio(Particulars.BOLLARD_PULL, Particulars.ENGINE_POWER, 0.05, 0.26);
    ratio(Particulars.ESCORT_TOWLINE_FORCE, Particulars.BOLLARD_PULL, 0.3, 4);
  }

  private void ratio(Field<Double> particular, Field<Double> to, double least, double most) {
    hold(particular, to, 1, least, most);
  }

  @SuppressWarnings("unchecked") // Only a number can be the same as a particular.
  private void hold(
      Field<Double> particular, Field<Double> to, int power, double least, double most) {
    Field<?> field = stated.get(particular.id());
    Field<?> other = stated.get(to.id());
    if (field != null && other != null && sheet.peek(other) instanceof Double value) {
      double scale = Math.pow(value, power);
      doubts.between(
          sheet,
          (Field<Double>) field,
          least * scale,
          most * scale,
          Names.quote(other.label()) + " of " + other.display(value));
    }
  }
}
