package org.keelmark.rules.bv.diving;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.L_MIN;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;

import java.util.List;
import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.demand.Demand;

/** Fixed systems in enclosed diving spaces, and the portable extinguishers. */
final class FireFighting {
  enum Medium implements Choice {
    WATER_SPRAY,
    GAS,
    NONE
  }

  enum Cooling implements Choice {
    NO_PRESSURE_VESSELS,
    WATER_SPRAY,
    WATER_MIST,
    NONE
  }

  private static final Unit SPRAY_RATE = Unit.of("l/m²/min");

  private static final Field<Double> EXTINGUISHERS =
      tally("extinguishers", "Portable extinguishers for the diving system")
          .usual(0, 100)
          .symbol("n");
  private static final Field<Double> SPARES =
      tally("spareCharges", "Spare charges for them").usual(0, 200);
  static final Field<?>[] FIELDS = {EXTINGUISHERS, SPARES};

  private static final Field<Medium> SYSTEM =
      choice("fixedSystem", "Fixed extinguishing system", Medium.class).optional();
  private static final Field<Cooling> COOLING =
      choice("vesselCooling", "Cooling of pressure vessels", Cooling.class)
          .help("Chambers and gas cylinders both count.")
          .optional();
  private static final Field<Double> AREA =
      number("projectedArea", "Horizontal projected area of the vessels", M2, 0.01, 10_000)
          .usual(0.5, 1500)
          .symbol("A")
          .optional();
  private static final Field<Double> FLOW =
      figure("sprayFlow", "Flow of the cooling spray", L_MIN, 1_000_000).symbol("Q");
  static final Table SPACES =
      Table.of(
          "protectedSpaces",
          "Fire-fighting in enclosed diving spaces",
          SYSTEM,
          COOLING,
          AREA,
          FLOW);

  private static final Check FIXED =
      Check.of("fixed-system", "Fixed extinguishing system", "Ch 7, Sec 5, [1.4.1] to [1.4.3]");
  private static final Check SPRAY =
      Check.of(
          "vessel-spray", "Water spray on pressure vessels", "Ch 7, Sec 5, [1.4.4]", SPRAY_RATE);
  private static final Check PORTABLE =
      Check.of("extinguishers", "Portable extinguishers", "Ch 7, Sec 5, [1.4.7] and [1.4.8]")
          .reading(
              "The book gives no number; one for each enclosed space's entrance, and one at least, is taken.");
  private static final Check CHARGES =
      Check.of("spare-charges", "Spare charges", "Ch 7, Sec 5, [1.4.9]");

  private FireFighting() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row space : sheet.rows(SPACES)) {
      doubts.between(space, FLOW, "", "60 A", "the area sprayed");
      if (space.has(AREA) && space.find(COOLING).equals(Optional.of(Cooling.NO_PRESSURE_VESSELS))) {
        doubts.add(space, AREA, "is given for a space without pressure vessels");
      }
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> spaces = Support.enclosed(sheet, SPACES, findings);
    for (Row space : spaces) {
      findings.check(
          FIXED,
          space,
          w ->
              switch (w.get(SYSTEM)) {
                case WATER_SPRAY -> w.pass("The space has a fixed water spray.");
                case GAS ->
                    w.review("The society must approve a gas system, whose gas must not be toxic.");
                case NONE -> w.fail("The space must have a fixed system.");
              });
      findings.check(
          SPRAY,
          space,
          w ->
              switch (w.get(COOLING)) {
                case NO_PRESSURE_VESSELS -> w.pass("The space holds no pressure vessel.");
                case WATER_SPRAY -> w.atLeast(w.step("q", "Rate", "Q / A", SPRAY_RATE), 10);
                case WATER_MIST ->
                    w.review("The society must approve water mist in place of a spray.");
                case NONE ->
                    w.fail("Pressure vessels in an enclosed space must have a water spray.");
              });
    }
    if (!Support.isOnlyCapable(sheet) || sheet.get(Support.ENCLOSED)) {
      findings.check(PORTABLE, Demand.atLeast(EXTINGUISHERS, Math.max(1, spaces.size())));
      findings.check(CHARGES, Demand.atLeast(SPARES, "min(n, 10) + ceil(max(0, n − 10) / 2)"));
    }
  }
}
