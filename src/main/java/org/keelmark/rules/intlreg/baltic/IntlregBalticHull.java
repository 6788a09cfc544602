package org.keelmark.rules.intlreg.baltic;

import java.util.Optional;
import java.util.function.Function;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.common.baltic.IceClass;
import org.keelmark.rules.common.baltic.Variants;
import org.keelmark.rules.common.baltic.hull.BeltMap;
import org.keelmark.rules.common.baltic.hull.Extents;
import org.keelmark.rules.common.baltic.hull.HullParts;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.HullSheet;
import org.keelmark.rules.common.baltic.hull.Plating;
import org.keelmark.rules.common.baltic.hull.Ship;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellRegions;

/** Pre-checks the shell expansion, framing plan and stem drawing of a basic or Baltic ice class. */
public final class IntlregBalticHull implements Calculator, ShellRegions {
  private static final Declaration DECLARATION =
      HullSheet.declare(
              "intlreg-baltic-hull",
              Book.INTLREG,
              Variants.of(Ship.DISPLACEMENT.help("In fresh water.")))
          .version(2)
          .tables(
              Extents.TABLE,
              HullSheet.PLATES,
              HullSheet.FRAMES,
              HullSheet.STRINGERS,
              HullSheet.WEB_FRAMES,
              HullSheet.STEM_PLATES)
          .checks(HullCitations.BALTIC.all())
          .parts(HullSheet.PLATING, HullParts.FRAMING, HullParts.STEM, HullParts.RUDDER)
          .readings(
              FrameScantlings.MISPRINTED_M0, FrameScantlings.SLANTING_WEB, Plating.RANGE_OF_F2)
          .notChecked(
              "Main class scantlings, which govern where they are greater (3.1.2.6), and the grades that Part 3 asks for (1.5.1).",
              "The waterlines, region lines and particulars as drawn, the ice draught marks, and the belt beyond the perpendiculars.",
              "For ICE-1A*F, whether all plates of the flat bottom are listed: they have no area on the shell map (3.3.2.2).",
              "A knuckle in a waterline whose draught amidships is not given.",
              "Cut-outs in a web whose shear area is not given, and the lower boundary factor of an end field unless it is given (3.4.3.1).",
              "Side scuttles, bulwarks and freeing ports in the belt (3.3.1.3), coatings, and bilge keels (3.7).",
              "The spans and effective breadths given, frame ends, lugs, brackets and welds, and decks in place of frames (2.2.3, 2.2.5, 3.4.2, 3.4.4).",
              "Hatch covers beside long hatches (3.5.3.2) and any direct analysis (3.1.2.4).",
              "The form of the stem, its reinforcement down to the keel, the width of the bulb plate, and towing (3.8).",
              "The stern, strengthening beside side propellers, and bossings other than their plating (3.9.1).",
              "Rudder plates that are not listed, the rudder's other scantlings, the ice knife, stoppers and relief valves (3.9.2).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    HullRules.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    rules(sheet).scrutinise(doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    rules(sheet).check(findings);
  }

  @Override
  public Function<Rectangle, Optional<String>> regions(Datasheet ship) {
    return BeltMap.regions(rules(ship));
  }

  private static HullRules rules(Datasheet sheet) {
    return switch (sheet.get(IceClass.FIELD)) {
      case ICE_C, ICE_E -> new BasicRules(sheet);
      case ICE_1A_SUPER_F -> new SuperFRules(sheet);
      default -> new BalticRules(sheet, BalticRules.EDITION, HullCitations.BALTIC);
    };
  }
}
