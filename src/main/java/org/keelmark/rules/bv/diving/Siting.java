package org.keelmark.rules.bv.diving;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.M_S;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;

/** Where the diving system stands, and what the ship keeps from the divers. */
final class Siting {
  enum Zone implements Choice {
    NONE,
    ZONE_2,
    ZONE_1,
    ZONE_0
  }

  enum Keeping implements Choice {
    MOORING,
    DP_CLASS_1,
    DP_CLASS_2,
    DP_CLASS_3;

    @Override
    public String label() {
      return Choice.super.label().replace("Dp", "DP");
    }
  }

  private static final Field<Double> EXHAUST =
      figure(
              "exhaustDistance",
              "Distance from the system's air inlets to machinery and galley outlets",
              M,
              500)
          .usual(0, 150);
  private static final Field<Zone> ZONE =
      choice("hazardousZone", "Gravest hazardous zone that holds diving equipment", Zone.class)
          .optional();
  private static final Field<Boolean> APART =
      flag(
              "outsideMachinerySpaces",
              "The system and its gas lie outside the ship's other machinery spaces")
          .optional();
  private static final Field<Keeping> KEEPING =
      choice("positionKeeping", "Position keeping while diving", Keeping.class).optional();
  static final Field<?>[] FIELDS = {EXHAUST, ZONE, APART, KEEPING};

  private static final Field<Double> FLOW =
      figure("flow", "Greatest flow", M3_H, 100_000)
          .usual(5, 15_000)
          .symbol("Q")
          .help("Of all the pumps that can draw from it together.");
  private static final Field<Double> AREA =
      number("openArea", "Open area of the guard", M2, 0.001, 1000)
          .usual(0.005, 15)
          .symbol("A")
          .optional();
  private static final Field<Double> LENGTH =
      figure("meshLength", "Length of the largest opening", MM, 10_000).usual(5, 2000).symbol("l");
  private static final Field<Double> WIDTH =
      figure("meshWidth", "Width of that opening", MM, 10_000).usual(5, 1000).symbol("b");
  static final Table INLETS =
      Table.of("seaInlets", "Sea inlets", FLOW, AREA, LENGTH, WIDTH).essential();

  private static final Check FUMES =
      Check.of("exhaust-distance", "Distance from exhausts", "Ch 7, Sec 2, [1.1.3]", M);
  private static final Check MACHINERY =
      Check.of("machinery-space", "Separation from machinery spaces", "Ch 7, Sec 2, [1.2.1]");
  private static final Check HAZARD =
      Check.of("hazardous-area", "Diving equipment in hazardous areas", "Ch 7, Sec 2, [1.3]");
  private static final Check POSITION =
      Check.of("position-keeping", "Position keeping", "Ch 7, Sec 4, [2]");
  private static final Check CURRENT =
      Check.of("inlet-current", "Current at the sea inlet", "Ch 7, Sec 4, [1.1.2]", M_S)
          .reading("The current next to the inlet is taken as the mean speed through its guard.");
  private static final Check MESH =
      Check.of("inlet-mesh", "Largest opening of the guard", "Ch 7, Sec 4, [1.1.4]", CM2);

  private Siting() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row inlet : sheet.rows(INLETS)) {
      // No guard is made so large that the water passes at under 0.02 m/s.
      doubts.between(inlet, AREA, "", "Q / 72", "its flow");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(
        FUMES,
        Demand.atLeast(EXHAUST, 6)
            .soft("The book gives 6 m as enough in general, and leaves less to the surveyor."));
    findings.check(
        MACHINERY,
        w ->
            w.holds(
                w.get(APART),
                "Neither may be in a machinery space that does not serve the diving system."));
    findings.check(
        HAZARD,
        w ->
            switch (w.get(ZONE)) {
              case NONE -> w.pass("No diving equipment is in a hazardous area.");
              case ZONE_1, ZONE_2 ->
                  w.review(
                      "Allowed only where the diving needs it, with equipment fit for the zone.");
              case ZONE_0 -> w.fail("No diving equipment may be in zone 0.");
            });
    findings.check(
        POSITION,
        w ->
            w.holds(
                w.get(KEEPING) != Keeping.DP_CLASS_1,
                "The ship must be moored, or have dynamic positioning of class 2 or 3."));
    for (Row inlet : sheet.rows(INLETS)) {
      findings.check(
          CURRENT,
          inlet,
          w -> w.atMost(w.step("v", "Speed of the water", "Q / (3600 A)", M_S), 0.5));
      findings.check(
          MESH, inlet, w -> w.atMost(w.step("a", "Area of the opening", "l b / 100", CM2), 400));
    }
  }
}
