package org.keelmark.rules.intlreg.polar;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** The glancing impact at each bow station, and the load patch that the greatest values give. */
final class BowLoads {
  private static final Field<Double> DISTANCE =
      Field.number("distanceFromFp", "Distance aft of the forward perpendicular", Unit.M, 0, 225)
          .symbol("x");
  private static final Field<Double> WATERLINE_ANGLE =
      angle("waterlineAngle", "Waterline angle").symbol("α");
  private static final Field<Double> FRAME_ANGLE =
      angle("normalFrameAngle", "Normal frame angle")
          .symbol("β'")
          .help("From the vertical, square to the waterline. Give this or the buttock angle.")
          .orDerived("from the waterline and buttock angles")
          .unasked("Ch 1, 8.2.3.1");
  private static final Field<Double> BUTTOCK_ANGLE =
      angle("buttockAngle", "Buttock angle")
          .symbol("γ")
          .help("From the horizontal.")
          .optional()
          .unasked("it follows from the other two angles");

  static final Table TABLE =
      Table.of("bowStations", "Bow stations", DISTANCE, WATERLINE_ANGLE, FRAME_ANGLE, BUTTOCK_ANGLE)
          .help(
              "Normally four, at the middles of four equal lengths of the bow. Angles are taken at the upper ice waterline.")
          .required();

  private static final String STATION = "Ch 1, 8.2.3.3";
  private static final String PATCH = "Ch 1, 8.2.5.1";
  private static final String PRIMES =
      "The text has lost the primes that tell β' from β. The normal frame angle β' is used throughout, as in IACS UR I2.";
  private static final Check STATION_FORCE =
      Check.of("station-force", "Force at the station", STATION, Unit.MN).reading(PRIMES);
  private static final Check STATION_LINE_LOAD =
      Check.of("station-line-load", "Line load at the station", STATION, Unit.MN_M).reading(PRIMES);
  private static final Check STATION_PRESSURE =
      Check.of("station-pressure", "Pressure at the station", STATION, Unit.MPA).reading(PRIMES);
  private static final Check FORCE =
      Check.of("bow-force", "Design force on the bow", PATCH, Unit.MN);
  private static final Check LINE_LOAD =
      Check.of("bow-line-load", "Design line load on the bow", PATCH, Unit.MN_M);
  private static final Check PRESSURE =
      Check.of("bow-pressure", "Design pressure on the bow", PATCH, Unit.MPA);
  private static final Check WIDTH =
      Check.of("bow-patch-width", "Width of the bow load patch", PATCH, Unit.M);
  private static final Check HEIGHT =
      Check.of("bow-patch-height", "Height of the bow load patch", PATCH, Unit.M);

  private static final Check COUNT =
      Check.of("bow-station-count", "Number of bow stations", "Ch 1, 8.2.3.2");

  private record Station(
      String id, double force, double lineLoad, double pressure, boolean outOfRange) {}

  private BowLoads() {}

  static void validate(Datasheet sheet, Problems problems) {
    double limit = 0.45 * sheet.get(IceFields.WATERLINE_LENGTH);
    for (Row station : sheet.rows(TABLE)) {
      if (Limit.ABOVE.isMet(station.get(DISTANCE), limit)) {
        problems.add(station, DISTANCE, "must not exceed 0.45 L, which is " + Unit.M.format(limit));
      }
      if (!station.has(FRAME_ANGLE)) {
        problems.require(station, BUTTOCK_ANGLE, "unless the normal frame angle is given");
      } else if (station.has(BUTTOCK_ANGLE)) {
        double implied = Working.attempt(station, BowLoads::impliedFrameAngle).orElseThrow();
        if (Math.abs(implied - station.get(FRAME_ANGLE)) > 1) {
          problems.warn(
              station,
              FRAME_ANGLE,
              "is used, but the buttock angle gives " + Unit.DEGREE.format(implied));
        }
      }
    }
  }

  /** Doubts stations that are not spread over a bow, and so may miss its greatest load. */
  static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> stations = sheet.rows(TABLE);
    if (stations.size() < 4) {
      return;
    }
    double foremost = stations.stream().mapToDouble(row -> row.get(DISTANCE)).min().orElseThrow();
    double aftmost = aftmost(sheet);
    long distinct = stations.stream().map(row -> row.get(DISTANCE)).distinct().count();
    if (distinct < 4
        || foremost > 0.3 * aftmost
        || aftmost < 0.05 * sheet.get(IceFields.WATERLINE_LENGTH)) {
      doubts.add(TABLE, "do not lie at the middles of equal lengths of the bow (8.2.3.2)");
    }
  }

  /** How far aft of the forward perpendicular the bow is known to reach. */
  static double aftmost(Datasheet sheet) {
    return sheet.rows(TABLE).stream().mapToDouble(row -> row.get(DISTANCE)).max().orElse(0);
  }

  /** Reports the loads and gives the bow's patch. */
  static Patch check(Datasheet sheet, Findings findings) {
    List<Station> stations = sheet.rows(TABLE).stream().map(row -> station(row, findings)).toList();
    if (stations.size() < 4) {
      findings.check(
          COUNT,
          w ->
              w.atLeast(stations.size(), 4)
                  .orReview(
                      "The bow is normally assessed at four stations. With fewer, its greatest load may be missed."));
    }
    boolean outOfRange = stations.stream().anyMatch(Station::outOfRange);
    BiConsumer<Check, String> report =
        (check, symbol) ->
            findings.check(
                check,
                w ->
                    w.figure(patch(w, stations).symbol(symbol))
                        .reviewIf(outOfRange, Patch.OUT_OF_RANGE));
    report.accept(FORCE, "F");
    report.accept(LINE_LOAD, "Q");
    report.accept(PRESSURE, "P");
    report.accept(WIDTH, "w");
    report.accept(HEIGHT, "b");
    return Working.attempt(sheet, w -> Patch.of("bow load patch", patch(w, stations), outOfRange))
        .orElseThrow();
  }

  private static Station station(Row row, Findings findings) {
    Working loads = Working.attempt(row, w -> loads(w, row)).orElseThrow();
    // Above 10° the buttock angle is below 80° of itself, so only a stated one needs the test.
    boolean outOfRange =
        Limit.AT_MOST.isMet(loads.symbol("β'"), 10) || row.find(BUTTOCK_ANGLE).orElse(0.0) >= 80;
    BiConsumer<Check, String> report =
        (check, symbol) ->
            findings.check(
                check,
                row,
                w ->
                    w.figure(loads(w, row).symbol(symbol))
                        .reviewIf(outOfRange, Patch.OUT_OF_RANGE));
    report.accept(STATION_FORCE, "F");
    report.accept(STATION_LINE_LOAD, "Q");
    report.accept(STATION_PRESSURE, "P");
    return new Station(
        row.id(), loads.symbol("F"), loads.symbol("Q"), loads.symbol("P"), outOfRange);
  }

  private static Working loads(Working w, Row station) {
    PolarClass iceClass = w.get(PolarClass.FIELD);
    iceClass.crushingFactors(w);
    iceClass.flexuralFactor(w);
    if (!station.has(FRAME_ANGLE)) {
      impliedFrameAngle(w);
    }
    w.step("Δkt", "Displacement, at least 5 kt", "max(Δ / 1000, 5)", Unit.of("kt"));
    w.step(
        "fa1",
        "Shape coefficient for crushing",
        "(0.097 − 0.68 (x / L − 0.15)²) α / √β'",
        Unit.NONE);
    w.step("fa2", "Shape coefficient for flexure", "1.2 CFF / (sin(β') CFC Δkt^0.64)", Unit.NONE);
    w.step("fa", "Shape coefficient", "min(fa1, fa2, 0.6)", Unit.NONE);
    w.step("F", "Force", "fa CFC Δkt^0.64", Unit.MN);
    w.step("AR", "Aspect ratio of the patch", "max(7.46 sin(β'), 1.3)", Unit.NONE);
    w.step("Q", "Line load", "F^0.61 CFD / AR^0.35", Unit.MN_M);
    w.step("P", "Pressure", "F^0.22 CFD² AR^0.3", Unit.MPA);
    return w;
  }

  private static double impliedFrameAngle(Working w) {
    return w.step("β'", "Normal frame angle", "atan(sin(α) / tan(γ))", Unit.DEGREE);
  }

  private static Working patch(Working w, List<Station> stations) {
    greatest(w, "F", "force", stations, Station::force, Unit.MN);
    greatest(w, "Q", "line load", stations, Station::lineLoad, Unit.MN_M);
    greatest(w, "P", "pressure", stations, Station::pressure, Unit.MPA);
    w.step("w", "Patch width", "F / Q", Unit.M);
    w.step("b", "Patch height", "Q / P", Unit.M);
    w.step("Pavg", "Average pressure", "F / (b w)", Unit.MPA);
    return w;
  }

  private static void greatest(
      Working w,
      String symbol,
      String name,
      List<Station> stations,
      ToDoubleFunction<Station> load,
      Unit unit) {
    Station worst = Collections.max(stations, Comparator.comparingDouble(load));
    w.value(symbol, "Greatest " + name + ", at " + worst.id(), load.applyAsDouble(worst), unit);
  }

  private static Field<Double> angle(String id, String label) {
    return Field.number(id, label, Unit.DEGREE, 0.1, 89.9).usual(1, 89);
  }
}
