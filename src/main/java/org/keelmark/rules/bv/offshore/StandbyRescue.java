package org.keelmark.rules.bv.offshore;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KNOT;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.T;
import static org.keelmark.rules.common.rescue.Rescue.BUOYS;
import static org.keelmark.rules.common.rescue.Rescue.CRAFT;
import static org.keelmark.rules.common.rescue.Rescue.CREW;
import static org.keelmark.rules.common.rescue.Rescue.JACKETS;
import static org.keelmark.rules.common.rescue.Rescue.SANITARY;
import static org.keelmark.rules.common.rescue.Rescue.SUITS;
import static org.keelmark.rules.common.rescue.Rescue.SURVIVORS;
import static org.keelmark.rules.common.rescue.Rescue.TONNAGE;
import static org.keelmark.rules.common.rescue.Rescue.ZONE;
import static org.keelmark.rules.common.rescue.Rescue.amount;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.rescue.Minimum;
import org.keelmark.rules.common.rescue.Rescue;

/** The rescue equipment of a standby vessel and its room for survivors. */
public final class StandbyRescue implements Calculator {
  private static final Field<Boolean> NAMED_AREA =
      flag("namedOperatingArea", "The notation names an operating area");
  private static final Field<Double> SPEED =
      number("serviceSpeed", "Speed in calm water", KNOT, 0, 60)
          .usual(0, 40)
          .symbol("V")
          .optional()
          .sameAs(Particulars.SERVICE_SPEED);
  private static final Field<Double> DEGRADED_SPEED =
      number("degradedSpeed", "Speed without the largest propulsion unit", KNOT, 0, 60).optional();
  private static final Field<Double> RETRIEVAL =
      amount("retrievalCapacity", "Persons that the retrieval device recovers");
  private static final Field<Double> WINCHING =
      number("winchingAreaDiameter", "Diameter of the helicopter winching area", M, 0, 100)
          .usual(0, 30)
          .optional();
  private static final Field<Double> TREATMENT =
      number("treatmentRoomArea", "Area of the treatment room", M2, 0, 5000)
          .usual(0, 200)
          .optional();
  private static final Field<Double> BERTHS = amount("berths", "Berths for survivors");
  private static final Field<Double> SEATS = amount("seats", "Permanent seats for survivors");
  private static final Field<Double> WASHING =
      number("washingWater", "Fresh water for washing", T, 0, 50_000).optional();
  private static final Field<Double> POTABLE =
      number("potableWater", "Potable water", T, 0, 50_000).optional();

  private static final String SEC = "Ch 10, Sec 2, ";
  private static final String SPEEDS = "Ch 10, Sec 4, [1.2.2]";

  private static final List<Minimum> FIXED =
      List.of(
          Rescue.zoneLength(SEC + "[2.1.1]"),
          Minimum.of("retrieval-capacity", SEC + "[2.3.1]", RETRIEVAL, "5"),
          Rescue.craft(SEC + "[2.5.1]"),
          Minimum.of("winching-area", SEC + "[2.7.2]", WINCHING, "5"),
          Minimum.of("speed", SPEEDS, SPEED, "10"),
          Minimum.of("degraded-speed", SPEEDS, DEGRADED_SPEED, "4"));

  /** The society may adapt these, and all that follow, to a named operating area. */
  private static final List<Minimum> ADAPTABLE =
      List.of(
          Minimum.of("treatment-room", SEC + "[3.4.1]", TREATMENT, "15"),
          Minimum.of("berths", SEC + "[3.5.1]", BERTHS, "ceil(n / 10)"),
          Rescue.sanitaryUnits(SEC + "[3.5.3]"),
          Minimum.of("washing-water", SEC + "[4.1.1]", WASHING, "0.85 ceil(n / 50)"),
          Minimum.of("potable-water", SEC + "[4.1.1]", POTABLE, "0.7 ceil(n / 50)"));

  private static final Minimum SEATING =
      Minimum.of("seats", SEC + "[3.5.1]", SEATS, "n − ceil(n / 10)");
  private static final List<Minimum> SMALL_SHIPS = Rescue.smallShipOutfit(SEC + "[2.6.1]");

  private static final Declaration DECLARATION =
      Declaration.of("bv-standby-rescue", "Rescue arrangement of a standby vessel", Book.BV)
          .version(2)
          .document("Rescue area arrangement and safety plan")
          .section("Ship", SURVIVORS, TONNAGE, NAMED_AREA, SPEED, DEGRADED_SPEED)
          .section("Rescue", ZONE, RETRIEVAL, CRAFT, WINCHING)
          .section("Survivors", TREATMENT, BERTHS, SEATS, SANITARY, WASHING, POTABLE)
          .section("Safety equipment, below 500 gross tonnage", CREW, JACKETS, SUITS, BUOYS)
          .checks(
              Stream.of(FIXED, ADAPTABLE, List.of(SEATING), SMALL_SHIPS)
                  .flatMap(List::stream)
                  .map(Minimum::check)
                  .toList())
          .notChecked(
              "Position, marking and lighting of the rescue zones and the winching area, nets, hooks and the other safety equipment (Ch 10, Sec 2, [2]).",
              "Decontamination and reception areas, hot water, medical equipment and supplies (Ch 10, Sec 2, [3] and [4]).",
              "Stability, propulsion arrangement, and any towing or water-spraying equipment.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, DEGRADED_SPEED, "", "V", "the speed with all propulsion");
    doubts.between(sheet, WASHING, "", "0.5 GT", "the gross tonnage");
    doubts.between(sheet, POTABLE, "", "0.5 GT", "the gross tonnage");
    Rescue.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    FIXED.forEach(minimum -> findings.check(minimum.check(), minimum::judge));
    ADAPTABLE.forEach(minimum -> findings.check(minimum.check(), w -> adaptable(w, minimum)));
    findings.check(
        SEATING.check(),
        w ->
            adaptable(w, SEATING)
                .orReviewIf(
                    sheet.get(SEATS) + sheet.find(BERTHS).orElse(0.0) >= sheet.get(SURVIVORS),
                    "Berths beyond those required give every survivor a place."));
    if (Rescue.isSmall(sheet)) {
      SMALL_SHIPS.forEach(minimum -> findings.check(minimum.check(), w -> adaptable(w, minimum)));
    }
  }

  private static Outcome adaptable(Working w, Minimum minimum) {
    return minimum
        .judge(w)
        .orReviewIf(
            w.get(NAMED_AREA),
            "The society may adapt this requirement to the named operating area (Ch 10, Sec 1, [1.1.1]).");
  }
}
