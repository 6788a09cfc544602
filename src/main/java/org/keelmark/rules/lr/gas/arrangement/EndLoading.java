package org.keelmark.rules.lr.gas.arrangement;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;

/** Loading and unloading over the bow or stern. */
final class EndLoading {
  static final Field<Boolean> FITTED = flag("bowSternLoading", "Bow or stern loading").optional();
  static final Field<Double> INBOARD =
      number("lineInboard", "Least distance of the line inboard", MM, 0, 50_000)
          .optional()
          .help("Outside the cargo area, leaving aside the shore connection athwartships.");
  static final Field<Boolean> PORTABLE = flag("portableLine", "The arrangement is portable");
  static final Field<Boolean> TYPE_1G =
      flag(
          "type1GPastHouse",
          "The line takes a type 1G product past accommodation, service spaces or control stations");
  static final Table OPENINGS =
      Table.of(
          "stationOpenings",
          "Openings of the house at the shore connection",
          Openings.KIND
              .only(kind -> kind != Openings.Kind.WHEELHOUSE)
              .help("A vent is an air intake or outlet."),
          Openings.POSITION
              .only(position -> position != Openings.Position.FAR_END)
              .help(
                  "On the end of the house that faces the shore connection, or on its outboard side."),
          Openings.DISTANCE);

  static final Check PRODUCT = Check.of("line-product", "Products in the line", "3.8.1.1");
  static final Check FIXED = Check.of("line-fixed", "Fixed arrangement", "3.8.2");
  static final Check LINE = Check.of("line-inboard", "Distance of the line inboard", "3.8.3.1", MM);
  static final Check OPENING = Check.of("station-opening", "Position of the opening", "3.8.4", M);

  private EndLoading() {}

  static void check(Datasheet sheet, Findings findings) {
    if (!sheet.has(FITTED)) {
      findings.check(
          FIXED,
          w ->
              w.openIfBlank(
                  w.pass("This depends on whether the ship loads over the bow or stern."),
                  sheet,
                  FITTED));
    } else if (sheet.get(FITTED)) {
      findings.check(
          PRODUCT,
          w ->
              w.holds(
                  !w.get(TYPE_1G),
                  "A line that is led past such spaces may not carry a product that needs a type 1G ship."));
      findings.check(
          FIXED, w -> w.holds(!w.get(PORTABLE), "A portable arrangement is not allowed."));
      findings.check(LINE, w -> w.atLeast(INBOARD, 760));
      sheet
          .rows(OPENINGS)
          .forEach(opening -> findings.check(OPENING, opening, Openings::clearOfFacingEnd));
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> openings = sheet.rows(OPENINGS);
    openings.forEach(opening -> Openings.scrutinise(opening, doubts));
    if (!sheet.find(FITTED).orElse(true)
        && (!openings.isEmpty()
            || sheet.has(INBOARD)
            || sheet.get(PORTABLE)
            || sheet.get(TYPE_1G))) {
      doubts.add(sheet, FITTED, "is answered no, but such an arrangement is described");
    }
  }
}
