package org.keelmark.rules.common.baltic.hull;

import static org.keelmark.rules.Unit.NONE;

import java.util.function.Function;
import org.keelmark.rules.Check;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/**
 * The design ice pressure on one member: FSICR 4.2, INTLREG Ch 1, 3.2.3 and ABS 6-1-2/11.7.
 *
 * @param region the region whose factors apply
 * @param loadLength the formula of la
 */
public record IcePressure(HullRules rules, Region region, String loadLength) {
  public static final Check CHECK = Check.of("ice-pressure", "Design ice pressure", "", Unit.KN_M2);

  /** Reports the pressure as a finding of its own. */
  public void report(Row row, Findings findings) {
    findings.check(rules.cite(CHECK), row, w -> w.figure(pressure(w)));
  }

  /**
   * Records the pressure p and the load height h, and leaves the working under the check's clause.
   */
  public void load(Working w, Check check) {
    w.under(rules.cite(CHECK).clause());
    pressure(w);
    w.value(
        "h",
        "Height of the load for the ice class",
        rules.level().pick(0.35, 0.30, 0.25, 0.22),
        Unit.M);
    w.under(check.clause());
  }

  /** Makes a check whose working starts with p and h. */
  public Finding check(Check shared, Row row, Findings findings, Function<Working, Outcome> rule) {
    Check check = rules.cite(shared);
    return findings.check(
        check,
        row,
        w -> {
          load(w, check);
          return rule.apply(w);
        });
  }

  private double pressure(Working w) {
    if (rules.hasOwnFormulas()) {
      return byOwnFormulas(w);
    }
    Edition.Load load = rules.edition().load();
    rules.power(w);
    coefficients(w, w.step("k", "Size and power of the ship", "√(Δ P) / 1000", NONE));
    w.step(
        "cd",
        "Factor for size and power",
        load.sizeFactorCapped() ? "min(1, (a k + b) / 1000)" : "(a k + b) / 1000",
        NONE);
    w.value("c1", region.label() + " factor for the ice class", rules.regionFactor(region), NONE);
    w.step("la", "Length of the load", loadLength, Unit.M);
    w.step(
        "ca",
        "Factor for the length of the load",
        switch (load.lengthFactor()) {
          case ROOT -> "clamp(√(0.6 / la), 0.35, 1)";
          case LINEAR -> "clamp((47 − 5 la) / 44, 0.6, 1)";
        },
        NONE);
    return w.step("p", "Ice pressure", "5600 cd c1 ca", Unit.KN_M2);
  }

  private void coefficients(Working w, double k) {
    boolean small = k <= 12;
    if (region == Region.BOW || region == Region.LOWER_BOW) {
      w.value("a", "Coefficient for the bow", small ? 30 : 6, NONE);
      w.value("b", "Coefficient for the bow", small ? 230 : 518, NONE);
    } else {
      w.value("a", "Coefficient for the midbody and stern", small ? 8 : 2, NONE);
      w.value("b", "Coefficient for the midbody and stern", small ? 214 : 286, NONE);
    }
  }

  /** For rules that were written without an {@link Edition}. */
  @SuppressWarnings("deprecation")
  private double byOwnFormulas(Working w) {
    rules.size(w);
    coefficients(w, w.symbol("k"));
    rules.sizeFactor(w);
    w.value("c1", region.label() + " factor for the ice class", rules.regionFactor(region), NONE);
    w.step("la", "Length of the load", loadLength, Unit.M);
    rules.lengthFactor(w);
    return w.step("p", "Ice pressure", "5600 cd c1 ca", Unit.KN_M2);
  }
}
