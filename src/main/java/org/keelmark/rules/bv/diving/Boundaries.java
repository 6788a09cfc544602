package org.keelmark.rules.bv.diving;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;

/** The bulkheads and decks around enclosed diving spaces. */
final class Boundaries {
  private static final Field<String> CLASS =
      choice("fireClass", "Fire class", List.of("A-60", "A-30", "A-15", "A-0", "B-15", "B-0", "C"))
          .optional();
  private static final Field<Boolean> INTERNAL =
      flag("internal", "Has diving equipment on both sides");
  static final Table TABLE =
      Table.of("boundaries", "Boundaries of enclosed diving spaces", CLASS, INTERNAL)
          .help("Bulkheads and decks towards other spaces.");

  private static final Check INTEGRITY =
      Check.of("fire-integrity", "Fire integrity of the boundary", "Ch 7, Sec 5, [1.2.2]");

  private Boundaries() {}

  static void check(Datasheet sheet, Findings findings) {
    List<Row> boundaries = Support.enclosed(sheet, TABLE, findings);
    if (!boundaries.isEmpty() && boundaries.stream().allMatch(boundary -> boundary.get(INTERNAL))) {
      findings.lacks(
          TABLE,
          "Only boundaries between diving spaces are listed. List the bulkheads and decks towards the ship's other spaces.");
    }
    for (Row boundary : boundaries) {
      findings.check(
          INTEGRITY,
          boundary,
          w ->
              w.holds(
                  w.get(CLASS).equals("A-60") || (w.get(CLASS).startsWith("A") && w.get(INTERNAL)),
                  "A-60 is needed towards other spaces, and A-0 between diving compartments."));
    }
  }
}
