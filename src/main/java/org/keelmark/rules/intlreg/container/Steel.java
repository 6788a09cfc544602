package org.keelmark.rules.intlreg.container;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.Set;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.hull.Scantlings;
import org.keelmark.rules.common.steel.MaterialFactor;

/** The material factor of Ch 2, 6.2.1.1, and the stresses that are held to it. */
final class Steel {
  static final String READING =
      "The factor km is defined in a Part that we lack. The usual 1, 0.78 and 0.72 are used for 235, 315 and 355 N/mm². For other steels it is taken as entered, since 6.2.1.1 has lost the grades to which its 0.66 and 0.62 belong.";

  static final Field<Double> YIELD = Scantlings.YIELD.usual(235, 690);
  static final Field<Double> FACTOR =
      number("materialFactor", "Material factor", NONE, 0.3, 1.5)
          .symbol("km")
          .help(
              "Only for a yield stress other than 235, 315 or 355 N/mm². From Pt 3, Ch 2, or Ch 2, 6.2.1.1.")
          .optional();

  private static final Set<Double> USUAL = Set.of(235.0, 315.0, 355.0);
  private static final Field<Double> NORMAL =
      figure("normalStress", "Greatest nominal normal stress", N_MM2, 2000)
          .usual(25, 700)
          .help("Without its sign.");
  private static final Field<Double> SHEAR =
      figure("shearStress", "Greatest nominal shear stress", N_MM2, 2000).help("Without its sign.");

  private Steel() {}

  /** A table of members with their calculated stresses. */
  static Table members(String id, String label) {
    return Table.of(id, label, YIELD, FACTOR, NORMAL, SHEAR);
  }

  static void checkStresses(
      Row member,
      Findings findings,
      Check normal,
      String normalLimit,
      Check shear,
      String shearLimit) {
    findings.check(normal, member, w -> w.atMost(NORMAL, allowable(w, normalLimit)));
    findings.check(shear, member, w -> w.atMost(SHEAR, allowable(w, shearLimit)));
  }

  static double allowable(Working w, String formula) {
    factor(w);
    return w.step("σ_all", "Allowable stress", formula, N_MM2);
  }

  /** Records km for the row in hand. */
  static void factor(Working w) {
    double strength = w.note(READING).get(YIELD);
    if (USUAL.contains(strength)) {
      w.value("km", "Material factor", MaterialFactor.of(strength), NONE);
    } else {
      w.get(FACTOR);
    }
  }

  /** A low factor raises a stress limit and a high one shrinks a corner, so both are doubted. */
  static void scrutinise(Datasheet sheet, Doubts doubts, Table... tables) {
    for (Table table : tables) {
      for (Row row : sheet.rows(table)) {
        row.find(YIELD)
            .ifPresent(
                strength ->
                    doubts.between(
                        row,
                        FACTOR,
                        leastFactor(strength),
                        Math.max(MaterialFactor.of(strength), 235 / strength),
                        "its yield stress"));
      }
    }
  }

  private static double leastFactor(double strength) {
    if (strength >= 390) {
      return strength >= 460 ? 0.62 : 0.66;
    }
    return USUAL.contains(strength)
        ? MaterialFactor.of(strength)
        : Math.max(235 / strength, MaterialFactor.of(strength + 50) - 0.04);
  }
}
