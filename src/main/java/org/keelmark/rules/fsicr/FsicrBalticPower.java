package org.keelmark.rules.fsicr;

import org.keelmark.rules.Book;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.common.baltic.Channel;
import org.keelmark.rules.common.baltic.Citations;
import org.keelmark.rules.common.baltic.IcePower;
import org.keelmark.rules.common.baltic.Level;
import org.keelmark.rules.common.baltic.PowerSheet;
import org.keelmark.rules.common.baltic.SeaChest;
import org.keelmark.rules.common.baltic.StartingAir;
import org.keelmark.rules.common.baltic.Variants;

/**
 * Pre-checks the propulsion power (chapter 3), and the starting air and sea chest (chapter 7).
 * Unlike INTLREG, the regulation counts further power, gives its formula no range, and takes the
 * propeller's own diameter in a nozzle too.
 */
public final class FsicrBalticPower extends Regulation {
  private static final Citations CITATIONS =
      new Citations(
          NO_EQUIVALENT,
          IcePower.ENGINE_POWER.at("3.2"),
          IcePower.WATERLINE_POWER.at("3.2.2"),
          IcePower.RESISTANCE.at("3.2.2"),
          IcePower.BOTH_WATERLINES.at("3.2.2"),
          StartingAir.CAPACITY.at("7.1"),
          StartingAir.CHARGING.at("7.1"),
          SeaChest.CAPACITY.at("7.2 (2)"),
          SeaChest.STRAINER.at("7.2 (5)"),
          SeaChest.DISCHARGE.at("7.2 (4)"));

  private static final Variants VARIANTS =
      Variants.of(
          ICE_CLASS,
          Channel.BULB.optional(),
          PowerSheet.RULE_LENGTH.help(UNUSED),
          PowerSheet.ICE_BOW.help(UNUSED),
          PowerSheet.NOZZLE.help(UNUSED));

  private static final Declaration DECLARATION =
      PowerSheet.declare(
              "fsicr-baltic-power",
              Book.FSICR,
              VARIANTS,
              IcePower.ADDITIONAL,
              IcePower.OTHER_METHOD)
          .checks(CITATIONS.all())
          .parts(PowerSheet.POWER, StartingAir.PART, SeaChest.PART)
          .notChecked(
              EARLIER_SHIPS,
              "Ships with keels laid before 1 September 2003, of which IA Super and IA must meet this formula or a simpler one from their twentieth year (3.2.3, 3.2.4, Annex II). The formula binds all later keels.",
              "That the power given is the restricted output, where it is restricted (3.1).",
              "The hull form figures against the lines plan.",
              "Whether the plant is conventional enough for Ke, and other methods against their 5 kn (3.2.5).",
              "Engines that do not start on air (7.1).",
              "The place and height of the sea chest, the working of a pair of chests, and that cooling by ballast is no substitute (7.2).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    if (!sheet.get(ICE_CLASS).isBasic()) {
      PowerSheet.validate(sheet, sheet.get(ICE_CLASS).id(), problems);
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    if (!sheet.get(ICE_CLASS).isBasic()) {
      PowerSheet.scrutinise(sheet, doubts);
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    if (sheet.get(ICE_CLASS).isBasic()) {
      referToSurveyor(sheet, findings);
      return;
    }
    Level level = sheet.get(ICE_CLASS).level();
    new IcePower(level, CITATIONS, "D", waterline -> true).check(sheet, findings);
    StartingAir.check(sheet, level, CITATIONS, StartingAir::twelveOrSix, findings);
    SeaChest.check(sheet, CITATIONS, findings);
  }
}
