package org.keelmark.rules.intlreg.baltic;

import org.keelmark.rules.Check;
import org.keelmark.rules.common.baltic.Citations;
import org.keelmark.rules.common.baltic.hull.BeltMap;
import org.keelmark.rules.common.baltic.hull.Extents;
import org.keelmark.rules.common.baltic.hull.Frames;
import org.keelmark.rules.common.baltic.hull.IcePressure;
import org.keelmark.rules.common.baltic.hull.Plates;
import org.keelmark.rules.common.baltic.hull.Ship;
import org.keelmark.rules.common.baltic.hull.Stem;
import org.keelmark.rules.common.baltic.hull.Stringers;
import org.keelmark.rules.common.baltic.hull.WebFrames;

/** The clauses of the hull checks, and the readings on which they rest. */
final class HullCitations {
  private static final String ACTUAL_POWER =
      "The factor k takes the actual propulsion power, as in the Finnish-Swedish rules; the book prints the minimum power.";
  private static final String ALLOWANCE_OUTSIDE =
      "The abrasion allowance is added outside the root, as in the Finnish-Swedish rules; the book prints it inside.";
  private static final String MERGED_CELLS =
      "The table's height above the waterline is read as holding for all three regions.";

  static final Citations BALTIC =
      new Citations(
          Ship.FORWARD_DRAUGHT.at("Ch 1, 3.1.3.2"),
          Ship.DRAUGHT_MARK.at("Ch 1, 1.4.1"),
          Ship.RUDDER_DESIGN_SPEED.at("Ch 1, 3.9.2.1"),
          Ship.ABRASION_ALLOWANCE.at("Ch 1, 3.3.2.1"),
          Stem.EXTENT.at("Ch 1, 3.8.1.3"),
          BeltMap.COVERAGE.at("Ch 1, 3.1.3.3 and 3.3.1"),
          BeltMap.PLATE_REGION.at("Ch 1, 3.1.3.3 and 3.3.1"),
          Extents.BELT_ABOVE.at("Ch 1, 3.3.1.1").reading(MERGED_CELLS),
          Extents.BELT_BELOW.at("Ch 1, 3.3.1.1"),
          Extents.FRAMING_ABOVE.at("Ch 1, 3.4.1").reading(MERGED_CELLS),
          Extents.FRAMING_BELOW.at("Ch 1, 3.4.1"),
          loaded(IcePressure.CHECK, "3.2.3"),
          loaded(Plates.THICKNESS, "3.3.2.1").reading(ALLOWANCE_OUTSIDE),
          BalticRules.GRADE,
          Plates.GRADE_YIELD.at("Ch 1, 3.3.2.1"),
          SuperFRules.LOWER_BOW_BOTTOM,
          loaded(Frames.MODULUS, "3.4.2.1 and 3.4.3.1"),
          loaded(Frames.SHEAR_AREA, "3.4.2.1 and 3.4.3.1"),
          loaded(Frames.WEB_THICKNESS, "3.4.4.2"),
          Frames.TRIPPING.at("Ch 1, 3.4.4.2"),
          Frames.ANGLE_STATED.at("Ch 1, 3.4.4.2"),
          FrameScantlings.SHELL_STATED,
          FrameScantlings.BRACKETS_STATED,
          loaded(Stringers.MODULUS, "3.5"),
          loaded(Stringers.SHEAR_AREA, "3.5"),
          loaded(WebFrames.LOAD, "3.6.1.1"),
          loaded(WebFrames.SHEAR_AREA, "3.6.2.2"),
          WebFrames.SHEAR_PLAUSIBLE.at("Ch 1, 3.6.2.2"),
          loaded(WebFrames.MODULUS, "3.6.2.1"),
          loaded(Stem.THICKNESS, "3.8.1.2").reading(ALLOWANCE_OUTSIDE),
          Stem.SUPPORT_SPACING.at("Ch 1, 3.8.1.3"),
          Stem.SUPPORT_THICKNESS.at("Ch 1, 3.8.1.3"));

  static final Citations ICE_C =
      BALTIC.but(
          Ship.RUDDER_DESIGN_SPEED.at("Ch 1, 2.2.6.1"),
          Stem.EXTENT.at("Ch 1, 2.2.7.1"),
          BeltMap.COVERAGE.at("Ch 1, 2.2.1.1 and 3.1.3.3"),
          BeltMap.PLATE_REGION.at("Ch 1, 2.2.1.1 and 3.1.3.3"),
          Extents.BELT_ABOVE.at("Ch 1, 2.2.1.1"),
          Extents.BELT_BELOW.at("Ch 1, 2.2.1.1"),
          Extents.FRAMING_ABOVE.at("Ch 1, 2.2.1.1"),
          Extents.FRAMING_BELOW.at("Ch 1, 2.2.1.1"),
          loaded(IcePressure.CHECK, "2.2.1.1 and 3.2.3"),
          Frames.WEB_THICKNESS.at("Ch 1, 2.2.3.1"),
          Frames.TRIPPING.at("Ch 1, 2.2.3.1"),
          Frames.ANGLE_STATED.at("Ch 1, 2.2.3.1"));

  static final Citations ICE_E =
      BALTIC.but(
          Stem.EXTENT.at("Ch 1, 2.4.4.1"),
          BeltMap.COVERAGE.at("Ch 1, 2.4.2 and 3.1.3.3"),
          BeltMap.PLATE_REGION.at("Ch 1, 2.4.2 and 3.1.3.3"),
          Extents.BELT_ABOVE.at("Ch 1, 2.4.2.2"),
          Extents.BELT_BELOW.at("Ch 1, 2.4.2.2"),
          Extents.FRAMING_ABOVE.at("Ch 1, 2.4.3.2"),
          Extents.FRAMING_BELOW.at("Ch 1, 2.4.3.2"),
          loaded(IcePressure.CHECK, "2.4.1.1 and 3.2.3"),
          Frames.TRIPPING.at("Ch 1, 2.4.3.3"));

  private HullCitations() {}

  /** A check that rests on the ice pressure. */
  private static Check loaded(Check check, String clause) {
    return check.at("Ch 1, " + clause).reading(ACTUAL_POWER);
  }
}
