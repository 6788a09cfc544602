package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.LITRE;
import static org.keelmark.rules.Unit.L_MIN;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.PERCENT;

import java.util.Comparator;
import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** The deck foam system of a chemical carrier for cargoes with a flash point of 60 °C or less. */
public final class ChemicalDeckFoam implements Calculator {
  private static final Fitting CARGO_PUMP_ROOM = new Fitting("pumpRoom", "Cargo pump room");

  private static final Field<Double> CARGO_LENGTH =
      number("cargoAreaLength", "Length of the cargo tank area", M, 1, 450).symbol("lc");
  private static final Field<Double> TANK_AREA =
      number("largestTankArea", "Horizontal area of the largest tank", M2, 10, 2000).symbol("At");
  private static final Field<Double> RATE =
      number("solutionRate", "Supply rate of foam solution", L_MIN, 0, 60_000)
          .usual(500, 30_000)
          .symbol("Qs");
  private static final Field<Double> MIXING =
      number("mixingRatio", "Mixing ratio", PERCENT, 1, 6).symbol("c");
  private static final Field<Double> CONCENTRATE =
      number("concentrateVolume", "Foam concentrate carried", LITRE, 0, 500_000);
  private static final Field<Double> APPLICATORS =
      count("applicatorCount", "Number of applicators", 0, 200).optional();
  private static final Field<Double> APPLICATOR_RATE =
      number("applicatorCapacity", "Capacity of the smallest applicator", L_MIN, 0, 10_000)
          .usual(0, 2500)
          .optional();
  private static final Field<Double> APPLICATOR_JET =
      number("applicatorThrow", "Throw of an applicator in still air", M, 0, 200)
          .usual(0, 45)
          .optional();
  private static final Field<Double> PUMP_ROOM =
      number("pumpRoomVolume", "Gross volume of the cargo pump room", M3, 1, 50_000)
          .symbol("Vp")
          .usual(20, 5000)
          .orNone(CARGO_PUMP_ROOM);
  private static final Field<Double> FREE_GAS =
      number("co2FreeGas", "Carbon dioxide carried, as free gas", M3, 0, 100_000)
          .orNone(CARGO_PUMP_ROOM);

  private static final Field<Double> LENGTH =
      number("protectedLength", "Length protected", M, 0.1, 450)
          .help("Entirely forward of the monitor.")
          .symbol("lp");
  private static final Field<Double> WIDTH =
      number("protectedBreadth", "Breadth protected", M, 0.1, 80)
          .orDerived("the ship's breadth")
          .unasked("the least favourable");
  private static final Field<Double> CAPACITY = number("capacity", "Capacity", L_MIN, 0, 60_000);
  private static final Field<Double> JET =
      number("jetThrow", "Throw in still air", M, 0, 300).usual(0, 130).symbol("lj").optional();
  private static final Field<Double> FARTHEST =
      number("farthestPoint", "Distance to the farthest point protected", M, 0, 500).optional();
  private static final Table MONITORS =
      Table.of("monitors", "Monitors", LENGTH, WIDTH, CAPACITY, JET, FARTHEST).required();

  private static final Check DECK_RATE =
      Check.of("foam-rate-deck", "Foam rate for the cargo deck", "Ch 6, 11.2.2.6 a)", L_MIN);
  private static final Check TANK_RATE =
      Check.of("foam-rate-tank", "Foam rate for the largest tank", "Ch 6, 11.2.2.6 b)", L_MIN);
  private static final Check MONITOR_RATE =
      Check.of(
          "foam-rate-monitor", "Foam rate for the largest monitor", "Ch 6, 11.2.2.6 c)", L_MIN);
  private static final Check STOCK =
      Check.of("foam-concentrate", "Concentrate for 30 minutes", "Ch 6, 11.2.2.9", LITRE);
  private static final Check MONITOR_CAPACITY =
      Check.of("monitor-capacity", "Capacity of the monitor", "Ch 6, 11.2.2.10", L_MIN)
          .reading("Half of rate \"(a) or (b)\" is read as half of the greater.");
  private static final Check REACH =
      Check.of("monitor-reach", "Reach of the monitor", "Ch 6, 11.2.2.11", M);
  private static final Check APPLICATOR_COUNT =
      Check.of("applicator-count", "Number of applicators", "Ch 6, 11.2.2.13");
  private static final Check APPLICATOR_CAPACITY =
      Check.of("applicator-capacity", "Capacity of an applicator", "Ch 6, 11.2.2.13", L_MIN);
  private static final Check APPLICATOR_THROW =
      Check.of("applicator-throw", "Throw of an applicator", "Ch 6, 11.2.2.13", M);
  private static final Check PUMP_ROOM_GAS =
      Check.of("pump-room-co2", "Carbon dioxide for the pump room", "Ch 6, 11.2.3.3", M3);

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-chemical-deck-foam", "Chemical carrier deck foam", Book.INTLREG)
          .version(2)
          .document("Deck foam system")
          .section("Ship", Dimensions.BREADTH, Dimensions.DEADWEIGHT, CARGO_LENGTH, TANK_AREA)
          .section("Foam supply", RATE, MIXING, CONCENTRATE)
          .section("Applicators", APPLICATORS, APPLICATOR_RATE, APPLICATOR_JET)
          .section("Cargo pump room", PUMP_ROOM, FREE_GAS)
          .tables(MONITORS)
          .checksIn(ChemicalDeckFoam.class)
          .notChecked(
              "That the concentrate is approved and suits the cargoes (Ch 6, 11.2.2.3, 11.2.2.7 and 11.2.2.8).",
              "That the areas which the monitors protect leave no gap, and that two applicators reach every part of it (Ch 6, 11.2.2.4 and 11.2.2.13).",
              "The positions of the control station, monitors and hose connections, and the supply of water (Ch 6, 11.2.2).",
              "Other systems than carbon dioxide in the pump room, and than foam on the deck of a ship for dedicated cargoes (Ch 6, 11.2.2.1, 11.2.3.5 and 11.2.3.6).",
              "Ships whose cargoes all have a flash point above 60 °C: Ch 3, 7.1.1 applies to them instead.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(
        sheet, CARGO_LENGTH, "DW / (18 B)", "DW / (1.2 B)", "the deadweight and the breadth");
    doubts.between(sheet, TANK_AREA, "B lc / 50", "B lc", "the size of the cargo deck");
    doubts.between(sheet, CONCENTRATE, "", "6 Qs c", "the supply rate and the mixing ratio");
    doubts.between(sheet, FREE_GAS, "", "5 Vp", "the volume of the pump room");
    for (Row monitor : sheet.rows(MONITORS)) {
      doubts.between(monitor, LENGTH, "", "1.1 lc", "the length of the cargo tank area");
      doubts.between(monitor, WIDTH, "B / 4", "B", "the ship's breadth");
      doubts.between(monitor, CAPACITY, "", "1.1 Qs", "the supply rate");
      doubts.between(
          monitor,
          FARTHEST,
          Math.hypot(monitor.get(LENGTH), breadth(monitor) / 2) * 0.98,
          Double.POSITIVE_INFINITY,
          "the area that it protects");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Row largest =
        sheet.rows(MONITORS).stream()
            .max(
                Comparator.comparingDouble(
                    monitor -> Working.attempt(monitor, w -> areaRate(w, monitor)).orElseThrow()))
            .orElseThrow();
    findings.check(DECK_RATE, w -> w.atLeast(RATE, deckRate(w)));
    findings.check(TANK_RATE, w -> w.atLeast(RATE, tankRate(w)));
    findings.check(MONITOR_RATE, w -> withFloor(w, RATE, areaRate(w, largest), monitorRate(w)));
    findings.check(
        STOCK,
        w -> {
          deckRate(w);
          tankRate(w);
          areaRate(w, largest);
          monitorRate(w);
          double bare =
              w.step("V0", "Concentrate for the areas alone", "30 max(Qa, Qb, Qm) c / 100", LITRE);
          return withFloor(
              w,
              CONCENTRATE,
              bare,
              w.step("V", "Least concentrate", "30 max(Qa, Qb, Qc) c / 100", LITRE));
        });
    for (Row monitor : sheet.rows(MONITORS)) {
      findings.check(
          MONITOR_CAPACITY,
          monitor,
          w -> {
            deckRate(w);
            tankRate(w);
            areaRate(w, monitor);
            double bare =
                w.step("Q0", "Capacity for the areas alone", "max(Qm, 0.5 max(Qa, Qb))", L_MIN);
            return withFloor(
                w, CAPACITY, bare, w.step("Q", "Least capacity", "max(Q0, 1250)", L_MIN));
          });
      findings.check(REACH, monitor, w -> reach(w, monitor));
    }
    coverage(sheet, findings);
    findings.check(APPLICATOR_COUNT, Demand.atLeast(APPLICATORS, 4));
    findings.check(APPLICATOR_CAPACITY, Demand.atLeast(APPLICATOR_RATE, 400));
    findings.check(APPLICATOR_THROW, Demand.atLeast(APPLICATOR_JET, 15));
    if (sheet.has(PUMP_ROOM)) {
      findings.check(
          PUMP_ROOM_GAS,
          w -> Demand.atLeast(w, FREE_GAS, w.step("V", "Least free gas", "0.45 Vp", M3)));
    }
  }

  /**
   * {@code bare} is the requirement without the floor of 1250 l/min, which small ships may be
   * spared.
   */
  private static Outcome withFloor(Working w, Field<Double> offered, double bare, double required) {
    Outcome outcome = w.atLeast(offered, required);
    return outcome.orReviewIf(
        outcome.fails()
            && w.get(Dimensions.DEADWEIGHT) < 4000
            && Limit.AT_LEAST.isMet(w.get(offered), bare),
        "Only the least monitor capacity of 1250 l/min is missed, which is left to the society below 4000 t deadweight.");
  }

  /** The farthest point is at least as far as the protected area is long. */
  private static Outcome reach(Working w, Row monitor) {
    double greatest = w.step("r", "Greatest distance", "0.75 lj", M);
    Outcome byLength = w.atMost(LENGTH, greatest);
    return byLength.fails() && monitor.find(FARTHEST).orElse(0.0) < monitor.get(LENGTH)
        ? byLength
        : Demand.atMost(w, FARTHEST, greatest);
  }

  /** The deck narrows at the bow and applicators cover some of it, so a fifth may be left over. */
  private static void coverage(Datasheet sheet, Findings findings) {
    List<Row> monitors = sheet.rows(MONITORS);
    double covered =
        monitors.stream().mapToDouble(monitor -> monitor.get(LENGTH) * breadth(monitor)).sum();
    double deck = sheet.get(Dimensions.BREADTH) * sheet.get(CARGO_LENGTH);
    if (covered < 0.8 * deck) {
      findings.lacks(
          MONITORS,
          "List every monitor: those listed protect %s of a cargo deck of %s (Ch 6, 11.2.2.4)."
              .formatted(M2.format(covered), M2.format(deck)));
    } else if (monitors.size() < 2) {
      findings.lacks(
          MONITORS,
          "List the monitors to port and to starboard at the poop front (Ch 6, 11.2.2.12).");
    }
  }

  private static double breadth(Row monitor) {
    return monitor.find(WIDTH).orElse(monitor.sheet().get(Dimensions.BREADTH));
  }

  private static double deckRate(Working w) {
    return w.step("Qa", "Rate for the cargo deck", "2 B lc", L_MIN);
  }

  private static double tankRate(Working w) {
    return w.step("Qb", "Rate for the largest tank", "20 At", L_MIN);
  }

  private static double monitorRate(Working w) {
    return w.step("Qc", "Rate for the largest monitor", "max(Qm, 1250)", L_MIN);
  }

  private static double areaRate(Working w, Row monitor) {
    w.get("lm", monitor, LENGTH);
    if (monitor.has(WIDTH)) {
      w.get("bm", monitor, WIDTH);
    } else {
      w.step("bm", "Breadth protected (not given; the ship's breadth)", "B", M);
    }
    return w.step("Qm", "Rate for the area that the monitor protects", "10 lm bm", L_MIN);
  }
}
