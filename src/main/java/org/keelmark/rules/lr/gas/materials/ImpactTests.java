package org.keelmark.rules.lr.gas.materials;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.JOULE;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;

/** The temperature and energy of the Charpy V-notch tests. */
final class ImpactTests {
  /** A specimen's width in mm, and its share of the full energy. */
  enum Specimen implements Choice {
    FULL("10", "1"),
    THREE_QUARTER("7.5", "5 / 6"),
    HALF("5", "2 / 3");

    private final String width;
    private final String share;

    Specimen(String width, String share) {
      this.width = width;
      this.share = share;
    }

    @Override
    public String id() {
      return width;
    }

    @Override
    public String label() {
      return "10 × " + width + " mm";
    }
  }

  static final String AMMONIA =
      "Note LR 5 of Table 6.1, which asks for −20 °C at every thickness, is read as applying to tanks for ammonia.";

  static final Field<Double> TEMPERATURE =
      number("impactTemperature", "Temperature of the impact test", CELSIUS, -273, 100)
          .optional()
          .usual(-200, 25);
  static final Field<Double> ENERGY =
      number("impactEnergy", "Least average impact energy", JOULE, 0, 1000)
          .optional()
          .usual(0, 400)
          .help("Across the rolling direction for plates; along it for sections and forgings.");
  static final Field<Specimen> SPECIMEN =
      Field.choice("specimen", "Impact specimen", Specimen.class)
          .orElse(Specimen.FULL)
          .unasked("the least favourable");

  static final Check TEST_TEMPERATURE =
      Check.of(
          "impact-temperature", "Temperature of the impact test", "Tables 6.1 to 6.3", CELSIUS);
  static final Check TEST_ENERGY =
      Check.of("impact-energy", "Average impact energy", "6.1.4.1, Tables 6.1 to 6.3", JOULE);

  private ImpactTests() {}

  static void check(Row item, boolean ammonia, Findings findings) {
    if (item.get(Item.MATERIAL).isImpactTested()) {
      findings.check(
          TEST_TEMPERATURE,
          item,
          w -> eased(item, w.atMost(TEMPERATURE, temperature(w, item, ammonia))));
      findings.check(
          TEST_ENERGY,
          item,
          w -> {
            w.value(
                "E",
                "Energy for a full specimen",
                w.get(Item.FORM) == Item.Form.PLATE ? 27 : 41,
                JOULE);
            return eased(
                item,
                w.atLeast(
                    ENERGY,
                    w.step(
                        "E_s", "Energy for this specimen", "E × " + w.get(SPECIMEN).share, JOULE)));
          });
    }
  }

  static void scrutinise(Row item, Doubts doubts) {
    Specimen specimen = item.get(SPECIMEN);
    if (specimen != Specimen.FULL
        && item.get(Item.THICKNESS) > (specimen == Specimen.HALF ? 10 : 12.5)) {
      doubts.add(
          item,
          SPECIMEN,
          "is smaller than the thickness allows, and 6.1.4.2 asks for the largest possible");
    }
  }

  private static Outcome eased(Row item, Outcome outcome) {
    return outcome.orReviewIf(
        item.get(Item.FORM) == Item.Form.FORGING
            && Item.isCarbonManganese(item)
            && !Item.isWarmSteel(item),
        "The impact tests of a forging may be specially considered (Table 6.2, note 1).");
  }

  private static double temperature(Working w, Row item, boolean ammonia) {
    Material material = w.get(Item.MATERIAL);
    double design = w.get(Item.TEMPERATURE);
    double thickness = w.get(Item.THICKNESS);
    if (Item.isWarmSteel(item)) {
      if (ammonia && thickness <= 20) {
        w.note(AMMONIA);
      }
      return w.under("Table 6.1")
          .value("T_t", "Test temperature", ammonia || thickness > 20 ? -20 : 0, CELSIUS);
    }
    if (material == Material.CARBON_MANGANESE) {
      w.under("Table 6.2");
      boolean relieved =
          thickness > 25 && w.get(StressRelief.METHOD) == StressRelief.Method.THERMAL;
      w.value(
          "ΔT", "Margin below the design temperature", relieved ? 5 : margin(thickness), CELSIUS);
      return w.step("T_t", "Test temperature", "min(T − ΔT, −20)", CELSIUS);
    }
    boolean coldest =
        material == Material.NICKEL_9 || (material == Material.NICKEL_5 && design < -105);
    double tabulated =
        w.under("Table 6.3")
            .value(
                "T_0",
                "Test temperature of the table",
                coldest ? -196 : material.lowestTemperature - 5,
                CELSIUS);
    if (material == Material.NICKEL_9 || thickness <= 25) {
      return tabulated;
    }
    w.value("ΔT", "Margin below the design temperature", margin(thickness), CELSIUS);
    return w.step("T_t", "Test temperature", "min(T − ΔT, T_0)", CELSIUS);
  }

  /** Beyond 40 mm, where the tables end, their last margin is the least that can be asked. */
  private static double margin(double thickness) {
    if (thickness <= 25) {
      return 5;
    }
    return thickness <= 30 ? 10 : thickness <= 35 ? 15 : 20;
  }
}
