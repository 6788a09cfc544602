package org.keelmark.rules.intlreg.fishing;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.Weather;

/** Stability, shell, fish holds, drainage and freeboard of a fishing vessel. */
public final class FishingVessel implements Calculator {
  private static final Part STABILITY =
      Part.of("stability", "Stability")
          .tables(Stability.CONDITIONS, GzCurve.TABLE, DeckWater.TABLE)
          .fields(Stability.ICE)
          .checksIn(Stability.class, DeckWater.class);
  private static final Part CLOSING =
      Part.of("closing", "Freeboard, openings and freeing ports")
          .tables(Openings.TABLE, Drainage.WELLS)
          .fields(Freeboard.FREEBOARD)
          .checks(Freeboard.LEAST, Freeboard.CLOSED);

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-fishing-vessel", "Fishing vessel", Book.INTLREG)
          .version(2)
          .document("Stability booklet, shell expansion, and hold, bilge and freeboard plans")
          .section(
              "Ship",
              Ship.NOTATION,
              Freeboard.NORWEGIAN,
              Ship.LENGTH,
              Ship.FREEBOARD_LENGTH,
              Ship.OVERALL,
              Ship.BREADTH,
              Freeboard.BLOCK)
          .section(
              "Bow and freeboard",
              Freeboard.BOW,
              Freeboard.FREEBOARD,
              Freeboard.LIVE_FISH,
              Freeboard.SHEER,
              Freeboard.FORECASTLE_LENGTH,
              Freeboard.FORECASTLE_HEIGHT,
              Freeboard.SUPERSTRUCTURE)
          .section(
              "Rolling and icing",
              Weather.SHARP_BILGE,
              Weather.KEEL_AREA,
              Stability.ICING,
              Stability.DECK_AREA,
              Stability.LATERAL_AREA,
              Stability.ICE)
          .section("Holds for fish in bulk", Holds.BREADTH, Bulkhead.COUNT)
          .tables(
              Stability.CONDITIONS,
              GzCurve.TABLE,
              DeckWater.TABLE,
              Plates.TABLE,
              Holds.TABLE,
              Holds.BINS,
              Boards.TABLE,
              Members.TABLE,
              Drainage.DECKS,
              Drainage.WELLS,
              Openings.TABLE)
          .checksIn(
              Stability.class,
              DeckWater.class,
              Freeboard.class,
              Plates.class,
              Holds.class,
              Boards.class,
              Members.class,
              Drainage.class,
              Openings.class)
          .parts(
              Part.of("bow", "Bow and forecastle")
                  .fields(Freeboard.BOW, Freeboard.FORECASTLE_LENGTH)
                  .checks(
                      Freeboard.BOW_HEIGHT,
                      Freeboard.BOW_HEIGHT_N,
                      Freeboard.LENGTH,
                      Freeboard.HEIGHT),
              STABILITY,
              Part.of("shell", "Shell plating").tables(Plates.TABLE),
              Part.of("bulkheads", "Bulkheads of holds for fish in bulk")
                  .tables(Holds.TABLE, Boards.TABLE, Members.TABLE)
                  .checks(Holds.LONGITUDINAL),
              Part.of("drainage", "Drainage of holds and working decks")
                  .tables(Holds.TABLE, Holds.BINS, Drainage.DECKS),
              CLOSING)
          .readings(Members.SECOND_FACTOR, Plates.THINNER_AS_PRINTED, Ship.UNDEFINED_LENGTH)
          .notChecked(
              "That the conditions listed are all the standard ones, and the GZ curves themselves (Ch 4, 1.6.2, 1.6.4).",
              "The height of the ice, roll reduction tanks, cranes and forces from fishing gear; whether water on deck must be assumed (Ch 4, 1.6.5 to 1.6.9).",
              "The Norwegian stability rules for the notation (N), and fire safety (Ch 4, Sec 7, 1.7).",
              "Main class scantlings and buckling, bulwark stays and rubbing bars (Pt 3; Ch 4, Sec 2).",
              "Bolts, guides, brackets and welds of hold bulkheads (Ch 4, 4.2.3 to 4.2.9).",
              "Bilge piping, the main bilge line's diameter for hold suctions, and the number and place of deck wells (Ch 4, Sec 3, Sec 5).",
              "Closing appliances, machinery space ventilators and ordinary freeing ports (Ch 4, Sec 6; Pt 4).",
              "The greater freeboard needed with drainage flaps or a low deck, and drainage of a weather deck that is not listed as a well (Ch 4, 5.1.2.8, 6.1.1.3, 6.2.1.17).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    GzCurve.refuseRepeats(sheet, GzCurve.TABLE, problems);
    GzCurve.refuseRepeats(sheet, DeckWater.TABLE, problems);
    sheet.rows(Plates.TABLE).forEach(plate -> Steel.validate(plate, problems));
    sheet.rows(Members.TABLE).forEach(member -> Steel.validate(member, problems));
    if (!sheet.rows(Boards.TABLE).isEmpty() || !sheet.rows(Members.TABLE).isEmpty()) {
      problems.require(sheet, Bulkhead.COUNT, "to check boards and bulkhead members");
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Consistency.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Stability.check(sheet, findings);
    Freeboard.check(sheet, findings);
    sheet.rows(Plates.TABLE).forEach(plate -> Plates.check(plate, findings));
    Holds.check(sheet, findings);
    sheet.rows(Boards.TABLE).forEach(board -> Boards.check(board, findings));
    sheet.rows(Members.TABLE).forEach(member -> Members.check(member, findings));
    Drainage.check(sheet, findings);
    sheet.rows(Openings.TABLE).forEach(opening -> Openings.check(opening, findings));
    Plates.askForRows(sheet, findings);
    Members.askForRows(sheet, findings);
    double length = sheet.get(Ship.LENGTH);
    // The load line length seldom exceeds the rule length by a tenth.
    if (!sheet.has(Ship.FREEBOARD_LENGTH) && length < 45 && 1.1 * length >= 45) {
      for (Part part : List.of(STABILITY, CLOSING)) {
        findings.lacks(
            part,
            "Give the load line length. From 45 m the wind pressure and the heights of ventilators are greater.");
      }
    }
  }
}
