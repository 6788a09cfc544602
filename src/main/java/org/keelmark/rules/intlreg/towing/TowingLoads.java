package org.keelmark.rules.intlreg.towing;

import static org.keelmark.rules.Unit.KN;

import java.util.function.ToDoubleFunction;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.towing.Gear;

/** The ship's ratings, and the loads on its towing gear that follow from them. */
final class TowingLoads {
  static final Field<Double> BOLLARD_PULL =
      Gear.BOLLARD_PULL
          .symbol("BP")
          .optional()
          .help("Needed except for a standby vessel or a barge.");
  static final Field<Double> ESCORT_FORCE = Gear.ESCORT_FORCE.symbol("FW");
  static final Field<Boolean> STANDBY =
      Field.flag("standbyVessel", "Also a standby vessel")
          .help("For a ship with both Standby Vessel and a towing notation.");
  static final Field<Double> TOWLINE =
      Gear.force("towlineBreakingStrength", "Breaking strength of the towline")
          .usual(60, 12_000)
          .symbol("P_b")
          .help("For a standby vessel or a barge.")
          .optional();
  static final Field<Double> RULE_TOWLINE =
      Gear.force("ruleTowlineStrength", "Towline strength in the equipment table")
          .usual(90, 2000)
          .symbol("P_rule")
          .help("For a barge, from Part 4.")
          .orDerived("the gear is sized on the towline fitted, which is then not checked");

  private TowingLoads() {}

  static void validate(Datasheet sheet, Problems problems) {
    TowingNotation notation = sheet.get(TowingNotation.FIELD);
    if (notation.tows()) {
      problems.require(sheet, BOLLARD_PULL, "for this notation");
    }
    if (notation == TowingNotation.ESCORT) {
      problems.require(sheet, ESCORT_FORCE, "for an escort vessel");
    }
    if (notation == TowingNotation.BARGE) {
      problems.require(sheet, TOWLINE, "for a barge");
    } else if (notation == TowingNotation.STANDBY || sheet.get(STANDBY)) {
      problems.require(sheet, Gear.ENGINE_POWER, "for a standby vessel");
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    if (sheet.get(TowingNotation.FIELD) != TowingNotation.ESCORT && sheet.has(ESCORT_FORCE)) {
      doubts.add(
          sheet,
          ESCORT_FORCE,
          "is given, but only the notation Escort Vessel has its gear checked for escort");
    }
  }

  /** Records P, the pull on which the gear is sized. */
  static void pull(Working w) {
    if (w.get(TowingNotation.FIELD) == TowingNotation.ESCORT) {
      w.note(
          "Chapter 13 sizes escort gear on FW instead of the bollard pull, yet also calls for the Tug rules. The greater of the two is used.");
      w.step("P", "Pull for sizing the gear", "max(BP, FW)", KN);
    } else {
      w.step("P", "Pull for sizing the gear", "BP", KN);
    }
  }

  static double referenceLoad(Working w) {
    pull(w);
    return w.under("Ch 5, Tables 3.1.1 and 9.1.1")
        .step("RL", "Reference load", "clamp(3.8 − P / (9.81 × 50), 2, 3) P", KN);
  }

  static double hookLoad(Working w) {
    pull(w);
    return w.step("F", "Load on a hook", "2.5 P", KN);
  }

  static double standbyLoad(Working w) {
    return w.under("Ch 5, 6.1.3.2 and 6.2.1.5")
        .step("F_s", "Towing load of a standby vessel", "0.04 × 9.81 P_S", KN);
  }

  /** A check of a design load, under the clause that sets the load for this notation. */
  static Check cite(Check check, Datasheet sheet) {
    return switch (sheet.get(TowingNotation.FIELD)) {
      case STANDBY -> check.at("Ch 5, 6.1.3.2 and 6.2.1.5");
      case BARGE -> check.at("Ch 5, 10.3.6.1");
      default -> check;
    };
  }

  /** The single load of a standby vessel or a barge; on other ships, that of the part in hand. */
  static double load(Working w, Datasheet sheet, ToDoubleFunction<Working> onTowingShips) {
    return switch (w.get(TowingNotation.FIELD)) {
      case STANDBY -> standbyLoad(w);
      case BARGE ->
          w.under("Ch 5, 10.3.6")
              .step(
                  "F",
                  "Towline breaking load",
                  sheet.has(RULE_TOWLINE) ? "max(P_b, P_rule)" : "P_b",
                  KN);
      default -> onTowingShips.applyAsDouble(w);
    };
  }
}
