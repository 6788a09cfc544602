package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.hull.Scantlings.SPACING;
import static org.keelmark.rules.common.hull.Scantlings.SPAN;
import static org.keelmark.rules.common.hull.Scantlings.WEB_HEIGHT;
import static org.keelmark.rules.common.hull.Scantlings.WEB_THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.statement;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The stringers in the bow of a tug that pushes: Ch 5, 9.2.2. */
final class ForePeak {
  static final Field<Boolean> PUSHES = flag("pushes", "Designed to push with the bow");

  private static final Field<Double> GAP =
      SPACING
          .label("Spacing")
          .range(0.05, 10)
          .usual(0.4, 4)
          .help("The greater distance to the next stringer, deck or flat.");
  private static final Field<Double> FLANGE =
      number("flangeArea", "Flange area", CM2, 0, 10_000).usual(0, 90).optional();
  private static final Field<Boolean> CONNECTED =
      statement(
          "connected",
          "Bracketed to the collision bulkhead, and lugged or bracketed to every frame");

  static final Table STRINGERS =
      Table.of(
          "stringers",
          "Stringers forward of the collision bulkhead",
          GAP,
          SPAN.usual(0.6, 8),
          WEB_HEIGHT.label("Mean depth"),
          WEB_THICKNESS,
          FLANGE,
          CONNECTED);

  static final Check STRINGER_SPACING =
      Check.of("stringer-spacing", "Spacing of the stringers", "Ch 5, 9.2.2.2", M);
  static final Check STRINGER_DEPTH =
      Check.of("stringer-depth", "Mean depth of the stringer", "Ch 5, 9.2.2.3", MM)
          .reading(
              "The depth is read as 250 + 2.5 l L, with l the span. The l may be a blemish, so a depth that meets 250 + 2.5 L alone goes to the surveyor.");
  static final Check STRINGER_THICKNESS =
      Check.of("stringer-thickness", "Thickness of the stringer", "Ch 5, 9.2.2.3", MM);
  static final Check STRINGER_FLANGE =
      Check.of("stringer-flange", "Flange area of the stringer", "Ch 5, 9.2.2.3", CM2)
          .reading("The I in the flange area is read as the span l (1.2.1.1).");
  static final Check CONNECTIONS =
      Check.of("stringer-connections", "Connections of the stringer", "Ch 5, 9.2.2.2 and 9.2.2.4");

  static final Part PART =
      Part.of("fore-peak", "Fore peak").fields(PUSHES).tables(STRINGERS).checksIn(ForePeak.class);

  private ForePeak() {}

  static void check(Datasheet sheet, Findings findings) {
    if (!sheet.get(PUSHES)) {
      findings.remark("The fore peak is not checked for pushing (9.2.2.1).");
      return;
    }
    findings.require(STRINGERS, "A tug that pushes has them (Ch 5, 9.2.2.2).");
    for (Row stringer : sheet.rows(STRINGERS)) {
      findings.check(STRINGER_SPACING, stringer, Demand.atMost(GAP, 2));
      findings.check(STRINGER_DEPTH, stringer, ForePeak::depth);
      findings.check(STRINGER_THICKNESS, stringer, Demand.atLeast(WEB_THICKNESS, "6.5 + 0.03 L"));
      findings.check(STRINGER_FLANGE, stringer, Demand.atLeast(FLANGE, "0.15 l L"));
      findings.check(
          CONNECTIONS,
          stringer,
          w ->
              w.holds(
                  w.get(CONNECTED),
                  "A stringer is to be connected to the collision bulkhead and to every frame."));
    }
  }

  private static Outcome depth(Working w) {
    double printed = w.step("h_min", "Least mean depth", "250 + 2.5 l L", MM);
    double without = w.step("h_0", "The same without the span", "250 + 2.5 L", MM);
    boolean meetsWithout = Limit.AT_LEAST.isMet(w.get(WEB_HEIGHT), without);
    String why = "The verdict depends on whether the span belongs in the formula.";
    return w.atLeast(WEB_HEIGHT, printed).orReviewIf(meetsWithout, why).doubtIf(!meetsWithout, why);
  }
}
