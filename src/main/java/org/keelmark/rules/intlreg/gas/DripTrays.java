package org.keelmark.rules.intlreg.gas;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.LITRE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.Gas;
import org.keelmark.rules.common.gas.piping.Pipe;

/** The protection of the hull where cold liquid may leak. */
final class DripTrays {
  enum Kind implements Choice {
    ELEVATED_TRAY,
    DECK_AREA
  }

  static final Field<Double> BOILING_POINT =
      number("lowestBoilingPoint", "Lowest boiling point of the cargoes", CELSIUS, -273, 200)
          .optional()
          .usual(-200, 40)
          .help("At atmospheric pressure.");

  private static final Field<Kind> KIND =
      Field.choice("kind", "Kind", Kind.class)
          .help("A deck area is insulated, or of steel fit for a secondary barrier.");
  private static final Field<Double> WIDTH =
      number("width", "Width", M, 0, 100).symbol("b").usual(0.3, 30);
  private static final Field<Double> LENGTH =
      number("length", "Length of a tray", M, 0, 100).symbol("l").optional().usual(0.3, 30);
  private static final Field<Double> VOLUME =
      number("volume", "Volume of a tray", LITRE, 0, 1e6).optional();
  private static final Field<Double> COAMING =
      number("coamingHeight", "Height of the coaming round a deck area", MM, 0, 5000)
          .optional()
          .usual(0, 1000);
  private static final Field<Boolean> TO_SIDE =
      flag("reachesSide", "The deck area reaches the ship's side").optional();
  static final Table TABLE =
      Table.of(
          "dripTrays",
          "Drip trays and protected decks",
          KIND,
          WIDTH,
          LENGTH,
          VOLUME,
          COAMING,
          TO_SIDE);

  private static final String CLAUSE = "Ch 18, 6.3.3.15";
  static final Check NEED = Check.of("hull-protection", "Protection of the hull", CLAUSE);
  static final Check SIZE = Check.of("tray-width", "Least width", CLAUSE, M);
  static final Check CAPACITY = Check.of("tray-volume", "Volume of the tray", CLAUSE, LITRE);
  static final Check EDGE = Check.of("tray-coaming", "Height of the coaming", CLAUSE, MM);
  static final Check EXTENT = Check.of("tray-extent", "Extent of the protected deck", CLAUSE);

  private DripTrays() {}

  static void check(Datasheet sheet, Findings findings) {
    if (sheet.find(BOILING_POINT).filter(point -> point >= -30).isPresent()) {
      findings.check(NEED, w -> w.pass("No cargo boils below −30 °C, so none is required."));
      return;
    }
    if (sheet.rows(TABLE).isEmpty()) {
      findings.require(
          TABLE,
          "Unless every cargo boils at −30 °C or above, the hull is to be protected at the shore connections ("
              + CLAUSE
              + ").");
    }
    for (Row tray : sheet.rows(TABLE)) {
      if (tray.get(KIND) == Kind.ELEVATED_TRAY) {
        findings.check(
            SIZE, tray, w -> w.atLeast(w.step("a", "Shorter side", "min(b, l)", M), 1.2));
        findings.check(CAPACITY, tray, w -> w.atLeast(VOLUME, 200));
      } else {
        findings.check(SIZE, tray, w -> w.atLeast(WIDTH, 1.2));
        findings.check(EDGE, tray, w -> w.atLeast(COAMING, 150));
        findings.check(
            EXTENT,
            tray,
            w -> w.holds(w.get(TO_SIDE), "The protected deck is to extend to the ship's side."));
      }
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    sheet
        .rows(TABLE)
        .forEach(tray -> doubts.between(tray, VOLUME, "0", "1000 b l", "a depth of one metre"));
    for (Row pipe : sheet.rows(Pipe.TABLE)) {
      Gas.of(pipe)
          .ifPresent(
              gas ->
                  doubts.between(
                      sheet,
                      BOILING_POINT,
                      -273,
                      gas.boilingPoint().max(),
                      "the products in the pipes"));
      if (pipe.get(Pipe.TEMPERATURE) < -40) {
        doubts.between(sheet, BOILING_POINT, -273, 0, "the design temperature of the pipes");
      }
    }
  }
}
