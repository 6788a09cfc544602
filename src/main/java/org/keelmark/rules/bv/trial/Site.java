package org.keelmark.rules.bv.trial;

import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.common.demand.Demand;

/** The room that the propeller wash needs. */
final class Site {
  private static final Field<Double> LENGTH =
      figure("shipLength", "Length of the ship", M, 500).usual(8, 150).symbol("L").help("Overall.");
  private static final Field<Double> DIAMETER =
      figure("propellerDiameter", "Propeller diameter", M, 20).usual(0.5, 6).symbol("D");
  private static final Field<Double> IMMERSION =
      figure("propellerImmersion", "Propeller immersion", M, 30)
          .usual(0.5, 10)
          .symbol("h_imm")
          .help(
              "From the surface to the centre of the deepest unit; to the middle of the blades of a vertical-axis one.");
  private static final Field<Double> DEPTH =
      figure("waterDepth", "Least water depth around the ship", M, 5000).usual(2, 400);
  private static final Field<Double> RADIUS =
      figure("siteRadius", "Radius over which that depth is kept", M, 50_000).usual(10, 2000);
  private static final Field<Double> SHORE =
      figure("shoreDistance", "Distance from the quay to the nearest propeller", M, 50_000)
          .usual(10, 3000);
  static final Field<?>[] FIELDS = {LENGTH, DIAMETER, IMMERSION, DEPTH, RADIUS, SHORE};

  private static final Check DEEP =
      Check.of("water-depth", "Water depth", "Ch 1, App 1, [3.1.1]", M);
  private static final Check WIDE =
      Check.of("site-radius", "Radius of deep water", "Ch 1, App 1, [3.1.1]", M);
  private static final Check FAR =
      Check.of("shore-distance", "Distance to the shore", "Ch 1, App 1, [3.2.1]", M);

  private Site() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, IMMERSION, "0.5 D", "4 D", "the propeller diameter");
    doubts.between(sheet, LENGTH, "4 D", "50 D", "the propeller diameter");
    // No propeller gives more than about 100 kN for each m² of its disc.
    doubts.between(sheet, DIAMETER, "√(T_BP / (80 n_p))", "", "the bollard pull");
  }

  static void check(Findings findings) {
    findings.check(DEEP, Demand.atLeast(DEPTH, "4 h_imm"));
    findings.check(WIDE, Demand.atLeast(RADIUS, "2 L"));
    findings.check(FAR, Demand.atLeast(SHORE, "50 D"));
  }
}
