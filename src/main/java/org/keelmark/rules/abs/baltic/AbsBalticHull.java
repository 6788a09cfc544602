package org.keelmark.rules.abs.baltic;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.common.baltic.hull.BeltMap;
import org.keelmark.rules.common.baltic.hull.Extents;
import org.keelmark.rules.common.baltic.hull.Frames;
import org.keelmark.rules.common.baltic.hull.HullParts;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.Plates;
import org.keelmark.rules.common.baltic.hull.Region;
import org.keelmark.rules.common.baltic.hull.Ship;
import org.keelmark.rules.common.baltic.hull.Stem;
import org.keelmark.rules.common.baltic.hull.Stringers;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellRegions;

/** Pre-checks the shell expansion, framing plan and stem drawing of a Baltic ice class. */
public final class AbsBalticHull implements Calculator, ShellRegions {
  private static final Set<Region> UNKNOWN =
      EnumSet.of(Region.LOWER_BOW, Region.BOW_BOTTOM, Region.STERN_BOTTOM, Region.BOSSING);

  private static final Declaration DECLARATION =
      Declaration.of("abs-baltic-hull", "Baltic ice class: hull", Book.ABS)
          .version(2)
          .document("Shell expansion, with the framing plan and the stem drawing")
          .section("Ship", IceClass.FIELD, Ship.LENGTH, Ship.DISPLACEMENT, Ship.POWER, Ship.SPEED)
          .section(
              "Ice waterlines (LWL and BWL)",
              Ship.UPPER_AFT,
              Ship.UPPER_MID,
              Ship.UPPER_FWD,
              Ship.LOWER_AFT,
              Ship.LOWER_MID,
              Ship.LOWER_FWD)
          .section(
              "Limits of the regions",
              Ship.FLAT_SIDE_AFT,
              Ship.FLAT_SIDE_FWD,
              Ship.KEEL_RISE,
              Ship.MAIN_SPACING)
          .section(
              "Shell, framing, stem and rudder",
              Ship.ABRASION,
              FrameScantlings.DIRECT_CALCULATION,
              Ship.STEM_ABOVE,
              Stem.SOLID,
              Ship.RUDDER_SPEED)
          .tables(
              Extents.TABLE.plus(AbsRules.ABAFT_03L),
              Plates.table(region -> !UNKNOWN.contains(region)),
              Frames.TABLE,
              Stringers.TABLE,
              ProppedWebFrames.TABLE,
              Stem.TABLE)
          .checks(HullCitations.ALL.all())
          .parts(HullParts.PLATING, HullParts.FRAMING, HullParts.STEM, HullParts.RUDDER)
          .readings(FrameScantlings.LOST_FIGURE)
          .notChecked(
              "The scantlings of the unstrengthened ship, which govern where they are greater, and any direct analysis (6-1-2/11.1).",
              "The waterlines as drawn, immersion of the propeller in ballast (6-1-2/7), and the belt beyond the perpendiculars.",
              "Side scuttles, bulwarks and freeing ports in the belt (6-1-2/13.1), coatings, and bilge keels (6-1-2/25).",
              "Brackets, lugs, welds, frame ends, and decks in place of frames (6-1-2/15.1, 15.5).",
              "A knuckle in a waterline whose draught amidships is not given, and cut-outs in a web whose shear area is not.",
              "Stringer factors from stiffness ratios (6-1-2/17.1), hatch covers (6-1-2/17.5), and web frames unlike the book's beam model (6-1-2/19).",
              "The form of the stem, its reinforcement down to the keel, and towing (6-1-2/21).",
              "The stern, propeller clearance and strengthening beside side propellers (6-1-2/23).",
              "Rudder plates that are not listed, the rudder's other scantlings, and protection of the rudder and steering gear (6-1-2/27).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    HullRules.validate(sheet, problems);
    sheet.rows(ProppedWebFrames.TABLE).forEach(frame -> ProppedWebFrames.validate(frame, problems));
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    HullRules rules = new AbsRules(sheet);
    rules.scrutinise(doubts);
    Extents.scrutiniseAbaft(rules, AbsRules.ABAFT_03L, 0.7, doubts);
    sheet.rows(ProppedWebFrames.TABLE).forEach(frame -> ProppedWebFrames.scrutinise(frame, doubts));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    new AbsRules(sheet).check(findings);
  }

  @Override
  public Function<Rectangle, Optional<String>> regions(Datasheet ship) {
    return BeltMap.regions(new AbsRules(ship));
  }
}
