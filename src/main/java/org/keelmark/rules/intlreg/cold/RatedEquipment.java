package org.keelmark.rules.intlreg.cold;

import java.util.Arrays;
import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.ice.Areas;

/** The temperature for which each kind of equipment must be tested, rated or calculated. */
final class RatedEquipment {
  static final String UNRELIABLE_COLUMNS =
      "Basic does not ask this. The columns of the rules' table are unreliable in the text; the item is read as one for Cold and Polar.";

  enum Kind implements Choice {
    SURVIVAL_CRAFT_OPERATION("Ch 1, Table 6.1.5", "min(−15, td)"),
    SURVIVAL_CRAFT_STOWAGE("Ch 1, Table 6.1.5", "min(−30, td − 20)"),
    NAVIGATION("Ch 1, 6.3.7.3", "min(−25, td)"),
    COMMUNICATION("Ch 1, 6.3.9.2", "min(−25, td)"),
    AIR_DEW_POINT("Ch 1, 6.3.8.3", "min(−25, td − 15)"),
    FIRE_EQUIPMENT("Ch 1, 6.3.5.11, 6.3.5.13 and 6.3.5.14", "td"),
    HYDRAULIC_OIL("Ch 1, 6.3.8.5", "td − 20"),
    CABLE("Ch 1, 6.3.4.1", "td − 10"),
    EMERGENCY_GENERATOR("Ch 1, 6.3.4.3", "td − 20"),
    SPACE_HEATING("Ch 1, 6.3.5.6, 6.3.5.24 and 6.3.5.36", "td − 20");

    private final String clause;
    private final String limit;

    Kind(String clause, String limit) {
      this.clause = clause;
      this.limit = limit;
    }

    private boolean isOnEveryShip() {
      return this != AIR_DEW_POINT && this != HYDRAULIC_OIL;
    }

    private boolean appliesToBasic() {
      return this != CABLE && this != EMERGENCY_GENERATOR && this != SPACE_HEATING;
    }
  }

  private static final Field<Kind> KIND = Field.choice("kind", "Kind", Kind.class);
  private static final Field<Double> RATED =
      Field.number("ratedTemperature", "Rated temperature", Unit.CELSIUS, -150, 60)
          .usual(-85, 10)
          .help("The lowest for which it was tested, rated or calculated.");

  static final Table TABLE = Table.of("equipment", "Equipment", KIND, RATED).essential();

  private static final Check TEMPERATURE =
      Check.of("rated-temperature", "Rated temperature", "Ch 1, 6.3 and Table 6.1.5", Unit.CELSIUS);

  private RatedEquipment() {}

  static void askForKinds(Datasheet sheet, Findings findings) {
    boolean basic = sheet.get(WinterNotation.LEVEL) == WinterNotation.Level.BASIC;
    List<Kind> needed =
        Arrays.stream(Kind.values())
            .filter(kind -> kind.isOnEveryShip() && (!basic || kind.appliesToBasic()))
            .toList();
    Areas.askFor(
        sheet,
        TABLE,
        needed,
        item -> item.get(KIND),
        kind -> "kind " + Names.quote(kind.label()) + " (" + kind.clause + ")",
        findings);
  }

  static void check(Row item, Findings findings) {
    findings.check(
        TEMPERATURE.at(item.get(KIND).clause),
        item,
        w -> {
          Kind kind = w.get(KIND);
          if (!kind.appliesToBasic() && w.get(WinterNotation.LEVEL) == WinterNotation.Level.BASIC) {
            return w.pass(UNRELIABLE_COLUMNS);
          }
          WinterNotation.designTemperature(w, item.sheet());
          return w.atMost(
              RATED, w.step("t_max", "Warmest rating allowed", kind.limit, Unit.CELSIUS));
        });
  }
}
