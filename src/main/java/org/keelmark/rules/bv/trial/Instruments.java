package org.keelmark.rules.bv.trial;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.temperature;

import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The load cell and the measurement of power. */
final class Instruments {
  enum Towline implements Choice {
    STEEL_6X36("Stranded steel wire, 6 × 36"),
    OTHER_STEEL("Other stranded steel wire"),
    ROTATION_RESISTANT("Rotation-resistant rope");

    private final String label;

    Towline(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }
  }

  enum Meter implements Choice {
    SHAFT_METER,
    ENGINE_CONTROL,
    OTHER
  }

  private static final Unit HERTZ = Unit.of("Hz");
  private static final Unit MONTHS = Unit.of("months");
  private static final double USUAL_TORSION = 0.07;

  private static final Field<Double> RATE =
      figure("samplingRate", "Sampling rate of force, speed and torque", HERTZ, 100_000)
          .usual(0.01, 5000)
          .help("The slowest of them.");
  private static final Field<Double> AGE =
      figure("calibrationAge", "Age of the load cell's calibration", MONTHS, 600);
  private static final Field<Double> CLASS =
      number("loadCellClass", "Class of the load cell to ISO 7500-1", Unit.NONE, 0.5, 3).optional();
  private static final Field<Double> CALIBRATED_AT =
      temperature("calibrationTemperature", "Temperature at calibration")
          .usual(-35, 55)
          .symbol("t_cal");
  private static final Field<Boolean> CERTIFIED =
      flag("certifiedForTemperature", "The load cell is certified for the trial's temperature");
  private static final Field<Towline> TOWLINE =
      choice("towline", "Towline of the trial", Towline.class).optional();
  private static final Field<Double> DIAMETER =
      figure("towlineDiameter", "Diameter of the towline", MM, 500).usual(12, 200).symbol("D_line");
  private static final Field<Double> FACTOR =
      figure("torsionFactor", "Documented torsion factor of the wire", Unit.NONE, 1)
          .usual(0.01, 0.2)
          .symbol("C_1")
          .orDerived("0.07 for 6 × 36 wire")
          .unasked("Ch 1, App 1, [4.1.4] gives 0.07 for 6 × 36 wire; another wire needs its own.");
  private static final Field<Double> TORSION =
      figure("provenTorsion", "Torsion to which the load cell is proven insensitive", KNM, 10_000)
          .usual(0, 100);
  private static final Field<Meter> METER =
      choice("powerMeasurement", "Power is measured by", Meter.class)
          .help(
              "Other means a power analyser on an electric motor, or what is agreed for a carbon shaft.")
          .optional();
  private static final Field<Double> SERIES =
      count("seriesNumber", "Place of the ship in its series", 1, 1000).optional();
  private static final Field<Boolean> VERIFIED =
      flag(
              "controlSystemVerified",
              "The control system's reading was verified on the first two ships")
          .optional();
  static final Field<?>[] FIELDS = {
    RATE,
    AGE,
    CLASS,
    CALIBRATED_AT,
    CERTIFIED,
    TOWLINE,
    DIAMETER,
    FACTOR,
    TORSION,
    METER,
    SERIES,
    VERIFIED
  };

  private static final String CELL = "Ch 1, App 1, [4.1.2]";
  private static final Check SAMPLING =
      Check.of("sampling-rate", "Sampling rate", "Ch 1, App 1, [4.1.1] and [4.4.1]", HERTZ);
  private static final Check RECENT =
      Check.of("calibration-age", "Age of the calibration", CELL, MONTHS);
  private static final Check ACCURATE = Check.of("load-cell-class", "Class of the load cell", CELL);
  private static final Check TEMPERATURE =
      Check.of(
          "load-cell-temperature", "Difference from the temperature at calibration", CELL, CELSIUS);
  private static final Check TWIST =
      Check.of(
          "load-cell-torsion", "Load cell's insensitivity to torsion", "Ch 1, App 1, [4.1.4]", KNM);
  private static final Check POWER =
      Check.of("power-measurement", "Measurement of power", "Ch 1, App 1, [4.3]");

  private Instruments() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    // The strongest ropes break at about 0.9 kN for each mm² of the diameter squared.
    doubts.between(sheet, DIAMETER, "√(T_BP)", "", "the bollard pull");
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(SAMPLING, Demand.atLeast(RATE, 1));
    findings.check(RECENT, Demand.atMost(AGE, 12));
    findings.check(ACCURATE, Demand.atMost(CLASS, 1));
    findings.check(TEMPERATURE, Instruments::nearCalibration);
    if (!sheet.find(TOWLINE).equals(Optional.of(Towline.ROTATION_RESISTANT))) {
      findings.check(TWIST, w -> torsion(w, sheet));
    }
    findings.check(POWER, Instruments::metered);
  }

  private static Outcome metered(Working w) {
    if (w.get(METER) == Meter.OTHER) {
      return w.review(
          "Other means serve only where no meter can be put on an electric motor's shaft or a carbon shaft ([4.3.5] and [4.3.6]).");
    }
    return w.holds(
        w.get(METER) == Meter.SHAFT_METER || (w.get(SERIES) >= 3 && w.get(VERIFIED)),
        "Power is measured on the shaft. From the third ship of a series, a control system verified on the first two may serve.");
  }

  private static Outcome nearCalibration(Working w) {
    Outcome near = w.atMost(w.step("Δt", "Difference", "abs(t_air − t_cal)", CELSIUS), 10);
    return near.fails() && w.get(CERTIFIED)
        ? near.as(Verdict.PASS, "The load cell is certified for the trial's temperature instead.")
        : near;
  }

  private static Outcome torsion(Working w, Datasheet sheet) {
    boolean usualWire = w.get(TOWLINE) == Towline.STEEL_6X36;
    double factor =
        usualWire && !sheet.has(FACTOR)
            ? w.value("C_1", "Torsion factor of 6 × 36 wire", USUAL_TORSION, Unit.NONE)
            : w.get(FACTOR);
    Outcome outcome =
        w.atLeast(TORSION, w.step("T", "Torsion of the wire", "C_1 T_BP D_line / 1000", KNM));
    return outcome.doubtIf(
        outcome.passes()
            && usualWire
            && w.get(TORSION) * factor < w.symbol("T") * USUAL_TORSION - 1e-9,
        "This rests on a torsion factor below 0.07, whose documents the surveyor must see.");
  }
}
