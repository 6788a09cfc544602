package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.steel.SteelGrade;

/** Columns that a table does not have, but that bear on those which it has. */
final class Extras {
  static final Field<String> GRADE = SteelGrade.FIELD.optional();
  static final Field<String> PROFILE = Field.text("profileName", "Profile name").optional();
  static final Field<String> FRAMES = Field.text("frameRange", "Frames, from and to").optional();
  static final Field<String> COUNT = Field.text("rowCount", "Number of such items").optional();
  static final Field<String> SIDE = Field.text("shipSide", "Side of the ship").optional();

  private Extras() {}

  static List<Field<?>> of(Table table) {
    List<Field<?>> extras = new ArrayList<>();
    // Only in hull structure is a grade that of hull steel. A pipe's grade B is another steel.
    if (has(table, "yieldStress")
        && !has(table, GRADE.id())
        && (has(table, "spacing") || has(table, "webHeight"))) {
      extras.add(GRADE);
    }
    if (has(table, "webThickness") && (has(table, "sectionModulus") || has(table, "profile"))) {
      extras.add(PROFILE);
    }
    if (has(table, "xAft") && has(table, "xFwd")) {
      extras.add(FRAMES);
    }
    if (table.hasIds()) {
      extras.addAll(List.of(COUNT, SIDE));
    }
    return extras;
  }

  static boolean has(Table table, String id) {
    return column(table, id).isPresent();
  }

  static Optional<Field<?>> column(Table table, String id) {
    return table.columns().stream().filter(field -> field.id().equals(id)).findFirst();
  }
}
