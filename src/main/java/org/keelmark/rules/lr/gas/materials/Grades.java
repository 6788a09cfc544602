package org.keelmark.rules.lr.gas.materials;

import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;

/** Whether a material, as it is made, suits its temperature and thickness. */
final class Grades {
  enum Deoxidation implements Choice {
    FINE_GRAIN,
    KILLED,
    NOT_FULLY_KILLED
  }

  enum Delivery implements Choice {
    NORMALISED,
    NORMALISED_TEMPERED,
    DOUBLE_NORMALISED_TEMPERED,
    QUENCHED_TEMPERED,
    THERMOMECHANICAL,
    SOLUTION_TREATED,
    ANNEALED,
    AS_ROLLED
  }

  static final Field<Deoxidation> DEOXIDATION =
      Field.choice("deoxidation", "Deoxidation", Deoxidation.class)
          .optional()
          .help(
              "Of carbon-manganese steel. Fine grain steel is fully killed too, and below 0 °C is treated with aluminium.");
  static final Field<Delivery> DELIVERY =
      Field.choice("delivery", "Condition of supply", Delivery.class).optional();

  private static final String TABLES = "Tables 6.1 to 6.3";
  static final Check TEMPERATURE =
      Check.of("material-temperature", "Design temperature for the material", TABLES, CELSIUS);
  static final Check THICKNESS = Check.of("material-thickness", "Greatest thickness", TABLES, MM);
  static final Check CONDITION = Check.of("condition-of-supply", "Condition of supply", TABLES);
  static final Check GRAIN =
      Check.of("deoxidation", "Deoxidation and grain", "Tables 6.1 and 6.2, 17.13.2");
  static final Check YIELD =
      Check.of("yield-limit", "Greatest specified yield stress", "Table 6.1", N_MM2);

  private Grades() {}

  static void check(Row item, boolean ammonia, Findings findings) {
    findings.check(TEMPERATURE, item, Grades::temperature);
    findings.check(THICKNESS, item, Grades::thickness);
    findings.check(CONDITION, item, Grades::condition);
    if (Item.isCarbonManganese(item)) {
      findings.check(
          GRAIN,
          item,
          w ->
              ammonia || w.get(Item.TEMPERATURE) < 0 || w.get(Item.THICKNESS) > 20
                  ? w.holds(
                      w.get(DEOXIDATION) == Deoxidation.FINE_GRAIN,
                      "Below 0 °C, above 20 mm or with ammonia, the steel is to be fully killed and fine grained.")
                  : w.holds(
                      w.get(DEOXIDATION) != Deoxidation.NOT_FULLY_KILLED,
                      "The steel is to be fully killed."));
    }
    if (Item.isWarmSteel(item)) {
      findings.check(
          YIELD,
          item,
          w ->
              w.atMost(Item.YIELD, 410)
                  .orReview("A stronger steel needs special approval (note 3)."));
    }
  }

  private static Outcome temperature(Working w) {
    Material material = w.get(Item.MATERIAL);
    Outcome outcome = w.atLeast(Item.TEMPERATURE, material.lowestTemperature);
    if (!outcome.fails()) {
      return outcome;
    }
    if (material.isCryogenic()) {
      return outcome.orReview(
          "Below −165 °C the requirements are to be specially agreed (Table 6.3, note 2).");
    }
    if (material == Material.NICKEL_5 && w.get(Item.TEMPERATURE) >= -165) {
      return outcome.orReview(
          "With special heat treatment, this steel may be agreed down to −165 °C (Table 6.3, notes 5 and 6).");
    }
    return outcome.orReviewIf(
        material.isLowNickel()
            && material != Material.NICKEL_1_5
            && w.get(DELIVERY) == Delivery.QUENCHED_TEMPERED,
        "A lower temperature may be agreed for quenched and tempered steel (Table 6.3, note 5).");
  }

  private static Outcome thickness(Working w) {
    Material material = w.get(Item.MATERIAL);
    return material.isCryogenic()
        ? w.atMost(Item.THICKNESS, 25)
            .orReviewIf(
                material != Material.NICKEL_36,
                "A greater thickness is at the Administration's discretion (Table 6.3, note 3).")
        : w.atMost(Item.THICKNESS, 40)
            .orReview(
                "The tables end at 40 mm; beyond it the impact tests are specially considered.");
  }

  private static Outcome condition(Working w) {
    Material material = w.get(Item.MATERIAL);
    if (material == Material.NICKEL_36) {
      return w.review("The heat treatment of this alloy is to be agreed.");
    }
    Delivery delivery = w.get(DELIVERY);
    boolean listed =
        switch (material) {
          case CARBON_MANGANESE ->
              delivery == Delivery.NORMALISED || delivery == Delivery.QUENCHED_TEMPERED;
          case NICKEL_1_5 -> delivery == Delivery.NORMALISED;
          case NICKEL_2_25, NICKEL_3_5, NICKEL_5 ->
              delivery == Delivery.NORMALISED || delivery == Delivery.NORMALISED_TEMPERED;
          case NICKEL_9 ->
              delivery == Delivery.DOUBLE_NORMALISED_TEMPERED
                  || delivery == Delivery.QUENCHED_TEMPERED;
          case AUSTENITIC -> delivery == Delivery.SOLUTION_TREATED;
          case ALUMINIUM, NICKEL_36 -> delivery == Delivery.ANNEALED;
        };
    return w.holds(listed, "The material is to be heat treated as its table says.")
        .orReviewIf(
            delivery != Delivery.AS_ROLLED,
            "Another treatment, such as thermomechanical rolling, needs special approval (6.1.7 and the tables' notes).");
  }
}
