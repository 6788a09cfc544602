package org.keelmark.rules.intlreg.bulk;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** Hatch covers, coamings and the forecastle of ore, combination and bulk carriers. */
public final class BulkHatch implements Calculator {

  private static final Declaration DECLARATION =
      Declaration.of(
              "intlreg-bulk-hatch",
              "Bulk carrier hatch covers, coamings and forecastle",
              Book.INTLREG)
          .version(2)
          .document("Hatch cover, coaming and forecastle drawings")
          .section("Ship", Dimensions.FREEBOARD_LENGTH, HatchCovers.REDUCED_FREEBOARD)
          .section("Forecastle", Forecastle.HEIGHT, Forecastle.FORE_COAMING, Forecastle.DISTANCE)
          .tables(HatchCovers.TABLE, Coamings.TABLE)
          .checksIn(HatchCovers.class, Cleats.class, Forecastle.class, Coamings.class)
          .readings(HatchCovers.LOST_LIMITS)
          .notChecked(
              "The analysis that gives the stresses and deflection of the primary members, and all buckling (Ch 2, 8.6.3).",
              "Stoppers, welds, local details, and the structure under the coaming stays (Ch 2, 8.6.5, 8.6.8 and 8.6.9).",
              "That every panel and coaming is listed, or has one like it listed.",
              "Cargo on the covers, and the lower loads allowed on superstructure decks.",
              "The position of the forecastle's aft bulkhead, and any breakwater (Ch 2, 8.7.2). Ships under the Common Structural Rules follow those rules instead.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    sheet.rows(HatchCovers.TABLE).forEach(cover -> Cleats.validate(cover, problems));
    sheet.rows(Coamings.TABLE).forEach(coaming -> Coamings.validate(coaming, problems));
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row cover : sheet.rows(HatchCovers.TABLE)) {
      HatchCovers.scrutinise(cover, doubts);
      Cleats.scrutinise(cover, doubts);
    }
    sheet.rows(Coamings.TABLE).forEach(coaming -> Coamings.scrutinise(coaming, doubts));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    HatchCovers.check(sheet, findings);
    Forecastle.check(findings);
    Coamings.check(sheet, findings);
  }
}
