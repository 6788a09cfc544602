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
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** The deck foam system of a chemical carrier for cargoes with a flash point of 60 °C or less. */
public final class ChemicalDeckFoam implements Calculator {
  private static final Field<Double> CARGO_LENGTH =
      number("cargoAreaLength", "Length of the cargo tank area", M, 1, 450).symbol("lc");
  private static final Field<Double> TANK_AREA =
      number("largestTankArea", "Horizontal area of the largest tank", M2, 10, 2000).symbol("At");
  private static final Field<Double> RATE =
      number("solutionRate", "Supply rate of foam solution", L_MIN, 0, 60_000).usual(500, 30_000);
  private static final Field<Double> MIXING =
      number("mixingRatio", "Mixing ratio", PERCENT, 1, 6).symbol("c");
  private static final Field<Double> CONCENTRATE =
      number("concentrateVolume", "Foam concentrate carried", LITRE, 0, 500_000);
  private static final Field<Double> APPLICATORS =
      count("applicatorCount", "Number of applicators", 0, 200).optional();
  private static final Field<Double> APPLICATOR_RATE =
      number("applicatorCapacity", "Capacity of the smallest applicator", L_MIN, 0, 10_000)
          .optional();
  private static final Field<Double> APPLICATOR_JET =
      number("applicatorThrow", "Throw of an applicator in still air", M, 0, 200).optional();
  private static final Field<Double> PUMP_ROOM =
      number("pumpRoomVolume", "Gross volume of the cargo pump room", M3, 1, 50_000)
          .symbol("Vp")
          .optional()
          .help("Leave out if there is none.");
  private static final Field<Double> FREE_GAS =
      number("co2FreeGas", "Carbon dioxide carried, as free gas", M3, 0, 100_000).optional();

  private static final Field<Double> LENGTH =
      number("protectedLength", "Length protected", M, 0.1, 450)
          .help("Entirely forward of the monitor.");
  private static final Field<Double> WIDTH =
      number("protectedBreadth", "Breadth protected", M, 0.1, 80).orDerived("the ship's breadth");
  private static final Field<Double> CAPACITY = number("capacity", "Capacity", L_MIN, 0, 60_000);
  private static final Field<Double> JET =
      number("jetThrow", "Throw in still air", M, 0, 300).symbol("lj").optional();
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
              "That the monitors together cover the whole cargo area, and that two applicators reach every part of it (Ch 6, 11.2.2.4 and 11.2.2.13).",
              "The positions of the control station, monitors and hose connections, and the supply of water (Ch 6, 11.2.2).",
              "Ships whose cargoes all have a flash point above 60 °C: Ch 3, 7.1.1 applies to them instead.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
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
      findings.check(
          REACH,
          monitor,
          w -> Demand.atMost(w, FARTHEST, w.step("r", "Greatest distance", "0.75 lj", M)));
    }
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
