package org.keelmark.rules.common.gas.plan;

import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;

import java.time.LocalDate;
import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.ShipType;
import org.keelmark.rules.common.gas.TankType;

/** What the Code asks of the ship as a whole, and of a type 2PG ship's tanks. */
public final class ShipChecks {
  static final LocalDate REVISED_CODE = LocalDate.of(2016, 7, 1);

  public static final Check EDITION =
      Check.of("code-edition", "Edition of the Code for the keel date", "1.1.2");
  public static final Check PG_LENGTH =
      Check.of("2pg-length", "Length of a type 2PG ship", "2.1.2.3", M);
  public static final Check PG_TANK =
      Check.of("2pg-tank-type", "Tank type in a type 2PG ship", "2.1.2.3");
  public static final Check PG_MARVS =
      Check.of("2pg-marvs", "Relief valve setting in a type 2PG ship", "2.1.2.3", BAR);
  public static final Check PG_TEMPERATURE =
      Check.of("2pg-temperature", "Design temperature in a type 2PG ship", "2.1.2.3", CELSIUS);
  public static final Check DOUBLE_BOTTOM =
      Check.of("double-bottom", "Double bottom", "3.1.4.1, LR 3.1-01");
  public static final Check DOUBLE_SIDE = Check.of("double-side", "Side tanks", "3.1.4.2");
  public static final Check CHLORINE_TOTAL =
      Check.of("chlorine-total-volume", "Total tank volume of a chlorine carrier", "17.14.1.1", M3);

  private ShipChecks() {}

  static void check(GasTankPlan book, Datasheet sheet, List<PlanTank> tanks, GasFindings findings) {
    book.checkHull(sheet, tanks, findings);
    if (sheet.get(PlanShip.TYPE) == ShipType.TYPE_2PG) {
      findings.check(PG_LENGTH, w -> w.atMost(GasShip.LENGTH, 150));
      tanks.forEach(tank -> pressurised(tank.row(), findings));
    }
    if (sheet.rows(Cargoes.TABLE).stream()
        .map(book.products()::idOf)
        .anyMatch(Product.CHLORINE::equals)) {
      double total = tanks.stream().mapToDouble(tank -> tank.row().get(GasTank.VOLUME)).sum();
      findings.check(
          CHLORINE_TOTAL,
          w -> w.atMost(w.value("ΣV", "Volume of all cargo tanks", total, M3), 1200));
    }
  }

  static void checkHull(
      GasTankPlan book, Datasheet sheet, List<PlanTank> tanks, GasFindings findings) {
    if (sheet.has(PlanShip.KEEL_LAID)) {
      findings.check(EDITION, w -> edition(w, book.firstKeelDate()));
    }
    boolean barrier = tanks.stream().anyMatch(PlanTank::needsBarrier);
    if (barrier || book.alwaysWantsDoubleBottom()) {
      findings.check(
          DOUBLE_BOTTOM,
          w ->
              w.holds(w.get(PlanShip.DOUBLE_BOTTOM) > 0, "The holds are to have a double bottom.")
                  .orReviewIf(
                      !barrier,
                      "No tank needs a secondary barrier, so only the society's general hull rules ask for one."));
    }
    if (tanks.stream().anyMatch(tank -> tank.needsBarrier() && tank.lowestBoilingPoint() < -55)) {
      findings.check(
          DOUBLE_SIDE,
          w ->
              w.holds(
                  w.get(PlanShip.DOUBLE_SIDE),
                  "Cargo below −55 °C in a tank that needs a secondary barrier calls for side tanks."));
    }
  }

  private static Outcome edition(Working w, LocalDate first) {
    LocalDate keel = w.get(PlanShip.KEEL_LAID);
    if (keel.isBefore(first)) {
      return w.review(
          "The keel is older than this edition of the Code; an earlier one governs the ship.");
    }
    return keel.isBefore(REVISED_CODE)
        ? w.pass("The edition of the Code in this book governs a keel of this date.")
        : w.review(
            "The revised Code of 2016 governs a keel of this date, and this book does not hold it.");
  }

  private static void pressurised(Row tank, GasFindings findings) {
    findings.check(
        PG_TANK,
        tank,
        w -> w.holds(w.get(GasTank.TYPE) == TankType.TYPE_C, "Every tank is to be of type C."));
    findings.check(PG_MARVS, tank, w -> w.atLeast(GasTank.MARVS, 7));
    findings.check(PG_TEMPERATURE, tank, w -> w.atLeast(Tanks.DESIGN_TEMPERATURE, -55));
  }
}
