package org.keelmark.rules.bv.recovery;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KG;
import static org.keelmark.rules.Unit.L_MIN;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;

import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.demand.Demand;

/** The protection of the accommodation, the pump room and the working area against fire. */
final class FireSafety {
  enum Protection implements Choice {
    A_60,
    WATER_SPRAY,
    NONE;

    @Override
    public String label() {
      return this == A_60 ? "A-60 insulation" : Choice.super.label();
    }
  }

  enum PumpRoom implements Choice {
    NO_PUMP_ROOM,
    FIXED_SYSTEM,
    UNPROTECTED
  }

  private static final Unit SPRAY_RATE = Unit.of("l/m²/min");

  private static final Field<Double> DISTANCE =
      figure(
              "accommodationDistance",
              "Distance from the accommodation's boundaries to the oil recovery area",
              M,
              500)
          .usual(0, 100)
          .help("Overhanging decks count.");
  private static final Field<Protection> PROTECTION =
      choice("frontProtection", "Protection of the boundaries that face the area", Protection.class)
          .optional();
  private static final Field<Double> EXTENT =
      figure("insulationExtent", "Length of the insulation along the sides", M, 500).usual(0, 60);
  private static final Field<Double> FLOW =
      figure("sprayFlow", "Flow of the water spray", L_MIN, 1_000_000).symbol("Q");
  private static final Field<Double> AREA =
      number("sprayedArea", "Area of the facing boundaries", M2, 0.1, 10_000)
          .usual(5, 1000)
          .symbol("A")
          .optional();
  private static final Field<Boolean> WINDOWS =
      flag(
              "windowsProtected",
              "Any windows within 7 m match their bulkhead, or have spray and steel covers")
          .optional();
  private static final Field<PumpRoom> PUMP_ROOM =
      choice("pumpRoom", "Fire extinguishing in the oil recovery pump room", PumpRoom.class)
          .optional();
  private static final Field<Double> POWDER =
      tally("powderExtinguishers", "Dry powder extinguishers near the working area")
          .usual(0, 20)
          .symbol("n");
  private static final Field<Double> CHARGE =
      figure("powderCapacity", "Capacity of the smallest of them", KG, 10_000).usual(1, 500);
  private static final Field<Double> FOAM =
      tally("foamApplicators", "Portable foam applicators").usual(0, 20);
  static final Field<?>[] FIELDS = {
    DISTANCE, PROTECTION, EXTENT, FLOW, AREA, WINDOWS, PUMP_ROOM, POWDER, CHARGE, FOAM
  };

  private static final String FRONTS = "Ch 5, Sec 5, [3.2.1]";
  private static final String GEAR = "Ch 5, Sec 5, [3.3.1]";
  private static final Check FRONT =
      Check.of("front-protection", "Protection of the accommodation", FRONTS);
  private static final Check SIDES =
      Check.of("insulation-extent", "Extent of the A-60 insulation", FRONTS, M);
  private static final Check SPRAY =
      Check.of("front-spray", "Water spray on the accommodation", FRONTS, SPRAY_RATE);
  private static final Check GLAZING =
      Check.of("windows", "Windows and sidescuttles", "Ch 5, Sec 5, [3.2.2]");
  private static final Check PUMPS =
      Check.of(
          "pump-room-extinguishing",
          "Fire extinguishing in the pump room",
          "Ch 5, Sec 3, [3.4.1] a)");
  private static final Check EXTINGUISHERS =
      Check.of("powder-extinguishers", "Dry powder extinguishers", GEAR);
  private static final Check CAPACITY =
      Check.of("powder-capacity", "Capacity of each extinguisher", GEAR, KG);
  private static final Check APPLICATORS = Check.of("foam-applicators", "Foam applicators", GEAR);

  private FireSafety() {}

  static boolean statesPumpRoom(Datasheet sheet) {
    return !sheet.get(SecondLine.CLAIMED)
        && sheet.find(PUMP_ROOM).filter(room -> room != PumpRoom.NO_PUMP_ROOM).isPresent();
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, FLOW, "", "60 A", "the area sprayed");
    if (sheet.find(PUMP_ROOM).equals(Optional.of(PumpRoom.NO_PUMP_ROOM))
        && Ventilation.listsPumpRoom(sheet)) {
      doubts.add(
          sheet,
          PUMP_ROOM,
          "says that there is no pump room, but the ventilated spaces include one");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    if (!sheet.get(SecondLine.CLAIMED)) {
      accommodation(sheet, findings);
      findings.check(
          PUMPS,
          w ->
              w.holds(
                  w.get(PUMP_ROOM) != PumpRoom.UNPROTECTED,
                  "Any pump room must have a fixed system fit for a machinery space of category A."));
    }
    findings.check(EXTINGUISHERS, Demand.atLeast(POWDER, 2));
    findings.check(
        CAPACITY,
        w ->
            w.atLeast(CHARGE, 50)
                .orReviewIf(
                    w.get(POWDER) * w.get(CHARGE) >= 100,
                    "Together they hold 100 kg, which the surveyor may take as equivalent."));
    findings.check(APPLICATORS, Demand.atLeast(FOAM, 1));
  }

  private static void accommodation(Datasheet sheet, Findings findings) {
    findings.check(
        FRONT,
        w ->
            w.holds(
                w.get(DISTANCE) >= 7 || w.get(PROTECTION) != Protection.NONE,
                "Boundaries within 7 m of the area need A-60 insulation or a fixed water spray."));
    if (sheet.find(DISTANCE).filter(distance -> distance < 7).isEmpty()) {
      return;
    }
    Protection protection = sheet.find(PROTECTION).orElse(Protection.NONE);
    if (protection == Protection.A_60) {
      findings.check(SIDES, Demand.atLeast(EXTENT, 3));
    } else if (protection == Protection.WATER_SPRAY) {
      findings.check(SPRAY, w -> w.atLeast(w.step("q", "Rate", "Q / A", SPRAY_RATE), 10));
    }
    findings.check(
        GLAZING,
        w ->
            w.holds(
                w.get(WINDOWS),
                "Windows within 7 m must have their bulkhead's fire integrity or, behind a water spray, inside covers as thick as it."));
  }
}
