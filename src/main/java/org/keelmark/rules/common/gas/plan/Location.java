package org.keelmark.rules.common.gas.plan;

import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Check;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.ShipType;
import org.keelmark.rules.common.tank.DamageExtents;

/** How far a tank must lie from the shell. */
public final class Location {
  public static final Check SIDE =
      Check.of("tank-side-distance", "Distance from the side", "2.6.1.1", M);
  public static final Check BOTTOM =
      Check.of("tank-bottom-distance", "Height above the bottom", "2.6.1", M);
  public static final Check SHELL =
      Check.of("tank-shell-distance", "Least distance to the shell", "2.6.1", M);
  public static final Check SHELL_2016 =
      Check.of(
              "tank-shell-distance-2016",
              "Least distance to the shell under the revised Code",
              "IGC Code 2016, 2.4.1",
              M)
          .reading(
              "The revised Code is not in this book, and this distance has not been verified against its text.");
  public static final Check WELL =
      Check.of("suction-well", "Height of the suction well", "2.6.3", M);

  public static final Check AGREEMENT =
      Check.of("tank-distances-agree", "The distances entered agree", "2.6.1", M);

  private Location() {}

  static void check(GasTankPlan book, PlanTank tank, GasFindings findings) {
    Row row = tank.row();
    if (book.locationType(tank) == ShipType.TYPE_1G) {
      findings.check(
          SIDE, row, w -> w.atLeast(w.get(Tanks.SIDE_DISTANCE), DamageExtents.sidePenetration(w)));
    }
    findings.check(BOTTOM, row, w -> w.atLeast(tank.height(w), DamageExtents.gasBottomHeight(w)));
    book.checkShellDistance(tank, findings);
    if (row.has(Tanks.WELL)) {
      findings.check(WELL, row, w -> well(w, book, tank));
    }
  }

  static void checkShell(PlanTank tank, GasFindings findings) {
    Row row = tank.row();
    findings.check(SHELL, row, w -> w.atLeast(Tanks.SHELL_DISTANCE, DamageExtents.SHELL_CLEARANCE));
    checkAgreement(row, findings);
    if (row.sheet()
        .find(PlanShip.KEEL_LAID)
        .filter(keel -> !keel.isBefore(ShipChecks.REVISED_CODE))
        .isPresent()) {
      findings.check(
          SHELL_2016,
          row,
          w ->
              w.atLeast(Tanks.SHELL_DISTANCE, revisedDistance(w, tank))
                  .orReview("Check the distance against the revised Code itself."));
    }
  }

  private static double revisedDistance(Working w, PlanTank tank) {
    if (tank.locationType() == ShipType.TYPE_3G) {
      return w.value("d", "Least distance for the products of a type 3G ship", 0.8, M);
    }
    double volume = w.get(GasTank.VOLUME);
    if (volume <= 1000) {
      return w.value("d", "Least distance for a tank of up to 1000 m³", 0.8, M);
    }
    return w.step(
        "d",
        "Least distance",
        volume < 5000 ? "0.75 + 0.2 V / 4000" : "min(2, 0.8 + V / 25000)",
        M);
  }

  private static Outcome well(Working w, GasTankPlan book, PlanTank tank) {
    double height = book.protectedHeight(w, tank.row().sheet());
    if (book.locationType(tank) == ShipType.TYPE_1G) {
      return w.note("The well of a tank for type 1G products may not enter the protected height.")
          .atLeast(Tanks.WELL, height);
    }
    if (w.get(PlanShip.DOUBLE_BOTTOM) == 0) {
      return book.wellInSingleBottom(w);
    }
    return w.atLeast(
        Tanks.WELL, w.step("z", "Lowest level of a well", "min(v, h − min(0.25 h, 0.35))", M));
  }

  /** An overstated least distance must not hide a side or bottom that is too near the shell. */
  private static void checkAgreement(Row tank, GasFindings findings) {
    double bottom = tank.get(Tanks.BOTTOM_DISTANCE);
    double nearest = Math.min(bottom, tank.find(Tanks.SIDE_DISTANCE).orElse(bottom));
    if (Limit.BELOW.isMet(
        nearest, Math.min(tank.get(Tanks.SHELL_DISTANCE), DamageExtents.SHELL_CLEARANCE))) {
      findings.check(
          AGREEMENT,
          tank,
          w ->
              w.atLeast(
                      w.value("d", "The lesser of the side and bottom distances", nearest, M),
                      DamageExtents.SHELL_CLEARANCE)
                  .orReview(
                      "This is less than the least distance to the shell that is entered. Check both against the drawing."));
    }
  }
}
