package org.keelmark.rules.common.gas;

import org.keelmark.rules.Choice;

/** The kinds of cargo containment. */
public enum TankType implements Choice {
  INTEGRAL("Integral"),
  MEMBRANE("Membrane"),
  SEMI_MEMBRANE("Semi-membrane"),
  TYPE_A("Independent, type A"),
  TYPE_B("Independent, type B"),
  TYPE_C("Independent, type C"),
  INTERNAL_INSULATION_1("Internal insulation, type 1"),
  INTERNAL_INSULATION_2("Internal insulation, type 2");

  private final String label;

  TankType(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  public boolean isIndependent() {
    return this == TYPE_A || this == TYPE_B || this == TYPE_C;
  }

  public boolean isInternalInsulation() {
    return this == INTERNAL_INSULATION_1 || this == INTERNAL_INSULATION_2;
  }
}
