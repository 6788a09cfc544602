package org.keelmark.rules.bv.offshore;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.tank.Peaks.AFT_END;
import static org.keelmark.rules.common.tank.Peaks.AFT_PEAK;
import static org.keelmark.rules.common.tank.Peaks.COLLISION;
import static org.keelmark.rules.common.tank.Peaks.FORE_END;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.stability.Conditions;
import org.keelmark.rules.common.tank.Peaks;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Shape;

/** The oil cargo tanks of a supply vessel. */
public final class SupplyTanks implements Calculator {
  private static final String MISPRINTED_RATIO =
      "Tab 1 prints b/B < 1/3 for this tank. It is read as 1/5, as in the row above.";

  private enum Layout implements Choice {
    NO_BULKHEAD,
    CENTRELINE_BULKHEAD,
    WING,
    CENTRE_TANK,
    CENTRE_TANK_DIVIDED
  }

  private static final Fitting PUMP_ROOM = new Fitting("pumpRoom", "Cargo pump room");

  private static final Field<Double> BREADTH =
      Particulars.BREADTH.symbol("B").sameAs(Particulars.BREADTH);
  private static final Field<Double> ROOM =
      number("pumpRoomVolume", "Gross volume of the pump room", M3, 0, 100_000)
          .usual(5, 3000)
          .symbol("V")
          .orNone(PUMP_ROOM);
  private static final Field<Double> AIR =
      number("pumpRoomAirFlow", "Ventilation of the pump room", M3_H, 0, 5_000_000)
          .orNone(PUMP_ROOM);
  private static final Field<Layout> LAYOUT =
      choice("layout", "Longitudinal bulkheads", Layout.class)
          .help(
              "Wing and centre tanks lie beside or between two or more bulkheads. A divided centre tank also has one on the centreline.");
  private static final Field<Double> CAPACITY =
      number("capacity", "Capacity", M3, 0, 100_000).drawn("V", "vol", "volume");
  private static final Field<Double> SIDE =
      number("sideDistance", "From the shell to the tank's outer bulkhead", M, 0, 45)
          .symbol("b")
          .orElse(0.0);
  private static final Field<Double> VENT =
      number("ventHeight", "Vent above the weather deck", MM, 0, 50_000)
          .usual(100, 20_000)
          .optional();
  private static final Table TANKS =
      Table.of("tanks", "Oil cargo tanks", LAYOUT, AFT_END, FORE_END, CAPACITY, SIDE, VENT)
          .required();

  private static final Check LENGTH =
      Check.of("tank-length", "Length of the tank", "Ch 3, Sec 2, [1.3.2], Tab 1", M);
  private static final Check LOCATION =
      Check.of("tank-location", "Position of the tank", "Ch 3, Sec 2, [1.1.3]");
  private static final Check VENT_HEIGHT =
      Check.of("vent-height", "Height of the vent", "Ch 3, Sec 5, [5.2.2]", MM);
  private static final Check VENTILATION =
      Check.of(
          "pump-room-ventilation", "Ventilation of the pump room", "Ch 3, Sec 5, [6.1.1]", M3_H);

  private static final Declaration DECLARATION =
      Declaration.of("bv-supply-tanks", "Oil cargo tanks of a supply vessel", Book.BV)
          .version(2)
          .document("Capacity (tank) plan")
          .section("Ship", Conditions.RULE_LENGTH, BREADTH, AFT_PEAK, COLLISION)
          .section("Cargo pump room", ROOM, AIR)
          .tables(TANKS)
          .checksIn(SupplyTanks.class)
          .readings(MISPRINTED_RATIO)
          .notChecked(
              "Segregation of the tanks, slop tanks and access (Ch 3, Sec 2).",
              "Tanks for chemicals, liquefied gases and products with a low flash point.",
              "Cargo piping, flame screens, and the routes of ventilation ducts (Ch 3, Sec 5).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Peaks.validate(sheet, TANKS, problems);
    for (Row tank : sheet.rows(TANKS)) {
      if (tank.get(SIDE) > sheet.get(BREADTH) / 2) {
        problems.add(tank, SIDE, "must not exceed half the breadth");
      }
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Peaks.scrutinise(sheet, TANKS, doubts);
    doubts.between(sheet, AIR, "", "150 V", "the volume of the pump room");
    for (Row tank : sheet.rows(TANKS)) {
      doubts.between(tank, SIDE, "", "0.45 B", "the breadth");
      // No supply vessel is deeper than 0.7 of its breadth.
      doubts.between(
          tank,
          CAPACITY,
          "0.5 (x_f − x_a)",
          "0.7 B (B − 2 b) (x_f − x_a)",
          "the tank's length and the ship's breadth");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    boolean little =
        Limit.BELOW.isMet(
            sheet.rows(TANKS).stream().mapToDouble(tank -> tank.get(CAPACITY)).sum(), 200);
    Map<Row, Double> greatestLengths = new LinkedHashMap<>();
    for (Row tank : sheet.rows(TANKS)) {
      Finding length =
          findings.check(
              LENGTH,
              tank,
              w ->
                  length(w)
                      .orReviewIf(
                          little,
                          "The limit may be waived where the oil tanks hold less than 200 m³ in all."));
      findings.check(
          LOCATION,
          tank,
          w ->
              w.holds(
                  w.get(AFT_END) >= w.get(AFT_PEAK) && w.get(FORE_END) <= w.get(COLLISION),
                  "The tank must lie between the aft peak bulkhead and the collision bulkhead."));
      findings.check(VENT_HEIGHT, tank, Demand.atLeast(VENT, 760));
      greatestLengths.put(tank, Objects.requireNonNull(length.required()));
    }
    if (sheet.has(ROOM) || sheet.has(AIR)) {
      findings.check(
          VENTILATION,
          w -> Demand.atLeast(w, AIR, w.step("Q", "Twenty changes of air an hour", "20 V", M3_H)));
    }
    findings.draw(() -> picture(sheet, greatestLengths));
  }

  private static Outcome length(Working w) {
    Layout layout = w.get(LAYOUT);
    if (layout == Layout.CENTRE_TANK_DIVIDED) {
      w.note(MISPRINTED_RATIO);
    }
    // A centre tank's formula reaches 0.2 at b/B = 1/5, where the table changes to that constant.
    String share =
        switch (layout) {
          case NO_BULKHEAD, CENTRE_TANK -> "min(0.5 b / B + 0.1, 0.2)";
          case CENTRELINE_BULKHEAD -> "0.25 b / B + 0.15";
          case CENTRE_TANK_DIVIDED -> "min(0.25 b / B + 0.15, 0.2)";
          case WING -> "0.2";
        };
    w.step("s", "Share of the rule length", share, NONE);
    return w.atMost(
        w.step("l", "Length of the tank", "x_f − x_a", M),
        w.step("l_max", "Greatest length", "max(10, s L)", M));
  }

  /** Each tank in a lane of its own, with a mark where its greatest length ends. */
  private static Picture picture(Datasheet sheet, Map<Row, Double> greatestLengths) {
    List<Shape> shapes = new ArrayList<>();
    int lane = 0;
    for (var entry : greatestLengths.entrySet()) {
      Row tank = entry.getKey();
      double aft = tank.get(AFT_END);
      double end = aft + entry.getValue();
      lane--;
      shapes.add(
          Shape.box(Shape.Style.ITEM, tank.id(), aft, lane - 0.35, tank.get(FORE_END), lane + 0.35)
              .about(tank.id()));
      shapes.add(
          Shape.line(Shape.Style.DEMAND, "Greatest length", end, lane - 0.45, end, lane + 0.45));
    }
    for (Field<Double> bulkhead : List.of(AFT_PEAK, COLLISION)) {
      double x = sheet.get(bulkhead);
      shapes.add(
          Shape.line(Shape.Style.LIMIT, "Aft peak and collision bulkheads", x, 0, x, lane - 1));
    }
    return new Picture("Cargo tanks along the ship", "From the aft end (m)", "", false, shapes);
  }
}
