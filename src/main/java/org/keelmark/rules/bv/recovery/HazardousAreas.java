package org.keelmark.rules.bv.recovery;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;

/** The zones on the open deck, and what stands in any zone. */
final class HazardousAreas {
  private static final Field<Double> RADIUS =
      figure(
              "zone1Radius",
              "Least radius of zone 1 around outlets, valves, flanges and hatches",
              M,
              100)
          .usual(0, 15);
  private static final Field<Double> HEIGHT =
      figure("zone2Height", "Height of zone 2 above the deck over the tanks", M, 100).usual(0, 15);
  private static final Field<Double> SURFACE =
      number(
              "hottestSurface",
              "Hottest steam, pipe or heat exchanger in a hazardous area",
              CELSIUS,
              0,
              1000)
          .help("The ambient temperature, if nothing there is hot.")
          .optional();
  static final Field<?>[] FIELDS = {RADIUS, HEIGHT, SURFACE};

  private static final Field<String> GROUP =
      choice("explosionGroup", "Explosion group", List.of("I", "IIA", "IIB", "IIC")).optional();
  private static final Field<String> CLASS =
      choice("temperatureClass", "Temperature class", List.of("T1", "T2", "T3", "T4", "T5", "T6"))
          .optional();
  static final Table EQUIPMENT =
      Table.of("equipment", "Electrical equipment of a certified safe type", GROUP, CLASS);

  private static final Check ZONE_1 =
      Check.of("zone-1-radius", "Extent of zone 1 on deck", "Ch 5, Sec 4, Tab 2, No. 2", M);
  private static final Check ZONE_2 =
      Check.of("zone-2-height", "Height of zone 2 on deck", "Ch 5, Sec 4, Tab 2, No. 10", M);
  private static final Check HOT =
      Check.of(
          "surface-temperature",
          "Hot surfaces in hazardous areas",
          "Ch 5, Sec 4, [3.2.1]",
          CELSIUS);
  private static final Check GAS =
      Check.of("explosion-group", "Explosion group", "Ch 5, Sec 4, [3.1.2]");
  private static final Check COOL =
      Check.of("temperature-class", "Temperature class", "Ch 5, Sec 4, [3.1.2]");

  private HazardousAreas() {}

  static void check(Datasheet sheet, Findings findings) {
    if (!sheet.get(SecondLine.CLAIMED)) {
      findings.check(ZONE_1, Demand.atLeast(RADIUS, 3));
      findings.check(ZONE_2, Demand.atLeast(HEIGHT, 2.4));
    }
    findings.check(HOT, Demand.atMost(SURFACE, 200));
    for (Row item : sheet.rows(EQUIPMENT)) {
      findings.check(
          GAS,
          item,
          w -> w.holds(w.get(GROUP).startsWith("II"), "The group must be IIA or better."));
      findings.check(
          COOL,
          item,
          w -> w.holds(w.get(CLASS).compareTo("T3") >= 0, "The class must be T3 or better."));
    }
  }
}
