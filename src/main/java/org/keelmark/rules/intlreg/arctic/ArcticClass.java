package org.keelmark.rules.intlreg.arctic;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** The classes of Section 4, with the ice conditions of Table 4.1.1. */
enum ArcticClass implements Choice {
  ICE_05(0, 5, 4.2, 0),
  ICE_10(1, 10, 5.6, 0),
  ICE_15(2, 15, 7.0, 0),
  POLAR_10(3, 10, 7.0, 2),
  POLAR_20(4, 20, 8.5, 3),
  POLAR_30(5, 30, 10.0, 4);

  static final Field<ArcticClass> FIELD = Field.choice("iceClass", "Ice class", ArcticClass.class);

  /** The number in the notation, which is the ice thickness in decimetres. */
  final int number;

  /** In m/s; zero for a class that does not ram. */
  final double leastRammingSpeed;

  private final int column;
  private final double strength;

  ArcticClass(int column, int number, double strength, double leastRammingSpeed) {
    this.column = column;
    this.number = number;
    this.strength = strength;
    this.leastRammingSpeed = leastRammingSpeed;
  }

  /** Whether the ship is built for ramming: a POLAR class or an icebreaker. */
  static boolean rams(Datasheet sheet) {
    return sheet.get(FIELD).leastRammingSpeed > 0 || sheet.get(IceFields.ICEBREAKER);
  }

  /** Records the ice thickness hice. */
  static void iceThickness(Working w) {
    w.value("hice", "Ice thickness, Table 4.1.1", w.get(FIELD).number / 10.0, Unit.M);
  }

  /** Records the ice strength σice. */
  static void iceStrength(Working w) {
    w.value("σice", "Ice strength, Table 4.1.1", w.get(FIELD).strength, Unit.N_MM2);
  }

  @Override
  public String id() {
    return name().replace('_', '-');
  }

  @Override
  public String label() {
    return id();
  }

  /** This class's entry in a row that runs from ICE-05 to POLAR-30. */
  double pick(double... row) {
    return row[column];
  }
}
