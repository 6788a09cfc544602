package org.keelmark.rules.intlreg.container;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** The ultimate strength in hogging, Ch 2, 6.2.2.8, and the ships to which 6.2.1 to 6.2.6 apply. */
final class HullGirder {
  static final Field<Double> POSITION =
      number("position", "Forward of the aft perpendicular", M, 0, 500).symbol("x");
  static final Field<Double> STILL_WATER =
      figure("stillWaterMoment", "Design still water moment", KNM, 1e8).symbol("Ms");
  static final Field<Double> WAVE =
      figure("waveMoment", "Wave bending moment", KNM, 1e8)
          .symbol("Mw")
          .help("From Pt 3, Ch 5, Sec 2.2.2, without adjusting kwm.");
  static final Field<Double> ULTIMATE =
      figure("ultimateMoment", "Ultimate capacity", KNM, 1e9)
          .symbol("MU")
          .help("By 6.2.2.9, with the scantlings as built.");
  static final Table SECTIONS =
      Table.of("sections", "Hull sections in hogging", POSITION, STILL_WATER, WAVE, ULTIMATE)
          .help("Along the whole ship, each midway between two transverse girders.");

  private static final Check HOGGING =
      Check.of("ultimate-hogging", "Ultimate strength in hogging", "Ch 2, 6.2.2.8", KNM);

  private HullGirder() {}

  /** Whether 6.2.1 to 6.2.6 bind this ship (6.1.1.3). */
  static boolean applies(Datasheet sheet) {
    return Notation.isCarrier(sheet) && sheet.get(Dimensions.RULE_LENGTH) >= 100;
  }

  /** The rows of a table that such a ship must have, and any other may. */
  static List<Row> rows(Datasheet sheet, Table table, String clause, Findings findings) {
    if (applies(sheet)) {
      findings.require(
          table, "They are asked of a Container Carrier of 100 m or more (Ch 2, " + clause + ").");
    } else {
      findings.notNeeded(table);
    }
    return sheet.rows(table);
  }

  /** Leaves a miss to the surveyor where the clause does not bind the ship. */
  static Outcome inScope(Outcome outcome, Datasheet sheet) {
    return outcome.orReviewIf(
        !applies(sheet),
        "In general this is asked only of a Container Carrier of 100 m or more (Ch 2, 6.1.1.3).");
  }

  static void scrutinise(Row section, boolean hogging, Doubts doubts) {
    doubts.between(section, POSITION, "", "L", "the rule length");
    // Amidships, the unified wave moment of any ship of 60 m or more lies well within these.
    doubts.between(
        section,
        WAVE,
        "0.55 L² B clamp(min(x / (0.4 L), (L − x) / (0.35 L)), 0, 1)",
        "2.5 L² B",
        "the ship's size");
    doubts.between(section, ULTIMATE, "", "12 L² B", "the ship's size");
    if (hogging) {
      doubts.between(section, STILL_WATER, "0.2 Mw", "", "the wave moment");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> sections = rows(sheet, SECTIONS, "6.2.2.5", findings);
    for (Row section : sections) {
      findings.check(
          HOGGING,
          section,
          w -> {
            w.step(
                "γw",
                "Load factor of the wave moment",
                "clamp(1.5 − 0.25 (x / L − 0.58) / 0.07, 1.25, 1.5)",
                NONE);
            return inScope(
                w.atLeast(ULTIMATE, w.step("M", "Design moment", "Ms + γw Mw", KNM)), sheet);
          });
    }
    if (applies(sheet) && !sections.isEmpty() && !spanTheShip(sections)) {
      findings.lacks(
          SECTIONS,
          "The strength is asked over the whole length (Ch 2, 6.2.2.6). Give at least a section between 0.4 L and 0.58 L, one aft of that, and one forward of 0.65 L.");
    }
  }

  static boolean spanTheShip(List<Row> sections) {
    return hasOne(sections, 0.1, 0.399)
        && hasOne(sections, 0.4, 0.58)
        && hasOne(sections, 0.65, 0.9);
  }

  private static boolean hasOne(List<Row> sections, double from, double to) {
    return sections.stream()
        .map(section -> section.get(POSITION) / section.sheet().get(Dimensions.RULE_LENGTH))
        .anyMatch(share -> Limit.AT_LEAST.isMet(share, from) && Limit.AT_MOST.isMet(share, to));
  }
}
