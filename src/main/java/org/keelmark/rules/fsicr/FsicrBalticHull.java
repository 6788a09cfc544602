package org.keelmark.rules.fsicr;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.keelmark.rules.Book;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.SheetCopy;
import org.keelmark.rules.common.baltic.IcePower;
import org.keelmark.rules.common.baltic.Variants;
import org.keelmark.rules.common.baltic.hull.BeltMap;
import org.keelmark.rules.common.baltic.hull.Extents;
import org.keelmark.rules.common.baltic.hull.Frames;
import org.keelmark.rules.common.baltic.hull.HullParts;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.HullSheet;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.Plates;
import org.keelmark.rules.common.baltic.hull.Ship;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellRegions;

/** Pre-checks the shell expansion, framing plan and stem drawing against chapters 2, 4 and 5. */
public final class FsicrBalticHull extends Regulation implements ShellRegions {

  /** Fields that have no default here, or that only the earlier editions read. */
  private static final Variants VARIANTS =
      Variants.of(
          ICE_CLASS,
          Ship.DISPLACEMENT.help("The greatest on that waterline."),
          Ship.FLAT_SIDE_FWD.optional(),
          Ship.BILGE_TURN.help(UNUSED),
          Ship.ABRASION.unasked("4.3.2"),
          Plates.GRADE.unasked("the regulation asks for no grade; it only guards the yield stress"),
          Frames.PROFILE.optional(),
          Frames.WEB_ANGLE.optional(),
          Frames.IN_BELT.help("Gives no relief in this edition."),
          Frames.SHELL_YIELD.help(UNUSED).unasked("4.4.4.2 takes the frame's own"),
          Frames.SHELL_THICKNESS.help(UNUSED),
          Member.BRACKETS.help("For longitudinals and stringers.").optional(),
          Member.BOUNDARY.unasked("4.4.3"));

  private static final Variants PIERCED =
      Variants.of(
          Member.SHEAR_AREA
              .help("The effective area, less the cut-outs.")
              .orDerived("the whole web, on which the shear area cannot pass"));

  private static final Declaration DECLARATION =
      HullSheet.declare("fsicr-baltic-hull", Book.FSICR, VARIANTS)
          .section(
              "Propulsion and ice marks",
              IcePower.ADDITIONAL,
              IcePower.PROPELLERS.optional(),
              FsicrRules.SIDE_STRENGTHENING,
              FsicrRules.MARKS)
          .tables(
              Extents.TABLE,
              VARIANTS.in(HullSheet.PLATES),
              VARIANTS.in(HullSheet.FRAMES).plus(FrameDetails.BRACKET, FrameDetails.BY_CALCULATION),
              FrameDetails.PLATES_AS_FRAMES,
              PIERCED.in(VARIANTS.in(HullSheet.STRINGERS)),
              PIERCED.in(HullSheet.WEB_FRAMES),
              VARIANTS.in(HullSheet.STEM_PLATES))
          .checks(HullClauses.ALL.all())
          .parts(
              HullSheet.PLATING
                  .fields(FsicrRules.MARKS, FsicrRules.SIDE_STRENGTHENING)
                  .checks(FsicrRules.SIDE_PROPELLERS),
              HullParts.FRAMING.tables(FrameDetails.PLATES_AS_FRAMES),
              HullParts.STEM,
              HullParts.RUDDER)
          .readings(FsicrRules.SLANTING_WEB)
          .notChecked(
              EARLIER_SHIPS,
              "The two ice waterlines as drawn, the loading limits, frost protection of ballast tanks (2.1, 2.2), and the size and place of the marks (Annex III).",
              "Any direct analysis, the unstrengthened ship's scantlings, spans and effective breadths, and that a modulus or shear area given is the effective one, with no bracket counted in it (4.1, 4.4.3).",
              "Side scuttles, bulwarks and freeing ports in the belt, an upper bow belt that is advisable below 18 kn (4.3.1), and coatings (4.3.2).",
              "The ends of transverse frames, and their brackets unless a thickness is given; lugs, bracket edges, double continuous welds and the ban on scallops (4.4.2.2, 4.4.2.3, 4.4.4).",
              "Hatch covers beside long hatches (4.5.3).",
              "The form of the stem, its reinforcement down to the keel, and which plates make a blunt bow: α of 30° or more with ψ of 75° or more (4.7).",
              "Loads on the stern from azimuthing thrusters, and bossings and struts (4.8).",
              "The rudder beyond the plates and frames listed (its frames are entered as midbody frames), the ice knife and stoppers of IA Super and IA, relief valves and the steering gear (5).",
              "Three defaults that are the yard's to correct: the boundary factor 13.3 in an end field, a frame's web taken as uncut, and waterlines taken as straight.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  /** What lies more than 0.3 L abaft the stem, as ABS asks, is also more than 0.2 L abaft. */
  @Override
  public void translate(String earlier, SheetCopy sheet) {
    super.translate(earlier, sheet);
    for (Map<String, Object> extent : sheet.rows(Extents.TABLE.id())) {
      if (Objects.equals(extent.get("abaft03L"), true)) {
        extent.put(Extents.ABAFT_02L.id(), true);
      }
    }
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    HullRules.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    if (!sheet.get(ICE_CLASS).isBasic()) {
      new FsicrRules(sheet).scrutinise(doubts);
      IcePower.scrutiniseAdditional(sheet, doubts);
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    if (sheet.get(ICE_CLASS).isBasic()) {
      referToSurveyor(sheet, findings);
    } else {
      new FsicrRules(sheet).check(findings);
    }
  }

  @Override
  public Function<Rectangle, Optional<String>> regions(Datasheet ship) {
    return ship.get(ICE_CLASS).isBasic()
        ? box -> Optional.empty()
        : BeltMap.regions(new FsicrRules(ship));
  }
}
