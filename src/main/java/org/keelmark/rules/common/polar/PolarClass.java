package org.keelmark.rules.common.polar;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** The Polar Classes, strongest first, with their factors for hull and propeller. */
public enum PolarClass implements Choice {
  PC_1(1, 17.69, 68.60, 2.01, 250, 7.46, 4.0, 1.2),
  PC_2(2, 9.89, 46.80, 1.75, 210, 5.46, 3.5, 1.1),
  PC_3(3, 6.06, 21.17, 1.53, 180, 4.17, 3.0, 1.1),
  PC_4(4, 4.50, 13.48, 1.42, 130, 3.15, 2.5, 1.1),
  PC_5(5, 3.10, 9.00, 1.31, 70, 2.50, 2.0, 1.1),
  PC_6(6, 2.40, 5.49, 1.17, 40, 2.37, 1.75, 1.0),
  PC_7(7, 1.80, 4.06, 1.11, 22, 1.81, 1.5, 1.0);

  public static final Field<PolarClass> FIELD =
      Field.choice("iceClass", "Polar Class", PolarClass.class);

  private final int number;
  private final double crushing;
  private final double flexural;
  private final double patch;
  private final double displacement;
  private final double longitudinal;
  private final double iceThickness;
  private final double iceStrength;

  PolarClass(
      int number,
      double crushing,
      double flexural,
      double patch,
      double displacement,
      double longitudinal,
      double iceThickness,
      double iceStrength) {
    this.number = number;
    this.crushing = crushing;
    this.flexural = flexural;
    this.patch = patch;
    this.displacement = displacement;
    this.longitudinal = longitudinal;
    this.iceThickness = iceThickness;
    this.iceStrength = iceStrength;
  }

  @Override
  public String id() {
    return name().replace('_', '-');
  }

  @Override
  public String label() {
    return id();
  }

  /** PC-6 and PC-7, the classes for summer and autumn. */
  public boolean isSeasonal() {
    return number >= 6;
  }

  /** This class's entry in a row that runs from PC-1 to PC-7. */
  public double pick(double... row) {
    return row[number - 1];
  }

  /** This class's entry in a table that groups the classes in three. */
  public <T> T grouped(T pc1To3, T pc4And5, T pc6And7) {
    if (isSeasonal()) {
      return pc6And7;
    }
    return number <= 3 ? pc1To3 : pc4And5;
  }

  public void crushingFactors(Working w, Edition edition) {
    w.value(
        "CFC",
        "Crushing failure class factor, " + edition.clause(Provision.CLASS_FACTORS),
        crushing,
        Unit.NONE);
    w.value(
        "CFD",
        "Load patch class factor, " + edition.clause(Provision.CLASS_FACTORS),
        patch,
        Unit.NONE);
  }

  void flexuralFactor(Working w, Edition edition) {
    w.value(
        "CFF",
        "Flexural failure class factor, " + edition.clause(Provision.CLASS_FACTORS),
        flexural,
        Unit.NONE);
  }

  double displacementFactor(Working w, Edition edition) {
    return w.value(
        "CFDIS",
        "Displacement class factor, " + edition.clause(Provision.CLASS_FACTORS),
        displacement,
        Unit.NONE);
  }

  void longitudinalFactor(Working w, Edition edition) {
    w.value(
        "CFL",
        "Longitudinal strength class factor, " + edition.clause(Provision.CLASS_FACTORS),
        longitudinal,
        Unit.NONE);
  }

  public void iceThickness(Working w, Edition edition) {
    w.value(
        "H", "Design ice thickness, " + edition.clause(Provision.ICE_BLOCK), iceThickness, Unit.M);
  }

  void iceStrength(Working w, Edition edition) {
    w.value(
        "S", "Ice strength index, " + edition.clause(Provision.ICE_BLOCK), iceStrength, Unit.NONE);
  }
}
