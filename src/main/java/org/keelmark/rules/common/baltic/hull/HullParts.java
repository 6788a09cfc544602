package org.keelmark.rules.common.baltic.hull;

import org.keelmark.rules.Part;

/** The shares of a hull datasheet that its several drawings answer for. */
public final class HullParts {
  public static final Part PLATING =
      Part.of("plating", "Shell plating").tables(Plates.TABLE).checks(BeltMap.COVERAGE);
  public static final Part FRAMING =
      Part.of("framing", "Frames, stringers and web frames")
          .tables(Extents.TABLE, Frames.TABLE, Stringers.TABLE, WebFrames.TABLE);
  public static final Part STEM =
      Part.of("stem", "Stem")
          .tables(Stem.TABLE)
          .fields(Ship.STEM_ABOVE, Stem.SOLID)
          .checks(Stem.EXTENT);
  public static final Part RUDDER =
      Part.of("rudder", "Design speed of the rudder")
          .fields(Ship.RUDDER_SPEED)
          .checks(Ship.RUDDER_DESIGN_SPEED);

  private HullParts() {}
}
