package org.keelmark.rules.common.baltic.hull;

import org.keelmark.rules.Book;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Part;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.baltic.IceClass;
import org.keelmark.rules.common.baltic.Variants;

/** The hull datasheet that INTLREG and the Finnish-Swedish regulations both read. */
public final class HullSheet {
  public static final Table PLATES = Plates.table(region -> true, Plates.GRADE);
  public static final Table FRAMES =
      Frames.TABLE.plus(Frames.PROFILE, Frames.SHELL_YIELD, Frames.IN_BELT);
  public static final Table STRINGERS = Stringers.TABLE.plus(Member.BRACKETS);
  public static final Table WEB_FRAMES =
      WebFrames.TABLE.plus(Member.TO_BELT, Member.TO_NEXT_STRINGER, WebFrames.SHEAR_FORCE);
  public static final Table STEM_PLATES = Stem.TABLE.plus(Plates.GRADE);
  public static final Part PLATING =
      HullParts.PLATING.fields(Ship.LOAD_LINE).checks(Ship.DRAUGHT_MARK);

  private HullSheet() {}

  /** Begins a declaration with the fields outside the tables. */
  public static Declaration.Builder declare(String id, Book book, Variants variants) {
    return Declaration.of(id, "Baltic ice class: hull", book)
        .document("Shell expansion, with the framing plan and the stem drawing")
        .section(
            "Ship",
            variants.in(IceClass.FIELD, Ship.LENGTH, Ship.DISPLACEMENT, Ship.POWER, Ship.SPEED))
        .section(
            "Ice waterlines",
            Ship.UPPER_AFT,
            Ship.UPPER_MID,
            Ship.UPPER_FWD,
            Ship.LOWER_AFT,
            Ship.LOWER_MID,
            Ship.LOWER_FWD,
            Ship.LOAD_LINE)
        .section(
            "Limits of the regions",
            variants.in(
                Ship.FLAT_SIDE_AFT,
                Ship.FLAT_SIDE_FWD,
                Ship.KEEL_RISE,
                Ship.MAIN_SPACING,
                Ship.BILGE_TURN))
        .section(
            "Shell, stem and rudder",
            variants.in(Ship.ABRASION, Ship.STEM_ABOVE, Stem.SOLID, Ship.RUDDER_SPEED));
  }
}
