package org.keelmark.rules.abs.baltic;

import org.keelmark.rules.Check;
import org.keelmark.rules.Unit;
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
  private static final String BEAM =
      "The figure of the beam model is lost. It is read as fixed at the lower end and propped at the upper, which is what the formulas describe.";

  static final Check PLATE_YIELD =
      Check.of("plate-yield-stress", "Yield stress of the plate", "6-1-2/13.3", Unit.N_MM2);
  static final Check MEMBER_YIELD =
      Check.of("member-yield-stress", "Yield stress of the member", "6-1-2/13.3", Unit.N_MM2);

  static final Citations ALL =
      new Citations(
          Ship.FORWARD_DRAUGHT.at("6-1-2/7"),
          Ship.RUDDER_DESIGN_SPEED.at("6-1-2/27.1"),
          Ship.ABRASION_ALLOWANCE.at("6-1-2/13.3"),
          Stem.EXTENT.at("6-1-2/21.1"),
          BeltMap.COVERAGE.at("6-1-2/11.3 and 13.1"),
          BeltMap.PLATE_REGION.at("6-1-2/11.3 and 13.1"),
          Extents.BELT_ABOVE.at("6-1-2/13.1"),
          Extents.BELT_BELOW.at("6-1-2/13.1"),
          Extents.FRAMING_ABOVE.at("6-1-2/15.3"),
          Extents.FRAMING_BELOW.at("6-1-2/15.3"),
          IcePressure.CHECK.at("6-1-2/11.7"),
          Plates.THICKNESS.at("6-1-2/13.3"),
          PLATE_YIELD,
          MEMBER_YIELD,
          Frames.MODULUS.at("6-1-2/15.5.1 and 15.7"),
          Frames.SHEAR_AREA.at("6-1-2/15.7"),
          FrameScantlings.SPACING,
          Frames.WEB_THICKNESS.at("6-1-2/15.1.2(c)"),
          Frames.TRIPPING.at("6-1-2/15.1.2(a)"),
          Frames.ANGLE_STATED.at("6-1-2/15.1.2(a)"),
          Stringers.MODULUS.at("6-1-2/17"),
          Stringers.SHEAR_AREA.at("6-1-2/17"),
          WebFrames.LOAD.at("6-1-2/19.1"),
          ProppedWebFrames.LOAD_RANGE,
          WebFrames.SHEAR_AREA.at("6-1-2/19.3").reading(BEAM),
          WebFrames.MODULUS
              .at("6-1-2/19.3")
              .reading(BEAM)
              .reading(
                  "The formula has lost a bracket. The root divides, as in the Finnish-Swedish rules."),
          Stem.THICKNESS.at("6-1-2/21.1"),
          Stem.SUPPORT_SPACING.at("6-1-2/21.1"),
          Stem.SUPPORT_THICKNESS.at("6-1-2/21.1"));

  private HullCitations() {}
}
