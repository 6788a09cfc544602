package org.keelmark.rules.common.polar;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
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

/** The glancing impact at the stations of one end, and the patch that the greatest values give. */
public final class Stations {
  /** How an edition loads the stations of one ship. */
  public interface Impact {
    /** Records F, Q and P. */
    void loads(Working w, Row station);

    /** The caveat on whatever rests on these stations. */
    Caveat caveat(List<Row> stations);
  }

  private record Station(String id, double force, double lineLoad, double pressure) {}

  private static final List<String> FIGURES = List.of("F", "Q", "P", "w", "b");

  private static final Field<Double> WATERLINE_ANGLE =
      angle("waterlineAngle", "Waterline angle").symbol("α");
  private static final Field<Double> FRAME_ANGLE =
      angle("normalFrameAngle", "Normal frame angle")
          .symbol("β'")
          .help("From the vertical, square to the waterline. Give this or the buttock angle.")
          .orDerived("from the waterline and buttock angles")
          .unasked("it follows from the other two angles");
  public static final Field<Double> BUTTOCK_ANGLE =
      angle("buttockAngle", "Buttock angle")
          .symbol("γ")
          .help("From the horizontal.")
          .optional()
          .unasked("it follows from the other two angles");

  private final Edition edition;
  private final String end;
  private final Field<Double> distance;
  private final Table table;
  private final Provision count;

  /** The checks that report the {@link #FIGURES}. */
  private final List<Provision> figures;

  private Stations(
      Edition edition,
      String end,
      Field<Double> distance,
      Table table,
      Provision count,
      List<Provision> figures) {
    this.edition = edition;
    this.end = end;
    this.distance = distance;
    this.table = table;
    this.count = count;
    this.figures = figures;
  }

  /** The bow, under an edition that has loads for vertical sides or one that has none. */
  public static Stations bow(Edition edition, boolean verticalSides) {
    Field<Double> distance =
        distance("distanceFromFp", "Distance aft of the forward perpendicular");
    return new Stations(
        edition,
        "bow",
        distance,
        tableOf("bow", "Bow stations", distance, verticalSides).required(),
        Provision.BOW_STATION_COUNT,
        List.of(
            Provision.BOW_FORCE,
            Provision.BOW_LINE_LOAD,
            Provision.BOW_PRESSURE,
            Provision.BOW_PATCH_WIDTH,
            Provision.BOW_PATCH_HEIGHT));
  }

  /** The stern of a ship that goes astern in ice. */
  public static Stations stern(Edition edition) {
    Field<Double> distance =
        distance("distanceFromAft", "Distance from the aft end of the waterline");
    return new Stations(
        edition,
        "stern",
        distance,
        tableOf("stern", "Stern stations", distance, true),
        Provision.STERN_STATION_COUNT,
        List.of(
            Provision.STERN_FORCE,
            Provision.STERN_LINE_LOAD,
            Provision.STERN_PRESSURE,
            Provision.STERN_PATCH_WIDTH,
            Provision.STERN_PATCH_HEIGHT));
  }

  public Table table() {
    return table;
  }

  public void validate(Datasheet sheet, Problems problems) {
    double limit = 0.45 * sheet.get(IceFields.WATERLINE_LENGTH);
    for (Row station : sheet.rows(table)) {
      if (Limit.ABOVE.isMet(station.get(distance), limit)) {
        problems.add(station, distance, "must not exceed 0.45 L, which is " + Unit.M.format(limit));
      }
      if (!station.has(FRAME_ANGLE)) {
        problems.require(station, BUTTOCK_ANGLE, "unless the normal frame angle is given");
      } else if (station.has(BUTTOCK_ANGLE)) {
        double implied = Working.attempt(station, Stations::impliedFrameAngle).orElseThrow();
        if (Math.abs(implied - station.get(FRAME_ANGLE)) > 1) {
          problems.warn(
              station,
              FRAME_ANGLE,
              "is used, but the buttock angle gives " + Unit.DEGREE.format(implied));
        }
      }
    }
  }

  /**
   * Doubts stations that are not spread over their end of the ship, and so may miss its greatest
   * load.
   */
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> stations = sheet.rows(table);
    if (stations.size() < 4) {
      return;
    }
    double nearest = stations.stream().mapToDouble(row -> row.get(distance)).min().orElseThrow();
    double farthest = reach(sheet);
    long distinct = stations.stream().map(row -> row.get(distance)).distinct().count();
    if (distinct < 4
        || nearest > 0.3 * farthest
        || farthest < 0.05 * sheet.get(IceFields.WATERLINE_LENGTH)) {
      doubts.add(
          table,
          "do not lie at the middles of equal lengths of the %s (%s)"
              .formatted(end, edition.clause(count)));
    }
  }

  /** How far from its end of the ship the region is known to reach. */
  double reach(Datasheet sheet) {
    return sheet.rows(table).stream().mapToDouble(row -> row.get(distance)).max().orElse(0);
  }

  /** The stations that lie nearest the end of the ship: one, unless two share a place. */
  public List<Row> outermost(Datasheet sheet) {
    double least = sheet.rows(table).stream().mapToDouble(row -> row.get(distance)).min().orElse(0);
    return sheet.rows(table).stream().filter(row -> row.get(distance) <= least).toList();
  }

  /** Whether the side leans out by more than 10° there. */
  public static boolean slopes(Row station) {
    double angle =
        station
            .find(FRAME_ANGLE)
            .orElseGet(() -> Working.attempt(station, Stations::impliedFrameAngle).orElseThrow());
    return Limit.ABOVE.isMet(angle, 10);
  }

  /** Reports the loads at each station. */
  public void checkEach(Datasheet sheet, Impact impact, Findings findings) {
    for (Row row : sheet.rows(table)) {
      Caveat caveat = impact.caveat(List.of(row));
      BiConsumer<Provision, String> report =
          (provision, symbol) ->
              findings.check(
                  edition.check(provision),
                  row,
                  w -> {
                    impact.loads(w, row);
                    return caveat.on(w, w.figure(w.symbol(symbol)));
                  });
      report.accept(Provision.STATION_FORCE, "F");
      report.accept(Provision.STATION_LINE_LOAD, "Q");
      report.accept(Provision.STATION_PRESSURE, "P");
    }
  }

  /** Reports and gives the patch. The table must have rows. */
  public Patch check(Datasheet sheet, Impact impact, Findings findings) {
    List<Station> stations = sheet.rows(table).stream().map(row -> station(row, impact)).toList();
    if (stations.size() < 4) {
      findings.check(
          edition.check(count),
          w ->
              w.atLeast(stations.size(), 4)
                  .orReview(
                      "The %s is normally assessed at four stations. With fewer, its greatest load may be missed."
                          .formatted(end)));
    }
    Caveat caveat = impact.caveat(sheet.rows(table));
    for (int i = 0; i < figures.size(); i++) {
      String symbol = FIGURES.get(i);
      findings.check(
          edition.check(figures.get(i)),
          w -> caveat.on(w, w.figure(patch(w, stations).symbol(symbol))));
    }
    return Working.attempt(sheet, w -> Patch.of(end + " load patch", patch(w, stations), caveat))
        .orElseThrow();
  }

  private static Station station(Row row, Impact impact) {
    return Working.attempt(
            row,
            w -> {
              impact.loads(w, row);
              return new Station(row.id(), w.symbol("F"), w.symbol("Q"), w.symbol("P"));
            })
        .orElseThrow();
  }

  /** Records Δkt as it counts at a station. */
  public static void displacement(Working w) {
    w.step("Δkt", "Displacement, at least 5 kt", "max(Δ / 1000, 5)", Unit.of("kt"));
  }

  /** Records F, Q and P on a sloping side. */
  public void slopingSide(Working w, Row station) {
    PolarClass iceClass = w.get(PolarClass.FIELD);
    iceClass.crushingFactors(w, edition);
    iceClass.flexuralFactor(w, edition);
    if (!station.has(FRAME_ANGLE)) {
      impliedFrameAngle(w);
    }
    displacement(w);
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

  private static Table tableOf(
      String end, String label, Field<Double> distance, boolean verticalSides) {
    return Table.of(
            end + "Stations",
            label,
            distance,
            WATERLINE_ANGLE,
            verticalSides
                ? FRAME_ANGLE
                    .usual(0.1, 89)
                    .help(FRAME_ANGLE.help() + " Enter a vertical side as 0.1°.")
                : FRAME_ANGLE,
            verticalSides ? BUTTOCK_ANGLE.usual(1, 89.9) : BUTTOCK_ANGLE)
        .help(
            "Normally four, at the middles of four equal lengths of the %s. Angles are taken at the upper ice waterline."
                .formatted(end));
  }

  private static Field<Double> distance(String id, String label) {
    return Field.number(id, label, Unit.M, 0, 225).symbol("x");
  }

  private static Field<Double> angle(String id, String label) {
    return Field.number(id, label, Unit.DEGREE, 0.1, 89.9).usual(1, 89);
  }
}
