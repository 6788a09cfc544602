package org.keelmark.rules.abs.ice;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** The general ice classes, strongest first. */
enum AbsClass implements Choice {
  A5(0),
  A4(1),
  A3(2),
  A2(3),
  A1(4),
  A0(5),
  B0(6),
  C0(7),
  D0(8);

  static final Field<AbsClass> FIELD = Field.choice("iceClass", "Ice class", AbsClass.class);

  private final int column;

  AbsClass(int column) {
    this.column = column;
  }

  @Override
  public String id() {
    return name();
  }

  @Override
  public String label() {
    return name();
  }

  /** Whether this class is as strong as the other, or stronger. */
  boolean atLeast(AbsClass other) {
    return column <= other.column;
  }

  boolean between(AbsClass strongest, AbsClass weakest) {
    return strongest.atLeast(this) && atLeast(weakest);
  }

  /** This class's entry in a row that starts at A5 and ends with the last class that has one. */
  double pick(double... row) {
    return row[column];
  }

  /** Records the entry of the ship's class in a row of a table. */
  static double lookUp(Working w, String symbol, String label, Unit unit, double... row) {
    return w.value(symbol, label, w.get(FIELD).pick(row), unit);
  }
}
