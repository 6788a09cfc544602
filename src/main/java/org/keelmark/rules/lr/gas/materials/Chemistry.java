package org.keelmark.rules.lr.gas.materials;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.PERCENT;

import java.util.function.Function;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;

/** The ladle analysis of carbon-manganese steel for service below 0 °C. */
final class Chemistry {
  static final Field<Double> CARBON = content("carbon", "Carbon", 0.02, 0.5);
  static final Field<Double> MANGANESE = content("manganese", "Manganese", 0.2, 3);
  static final Field<Double> SILICON = content("silicon", "Silicon", 0.01, 1);
  static final Field<Double> SULPHUR = content("sulphur", "Sulphur", 0, 0.1);
  static final Field<Double> PHOSPHORUS = content("phosphorus", "Phosphorus", 0, 0.1);

  static final Check MOST_CARBON = limit("carbon", "Carbon content");
  static final Check LEAST_MANGANESE = limit("manganese-min", "Least manganese content");
  static final Check MOST_MANGANESE = limit("manganese-max", "Greatest manganese content");
  static final Check LEAST_SILICON = limit("silicon-min", "Least silicon content");
  static final Check MOST_SILICON = limit("silicon-max", "Greatest silicon content");
  static final Check MOST_SULPHUR = limit("sulphur", "Sulphur content");
  static final Check MOST_PHOSPHORUS = limit("phosphorus", "Phosphorus content");

  private Chemistry() {}

  static void check(Row item, Findings findings) {
    if (!Item.isCarbonManganese(item) || Item.isWarmSteel(item)) {
      return;
    }
    check(
        MOST_CARBON,
        item,
        findings,
        w ->
            w.atMost(CARBON, 0.16)
                .orReviewIf(
                    item.find(CARBON).orElse(0.0) <= 0.18 && w.get(Item.TEMPERATURE) >= -40,
                    "Up to 0.18 % may be agreed for −40 °C or above (note 3)."));
    check(LEAST_MANGANESE, item, findings, w -> w.atLeast(MANGANESE, 0.7));
    check(MOST_MANGANESE, item, findings, w -> w.atMost(MANGANESE, 1.6));
    check(LEAST_SILICON, item, findings, w -> w.atLeast(SILICON, 0.1));
    check(MOST_SILICON, item, findings, w -> w.atMost(SILICON, 0.5));
    check(MOST_SULPHUR, item, findings, w -> w.atMost(SULPHUR, 0.035));
    check(MOST_PHOSPHORUS, item, findings, w -> w.atMost(PHOSPHORUS, 0.035));
  }

  private static void check(
      Check check, Row item, Findings findings, Function<Working, Outcome> rule) {
    findings.check(
        check,
        item,
        w ->
            rule.apply(w)
                .orReviewIf(
                    item.get(Item.FORM) == Item.Form.FORGING,
                    "The chemistry of a forging may be specially considered (note 1)."));
  }

  private static Field<Double> content(String id, String label, double least, double most) {
    return number(id, label, PERCENT, 0, 100)
        .optional()
        .usual(least, most)
        .help("By ladle analysis, of carbon-manganese steel for service below 0 °C.");
  }

  private static Check limit(String id, String title) {
    return Check.of(id, title, "Table 6.2", PERCENT);
  }
}
