package org.keelmark.rules.fsicr;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KG;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M_S;
import static org.keelmark.rules.Unit.NONE;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Level;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.baltic.propeller.PropellerLoads;
import org.keelmark.rules.common.demand.Demand;

/** The ice loads on a thruster's body, and its vibration: 6.6.5. */
final class Thruster {
  /** Tables 6-16 and 6-20. A b is the same load off centre. */
  enum LoadCase implements Choice {
    T1A("impact on the end cap", 1),
    T1B("impact on half the end cap", 0.5),
    T1C("impact on the nozzle, lengthwise", 1),
    T2A("impact on the hub", 1),
    T2B("impact on half the hub", 0.5),
    T3A("impact on the body, from the side", 1),
    T3B("impact on the body or nozzle, from the side and off centre", 1),
    T4A("ridge, lengthwise", 1),
    T4B("ridge, lengthwise and off centre", 0.5),
    T5A("ridge, from the side", 1),
    T5B("ridge, from the side and off centre", 0.5);

    private final String what;
    private final double share;

    LoadCase(String what, double share) {
      this.what = what;
      this.share = share;
    }

    @Override
    public String id() {
      return name().substring(0, 2) + name().substring(2).toLowerCase(Locale.ROOT);
    }

    @Override
    public String label() {
      return id() + ": " + what;
    }

    boolean isRidge() {
      return this == T4A || this == T4B || this == T5A || this == T5B;
    }
  }

  static final Field<Boolean> VIBRATION_SHOWN =
      Field.flag("thrusterVibrationShown", "Global vibration of the thruster shown to be harmless")
          .help(
              "Above half power the unit has no global blade-order resonance, or is designed to bear it.")
          .optional();

  private static final Field<LoadCase> CASE = Field.choice("loadCase", "Load case", LoadCase.class);
  private static final Field<Double> DESIGN_LOAD =
      number("designLoad", "Design load", KN, 0, 100_000)
          .help("What the unit carries with the safety factor of 1.3 still in hand.");
  private static final Field<Double> RADIUS =
      number("contactRadius", "Radius of the part struck", M, 0.05, 5)
          .symbol("Rc")
          .help("For T1 to T3. Where it is no hemisphere, √(area / π).")
          .optional();
  private static final Field<Double> AREA =
      number("projectedArea", "Projected area of the unit", M2, 0.1, 200)
          .symbol("At")
          .help("For T4 and T5, over a height of at most the ridge's thickness.")
          .optional();
  private static final Field<Double> SPEED =
      number("iceSpeed", "The ship's own design speed in ice", M_S, 0.5, 15)
          .symbol("v")
          .orDerived("the tabulated speed")
          .unasked("Tables 6-18, 6-19, 6-21 and 6-22");
  private static final Field<Double> MAGNIFICATION =
      number("magnification", "Known dynamic magnification", NONE, 1, 3)
          .symbol("C_DMI")
          .orDerived("the tabulated factor")
          .unasked("Table 6-17");
  static final Table LOADS =
      Table.of(
              "thrusterLoads",
              "Ice loads on the thruster body",
              CASE,
              DESIGN_LOAD,
              RADIUS,
              AREA,
              SPEED,
              MAGNIFICATION)
          .help(
              "For an azimuthing unit, a row for each load case: T1c only in a nozzle, and T5a only in a nozzle or when pushing.");

  static final Check LOAD =
      Check.of("thruster-load", "Ice load on the thruster body", "6.6.5.2 to 6.6.5.4", KN)
          .reading(
              "Against the main direction, the speed of Table 6-18 is used, and not the lower one that the text names. T1c has none and takes the highest. The last column of Table 6-19, headed IB, is that of IC.");
  static final Check VIBRATION =
      Check.of("thruster-vibration", "Global vibration of the thruster", "6.6.5.5");

  static final Part PART =
      Part.of("thruster", "Thruster body")
          .tables(LOADS)
          .fields(VIBRATION_SHOWN)
          .checks(LOAD, VIBRATION);

  private Thruster() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    String size = "the propeller's diameter";
    for (Row row : sheet.rows(LOADS)) {
      doubts.between(row, RADIUS, "0.05 D", "D", size);
      doubts.between(row, AREA, "0.1 D²", "5 D²", size);
      doubts.between(row, DESIGN_LOAD, "", "3000 + 1000 D²", size);
    }
  }

  static void check(FsicrPropellerRules rules, Findings findings) {
    Datasheet sheet = rules.sheet();
    List<Row> rows = sheet.rows(LOADS);
    rows.forEach(
        row -> findings.check(LOAD, row, w -> w.atLeast(DESIGN_LOAD, load(w, rules, row))));
    findings.notNeeded(LOADS);
    if (!sheet.find(PropellerLoads.AZIMUTHING).orElse(true)) {
      return;
    }
    findings.check(
        VIBRATION,
        Demand.where(
            sheet,
            PropellerLoads.AZIMUTHING,
            w ->
                w.holds(
                    w.get(VIBRATION_SHOWN),
                    "Above half power, the unit must have no global blade-order resonance, or be designed to bear it.")));
    boolean ducted = sheet.find(Propeller.DUCTED).orElse(true);
    boolean pulling = sheet.find(FsicrPropellerRules.PULLING).orElse(false);
    List<String> lacking =
        Stream.of(LoadCase.values())
            .filter(each -> each != LoadCase.T1C || ducted)
            .filter(each -> each != LoadCase.T5A || ducted || !pulling)
            .filter(each -> rows.stream().noneMatch(row -> row.get(CASE) == each))
            .map(LoadCase::id)
            .toList();
    if (!lacking.isEmpty()) {
      findings.lacks(
          LOADS,
          "If the unit is azimuthing, the table %s needs a row for %s (6.6.5)."
              .formatted(Names.quote(LOADS.label()), String.join(", ", lacking)));
    }
  }

  private static double load(Working w, FsicrPropellerRules rules, Row row) {
    LoadCase loadCase = w.get(CASE);
    Level level = rules.loadLevel(w);
    if (!row.has(SPEED)) {
      w.value(
          "v",
          "Speed in ice (not given; tabulated)",
          speed(w, rules, loadCase, level == Level.IA_SUPER),
          M_S);
    }
    w.value("share", "Share of the load in this case", loadCase.share, NONE);
    if (loadCase.isRidge()) {
      w.value("Hr", "Thickness of the design ridge", level.pick(8, 8, 6.5, 5), M);
      return w.step("Ftr", "Ridge load", "share × 32 v^0.66 Hr^0.9 At^0.74", KN);
    }
    if (loadCase == LoadCase.T1C || loadCase == LoadCase.T3A || loadCase == LoadCase.T3B) {
      w.value("Hiced", "Thickness of the ice block", level.pick(1.17, 1.0, 0.8, 0.67), M);
      w.step("Rc", "Radius that counts", "min(Rc, Hiced / 2)", M);
    }
    w.value("m_ice", "Mass of the ice block", level.pick(8670, 5460, 2800, 1600), KG);
    if (!row.has(MAGNIFICATION)) {
      w.value(
          "C_DMI",
          "Dynamic magnification (not given; tabulated)",
          level.pick(1.3, 1.2, 1.1, 1.0),
          NONE);
    }
    return w.step("Fti", "Impact load", "share × 34.5 C_DMI Rc^0.5 (m_ice v²)^0.333", KN);
  }

  /** Tables 6-18, 6-19, 6-21 and 6-22, in m/s. */
  private static double speed(
      Working w, FsicrPropellerRules rules, LoadCase loadCase, boolean iaSuper) {
    double fast = iaSuper ? 6 : 5;
    double slow = iaSuper ? 4 : 3;
    Field<Boolean> first = FsicrPropellerRules.PROPELLER_FIRST;
    return switch (loadCase) {
      case T1A, T1B -> w.get(FsicrPropellerRules.PULLING) ? slow : fast;
      case T1C -> fast;
      case T2A, T2B -> w.get(FsicrPropellerRules.PULLING) ? fast : slow;
      case T3A, T3B ->
          rules.either(w, PropellerLoads.POSITION, PropellerLoads.Position.WING, first, true)
              ? slow
              : (iaSuper ? 3 : 2);
      case T4A, T4B -> w.get(first) ? (iaSuper ? 6 : 4) : (iaSuper ? 4 : 2);
      case T5A, T5B -> w.get(first) ? (iaSuper ? 3 : 2) : (iaSuper ? 2 : 1);
    };
  }
}
