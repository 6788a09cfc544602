package org.keelmark.rules.intlreg.baltic;

import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Part;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Citations;
import org.keelmark.rules.common.baltic.Level;
import org.keelmark.rules.common.baltic.SeaChest;
import org.keelmark.rules.common.baltic.StartingAir;
import org.keelmark.rules.common.demand.Demand;

/** The starting air and the sea chest: 3.11, and 2.3.3 for ICE-C. */
final class SeaInlets {
  private static final String GUIDE_VOLUME =
      "The volume in the formula for the height is the one that item d) gives for the power, not that of the chest as built.";
  private static final Check HEIGHT =
      Check.of("sea-chest-height", "Height of the sea chest", "Ch 1, 3.11.2.1 c)", M)
          .reading(GUIDE_VOLUME);
  private static final Check SUCTION =
      Check.of("sea-chest-suction", "Depth of the suction in the sea chest", "Ch 1, 3.11.2.1 c)", M)
          .reading(GUIDE_VOLUME)
          .reading(
              "The suction is kept at least a third of the least height below the top, which leaves the ice its room.");

  static final Citations CITATIONS =
      new Citations(
          StartingAir.CAPACITY.at("Ch 1, 3.11.1.1"),
          StartingAir.CHARGING
              .at("Ch 1, 3.11.1.1")
              .reading(
                  "The half hour of ICE-1A* holds for ICE-1A*F too, which includes that class."),
          SeaChest.CAPACITY.at("Ch 1, 3.11.2.1 d)"),
          HEIGHT,
          SUCTION,
          SeaChest.STRAINER.at("Ch 1, 3.11.2.1 a)"),
          SeaChest.DISCHARGE.at("Ch 1, 3.11.2.1 b)"),
          SeaChest.FIRE_PUMP.at("Ch 1, 3.11.2.1 b)"));
  private static final Citations ICE_C =
      new Citations(SeaChest.DISCHARGE.at("Ch 1, 2.3.3.3"), SeaChest.FIRE_PUMP.at("Ch 1, 2.3.3.3"));

  static final Part AIR = StartingAir.PART.fields(StartingAir.STARTS_OF_MAIN_CLASS);
  static final Part CHEST =
      SeaChest.PART
          .fields(
              SeaChest.HEIGHT,
              SeaChest.SUCTION_DEPTH,
              SeaChest.TWO_CHESTS,
              SeaChest.FEEDS_FIRE_PUMP)
          .checks(HEIGHT, SUCTION, SeaChest.FIRE_PUMP);

  private SeaInlets() {}

  static void check(Datasheet sheet, Level level, Findings findings) {
    StartingAir.check(
        sheet, level, CITATIONS, w -> w.get(StartingAir.STARTS_OF_MAIN_CLASS), findings);
    SeaChest.check(sheet, CITATIONS, findings);
    SeaChest.checkFirePump(CITATIONS, findings);
    findings.check(
        HEIGHT, w -> orTwoChests(w, Demand.atLeast(w, SeaChest.HEIGHT, leastHeight(w, sheet))));
    findings.check(
        SUCTION,
        w -> {
          leastHeight(w, sheet);
          return orTwoChests(w, Demand.atLeast(SeaChest.SUCTION_DEPTH, "h_min / 3").apply(w));
        });
  }

  static void checkLightIce(Findings findings) {
    SeaChest.checkDischarge(ICE_C, findings);
    SeaChest.checkFirePump(ICE_C, findings);
  }

  private static double leastHeight(Working w, Datasheet sheet) {
    SeaChest.guideVolume(w, sheet);
    return w.step("h_min", "Least height", "1.5 Vs^(1 / 3)", M);
  }

  private static Outcome orTwoChests(Working w, Outcome outcome) {
    return outcome.orReviewIf(
        outcome.fails() && w.get(SeaChest.TWO_CHESTS),
        "Two smaller chests may serve where one of this size is hard to arrange. The discharge must then be led to both.");
  }
}
