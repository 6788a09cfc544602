package org.keelmark.rules.bv.tug;

import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.NONE;

import java.util.Optional;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.towing.Gear;

/** The loads for which towing and escort gear is designed. */
final class DesignLoads {
  static final String MERGED_HEADINGS =
      "The headings of Tab 3 are merged in our copy. Its second column is read as the one for non-exposed waters.";
  static final String MISALIGNED_ROW =
      "The first row of Tab 2 is misaligned in our copy. It is read as belonging to the tug within 5 miles from shore, so that the bands join.";

  private DesignLoads() {}

  /** Records DL, the design load for the service of a row. */
  static double designLoad(Working w, Row row) {
    Datasheet sheet = row.sheet();
    return switch (Tug.service(row)) {
      case TOWING -> towingLoad(w, sheet, "DL");
      case ESCORT -> escortLoad(w, "DL");
      case BOTH -> {
        towingLoad(w, sheet, "DL_t");
        escortLoad(w, "DL_e");
        yield w.step("DL", "Design load for both towing and escort", "max(DL_t, DL_e)", KN);
      }
    };
  }

  /** Records N: the design load or, on a winch, the brake holding load if that is greater. */
  static double lineTension(Working w, Row row, String clause) {
    designLoad(w, row);
    w.under(clause);
    Optional<Row> winch = Winches.behind(row);
    if (winch.isEmpty()) {
      return w.step("N", "Line tension, not on a winch", "DL", KN);
    }
    w.get(winch.get(), Gear.BRAKE_LOAD);
    return w.step("N", "Line tension", "max(DL, BHL)", KN);
  }

  static double towingLoad(Working w, Datasheet sheet, String symbol) {
    Tug.bollardPull(w, sheet);
    w.under("Ch 1, Sec 3, Tab 2");
    if (w.get(Tug.NOTATION) == Tug.Notation.TUG && w.get(Tug.AREA) == Tug.Area.WITHIN_5_MILES) {
      w.note(MISALIGNED_ROW);
      w.step("DAF_t", "Dynamic factor for towing", "clamp((2600 − T_BP) / 1200, 1.5, 2)", NONE);
    } else {
      w.step("DAF_t", "Dynamic factor for towing", "clamp((3400 − T_BP) / 1200, 2, 2.5)", NONE);
    }
    return w.step(symbol, "Design load for towing", "DAF_t T_BP", KN);
  }

  private static double escortLoad(Working w, String symbol) {
    w.under("Ch 1, Sec 3, Tab 3");
    if (w.get(Tug.NON_EXPOSED)) {
      w.note(MERGED_HEADINGS);
      w.step("DAF_e", "Dynamic factor for escort", "clamp((2000 − T_ESC) / 625, 1.6, 2.4)", NONE);
    } else {
      w.step("DAF_e", "Dynamic factor for escort", "clamp((2000 − T_ESC) / 500, 2, 3)", NONE);
    }
    return w.step(symbol, "Design load for escort", "DAF_e T_ESC", KN);
  }
}
