package org.keelmark.rules.lr.gas.materials;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;

/** The table of plates, sections and forgings. */
final class Item {
  enum Use implements Choice {
    TYPE_C_TANK("Type C tank"),
    OTHER_TANK("Other cargo tank"),
    PROCESS_VESSEL("Process pressure vessel"),
    CONDENSATE_VESSEL("Pressure vessel for condensate"),
    TYPE_A_BARRIER("Secondary barrier of a type A LPG ship"),
    OTHER_BARRIER("Other secondary barrier");

    private final String label;

    Use(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }
  }

  enum Form implements Choice {
    PLATE,
    SECTION,
    FORGING
  }

  static final Field<Use> USE = Field.choice("use", "Part of", Use.class);
  static final Field<Form> FORM = Field.choice("form", "Form", Form.class);
  static final Field<Material> MATERIAL = Field.choice("material", "Material", Material.class);
  static final Field<Double> TEMPERATURE =
      number("designTemperature", "Design temperature", CELSIUS, -273, 500)
          .symbol("T")
          .usual(-200, 5)
          .help("The lowest for which the part is designed.");
  static final Field<Double> THICKNESS =
      number("thickness", "Greatest thickness", MM, 0.1, 500).symbol("t").usual(0.5, 150);
  static final Field<Double> YIELD =
      number("yieldStress", "Specified least yield stress", N_MM2, 10, 2000)
          .symbol("Re")
          .optional()
          .usual(50, 700);
  static final Field<Double> TENSILE =
      number("tensileStrength", "Specified least tensile strength", N_MM2, 10, 3000)
          .symbol("Rm")
          .optional()
          .usual(150, 1000);

  static final Table TABLE =
      Table.of(
              "materials",
              "Plates, sections and forgings",
              USE,
              FORM,
              MATERIAL,
              TEMPERATURE,
              THICKNESS,
              YIELD,
              TENSILE,
              Products.ACTUAL_YIELD,
              Grades.DEOXIDATION,
              Grades.DELIVERY,
              Chemistry.CARBON,
              Chemistry.MANGANESE,
              Chemistry.SILICON,
              Chemistry.SULPHUR,
              Chemistry.PHOSPHORUS,
              ImpactTests.TEMPERATURE,
              ImpactTests.ENERGY,
              ImpactTests.SPECIMEN,
              StressRelief.METHOD,
              StressRelief.REQUIRED,
              StressRelief.HOLDING_TIME,
              StressRelief.MEMBRANE,
              StressRelief.TOTAL)
          .required();

  private Item() {}

  static boolean isTank(Row item) {
    return item.get(USE) == Use.TYPE_C_TANK || item.get(USE) == Use.OTHER_TANK;
  }

  static boolean isBarrier(Row item) {
    return item.get(USE) == Use.TYPE_A_BARRIER || item.get(USE) == Use.OTHER_BARRIER;
  }

  static boolean isCarbonManganese(Row item) {
    return item.get(MATERIAL) == Material.CARBON_MANGANESE;
  }

  /** Whether it falls under Table 6.1. */
  static boolean isWarmSteel(Row item) {
    return isCarbonManganese(item) && item.get(TEMPERATURE) >= 0;
  }

  static void scrutinise(Row item, Doubts doubts) {
    doubts.between(item, YIELD, "", "Rm", "the tensile strength");
    doubts.between(item, Products.ACTUAL_YIELD, "Re", "", "the specified yield stress");
    doubts.between(item, StressRelief.TOTAL, "σ_m", "", "the membrane stress alone");
    if (isCarbonManganese(item)) {
      doubts.between(item, YIELD, 200, 700, "a carbon-manganese steel");
      doubts.between(item, TENSILE, 340, 1000, "a carbon-manganese steel");
    }
    if (item.get(USE) == Use.TYPE_C_TANK) {
      boolean steelPlate = item.get(FORM) == Form.PLATE && item.get(MATERIAL).isImpactTested();
      doubts.between(item, THICKNESS, steelPlate ? 5 : 3, 150, "its use in a type C tank");
    }
    if (isBarrier(item)) {
      doubts.between(item, TEMPERATURE, -273, -10, "its use as a secondary barrier");
    }
    ImpactTests.scrutinise(item, doubts);
  }
}
