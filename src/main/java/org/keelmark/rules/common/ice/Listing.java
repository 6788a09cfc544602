package org.keelmark.rules.common.ice;

import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Table;

/** Keeps a datasheet that lists no structure from passing on the ship's particulars alone. */
public final class Listing {
  private Listing() {}

  /** The check, under the clause that the structure must meet. */
  public static Check check(String clause) {
    return Check.of("structure-listed", "Structure listed for checking", clause);
  }

  /** Reports missing data if none of the tables has a row. */
  public static void require(Check check, Datasheet sheet, Findings findings, Table... tables) {
    if (Stream.of(tables).allMatch(table -> sheet.rows(table).isEmpty())) {
      findings.check(
          check,
          w ->
              w.missing(
                  "No structure is listed, so none is checked. Add the plates of the drawing."));
    }
  }
}
