package org.keelmark.rules.intlreg.tanker;

import static java.util.Objects.requireNonNull;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.tank.DamageExtents;

/** How far a chemical carrier's tanks and their wells must stay from the shell. */
final class TankLocation {
  static final Field<Boolean> DOUBLE_BOTTOM =
      flag("doubleBottom", "The ship has a double bottom").orElse(true);

  static final Check SIDE = Check.of("side-distance", "Distance from the side", "Ch 6, 3.1.1.1", M);
  static final Check BOTTOM =
      Check.of(
          "bottom-distance", "Height above the bottom", "Ch 6, 3.1.1.1, 3.1.1.2 and 4.1.1.3", M);
  static final Check SHELL =
      Check.of(
          "shell-distance",
          "Least distance from the shell",
          "Ch 6, 3.1.1.1, 3.1.1.2 and 4.1.1.2",
          M);
  static final Check WELL =
      Check.of(
              "suction-well-depth",
              "Depth of the suction well",
              "Ch 6, 3.1.1.4, 3.1.1.5 and 4.1.1.3",
              M)
          .reading("The clause's reference to \"102\" is read as 3.1.1.2.");

  private TankLocation() {}

  static void check(Datasheet sheet, Findings findings) {
    double inboard = Working.attempt(sheet, DamageExtents::sidePenetration).orElseThrow();
    HalfSections sections =
        new HalfSections(
            sheet, inboard, Working.attempt(sheet, TankLocation::damageHeight).orElseThrow());
    for (Row tank : sheet.rows(ChemicalTanks.TABLE)) {
      int type = ChemicalTanks.cargoType(tank);
      double side = 0;
      double bottom = 0;
      if (type == 1) {
        findings.check(
            SIDE, tank, w -> w.atLeast(ChemicalTanks.SIDE, DamageExtents.sidePenetration(w)));
      }
      if (type <= 2 || tank.get(ChemicalTanks.TYPE).isIndependent()) {
        side = type == 1 ? inboard : DamageExtents.SHELL_CLEARANCE;
        bottom =
            requireNonNull(
                findings
                    .check(BOTTOM, tank, w -> w.atLeast(ChemicalTanks.BOTTOM, leastHeight(w)))
                    .required());
        findings.check(SHELL, tank, w -> shell(w, tank));
        if (tank.has(ChemicalTanks.WELL)) {
          findings.check(WELL, tank, w -> well(w, tank));
        }
      }
      sections.add(
          tank.id(), tank.get(ChemicalTanks.SIDE), tank.get(ChemicalTanks.BOTTOM), side, bottom);
    }
    if (!sheet.rows(ChemicalTanks.TABLE).isEmpty()) {
      findings.draw(sections::picture);
    }
  }

  private static double damageHeight(Working w) {
    return w.step("v_d", "Height of bottom damage", "min(B / 15, 6)", M);
  }

  private static double leastHeight(Working w) {
    if (w.get(ChemicalTanks.TYPE).isIndependent()) {
      return w.step("v", "Least height", "max(B / 15, 0.76)", M);
    }
    damageHeight(w);
    return w.step("v", "Least height", "max(v_d, 0.76)", M);
  }

  private static Outcome shell(Working w, Row tank) {
    Outcome outcome =
        w.atLeast(ChemicalTanks.leastDistance(w, tank), DamageExtents.SHELL_CLEARANCE);
    return outcome.fails() || tank.has(ChemicalTanks.SHELL)
        ? outcome
        : w.missing(
            "Give the least distance from the shell anywhere: it may be less at the bilge or the ends than at the side and the bottom.");
  }

  private static Outcome well(Working w, Row tank) {
    int type = ChemicalTanks.cargoType(w, tank);
    leastHeight(w);
    double spare = w.step("e", "Height to spare under the tank", "max(0, hb − v)", M);
    String formula;
    if (type == 1) {
      formula = "e";
    } else if (!w.get(ChemicalTanks.TYPE).isIndependent()) {
      formula = "max(e, min(0.25 hb, 0.35))";
    } else if (type == 2 && !w.get(DOUBLE_BOTTOM)) {
      formula = "e + 0.35";
    } else if (Limit.AT_MOST.isMet(w.get(ChemicalTanks.WELL), spare)) {
      formula = "e";
    } else {
      return w.review(
          "The society considers the drainage sump of an independent tank in each case.");
    }
    return w.atMost(ChemicalTanks.WELL, w.step("d_max", "Greatest depth", formula, M));
  }
}
