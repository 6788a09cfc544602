package org.keelmark.rules.lr.gas.materials;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.Unit.PERCENT;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Values;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.Gas;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.safety.Cargo;

/** What ammonia, chlorine and some other products ask of a material. */
final class Products {
  static final String WARM_AMMONIA =
      "The last sentence of note LR 5 of Table 6.1 is garbled. It is read as asking that the welds of a tank for ammonia be heat treated.";

  static final Field<Double> AMMONIA_TEMPERATURE =
      number(
              "ammoniaTemperature",
              "Highest temperature at which ammonia is carried",
              CELSIUS,
              -100,
              100)
          .optional()
          .usual(-34, 45);
  static final Field<Double> WATER =
      number("ammoniaWater", "Least water content of the ammonia, by mass", PERCENT, 0, 100)
          .optional()
          .usual(0, 1);
  static final Field<Double> ACTUAL_YIELD =
      number("actualYield", "Greatest actual yield stress", N_MM2, 10, 2000)
          .optional()
          .usual(200, 900)
          .help("Of carbon-manganese steel for ammonia that is not heat treated after welding.");

  static final Check ALUMINIUM =
      Check.of(
          "product-material", "Material for the products", "17.2, 17.14.3.1, 17.16.1, 17.20.2.5");
  static final Check AMMONIA =
      Check.of("ammonia-material", "Material for ammonia", "17.13, LR 17.13-01, Table 6.1");
  static final Check CHLORINE =
      Check.of(
          "chlorine-design-temperature",
          "Design temperature of a chlorine tank",
          "17.14.3.1",
          CELSIUS);

  private Products() {}

  static void check(Row item, Cargo cargo, Findings findings) {
    if (!Item.isBarrier(item)
        && Stream.of("17.2.3", "17.2.5", "17.14", "17.16", "17.20").anyMatch(cargo::refersTo)) {
      findings.check(
          ALUMINIUM,
          item,
          w ->
              w.holds(
                  w.get(Item.MATERIAL) != Material.ALUMINIUM,
                  "Aluminium may not be used with one of the products."));
    }
    if (cargo.includes(Product.AMMONIA)) {
      findings.check(AMMONIA, item, w -> ammonia(w, item));
    }
    if (cargo.includes(Product.CHLORINE) && Item.isTank(item)) {
      findings.check(CHLORINE, item, w -> w.atMost(Item.TEMPERATURE, -40));
    }
  }

  /**
   * The coldest tank must be able to hold each product as a liquid, and sets the others'
   * temperature.
   */
  static void scrutinise(Datasheet sheet, List<Row> products, Doubts doubts) {
    List<Row> tanks = sheet.rows(Item.TABLE).stream().filter(Item::isTank).toList();
    double coldest =
        tanks.stream().mapToDouble(tank -> tank.get(Item.TEMPERATURE)).min().orElse(-273);
    boolean pressurised =
        tanks.stream().anyMatch(tank -> tank.get(Item.USE) == Item.Use.TYPE_C_TANK);
    if (products.stream()
        .flatMap(product -> Gas.of(product).stream())
        .anyMatch(gas -> gas.saturation(pressurised ? 25 : 0.7).max() < coldest)) {
      doubts.add(Item.TABLE, "has no tank that is cold enough to keep every product liquid");
    }
    for (Row item : sheet.rows(Item.TABLE)) {
      Item.Use use = Item.isBarrier(item) ? Item.Use.OTHER_TANK : item.get(Item.USE);
      if (tanks.stream()
          .anyMatch(
              tank ->
                  tank.get(Item.USE) == use
                      && tank.get(Item.TEMPERATURE) < item.get(Item.TEMPERATURE))) {
        doubts.add(
            item,
            Item.TEMPERATURE,
            Item.isBarrier(item)
                ? "is warmer than that of the tanks, though the barrier must hold their cargo (LR 6.1-01)"
                : "is warmer than that of another part of the tanks (4.2.7)");
      }
    }
    if (!tanks.isEmpty()) {
      doubts.between(
          sheet, AMMONIA_TEMPERATURE, coldest, 100, "the design temperature of the tanks");
    }
  }

  private static Outcome ammonia(Working w, Row item) {
    Material material = w.get(Item.MATERIAL);
    if (material == Material.AUSTENITIC || material == Material.ALUMINIUM) {
      return w.pass("The material may be used with ammonia.");
    }
    if (material.isCryogenic()) {
      return w.fail("Steel with more than 5 % nickel may not be used with ammonia.");
    }
    Item.Use use = w.get(Item.USE);
    if (use == Item.Use.CONDENSATE_VESSEL && !isHeatTreated(w)) {
      return w.fail("With ammonia, a vessel for condensate is to be heat treated after welding.");
    }
    Outcome outcome =
        material.isLowNickel()
            ? w.holds(
                w.get(AMMONIA_TEMPERATURE) <= -20,
                "Nickel steel may hold ammonia only at −20 °C or below.")
            : carbonManganese(w, item);
    if (outcome.passes() && Item.isWarmSteel(item) && !isHeatTreated(w)) {
      return outcome.doubtIf(true, WARM_AMMONIA);
    }
    return outcome.doubtIf(
        outcome.passes() && use == Item.Use.PROCESS_VESSEL && !isHeatTreated(w),
        "The surveyor judges whether 17.13.4 calls for heat treatment of this vessel.");
  }

  private static Outcome carbonManganese(Working w, Row item) {
    if (item.get(Item.USE) == Item.Use.TYPE_A_BARRIER) {
      return w.pass("The limits of 17.13.2 do not apply to this barrier.");
    }
    if (isHeatTreated(w)) {
      return w.pass("Heat treatment after welding suits the steel at any strength.");
    }
    if (w.get(Item.YIELD) > 355 || w.get(ACTUAL_YIELD) > 440) {
      return w.fail(
          "Above a yield stress of 355 N/mm² as specified, or 440 N/mm² as made, the steel is to be heat treated after welding.");
    }
    // One measure is enough, so the others are asked for only when none is given.
    boolean met =
        isBelow(w, item, Item.TENSILE, 410)
            || isBelow(w, item.sheet(), AMMONIA_TEMPERATURE, -20)
            || w.get(WATER) >= 0.1
            || w.get(AMMONIA_TEMPERATURE) <= -20
            || w.get(Item.TENSILE) <= 410;
    return w.holds(
        met,
        "Without heat treatment, ammonia needs steel of at most 410 N/mm² in tensile strength, carriage at −20 °C or below, or 0.1 % of water.");
  }

  private static boolean isBelow(Working w, Values owner, Field<Double> field, double limit) {
    return owner.has(field) && w.get(owner, field) <= limit;
  }

  private static boolean isHeatTreated(Working w) {
    return w.get(StressRelief.METHOD) == StressRelief.Method.THERMAL;
  }
}
