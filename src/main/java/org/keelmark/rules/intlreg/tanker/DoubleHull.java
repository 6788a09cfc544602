package org.keelmark.rules.intlreg.tanker;

import static java.util.Objects.requireNonNull;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.T_M3;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.intlreg.ship.Dimensions;
import org.keelmark.rules.picture.Picture;

/** The protection of an oil carrier's tanks by double sides and a double bottom or a mid-deck. */
final class DoubleHull {
  static final Field<Boolean> HEAVY_OIL =
      flag("heavyGradeOil", "Carries heavy grade oil")
          .help("As MARPOL Annex I, regulation 21 defines it.");
  static final Field<Double> MID_DECK =
      number("midDeckHeight", "Height of the mid-deck above base", M, 0, 40)
          .symbol("zm")
          .help("Only where a mid-deck takes the place of the double bottom.")
          .orNone(new Fitting("midDeck", "Mid-deck"));
  static final Field<Double> LEAST_DRAUGHT =
      number("minimumDraught", "Least operating draught", M, 0, 40)
          .symbol("dn")
          .optional()
          .help("In any expected loading condition.");
  static final Field<Double> DENSITY =
      number("cargoDensity", "Greatest cargo density", T_M3, 0.6, 1.2).symbol("ρc").optional();
  static final Field<Double> VALVE_SETTING =
      number("pvSetPressure", "Highest setting of the P/V valves", BAR, 0, 0.7)
          .usual(0.05, 0.7)
          .symbol("δp")
          .optional();

  private static final double SINGLE_SIDE_VOLUME = 700;

  static final Check SIDE_WIDTH =
      Check.of("double-side-width", "Width of the double side", "Ch 3, 3.3.2.1 and 3.3.2.2", M);
  static final Check SINGLE_SIDE =
      Check.of(
              "single-side-tank-volume",
              "Volume of a tank that needs no double side",
              "Ch 3, 3.3.2.1 b)",
              M3)
          .reading(
              "The sentence is garbled. It is read as 700 m³ at most for each tank, as in MARPOL Annex I, regulation 19.6.2.");
  static final Check BOTTOM_HEIGHT =
      Check.of(
          "double-bottom-height", "Height of the double bottom", "Ch 3, 3.3.2.1 and 3.3.2.2", M);
  static final Check BALANCE =
      Check.of("hydrostatic-balance", "Cargo pressure on a single bottom", "Ch 3, 3.3.2.3", KN_M2)
          .reading("The clause's reference to \"201\" is read as 3.3.2.2.");
  static final Check WING_WIDTH =
      Check.of(
          "wing-tank-width",
          "Wing tanks of a small ship without a double bottom",
          "Ch 3, 3.3.2.3",
          M);
  static final Check WELL_CLEARANCE =
      Check.of("suction-well-clearance", "Clearance under the suction well", "Ch 3, 3.3.2.4", M);
  static final Check MID_DECK_LOW =
      Check.of("mid-deck-height-min", "Least height of the mid-deck", "Ch 3, 3.3.2.3", M);
  static final Check MID_DECK_HIGH =
      Check.of("mid-deck-height-max", "Greatest height of the mid-deck", "Ch 3, 3.3.2.3", M);

  private DoubleHull() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, LEAST_DRAUGHT, "", "0.85 D", "the depth");
    for (Row tank : sheet.rows(OilTanks.TABLE)) {
      if (hasSingleBottom(tank)) {
        doubts.between(
            tank,
            OilTanks.CARGO_HEIGHT,
            sheet.has(MID_DECK) ? "0.85 zm" : "0.85 D",
            "",
            "the height of the deck over the tank");
        if (tank.get(OilTanks.BOTTOM) > 0) {
          doubts.add(tank, OilTanks.CARGO_HEIGHT, "is given, but the tank lies clear of the shell");
        }
      }
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    double deadweight = sheet.get(Dimensions.DEADWEIGHT);
    List<Row> tanks = sheet.rows(OilTanks.TABLE);
    if (deadweight < 600) {
      findings.remark("Below 600 t deadweight no double hull is required.");
      findings.draw(() -> picture(sheet, Map.of(), Map.of()));
      return;
    }
    boolean singleBottom = tanks.stream().anyMatch(DoubleHull::hasSingleBottom);
    boolean singleSide =
        deadweight < 5000
            && tanks.stream().allMatch(tank -> tank.get(OilTanks.VOLUME) <= SINGLE_SIDE_VOLUME)
            && !sheet.get(HEAVY_OIL);
    Map<Row, Double> sides = new HashMap<>();
    Map<Row, Double> bottoms = new HashMap<>();
    for (Row tank : tanks) {
      sides.put(tank, singleSide ? singleSide(tank, findings) : side(tank, findings));
      if (singleBottom && deadweight < 5000) {
        findings.check(WING_WIDTH, tank, w -> w.atLeast(OilTanks.SIDE, width(w, false)));
      }
      bottoms.put(tank, bottom(tank, findings));
    }
    findings.draw(() -> picture(sheet, sides, bottoms));
    if (singleBottom && sheet.has(MID_DECK)) {
      findings.check(
          MID_DECK_LOW,
          w -> w.atLeast(MID_DECK, w.step("z_min", "Least height", "min(B / 6, 6)", M)));
      findings.check(
          MID_DECK_HIGH, w -> w.atMost(MID_DECK, w.step("z_max", "Greatest height", "0.6 D", M)));
    }
  }

  static double height(Working w) {
    return w.step(
        "h",
        "Least height of the double bottom",
        isSmall(w) ? "max(B / 15, 0.76)" : "clamp(B / 15, 1, 2)",
        M);
  }

  private static Picture picture(
      Datasheet sheet, Map<Row, Double> sides, Map<Row, Double> bottoms) {
    HalfSections sections = new HalfSections(sheet, 0, 0);
    for (Row tank : sheet.rows(OilTanks.TABLE)) {
      sections.add(
          tank.id(),
          tank.get(OilTanks.SIDE),
          tank.get(OilTanks.BOTTOM),
          sides.getOrDefault(tank, 0.0),
          bottoms.getOrDefault(tank, 0.0));
    }
    return sections.picture();
  }

  private static boolean hasSingleBottom(Row tank) {
    return tank.has(OilTanks.CARGO_HEIGHT);
  }

  /** Gives the distance required, which is none. */
  private static double singleSide(Row tank, Findings findings) {
    findings.check(
        SINGLE_SIDE,
        tank,
        w -> {
          w.get(HEAVY_OIL);
          return w.atMost(OilTanks.VOLUME, SINGLE_SIDE_VOLUME);
        });
    return 0;
  }

  /** Gives the distance required, for the picture. */
  private static double side(Row tank, Findings findings) {
    return requireNonNull(
        findings
            .check(SIDE_WIDTH, tank, w -> w.atLeast(OilTanks.SIDE, width(w, isSmall(w))))
            .required());
  }

  /** Gives the distance required, for the picture. */
  private static double bottom(Row tank, Findings findings) {
    double required = 0;
    if (hasSingleBottom(tank)) {
      findings.check(
          BALANCE,
          tank,
          w ->
              w.atMost(
                  w.step("p_c", "Cargo and vapour pressure", "1.1 hc ρc × 9.81 + 100 δp", KN_M2),
                  w.step("p_s", "Sea pressure", "dn × 1.025 × 9.81", KN_M2)));
    } else {
      required =
          requireNonNull(
              findings
                  .check(BOTTOM_HEIGHT, tank, w -> w.atLeast(OilTanks.BOTTOM, height(w)))
                  .required());
    }
    if (!hasSingleBottom(tank) && tank.has(OilTanks.WELL)) {
      findings.check(
          WELL_CLEARANCE,
          tank,
          w -> {
            height(w);
            return w.atLeast(OilTanks.WELL, w.step("h_w", "Least clearance", "0.5 h", M));
          });
    }
    return required;
  }

  private static double width(Working w, boolean small) {
    return w.step(
        "w",
        "Least width of the double side",
        small ? "max(0.4 + 2.4 DW / 20000, 0.76)" : "clamp(0.5 + DW / 20000, 1, 2)",
        M);
  }

  private static boolean isSmall(Working w) {
    return w.get(Dimensions.DEADWEIGHT) < 5000;
  }
}
