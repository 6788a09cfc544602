package org.keelmark.rules.common.baltic;

import static org.keelmark.rules.Unit.KW;

import java.util.ArrayList;
import java.util.List;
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
          .orDerived("none is counted, and whatever needs the figure asks for it");
  public static final Field<Double> PROPELLERS =
      Field.count("propellerCount", "Number of propellers", 1, 3).symbol("n");

  public static final Check RESISTANCE =
      Check.of("channel-resistance", "Resistance in the ice channel", "", Unit.KN);
  public static final Check WATERLINE_POWER =
      Check.of("waterline-power", "Power at the waterline", "", KW);
  public static final Check ENGINE_POWER = Check.of("engine-power", "Propulsion power", "", KW);
  public static final Check BOTH_WATERLINES =
      Check.of("both-waterlines", "Both ice waterlines calculated", "");

  private static final String OUT_OF_RANGE =
      "The ship is outside the range in which the formula is valid; another method may be needed.";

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
    List<Finding> powers = new ArrayList<>();
    for (Row row : rows) {
      findings.check(citations.of(RESISTANCE), row, w -> w.figure(Channel.resistance(w, level)));
      powers.add(
          findings.check(
              citations.of(WATERLINE_POWER),
              row,
              w -> w.atLeast(POWER, power(w)).reviewIf(!inRange.test(row), OUT_OF_RANGE)));
    }
    findings.check(citations.of(ENGINE_POWER), w -> enginePower(w, powers));
    findings.check(
        citations.of(BOTH_WATERLINES),
        w ->
            rows.size() == 2
                ? w.pass("The power is calculated at the upper and the lower ice waterline.")
                : w.missing(
                    "Add a row for the lower ice waterline, which may need more power than the upper."));
  }

  private double power(Working w) {
    Channel.resistance(w, level);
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

  private Outcome enginePower(Working w, List<Finding> powers) {
    double floor =
        w.value("", "Least power for the ice class", level == Level.IA_SUPER ? 2800 : 1000, KW);
    double required = floor;
    for (Finding power : powers) {
      required =
          Math.max(
              required,
              w.value(
                  "",
                  "Power at the " + power.item() + " waterline",
                  Objects.requireNonNull(power.required()),
                  KW));
    }
    Verdict gravest = Verdict.overall(powers.stream().map(Finding::verdict));
    boolean meetsFloor = Limit.AT_LEAST.isMet(w.get(POWER), floor);
    return w.atLeast(POWER, required)
        .reviewIf(meetsFloor && gravest == Verdict.REVIEW, OUT_OF_RANGE);
  }
}
