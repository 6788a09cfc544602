package org.keelmark.rules.abs.ice;

import java.util.Arrays;
import java.util.List;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;

/** The areas of the ice belt (6-1-1/7). */
enum BeltRegion implements Choice {
  BOW(1),
  BULB(1),
  INTERMEDIATE(1),
  LOWER_INTERMEDIATE(1),
  MIDBODY(0.8),
  LOWER_MIDBODY(0.8),
  STERN(0.65),
  UPPER(0.5);

  static final Field<BeltRegion> FIELD = Field.choice("region", "Ice belt area", BeltRegion.class);
  static final String ABSENT =
      "A ship of this class and bow form has no such ice belt area (6-1-1/7). Enter the member under the area in which it lies, or leave it to the main class.";

  /** The share C of the abrasion allowance that the area takes. */
  final double abrasionShare;

  BeltRegion(double abrasionShare) {
    this.abrasionShare = abrasionShare;
  }

  /** The areas that the ship has. */
  static List<BeltRegion> in(Datasheet sheet) {
    return Arrays.stream(values()).filter(region -> region.existsIn(sheet)).toList();
  }

  String area() {
    return id().replace('-', ' ') + " area";
  }

  boolean existsIn(Datasheet sheet) {
    AbsClass iceClass = sheet.get(AbsClass.FIELD);
    return switch (this) {
      case BOW -> true;
      case BULB -> !iceClass.atLeast(AbsClass.A2) && sheet.get(AbsShip.BULBOUS_BOW);
      case MIDBODY, STERN -> iceClass.atLeast(AbsClass.C0);
      case INTERMEDIATE, LOWER_INTERMEDIATE, LOWER_MIDBODY, UPPER -> iceClass.atLeast(AbsClass.A1);
    };
  }

  /** The lower and upper areas, whose pressure is a share of a main area's. */
  boolean isSecondary() {
    return this == LOWER_INTERMEDIATE || this == LOWER_MIDBODY || this == UPPER;
  }

  boolean isMidbody() {
    return this == MIDBODY || this == LOWER_MIDBODY;
  }

  boolean isIntermediate() {
    return this == INTERMEDIATE || this == LOWER_INTERMEDIATE;
  }

  boolean isForward() {
    return this == BOW || this == BULB;
  }
}
