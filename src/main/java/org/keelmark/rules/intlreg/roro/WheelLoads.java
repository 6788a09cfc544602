package org.keelmark.rules.intlreg.roro;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Field.reference;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.T;

import java.util.List;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** The load area of a wheel or wheel group, and the pressure on it. */
final class WheelLoads {
  enum Condition implements Choice {
    SEAGOING,
    HARBOUR
  }

  enum Vehicle implements Choice {
    HANDLING,
    ROAD
  }

  enum Axle implements Choice {
    PARALLEL,
    PERPENDICULAR
  }

  static final Field<String> DECK = reference("deck", "Deck", "decks");
  private static final Field<Condition> CONDITION =
      choice("condition", "Condition", Condition.class);
  private static final Field<Vehicle> VEHICLE =
      choice("vehicle", "Vehicle", Vehicle.class)
          .help("A cargo handling vehicle, or a road transporter.");
  static final Field<Double> AXLE_LOAD =
      number("axleLoad", "Greatest axle load", T, 0.3, 150).symbol("Q");
  private static final Field<Double> AREAS =
      count("loadAreas", "Load areas on the axle", 1, 32)
          .usual(1, 8)
          .symbol("n0")
          .orElse(2.0)
          .unasked("Ch 2, 4.3.2.2");
  static final Field<Double> ALONG =
      number("printAlong", "Print along the stiffeners", M, 0.01, 30)
          .usual(0.02, 5)
          .symbol("a")
          .orDerived("a print worked out from the tyre pressure")
          .unasked("Ch 2, 4.3.2.2");
  static final Field<Double> ACROSS =
      number("printAcross", "Print across the stiffeners", M, 0.01, 30)
          .usual(0.02, 5)
          .symbol("b")
          .orDerived("a print worked out from the tyre pressure")
          .unasked("Ch 2, 4.3.2.2");
  private static final Field<Double> WHEELS =
      count("wheels", "Wheels in a group", 1, 3).orElse(1.0).help("Used only without a print.");
  private static final Field<Axle> AXLE =
      choice("axle", "Axle, to the stiffeners", Axle.class)
          .orElse(Axle.PERPENDICULAR)
          .help("Used only without a print.");
  private static final Field<Double> TYRE =
      number("tyrePressure", "Tyre pressure", KN_M2, 10, 10_000)
          .usual(150, 3000)
          .symbol("p0")
          .orDerived("1000 kN/m² for a handling vehicle, 120 √(Q + 3) for a road vehicle")
          .unasked("Ch 2, 4.3.2.2");
  static final Table TABLE =
      Table.of(
              "loads",
              "Wheel loads",
              DECK,
              CONDITION,
              VEHICLE,
              AXLE_LOAD,
              AREAS,
              ALONG,
              ACROSS,
              WHEELS,
              AXLE,
              TYRE)
          .essential()
          .help(
              "Give each of single wheel and wheel group a row of its own. A handling vehicle is also checked turned through 90°.");

  private WheelLoads() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row load : sheet.rows(TABLE)) {
      if (load.has(ALONG)) {
        // The envelope of a wheel group is larger than its prints.
        double least = Math.max(100, 0.4 * load.find(TYRE).orElse(0.0));
        double pressure =
            9.81 * load.get(AXLE_LOAD) / (load.get(AREAS) * load.get(ALONG) * load.get(ACROSS));
        if (pressure < least) {
          doubts.add(
              load,
              ALONG,
              "and the print across them spread the axle load to only "
                  + KN_M2.format(pressure)
                  + ", far below the pressure of its tyres");
        }
      }
    }
    for (Row deck : sheet.rows(Decks.TABLE)) {
      List<Row> loads = sheet.rows(TABLE, DECK, deck);
      if (loads.stream().noneMatch(WheelLoads::atSea)) {
        loads.stream()
            .filter(load -> load.get(VEHICLE) == Vehicle.ROAD)
            .forEach(
                load ->
                    doubts.add(
                        load,
                        CONDITION,
                        "is harbour, and its deck has no load at sea, although road vehicles are carried (Ch 2, 4.3.1.2)"));
      }
    }
  }

  static boolean atSea(Row load) {
    return load.get(CONDITION) == Condition.SEAGOING;
  }

  /** Whether the vehicle runs in all directions, and has another load area when it is turned. */
  static boolean turns(Row load) {
    return load.get(VEHICLE) == Vehicle.HANDLING
        && (load.has(ALONG) ? !load.get(ALONG).equals(load.get(ACROSS)) : load.get(WHEELS) > 1);
  }

  static boolean atSea(Working w) {
    return w.get(CONDITION) == Condition.SEAGOING;
  }

  /**
   * Records the panel {@code s} by {@code l}, the print {@code a} by {@code b}, {@code c} and
   * {@code p}.
   */
  static void pressure(Working w, Row load, boolean onPlating, boolean turned) {
    Row deck = load.follow(DECK);
    w.get(deck, Decks.SPACING);
    w.get(deck, Decks.SPAN);
    if (!load.has(ALONG)) {
      print(w.under("Ch 2, 4.3.2.2"), load, onPlating, turned);
    } else if (turned) {
      w.under("Ch 2, 4.3.2.4");
      w.value("a", "Print along the stiffeners, turned", load.get(ACROSS), M);
      w.value("b", "Print across the stiffeners, turned", load.get(ALONG), M);
    }
    w.under("Ch 2, 4.3.2.1");
    if (atSea(w)) {
      w.get(deck, Decks.ACCELERATION);
    } else {
      w.step("av", "Vertical acceleration in harbour", "6 / √Q", Decks.ACCELERATION.unit());
    }
    w.step("p", "Design pressure", "Q (9.81 + av / 2) / (n0 a b)", KN_M2);
    w.under("Ch 2, 4.3.3.1").step("c", "Loaded breadth", "min(b, s)", M);
  }

  private static void print(Working w, Row load, boolean onPlating, boolean turned) {
    if (!load.has(TYRE)) {
      w.step(
          "p0",
          "Tyre pressure (not given; the rule's own)",
          w.get(VEHICLE) == Vehicle.HANDLING ? "1000" : "120 √(Q + 3)",
          KN_M2);
    }
    int wheels = w.get(WHEELS).intValue();
    w.value("w", "Factor for the wheel group", List.of(1.0, 1.2, 1.27).get(wheels - 1), NONE);
    w.step("A", "Load area", "9.81 w Q / (n0 p0)", M2);
    w.value(
        "k1",
        "Aspect ratio of the print",
        wheels == 1 || w.get(AXLE) == (turned ? Axle.PERPENDICULAR : Axle.PARALLEL)
            ? 2
            : wheels == 2 ? 0.8 : 0.5,
        NONE);
    boolean heavy =
        onPlating
            && Limit.AT_LEAST.isMet(
                w.step("q", "Load intensity on the panel", "w Q / (n0 s²)", Unit.of("t/m²")), 100);
    w.step("k", "Aspect ratio used", heavy ? "min(k1, 0.5 √A / s)" : "k1", NONE);
    w.step("a", "Print along the stiffeners", "√(k A)", M);
    w.step("b", "Print across the stiffeners", "√(A / k)", M);
  }
}
