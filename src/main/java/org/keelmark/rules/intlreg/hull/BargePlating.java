package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.hull.Scantlings.CORROSION;
import static org.keelmark.rules.common.hull.Scantlings.GRADE;
import static org.keelmark.rules.common.hull.Scantlings.LENGTH;
import static org.keelmark.rules.common.hull.Scantlings.SPACING;
import static org.keelmark.rules.common.hull.Scantlings.THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.YIELD;
import static org.keelmark.rules.common.hull.Scantlings.materialFactor;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.hull.Scantlings;
import org.keelmark.rules.common.hull.Shell;
import org.keelmark.rules.common.hull.ShellRegion;
import org.keelmark.rules.common.ice.Framing;
import org.keelmark.rules.common.shell.Band;
import org.keelmark.rules.common.shell.Band.Strip;
import org.keelmark.rules.common.shell.Coverage;
import org.keelmark.rules.common.shell.Rectangle;

/** The bottom, side and deck plating of a barge: Ch 5, 10.3.3.1 and 10.3.3.2. */
final class BargePlating {
  static final Field<Double> ADDITION = CORROSION.symbol("tk").help("From Pt 3, Ch 2.");
  static final Field<Boolean> ESP = flag("esp", "Class notation ESP");

  private static final Field<ShellRegion> REGION =
      ShellRegion.FIELD
          .only(region -> region.compareTo(ShellRegion.SIDE) <= 0)
          .help("A raked bottom is bottom. The bilge is checked as bottom.");
  private static final Field<Boolean> CARGO_AREA =
      flag("cargoArea", "In the cargo area").help("For a barge with ESP.");
  private static final String FACTORS =
      "The k of 10.3.3.1 is read as a factor of 1.5 or 1.3, apart from the material factor. A plate takes the greatest pressure anywhere on it.";

  static final Table PLATES =
      Shell.plates(REGION, Framing.SQUARE, SPACING, THICKNESS, GRADE, YIELD, ADDITION);
  static final Table DECKS =
      Table.of(
              "decks",
              "Deck plating",
              Framing.SQUARE,
              SPACING,
              THICKNESS,
              GRADE,
              YIELD,
              ADDITION,
              BargeLoads.DECK_LOAD,
              CARGO_AREA,
              BargeLoads.X_AFT,
              BargeLoads.X_FWD)
          .essential();

  static final Check PLATE = pressure("plate-thickness", "Shell plate under pressure");
  static final Check PLATE_LEAST =
      Check.of("plate-least-thickness", "Least thickness of the shell", "Ch 5, 10.3.3.2", MM);
  static final Check DECK = pressure("deck-thickness", "Deck plate under pressure");
  static final Check DECK_LEAST =
      Check.of("deck-least-thickness", "Least thickness of the deck", "Ch 5, 10.3.3.2", MM);

  private BargePlating() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    Shell.scrutinise(sheet.rows(PLATES), doubts);
    for (Row plate : sheet.rows(PLATES)) {
      if (plate.get(REGION) == ShellRegion.SIDE) {
        doubts.between(plate, Rectangle.Z_HIGH, "0.1 D", "", "its region and the depth");
      }
    }
    for (Row deck : sheet.rows(DECKS)) {
      Rectangle.scrutinise(deck, sheet.get(LENGTH), doubts);
      Scantlings.scrutiniseGrade(deck, doubts);
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> plates = sheet.rows(PLATES);
    for (Row plate : plates) {
      findings.check(PLATE, plate, BargePlating::shell);
      findings.check(PLATE_LEAST, plate, BargePlating::least);
    }
    Shell.coverSide(sheet, plates, findings);
    if (!plates.isEmpty()) {
      runTheLength(
          sheet,
          PLATES,
          plates.stream().filter(plate -> plate.get(REGION).isBelowSide()).toList(),
          "bottom plates",
          findings);
    }
    List<Row> decks = sheet.rows(DECKS);
    for (Row deck : decks) {
      findings.check(DECK, deck, BargePlating::deck);
      findings.check(DECK_LEAST, deck, BargePlating::least);
    }
    if (!decks.isEmpty()) {
      runTheLength(sheet, DECKS, decks, "deck plates", findings);
    }
  }

  /** The pressures are greatest at the ends, so a list of the midship part proves too little. */
  static void runTheLength(
      Datasheet sheet, Table table, List<Row> rows, String name, Findings findings) {
    double length = sheet.get(LENGTH);
    Band run = new Band(List.of(new Strip(0.05 * length, 0.95 * length, 0, 0, 1, 1)));
    List<Rectangle> spans =
        rows.stream()
            .filter(row -> row.has(Rectangle.X_AFT))
            .map(row -> new Rectangle(row.get(Rectangle.X_AFT), row.get(Rectangle.X_FWD), 0, 1))
            .toList();
    if (Coverage.of(run, spans).covered() < 0.99 * run.area()) {
      findings.lacks(table, "The " + name + " that are listed do not run the length of the barge.");
    }
  }

  private static Outcome shell(Working w) {
    if (w.get(REGION).isBelowSide()) {
      BargeLoads.bottom(w);
      return underPressure(w, isTransverseAmidships(w));
    }
    BargeLoads.side(w, w.get(Rectangle.Z_LOW), w.get(Rectangle.Z_HIGH));
    return underPressure(w, false);
  }

  private static Outcome deck(Working w) {
    BargeLoads.deck(w);
    return underPressure(
        w,
        isTransverseAmidships(w)
            || (w.get(Framing.SQUARE) == Framing.LONGITUDINAL && w.get(ESP) && w.get(CARGO_AREA)));
  }

  private static boolean isTransverseAmidships(Working w) {
    double length = w.get(LENGTH);
    return w.get(Framing.SQUARE) == Framing.TRANSVERSE
        && w.symbol("xf") > 0.3 * length
        && w.symbol("xa") < 0.7 * length;
  }

  private static Outcome underPressure(Working w, boolean higherFactor) {
    materialFactor(w);
    w.value("c", "Factor for framing and place", higherFactor ? 1.5 : 1.3, NONE);
    return w.atLeast(THICKNESS, w.step("t_req", "Required thickness", "c s √(p k) + tk", MM));
  }

  private static Outcome least(Working w) {
    materialFactor(w);
    return w.atLeast(THICKNESS, w.step("t_min", "Least thickness", "5 + 0.04 L k + tk", MM));
  }

  private static Check pressure(String id, String title) {
    return Check.of(id, title, "Ch 5, 10.3.3.1", MM)
        .reading(FACTORS)
        .reading(BargeLoads.PRESSURES)
        .reading(BargeLoads.FIGURE);
  }
}
