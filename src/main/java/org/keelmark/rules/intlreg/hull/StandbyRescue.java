package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.hull.Scantlings.statement;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.rescue.Minimum;
import org.keelmark.rules.common.rescue.Rescue;

/** The rescue zones, safety equipment and survivors' spaces of a standby vessel: Ch 5, 6.3. */
final class StandbyRescue {
  private enum Space implements Choice {
    SURVIVORS_ROOM,
    RECOVERY_ROOM,
    CREW_SPACE,
    TREATMENT_ROOM,
    SANITARY_ROOM,
    GALLEY,
    WHEELHOUSE,
    RADIO_ROOM,
    RESERVED_CABIN;

    boolean holdsSurvivors() {
      return this == SURVIVORS_ROOM || this == RECOVERY_ROOM || this == CREW_SPACE;
    }
  }

  /** Something that is to be on board, or so arranged. */
  private record Provision(Check check, Field<Boolean> stated) {
    static Provision of(String id, String title, String clause, String field, String label) {
      return new Provision(Check.of(id, title, "Ch 5, " + clause), statement(field, label));
    }

    Outcome judge(Working w) {
      return w.holds(w.get(stated), "Required: " + stated.label() + ".");
    }
  }

  private static final Unit LUX = Unit.of("lx");
  private static final String OUTFIT = "Ch 5, 6.3.3.2";

  private static final Field<Double> ZONE_LIGHT =
      figure("zoneIllumination", "Light in the rescue zones", LUX, 10_000).usual(0, 1500);
  private static final Field<Double> SEA_LIGHT =
      figure("seaIllumination", "Light at 20 m from the vessel", LUX, 10_000).usual(0, 450);
  private static final Field<Double> RANGE =
      figure("searchlightRange", "Range of the searchlights", M, 10_000)
          .usual(0, 2400)
          .help("At which they give 50 lx over a circle of 10 m, in clear air.");
  private static final Field<Double> LIT_BUOYS =
      Rescue.amount("litLifebuoys", "Lifebuoys with a light and a buoyant line");
  private static final Field<Double> LAMPS =
      Rescue.amount("signallingLamps", "Daylight signalling lamps");
  private static final Field<Double> PROJECTILES =
      Rescue.amount("projectiles", "Line-throwing projectiles, each with a line");

  private static final Field<Space> KIND =
      choice("kind", "Kind", Space.class)
          .help("The reserved cabins are those of the captain and two of the crew.");
  private static final Field<Double> AREA =
      number("area", "Floor area", M2, 0, 5000)
          .usual(0, 500)
          .help(
              "With loose furniture, fixed seats and beds; without other fixed furniture, toilets and bathrooms.");
  static final Table SPACES = Table.of("spaces", "Spaces for survivors", KIND, AREA).essential();

  private static final List<Minimum> ZONE_FIGURES =
      List.of(
          Rescue.zoneLength("Ch 5, 6.3.1.1"),
          Minimum.of("rescue-zone-light", "Ch 5, 6.3.1.4", ZONE_LIGHT, "150"),
          Minimum.of("sea-light", "Ch 5, 6.3.1.4", SEA_LIGHT, "50"));
  private static final Minimum SEARCHLIGHT =
      Minimum.of("searchlight-range", "Ch 5, 6.3.1.7", RANGE, "250");
  private static final List<Provision> ZONE_PROVISIONS =
      List.of(
          Provision.of(
              "rescue-zone-clear",
              "Ship's side in the rescue zones",
              "6.3.1.1 and 6.3.1.3",
              "zonesClear",
              "Zones free of fenders and obstructions, and of discharges down to 2 m below the waterline"),
          Provision.of(
              "opening-bulwarks",
              "Bulwarks in the rescue zones",
              "6.3.1.6",
              "openingBulwarks",
              "Bulwarks or rails in the zones that open or come away"),
          Provision.of(
              "searchlights",
              "Searchlights",
              "6.3.1.7",
              "searchlights",
              "A searchlight on each side, worked from the bridge"),
          Provision.of(
              "scrambling-nets",
              "Scrambling nets",
              "6.3.1.8",
              "scramblingNets",
              "A scrambling net on each side"),
          Provision.of(
              "powered-recovery",
              "Recovery of disabled persons",
              "6.3.1.9",
              "poweredRecovery",
              "Powered means of recovery from the sea"),
          Provision.of(
              "decontamination",
              "Decontamination area",
              "6.3.1.10",
              "decontaminationArea",
              "A decontamination area with showers, before the superstructure"));

  private static final Minimum CRAFT = Rescue.craft("Ch 5, 6.3.3.1");
  private static final List<Minimum> SMALL_SHIPS =
      Stream.concat(
              Rescue.smallShipOutfit(OUTFIT).stream(),
              Stream.of(
                  Minimum.of("lit-lifebuoys", OUTFIT, LIT_BUOYS, "4"),
                  Minimum.of("signalling-lamp", OUTFIT, LAMPS, "1"),
                  Minimum.of("line-throwing", OUTFIT, PROJECTILES, "4")))
          .toList();

  private static final Check FLOOR =
      Check.of("survivor-area", "Floor area for survivors", "Ch 5, 6.3.2.1", M2);
  private static final Minimum SANITARY = Rescue.sanitaryUnits("Ch 5, 6.3.2.2");
  private static final List<Provision> ROOMS =
      List.of(
          Provision.of(
              "treatment-room",
              "Treatment room",
              "6.3.2.1",
              "treatmentRoom",
              "A treatment room that a stretcher can reach"),
          Provision.of(
              "recovery-room",
              "Recovery room",
              "6.3.2.1",
              "recoveryRoom",
              "A recovery room with berths that a stretcher can reach"));

  static final Field<?>[] ZONE_FIELDS =
      fields(ZONE_PROVISIONS, Rescue.ZONE, ZONE_LIGHT, SEA_LIGHT, RANGE);
  static final Field<?>[] EQUIPMENT_FIELDS = {
    Rescue.CRAFT,
    Rescue.CREW,
    Rescue.JACKETS,
    Rescue.SUITS,
    Rescue.BUOYS,
    LIT_BUOYS,
    LAMPS,
    PROJECTILES
  };
  static final Field<?>[] SURVIVOR_FIELDS = fields(ROOMS, Rescue.SANITARY);

  static final List<Check> ZONE_CHECKS =
      Stream.concat(
              Stream.concat(ZONE_FIGURES.stream(), Stream.of(SEARCHLIGHT)).map(Minimum::check),
              ZONE_PROVISIONS.stream().map(Provision::check))
          .toList();
  static final List<Check> EQUIPMENT_CHECKS =
      Stream.concat(Stream.of(CRAFT), SMALL_SHIPS.stream()).map(Minimum::check).toList();
  static final List<Check> SURVIVOR_CHECKS =
      Stream.concat(Stream.of(FLOOR, SANITARY.check()), ROOMS.stream().map(Provision::check))
          .toList();

  private StandbyRescue() {}

  static void validate(Datasheet sheet, Problems problems) {
    problems.notAbove(sheet, LIT_BUOYS, Rescue.BUOYS);
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    Rescue.scrutinise(sheet, doubts);
    doubts.between(sheet, Rescue.ZONE, "", "0.6 L", "the ship's length");
    doubts.between(sheet, Rescue.TONNAGE, "0.0012 L³", "0.03 L³", "the ship's length");
    if (floorArea(sheet) > 0.4 * sheet.get(Rescue.TONNAGE)) {
      doubts.add(SPACES, "have more floor than a ship of this tonnage can hold");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    ZONE_FIGURES.forEach(least -> findings.check(least.check(), least::judge));
    findings.check(
        SEARCHLIGHT.check(), w -> SEARCHLIGHT.judge(w).orReview("The book recommends this range."));
    ZONE_PROVISIONS.forEach(provision -> findings.check(provision.check(), provision::judge));

    findings.check(CRAFT.check(), CRAFT::judge);
    if (Rescue.isSmall(sheet)) {
      SMALL_SHIPS.forEach(least -> findings.check(least.check(), least::judge));
    }

    if (!sheet.rows(SPACES).isEmpty()) {
      findings.check(
          FLOOR,
          w ->
              w.atLeast(
                  w.value(
                      "A",
                      "Area of survivors' rooms, recovery rooms and crew spaces",
                      floorArea(sheet),
                      M2),
                  w.step("A_min", "Least area", "0.75 n", M2)));
    }
    findings.check(SANITARY.check(), SANITARY::judge);
    ROOMS.forEach(room -> findings.check(room.check(), room::judge));
  }

  private static double floorArea(Datasheet sheet) {
    return sheet.rows(SPACES).stream()
        .filter(space -> space.get(KIND).holdsSurvivors())
        .mapToDouble(space -> space.get(AREA))
        .sum();
  }

  private static Field<?>[] fields(List<Provision> provisions, Field<?>... figures) {
    return Stream.concat(Stream.of(figures), provisions.stream().map(Provision::stated))
        .toArray(Field<?>[]::new);
  }
}
