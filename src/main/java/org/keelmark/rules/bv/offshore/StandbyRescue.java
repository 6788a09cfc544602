package org.keelmark.rules.bv.offshore;

import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KNOT;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.T;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The rescue equipment of a standby vessel and its room for survivors. */
public final class StandbyRescue implements Calculator {
  private static final Field<Double> SURVIVORS =
      count("survivors", "Number of survivors", 1, 10_000).symbol("n");
  private static final Field<Double> TONNAGE =
      number("grossTonnage", "Gross tonnage", NONE, 1, 500_000)
          .usual(50, 30_000)
          .symbol("GT")
          .sameAs(Particulars.GROSS_TONNAGE);
  private static final Field<Boolean> NAMED_AREA =
      flag("namedOperatingArea", "The notation names an operating area");
  private static final Field<Double> CREW = amount("crew", "Crew").usual(3, 300).symbol("n_c");
  private static final Field<Double> SPEED =
      number("serviceSpeed", "Speed in calm water", KNOT, 0, 60)
          .usual(0, 40)
          .symbol("V")
          .optional()
          .sameAs(Particulars.SERVICE_SPEED);
  private static final Field<Double> DEGRADED_SPEED =
      number("degradedSpeed", "Speed without the largest propulsion unit", KNOT, 0, 60).optional();
  private static final Field<Double> ZONE =
      number("rescueZoneLength", "Length of the rescue zone on each side", M, 0, 500)
          .usual(0, 60)
          .optional();
  private static final Field<Double> RETRIEVAL =
      amount("retrievalCapacity", "Persons that the retrieval device recovers");
  private static final Field<Double> CRAFT = amount("fastRescueCraft", "Fast rescue craft");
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
  private static final Field<Double> SANITARY =
      amount("sanitaryUnits", "Sanitary units for survivors")
          .help("Each with a toilet, a wash basin and a shower.");
  private static final Field<Double> WASHING =
      number("washingWater", "Fresh water for washing", T, 0, 50_000).optional();
  private static final Field<Double> POTABLE =
      number("potableWater", "Potable water", T, 0, 50_000).optional();
  private static final Field<Double> JACKETS = amount("lifejackets", "Lifejackets");
  private static final Field<Double> SUITS = amount("immersionSuits", "Immersion suits");
  private static final Field<Double> BUOYS = amount("lifebuoys", "Lifebuoys");

  private static final String SEC = "Ch 10, Sec 2, ";
  private static final String SPEEDS = "Ch 10, Sec 4, [1.2.2]";

  /** A least figure, and whether the society may adapt it to a named operating area. */
  private record Minimum(Check check, Field<Double> offered, String formula, boolean adaptable) {
    static Minimum of(
        String id, String clause, Field<Double> offered, String formula, boolean adaptable) {
      return new Minimum(
          Check.of(id, offered.label(), clause, offered.unit()), offered, formula, adaptable);
    }
  }

  private static final List<Minimum> ALWAYS =
      List.of(
          Minimum.of("rescue-zone-length", SEC + "[2.1.1]", ZONE, "8", false),
          Minimum.of("retrieval-capacity", SEC + "[2.3.1]", RETRIEVAL, "5", false),
          Minimum.of("rescue-craft", SEC + "[2.5.1]", CRAFT, "1", false),
          Minimum.of("winching-area", SEC + "[2.7.2]", WINCHING, "5", false),
          Minimum.of("speed", SPEEDS, SPEED, "10", false),
          Minimum.of("degraded-speed", SPEEDS, DEGRADED_SPEED, "4", false),
          Minimum.of("treatment-room", SEC + "[3.4.1]", TREATMENT, "15", true),
          Minimum.of("berths", SEC + "[3.5.1]", BERTHS, "ceil(n / 10)", true),
          Minimum.of("sanitary-units", SEC + "[3.5.3]", SANITARY, "ceil(n / 50)", true),
          Minimum.of("washing-water", SEC + "[4.1.1]", WASHING, "0.85 ceil(n / 50)", true),
          Minimum.of("potable-water", SEC + "[4.1.1]", POTABLE, "0.7 ceil(n / 50)", true));
  private static final Minimum SEATING =
      Minimum.of("seats", SEC + "[3.5.1]", SEATS, "n − ceil(n / 10)", true);
  private static final List<Minimum> SMALL_SHIPS =
      List.of(
          Minimum.of("lifejackets", SEC + "[2.6.1]", JACKETS, "n_c + ceil(n / 4)", true),
          Minimum.of("immersion-suits", SEC + "[2.6.1]", SUITS, "n_c", true),
          Minimum.of("lifebuoys", SEC + "[2.6.1]", BUOYS, "6", true));

  private static final Declaration DECLARATION =
      Declaration.of("bv-standby-rescue", "Rescue arrangement of a standby vessel", Book.BV)
          .version(2)
          .document("Rescue area arrangement and safety plan")
          .section("Ship", SURVIVORS, TONNAGE, NAMED_AREA, SPEED, DEGRADED_SPEED)
          .section("Rescue", ZONE, RETRIEVAL, CRAFT, WINCHING)
          .section("Survivors", TREATMENT, BERTHS, SEATS, SANITARY, WASHING, POTABLE)
          .section("Safety equipment, below 500 gross tonnage", CREW, JACKETS, SUITS, BUOYS)
          .checks(
              Stream.of(ALWAYS, List.of(SEATING), SMALL_SHIPS)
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
    doubts.between(sheet, ZONE, "", "4 GT^(1 / 3)", "the gross tonnage");
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    ALWAYS.forEach(minimum -> findings.check(minimum.check(), w -> judge(w, minimum)));
    findings.check(
        SEATING.check(),
        w ->
            judge(w, SEATING)
                .orReviewIf(
                    sheet.get(SEATS) + sheet.find(BERTHS).orElse(0.0) >= sheet.get(SURVIVORS),
                    "Berths beyond those required give every survivor a place."));
    if (sheet.get(TONNAGE) < 500) {
      SMALL_SHIPS.forEach(minimum -> findings.check(minimum.check(), w -> judge(w, minimum)));
    }
  }

  private static Outcome judge(Working w, Minimum minimum) {
    return Demand.atLeast(
            w,
            minimum.offered(),
            w.step("least", "Required", minimum.formula(), minimum.offered().unit()))
        .orReviewIf(
            minimum.adaptable() && w.get(NAMED_AREA),
            "The society may adapt this requirement to the named operating area (Ch 10, Sec 1, [1.1.1]).");
  }

  private static Field<Double> amount(String id, String label) {
    return count(id, label, 0, 20_000).optional();
  }
}
