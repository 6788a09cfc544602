package org.keelmark.rules.intlreg.lfl;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.hull.Scantlings.BREADTH;
import static org.keelmark.rules.common.hull.Scantlings.LENGTH;
import static org.keelmark.rules.common.hull.Scantlings.statement;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.tank.Peaks;
import org.keelmark.rules.common.tank.TankLayout;
import org.keelmark.rules.common.tank.TankShape;
import org.keelmark.rules.picture.Picture;

/** Where the cargo tanks may lie: Ch 5, 8.2.1. */
final class Tanks {
  enum Notation implements Choice {
    LFL,
    LFL_STAR;

    @Override
    public String label() {
      return this == LFL ? "LFL" : "LFL*";
    }
  }

  private enum Top implements Choice {
    COFFERDAM("Under a cofferdam or a pump room"),
    FORWARD_DECK("Reaches the deck forward of the superstructure, where no dry cargo is handled"),
    DECK("Reaches the deck elsewhere"),
    ON_DECK("Stands on the open deck");

    private final String label;

    Top(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }
  }

  /** The flash point in °C below which a cargo needs LFL*, and a tank a double skin. */
  private static final double VOLATILE = 43;

  private static final double FROM_SHELL = 0.76;
  private static final String DRAWING = "only the picture needs it";

  static final Field<Notation> NOTATION = choice("notation", "Notation", Notation.class);
  static final Field<?>[] FIELDS = {Peaks.AFT_PEAK.optional(), Peaks.COLLISION.optional()};

  private static final Field<Double> FLASH_POINT =
      number("flashPoint", "Lowest flash point of its cargoes", CELSIUS, -150, 300).usual(-50, 60);
  private static final Field<Double> SIDE =
      figure("sideDistance", "Least horizontal distance from the shell", M, 45)
          .help("Of the tank's side, or of any pipe that leads from the tank.");
  private static final Field<Top> TOP = choice("top", "Top of the tank", Top.class);
  private static final Field<Boolean> COFFERDAMS =
      statement("cofferdams", "Cofferdams at its sides, ends and bottom")
          .help(
              "None is needed at the bottom shell or a pump room, nor at the side shell for a flash point of 43 °C or more. Other tanks count, but not those for fresh water or lubricating oil.");
  private static final Field<Boolean> CLEAR =
      statement("clearOfAccommodation", "Clear of accommodation and engine room")
          .help("The tank is not within them, and neither it nor its cofferdams lie under them.");
  private static final Field<Double> CENTRE =
      number("yCentre", "Centre, to port of the centreline", M, -45, 45)
          .symbol("y")
          .optional()
          .unasked(DRAWING);
  private static final Field<Double> WIDTH =
      number("width", "Width", M, 0.1, 90).symbol("b").optional().unasked(DRAWING);
  static final Table TABLE =
      Table.of(
              "tanks",
              "Tanks for low flash point liquids",
              FLASH_POINT,
              Peaks.AFT_END,
              Peaks.FORE_END,
              SIDE,
              TOP,
              COFFERDAMS,
              CLEAR,
              CENTRE,
              WIDTH)
          .essential();

  private static final Check CARGO =
      Check.of("flash-point", "Flash point that the notation allows", "Ch 5, 8.1.1.3", CELSIUS);
  private static final Check SAFE_SPACES =
      Check.of(
          "tank-clear-of-accommodation",
          "Tank clear of accommodation and engine room",
          "Ch 5, 8.2.1.1");
  private static final Check SURROUNDED =
      Check.of("tank-cofferdams", "Cofferdams round the tank", "Ch 5, 8.2.1.2 and 8.2.1.5");
  private static final Check SHELL =
      Check.of("shell-distance", "Distance from the shell", "Ch 5, 8.2.1.2 and 8.2.1.4", M);
  private static final Check DECK =
      Check.of("tank-top", "Top of the tank", "Ch 5, 8.2.1.2 to 8.2.1.4");
  private static final Check LOCATION =
      Check.of("tank-location", "Tank clear of the peaks", "Ch 5, 8.2.1.6");
  private static final Check DECK_TANK =
      Check.of("deck-tank", "Tank on the open deck", "Ch 5, 8.2.1.8");

  private Tanks() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    Peaks.scrutinise(sheet, TABLE, doubts);
    List<Row> tanks = sheet.rows(TABLE);
    for (Row tank : tanks) {
      doubts.between(tank, SIDE, "", "0.5 B", "the breadth");
      doubts.between(
          tank, SIDE, "", "B / 2 − abs(y) − b / 2 + 0.02", "the tank's centre and width");
    }
    if (sheet.get(NOTATION) == Notation.LFL_STAR
        && !tanks.isEmpty()
        && tanks.stream().noneMatch(Tanks::isVolatile)) {
      doubts.add(TABLE, "have no flash point below 43 °C, although the notation is LFL*");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    for (Row tank : sheet.rows(TABLE)) {
      if (sheet.get(NOTATION) == Notation.LFL) {
        findings.check(CARGO, tank, Demand.atLeast(FLASH_POINT, VOLATILE));
      }
      findings.check(
          SAFE_SPACES,
          tank,
          w ->
              w.holds(
                  w.get(CLEAR),
                  "No tank may lie within the accommodation or the engine room, and no tank or cofferdam under them."));
      if (isVolatile(tank)) {
        findings.check(
            SHELL,
            tank,
            Demand.atLeast(SIDE, FROM_SHELL)
                .softIf(
                    tank.get(TOP) == Top.ON_DECK,
                    "A tank on the open deck is specially considered."));
      }
      if (tank.get(TOP) == Top.ON_DECK) {
        findings.check(
            DECK_TANK, tank, w -> w.review("A tank on the open deck is specially considered."));
      } else {
        inHull(tank, findings);
      }
    }
    if (!sheet.rows(TABLE).isEmpty()) {
      findings.draw(() -> picture(sheet));
    }
  }

  /** Whether any tank is known to hold what only LFL* allows. */
  static boolean hasVolatileCargo(Datasheet sheet) {
    return sheet.get(NOTATION) == Notation.LFL_STAR
        || sheet.rows(TABLE).stream().anyMatch(Tanks::isVolatile);
  }

  private static void inHull(Row tank, Findings findings) {
    findings.check(
        LOCATION,
        tank,
        w ->
            w.holds(
                w.get(Peaks.AFT_END) > w.get(Peaks.AFT_PEAK)
                    && w.get(Peaks.FORE_END) < w.get(Peaks.COLLISION),
                "A peak may be neither a cargo tank nor its cofferdam, so the tank must stop short of both peak bulkheads."));
    findings.check(
        SURROUNDED,
        tank,
        w -> w.holds(w.get(COFFERDAMS), "The tank is to be surrounded by cofferdams."));
    if (isVolatile(tank)) {
      findings.check(
          DECK,
          tank,
          w ->
              w.holds(
                  w.get(TOP) != Top.DECK,
                  "Below 43 °C, a tank may reach the deck only forward of the superstructure, where no dry cargo is handled."));
    }
  }

  private static boolean isVolatile(Row tank) {
    return tank.get(FLASH_POINT) < VOLATILE;
  }

  private static Picture picture(Datasheet sheet) {
    TankLayout layout = new TankLayout(sheet.get(LENGTH), sheet.get(BREADTH));
    List<Row> placed =
        sheet.rows(TABLE).stream().filter(tank -> tank.has(CENTRE) && tank.has(WIDTH)).toList();
    for (Row tank : placed) {
      double aft = tank.get(Peaks.AFT_END);
      double fore = tank.get(Peaks.FORE_END);
      layout.tank(tank.id(), TankShape.PRISMATIC, aft, fore, tank.get(CENTRE), tank.get(WIDTH));
      if (isVolatile(tank)) {
        layout.limit(aft, fore, FROM_SHELL);
      }
    }
    return layout.picture(
        placed.size() == sheet.rows(TABLE).size()
            ? "Cargo tanks from above"
            : "Cargo tanks from above, where their centre and width are given");
  }
}
