package org.keelmark.rules.lr.gas.materials;

import org.keelmark.rules.Choice;

/** A row of Table 6.3, or the carbon-manganese steel of Tables 6.1 and 6.2. */
enum Material implements Choice {
  CARBON_MANGANESE("carbon-manganese", "Carbon-manganese steel", -55),
  NICKEL_1_5("nickel-1.5", "1.5 % nickel steel", -60),
  NICKEL_2_25("nickel-2.25", "2.25 % nickel steel", -65),
  NICKEL_3_5("nickel-3.5", "3.5 % nickel steel", -90),
  NICKEL_5("nickel-5", "5 % nickel steel", -105),
  NICKEL_9("nickel-9", "9 % nickel steel", -165),
  AUSTENITIC("austenitic", "Austenitic steel", -165),
  ALUMINIUM("aluminium", "Aluminium alloy", -165),
  NICKEL_36("nickel-36", "Iron alloy with 36 % nickel", -165);

  private final String id;
  private final String label;
  final int lowestTemperature;

  Material(String id, String label, int lowestTemperature) {
    this.id = id;
    this.label = label;
    this.lowestTemperature = lowestTemperature;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String label() {
    return label;
  }

  /** Whether it is a nickel steel with no more than 5 %. */
  boolean isLowNickel() {
    return this != CARBON_MANGANESE && !isCryogenic();
  }

  boolean isCryogenic() {
    return lowestTemperature == -165;
  }

  boolean isImpactTested() {
    return !isCryogenic() || this == NICKEL_9;
  }
}
