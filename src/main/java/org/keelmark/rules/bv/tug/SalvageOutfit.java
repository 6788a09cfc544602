package org.keelmark.rules.bv.tug;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.demand.Demand;

/** The additional equipment of a salvage tug. */
final class SalvageOutfit {
  enum Item implements Choice {
    DRAINAGE_PUMPS("Drainage pumps (rating: m³/h in total)", 2, 400, "m³/h"),
    FIRE_PUMPS("Fire pumps (rating: m³/h each)", 2, 60, "m³/h"),
    DIVER_BREATHING_SETS("Breathing sets for divers", 2),
    GAS_MASKS("Gas masks with filter", 2),
    CARGO_BOOM("Cargo boom (rating: t)", 1, 1, "t"),
    POWER_WINCH("Power winch", 1),
    WATER_STOPS("Water stops", 4),
    FLAME_CUTTING_SET("Flame-cutting set (rating: m of hose)", 1, 25, "m"),
    DRAIN_HOSES("Drain hoses (rating: m for each pump)", 1, 20, "m"),
    FIRE_HOSES("Fire hoses", 10),
    FIRE_MAIN_CONNECTIONS("Fire main connections", 3),
    DIVER_COMPRESSOR("Diver's compressor", 1),
    SPARE_TOWLINE("Spare towline", 1),
    UNDERWATER_LAMPS("Underwater lamps", 2),
    FLOODLIGHT("Floodlight (rating: W)", 1, 500, "W"),
    WORKING_LAMPS("Working lamps", 2),
    WINDING_DRUMS("Winding drums (rating: m of wire)", 1, 350, "m"),
    POWER_CABLES("Power cables (rating: m each)", 3, 100, "m"),
    TACKLES_1T("Tackles of 1 t", 2),
    TACKLES_3T("Tackles of 3 t", 2),
    RADAR("Radar (rating: range in nautical miles)", 1, 24, "nmi"),
    ECHO_SOUNDER("Echo sounder (rating: range in m)", 1, 100, "m"),
    JACKS_10T("Hydraulic jacks of 10 t", 2),
    JACKS_20T("Hydraulic jacks of 20 t", 2),
    PORTABLE_DRILL("Portable electric drill", 1);

    private final String label;
    private final int quantity;
    private final int rating;
    private final String unit;

    Item(String label, int quantity) {
      this(label, quantity, 0, "");
    }

    Item(String label, int quantity, int rating, String unit) {
      this.label = label;
      this.quantity = quantity;
      this.rating = rating;
      this.unit = unit;
    }

    @Override
    public String label() {
      return label;
    }
  }

  private static final Field<Double> QUANTITY =
      Field.count("quantity", "Quantity", 0, 10_000).optional();
  private static final Field<Double> RATING =
      Field.number("rating", "Rating", Unit.NONE, 0, 1_000_000)
          .help("In the unit that the item names.")
          .optional();

  static final Table TABLE =
      Table.of(
              "salvageEquipment",
              "Salvage equipment",
              Field.choice("id", "Item", Item.class),
              QUANTITY,
              RATING)
          .help("For salvage tugs only.");

  private static final String CLAUSE = "Ch 1, Sec 3, [4.1.1], Tab 4";
  private static final Check CARRIED =
      Check.of("salvage-quantity", "Salvage equipment carried", CLAUSE);
  private static final Check RATED =
      Check.of("salvage-rating", "Rating of salvage equipment", CLAUSE);

  private SalvageOutfit() {}

  static void check(Datasheet sheet, Findings findings) {
    findings.require(TABLE, "A salvage tug carries the equipment of Ch 1, Sec 3, Tab 4.");
    for (Item item : Item.values()) {
      Row row = sheet.row(TABLE, item.id()).orElse(null);
      if (row == null) {
        findings.check(
            CARRIED, item.id(), sheet, w -> w.missing("Not listed: " + item.label() + "."));
        continue;
      }
      findings.check(CARRIED, row, Demand.atLeast(QUANTITY, item.quantity));
      if (item.rating > 0) {
        findings.check(
            RATED,
            row,
            w ->
                Demand.atLeast(w.in(Unit.of(item.unit)), RATING, item.rating)
                    .orReviewIf(
                        item == Item.WINDING_DRUMS,
                        "The rule gives this length as the normal one, not as a limit."));
      }
    }
  }
}
