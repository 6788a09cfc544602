package org.keelmark.rules.iacs;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;

/** The blade materials of Table 15 of UR I3, with their mean fatigue strengths in N/mm². */
enum BladeAlloy implements Choice {
  CU1("CU1", "manganese bronze", 84),
  CU2("CU2", "manganese-nickel bronze", 84),
  CU3("CU3", "nickel-aluminium bronze", 120),
  CU4("CU4", "manganese-aluminium bronze", 113),
  FERRITIC("12Cr1Ni", "ferritic steel", 114),
  FERRITIC_PROTECTED("12Cr1Ni-protected", "ferritic steel with perfect galvanic protection", 144),
  MARTENSITIC_13("13Cr4Ni", "martensitic steel, also 13Cr 6Ni", 156),
  MARTENSITIC_16("16Cr5Ni", "martensitic steel", 168),
  AUSTENITIC("19Cr10Ni", "austenitic steel", 132);

  static final Field<BladeAlloy> FIELD =
      Field.choice("bladeAlloy", "Blade alloy", BladeAlloy.class).optional();

  final double fatigueStrength;
  private final String designation;
  private final String kind;

  BladeAlloy(String designation, String kind, double fatigueStrength) {
    this.designation = designation;
    this.kind = kind;
    this.fatigueStrength = fatigueStrength;
  }

  @Override
  public String id() {
    return designation;
  }

  @Override
  public String label() {
    return "%s (%s)".formatted(designation, kind);
  }

  boolean isBronze() {
    return designation.startsWith("CU");
  }

  boolean needsImpactTest() {
    return !isBronze() && this != AUSTENITIC;
  }
}
