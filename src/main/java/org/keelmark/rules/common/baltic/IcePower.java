package org.keelmark.rules.common.baltic;

import static org.keelmark.rules.Unit.KW;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;

/**
 * The propulsion power that keeps a ship moving in a channel of brash ice.
 *
 * @param diameter the formula of Dp
 * @param inRange whether the formula is valid at a waterline
 */
public record IcePower(Level level, Citations citations, String diameter, Predicate<Row> inRange) {
  public static final Field<Double> POWER =
      Field.number("enginePower", "Propulsion power, all propellers", KW, 0, 200_000)
          .usual(100, 120_000)
          .symbol("P")
          .help("The continuous output; if it is restricted, the restricted figure.")
          .sameAs(Particulars.ENGINE_POWER);
  public static final Field<Double> ADDITIONAL =
      Field.number(
              "additionalPower", "Further propulsion power, such as shaft motors", KW, 0, 60_000)
          .symbol("P_add")
          .help(
              "Whatever else can drive the propellers and is not counted in the propulsion power; 0 if nothing.")
          .orDerived("none is counted, and whatever needs the figure asks for it")
          .sameAs(Particulars.ADDITIONAL_POWER);
  public static final Field<Double> PROPELLERS =
      Field.count("propellerCount", "Number of propellers", 1, 3).symbol("n");

  public static final Field<Boolean> OTHER_METHOD =
      Field.flag(
          "powerByOtherMethod", "Ke or the resistance comes from finer calculation or model tests");

  public static final Check RESISTANCE =
      Check.of("channel-resistance", "Resistance in the ice channel", "", Unit.KN);
  public static final Check WATERLINE_POWER =
      Check.of("waterline-power", "Power at the waterline", "", KW);
  public static final Check ENGINE_POWER = Check.of("engine-power", "Propulsion power", "", KW);
  public static final Check BOTH_WATERLINES =
      Check.of("both-waterlines", "Both ice waterlines calculated", "");

  private static final String OUT_OF_RANGE =
      "The ship is outside the range in which the formula is valid; another method may be needed.";

  private static final String OFFERED_INSTEAD =
      "Finer calculations or model tests are offered in place of the formula.";

  public static void validate(Datasheet sheet, Problems problems) {
    if (sheet.row(Channel.WATERLINES, Channel.UPPER).isEmpty()) {
      problems.add(Channel.WATERLINES, "needs a row for the upper waterline");
    }
  }

  /** Doubts a hull form or a power that does not go with the rest. */
  public static void scrutinise(Datasheet sheet, Doubts doubts) {
    Channel.scrutinise(sheet, doubts);
    doubts.between(sheet, POWER, "", "1500 n D²", "the number and diameter of the propellers");
  }

  /** Doubts further power that dwarfs the main engines', or is too little to be in kW. */
  public static void scrutiniseAdditional(Datasheet sheet, Doubts doubts) {
    if (sheet.find(ADDITIONAL).orElse(0.0) > 0) {
      doubts.between(sheet, ADDITIONAL, "20", "2 P", "the propulsion power");
    }
  }

  public void check(Datasheet sheet, Findings findings) {
    List<Row> rows = sheet.rows(Channel.WATERLINES);
    if (rows.isEmpty()) {
      findings.require(
          Channel.WATERLINES, "The power is calculated at the upper and the lower ice waterline.");
      return;
    }
    Map<Row, Finding> powers = new LinkedHashMap<>();
    for (Row row : rows) {
      findings.check(citations.of(RESISTANCE), row, w -> w.figure(Channel.resistance(w, level)));
      powers.put(
          row,
          findings.check(
              citations.of(WATERLINE_POWER),
              row,
              w -> {
                Channel.resistance(w, level);
                return orOtherMethod(sheet, compare(w, sheet, power(w)))
                    .reviewIf(!inRange.test(row), OUT_OF_RANGE);
              }));
    }
    findings.check(citations.of(ENGINE_POWER), w -> enginePower(w, sheet, powers));
    findings.check(
        citations.of(BOTH_WATERLINES),
        w ->
            rows.size() == 2
                ? w.pass("The power is calculated at the upper and the lower ice waterline.")
                : w.missing(
                    "Add a row for the lower ice waterline, which may need more power than the upper."));
  }

  /** Records the power that the resistance R calls for. */
  private double power(Working w) {
    Propeller.Drive drive = w.get(Propeller.DRIVE);
    boolean fullTorque =
        !Propeller.isFixed(w)
            || drive == Propeller.Drive.ELECTRIC
            || drive == Propeller.Drive.HYDRAULIC;
    List<Double> factors = fullTorque ? List.of(2.03, 1.44, 1.18) : List.of(2.26, 1.60, 1.31);
    w.value(
        "Ke",
        "Factor for the propellers and their drive",
        factors.get(w.get(PROPELLERS).intValue() - 1),
        Unit.NONE);
    w.step("Dp", "Diameter that counts", diameter, Unit.M);
    return w.step("P_min", "Required power", "Ke R^1.5 / Dp", KW);
  }

  private Outcome enginePower(Working w, Datasheet sheet, Map<Row, Finding> powers) {
    double floor =
        w.value("", "Least power for the ice class", level == Level.IA_SUPER ? 2800 : 1000, KW);
    double known = floor;
    double withBulb = 0;
    for (Map.Entry<Row, Finding> power : powers.entrySet()) {
      String label = "Power at the " + power.getKey().id() + " waterline";
      Double required = power.getValue().required();
      if (required != null) {
        known = Math.max(known, w.value("", label, required, KW));
      } else {
        withBulb =
            Math.max(
                withBulb,
                w.value("", label + ", if there is a bulb", powerWithBulb(power.getKey()), KW));
      }
    }
    Outcome outcome = compare(w, sheet, Math.max(known, withBulb));
    if (!Limit.AT_LEAST.isMet(Objects.requireNonNull(outcome.offered()), floor)) {
      return outcome;
    }
    if (withBulb > known) {
      w.get(Channel.BULB);
    }
    boolean outOfRange =
        !powers.keySet().stream().allMatch(inRange)
            && powers.values().stream().noneMatch(power -> power.verdict() == Verdict.FAIL);
    return orOtherMethod(sheet, outcome).reviewIf(outOfRange, OUT_OF_RANGE);
  }

  private double powerWithBulb(Row waterline) {
    return Working.attempt(
            waterline,
            w -> {
              Channel.resistanceWithBulb(w, level);
              return power(w);
            })
        .orElse(Double.NaN);
  }

  /** Further power counts under an edition whose datasheet has it. */
  private static Outcome compare(Working w, Datasheet sheet, double required) {
    return sheet.has(ADDITIONAL)
        ? w.atLeast(w.step("P_all", "Power from all sources", "P + P_add", KW), required)
        : w.atLeast(POWER, required);
  }

  private static Outcome orOtherMethod(Datasheet sheet, Outcome outcome) {
    return outcome.orReviewIf(
        outcome.fails() && sheet.find(OTHER_METHOD).orElse(false), OFFERED_INSTEAD);
  }
}
