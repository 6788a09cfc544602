package org.keelmark.rules.common.reefer;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Names;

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

  /**
   * The id of the refrigerant with this usual name or formula; an unknown name comes back as it is.
   */
  static String idOf(String name) {
    return switch (Names.fold(name)) {
      case "ammonia", "anhydrousammonia", "ammonia,anhydrous", "nh3", "nh₃", "717" -> R717.id;
      case "carbondioxide", "co2", "co₂", "744" -> R744.id;
      case "hcfc22", "chlorodifluoromethane" -> R22.id;
      case "hfc134a", "tetrafluoroethane" -> R134A.id;
      case "r507a" -> R507.id;
      case "propane",
          "butane",
          "isobutane",
          "pentane",
          "propylene",
          "propene",
          "ethane",
          "r290",
          "r600",
          "r600a",
          "r601",
          "r1270",
          "r170" ->
          HYDROCARBON.id;
      default -> name;
    };
  }
}
