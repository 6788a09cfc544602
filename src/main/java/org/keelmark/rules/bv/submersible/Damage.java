package org.keelmark.rules.bv.submersible;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The damage that the submerged ship must survive. */
final class Damage {
  private static final Field<Double> LENGTH =
      figure("damageLength", "Length of the damage", M, 500)
          .usual(0, 40)
          .help("The least of those on vertical surfaces and on the deck.");
  private static final Field<Double> WIDTH =
      figure("damageWidth", "Transverse extent of the damage", M, 100).usual(0, 40);
  private static final Field<Double> PENETRATION =
      figure("damagePenetration", "Penetration", M, 100)
          .usual(0, 15)
          .help("The lesser of the horizontal and the vertical one.");
  private static final Field<Double> HEIGHT =
      figure("damageHeight", "Vertical extent on vertical surfaces", M, 100).usual(0, 50);
  private static final Field<Double> TOP =
      figure("damageTop", "Highest level damaged, above the base line", M, 200).usual(0, 80);
  private static final Field<Double> TANKS =
      figure("tankPermeability", "Permeability of voids and ballast tanks", Unit.NONE, 1);
  private static final Field<Double> MACHINERY =
      figure("machineryPermeability", "Permeability of machinery spaces", Unit.NONE, 1);
  static final Field<?>[] FIELDS = {LENGTH, WIDTH, PENETRATION, HEIGHT, TOP, TANKS, MACHINERY};

  static final Field<Double> HEEL =
      number("heel", "Heel of equilibrium", DEGREE, -90, 90).symbol("θe").optional();
  static final Field<Double> RANGE =
      figure("range", "Positive range beyond it", DEGREE, 180).usual(0, 90).symbol("Δθ");
  static final Field<Double> OPENING =
      number(
              "openingHeight",
              "Height of the lowest non-watertight opening above the final waterline",
              M,
              -50,
              100)
          .usual(-10, 40)
          .optional();
  private static final Field<Double> GZ =
      number("greatestLever", "Greatest GZ in that range", M, -50, 50).optional();
  static final Table CASES =
      Table.of("damageCases", "Damage cases when submerged", HEEL, RANGE, GZ, OPENING).essential();

  private static final String EXTENT = "Ch 9, Sec 3, [6.2]";
  private static final String FLOODED = "Ch 9, Sec 3, [6.3.1]";
  private static final String CRITERIA = "Ch 9, Sec 3, [6.4.1]";
  private static final Check LONG = Check.of("damage-length", "Length of the damage", EXTENT, M);
  private static final Check WIDE =
      Check.of("damage-width", "Transverse extent of the damage", EXTENT, M);
  private static final Check DEEP =
      Check.of("damage-penetration", "Penetration of the damage", EXTENT, M);
  private static final Check TALL =
      Check.of("damage-height", "Vertical extent of the damage", EXTENT, M);
  private static final Check HIGH = Check.of("damage-top", "Highest level damaged", EXTENT, M);
  private static final Check IN_TANKS =
      Check.of("tank-permeability", "Permeability of voids and tanks", FLOODED);
  private static final Check IN_MACHINERY =
      Check.of("machinery-permeability", "Permeability of machinery spaces", FLOODED);
  private static final Check WATERLINE =
      Check.of("damage-waterline", "Openings above the damaged waterline", CRITERIA, M);
  private static final Check LIST = Check.of("damage-heel", "Heel after damage", CRITERIA, DEGREE);
  private static final Check RESIDUAL =
      Check.of("damage-range", "Range after damage", CRITERIA, DEGREE);
  private static final Check LEVER =
      Check.of("damage-lever", "Greatest GZ after damage", CRITERIA, M);

  private Damage() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row damage : sheet.rows(CASES)) {
      doubts.between(damage, GZ, "", "min(0.35 B, 0.2 Δθ)", "the breadth and the range");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(LONG, Demand.atLeast(LENGTH, 5));
    findings.check(WIDE, Demand.atLeast(WIDTH, 5));
    findings.check(DEEP, Demand.atLeast(PENETRATION, 0.76));
    findings.check(TALL, Demand.atLeast(HEIGHT, 3));
    findings.check(HIGH, Demand.atLeast(TOP, "T_s + 5"));
    findings.check(IN_TANKS, Demand.atLeast(TANKS, 0.95));
    findings.check(IN_MACHINERY, Demand.atLeast(MACHINERY, 0.85));
    for (Row damage : sheet.rows(CASES)) {
      findings.check(WATERLINE, damage, Demand.above(OPENING, 0));
      findings.check(LIST, damage, w -> heelAtMost(w, 15));
      findings.check(RESIDUAL, damage, Demand.atLeast(RANGE, 7));
      findings.check(LEVER, damage, Demand.atLeast(GZ, 0.05));
    }
  }

  static Outcome heelAtMost(Working w, double most) {
    return w.atMost(w.step("θ", "Heel to either side", "abs(θe)", DEGREE), most);
  }
}
