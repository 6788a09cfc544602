package org.keelmark.rules.fsicr;

import static org.keelmark.rules.Unit.MM;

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
final class HullClauses {
  private static final String PIERCED =
      "4.1 NB3 asks for the effective section. Frames pierce a stringer or web frame, so its shear area must be stated.";

  static final Citations ALL =
      new Citations(
          Regulation.NO_EQUIVALENT,
          FsicrRules.POWER,
          Ship.FORWARD_DRAUGHT.at("2.2"),
          Ship.DRAUGHT_MARK.at("2.2 and Annex III"),
          Ship.RUDDER_DESIGN_SPEED.at("5"),
          Ship.ABRASION_ALLOWANCE.at("4.3.2"),
          Stem.EXTENT.at("4.7"),
          FsicrRules.SIDE_PROPELLERS,
          BeltMap.COVERAGE.at("4.1.1 and 4.3.1"),
          BeltMap.PLATE_REGION.at("4.1.1 and 4.3.1"),
          Extents.BELT_ABOVE.at("4.3.1"),
          Extents.BELT_BELOW.at("4.3.1"),
          Extents.FRAMING_ABOVE.at("4.4.1"),
          Extents.FRAMING_BELOW.at("4.4.1"),
          IcePressure.CHECK.at("4.2"),
          Plates.THICKNESS.at("4.3.2"),
          Plates.GRADE_YIELD.at("4.3.2"),
          FsicrRules.STEEL,
          Frames.MODULUS.at("4.4.2.1 and 4.4.3"),
          Frames.SHEAR_AREA.at("4.4.2.1 and 4.4.3"),
          FrameDetails.BRACKETS,
          FrameDetails.BRACKET_THICKNESS,
          Frames.WEB_THICKNESS.at("4.4.4.2"),
          Frames.TRIPPING.at("4.4.4.2").reading("A bulb flat is taken as an asymmetrical frame."),
          FrameDetails.PLATE_AS_FRAME,
          Stringers.MODULUS.at("4.5"),
          Stringers.SHEAR_AREA.at("4.5").reading(PIERCED),
          WebFrames.LOAD.at("4.6.1"),
          WebFrames.SHEAR_PLAUSIBLE.at("4.6.2"),
          WebFrames.SHEAR_AREA.at("4.6.2").reading(PIERCED),
          WebFrames.MODULUS.at("4.6.2"),
          Check.of(Stem.THICKNESS.id(), Stem.THICKNESS.title(), "4.7", MM),
          Stem.SUPPORT_SPACING.at("4.7"),
          Stem.SUPPORT_THICKNESS.at("4.7"));

  private HullClauses() {}
}
