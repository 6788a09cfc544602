package org.keelmark.rules.common.reefer;

import org.keelmark.rules.Choice;

/** The primary refrigerant. */
public enum Refrigerant implements Choice {
  R22("R22"),
  R717("R717"),
  R134A("R134a"),
  R404A("R404A"),
  R407A("R407A"),
  R407B("R407B"),
  R407C("R407C"),
  R410A("R410A"),
  R410B("R410B"),
  R507("R507"),
  R744("R744"),
  HYDROCARBON("hydrocarbon"),
  OTHER("other");
  private final String id;

  Refrigerant(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String label() {
    return switch (this) {
      case R717 -> "R717 (ammonia)";
      case R744 -> "R744 (carbon dioxide)";
      case HYDROCARBON, OTHER -> Choice.super.label();
      default -> id;
    };
  }
}
