package org.keelmark.rules.intlreg.reefer;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.MM_WATER;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;
import static org.keelmark.rules.common.demand.Entries.temperature;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.reefer.Plant;

/** Coolers, air flow, thermometers and drains of each cargo chamber. */
final class Chambers {
  enum Cargo implements Choice {
    BANANAS,
    FRUIT,
    FROZEN
  }

  static final Field<Double> VOLUME =
      number("baleVolume", "Bale volume", M3, 0.1, 1e6).usual(20, 6000).symbol("V");
  static final Field<Cargo> CARGO = choice("cargo", "Cargo", Cargo.class);
  static final Field<Double> TEMPERATURE =
      temperature("temperature", "Chamber temperature")
          .required()
          .symbol("t")
          .help("With forced air: delivery air above 0 °C, return air below.");
  static final Field<Double> EVAPORATING =
      temperature("evaporatingTemperature", "Evaporating temperature").symbol("t_e");
  static final Field<Double> BRINE =
      temperature("brineTemperature", "Mean of brine inlet and outlet").symbol("t_b");
  static final Field<Double> COOLERS =
      tally("coolerUnits", "Independent coolers or grid circuits").symbol("n");
  static final Field<Double> THERMOMETERS = tally("thermometers", "Thermometers");
  static final Field<Double> DRAIN =
      figure("drainBore", "Bore of drip tray drains", MM, 2000).usual(0, 300);
  static final Field<Double> TRAP =
      figure("trapHead", "Liquid head of the traps", MM, 1e4).usual(0, 1000);
  static final Field<Boolean> ON_DUCT = flag("trapOnAirDuct", "Trap connected to an air duct");
  static final Field<Double> OVERPRESSURE =
      figure("designOverpressure", "Design overpressure", MM_WATER, 1e4).symbol("p");
  static final Field<Double> LOSS =
      figure("pressureLoss", "Pressure lost in 15 minutes", MM_WATER, 1e4);
  static final Table TABLE =
      Table.of(
              "chambers",
              "Cargo chambers",
              VOLUME,
              CARGO,
              TEMPERATURE,
              Plant.COOLING,
              EVAPORATING,
              BRINE,
              COOLERS,
              Plant.CIRCULATION,
              Plant.FRESH_AIR,
              THERMOMETERS,
              DRAIN,
              Plant.SOUNDING_PIPE,
              TRAP,
              ON_DUCT,
              Plant.UNDER_CA,
              OVERPRESSURE,
              LOSS)
          .essential();

  static final Check AIR_COOLER =
      Check.of(
          "air-cooler-difference",
          "Temperature difference across the air cooler",
          "Ch 7, 6.7.1, 6.7.2",
          CELSIUS);
  static final Check BRINE_COOLER =
      Check.of(
          "brine-cooler-difference",
          "Temperature difference across the brine cooler",
          "Ch 7, 6.9.5",
          CELSIUS);
  static final Check COOLER_UNITS =
      Check.of("cooler-units", "Independent coolers", "Ch 7, 6.7.3, 6.7.4");
  static final Check CIRCULATION =
      Check.of("air-circulation", "Air circulation", "Ch 7, 6.7.12, 6.7.16", M3_H);
  static final Check THERMOMETER_COUNT =
      Check.of("thermometers", "Thermometers", "Ch 7, 7.5.1.2, 7.5.1.3");
  static final Check FRESH_AIR = Check.of("fresh-air", "Fresh air", "Ch 7, 6.7.14, 8.5.4", M3_H);
  static final Check DRAIN_BORE = Check.of("drain-bore", "Bore of drains", "Ch 7, 6.7.6", MM);
  static final Check SOUNDING =
      Check.of("sounding-pipe-bore", "Bore of sounding pipes", "Ch 7, 7.4.12.2", MM);
  static final Check TRAP_HEAD =
      Check.of("trap-head", "Liquid head of the traps", "Ch 7, 7.4.9, 8.3.1.6", MM);
  static final Check LEAST_PRESSURE =
      Check.of("ca-overpressure-min", "Least design overpressure", "Ch 7, 8.3.1.3", MM_WATER);
  static final Check MOST_PRESSURE =
      Check.of("ca-overpressure-max", "Greatest design overpressure", "Ch 7, 8.3.1.3", MM_WATER);
  static final Check TIGHTNESS =
      Check.of("ca-tightness", "Gas tightness", "Ch 7, 8.3.1.4", MM_WATER);
  static final Part PART = Part.of("chambers", "Cargo chambers").tables(TABLE);

  private static final String LOWER_RATES = "A lower rate may be considered.";

  private Chambers() {}

  static boolean allFrozen(Datasheet sheet) {
    return sheet.rows(TABLE).stream().allMatch(chamber -> chamber.get(CARGO) == Cargo.FROZEN);
  }

  static void check(Datasheet sheet, Findings findings) {
    boolean onlyFrozen = allFrozen(sheet);
    Section6 section = new Section6(sheet, findings);
    for (Row chamber : sheet.rows(TABLE)) {
      coolers(chamber, section);
      findings.check(
          THERMOMETER_COUNT, chamber, thermometers(chamber, onlyFrozen).given(Plant.COOLING));
      air(chamber, findings);
      section.check(DRAIN_BORE, chamber, atLeast(DRAIN, 50));
      drains(chamber, findings);
    }
  }

  static void scrutinise(Row chamber, Doubts doubts) {
    Plant.doubtIdleTightness(chamber, LOSS, doubts);
    Plant.scrutinise(chamber, TEMPERATURE, chamber.get(CARGO) == Cargo.FROZEN, doubts);

    if (Plant.isDirect(chamber.sheet()) && chamber.has(BRINE)) {
      doubts.add(chamber, BRINE, "is given, but the expansion is direct");
    }
  }

  private static void coolers(Row chamber, Section6 section) {
    section.check(AIR_COOLER, chamber, w -> Plant.across(w, airCoolerDifference(w), 10));
    if (!Plant.isDirect(chamber.sheet())) {
      section.check(
          BRINE_COOLER,
          chamber,
          w -> {
            airCoolerDifference(w);
            return Plant.across(
                w,
                w.step("Δt_b", "Across the brine cooler", "t_b − t_e", CELSIUS),
                w.step("Δt_max", "Greatest allowed", "clamp(16 − Δt_a, 6, 8)", CELSIUS));
          });
    }
    boolean small = chamber.get(VOLUME) <= (Plant.hasForcedAir(chamber) ? 300 : 200);
    section.check(
        COOLER_UNITS,
        chamber,
        atLeast(COOLERS, 2)
            .given(VOLUME, Plant.COOLING)
            .softIf(small, "One unit may be considered for so small a chamber."));
  }

  private static double airCoolerDifference(Working w) {
    return w.step(
        "Δt_a",
        "Across the air cooler",
        w.get(Plant.EXPANSION) == Plant.Expansion.DIRECT ? "t − t_e" : "t − t_b",
        CELSIUS);
  }

  private static Demand thermometers(Row chamber, boolean onlyFrozen) {
    if (Plant.hasForcedAir(chamber)) {
      return atLeast(THERMOMETERS, "2 n");
    }
    return atLeast(
            THERMOMETERS,
            chamber.get(VOLUME) <= 600 ? "2 + ceil(V / 200)" : "5 + ceil((V − 600) / 300)")
        .softIf(onlyFrozen, "Fewer may be accepted where only frozen cargo is carried.");
  }

  private static void air(Row chamber, Findings findings) {
    Cargo cargo = chamber.get(CARGO);
    boolean controlled = chamber.get(Plant.UNDER_CA);
    if (Plant.hasForcedAir(chamber)) {
      String least =
          switch (cargo) {
            case BANANAS -> "90 V";
            case FRUIT -> "60 V";
            case FROZEN -> "30 V";
          };
      findings.check(
          CIRCULATION, chamber, atLeast(Plant.CIRCULATION, least).given(CARGO).soft(LOWER_RATES));
    }
    if (controlled || cargo != Cargo.FROZEN) {
      findings.check(
          FRESH_AIR, chamber, atLeast(Plant.FRESH_AIR, "2 V").softIf(!controlled, LOWER_RATES));
    }
    if (controlled) {
      findings.check(LEAST_PRESSURE, chamber, atLeast(OVERPRESSURE, 20));
      findings.check(MOST_PRESSURE, chamber, atMost(OVERPRESSURE, 100));
      findings.check(TIGHTNESS, chamber, atMost(LOSS, "0.3 p"));
    }
  }

  private static void drains(Row chamber, Findings findings) {

    if (chamber.get(TEMPERATURE) < 0 && Plant.mayHaveSoundingPipe(chamber)) {
      findings.check(SOUNDING, chamber, atLeast(Plant.SOUNDING_PIPE, 65).given(TEMPERATURE));
    }
    findings.check(
        TRAP_HEAD,
        chamber,
        w -> {
          w.value("h0", "Head without overpressure", w.get(ON_DUCT) ? 100 : 50, MM);
          return atLeast(TRAP, w.get(Plant.UNDER_CA) ? "h0 + p" : "h0").apply(w);
        });
  }
}
