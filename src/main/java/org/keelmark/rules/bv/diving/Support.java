package org.keelmark.rules.bv.diving;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;

import java.util.List;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;

/** The kind of diving support that a ship gives. */
final class Support {
  enum Notation implements Choice {
    INTEGRATED,
    PORTABLE,
    CAPABLE
  }

  static final Field<Notation> NOTATION =
      choice("serviceNotation", "Diving support notation", Notation.class);
  static final Field<Boolean> ENCLOSED =
      flag("enclosedSpaces", "Some diving equipment or breathing gas is in an enclosed space");

  private Support() {}

  /** Such a ship has no diving system on board, and Section 6 says what applies to it. */
  static boolean isOnlyCapable(Datasheet sheet) {
    return sheet.get(NOTATION) == Notation.CAPABLE;
  }

  /** The rows of a table that a ship must fill if, and only if, it has enclosed diving spaces. */
  static List<Row> enclosed(Datasheet sheet, Table table, Findings findings) {
    if (sheet.get(ENCLOSED)) {
      findings.require(table, "Part of the diving system is in an enclosed space.");
    } else {
      findings.notNeeded(table);
    }
    return sheet.rows(table);
  }
}
