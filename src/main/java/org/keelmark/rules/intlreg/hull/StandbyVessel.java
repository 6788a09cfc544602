package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.hull.Scantlings.CORROSION;
import static org.keelmark.rules.common.hull.Scantlings.DEPTH;
import static org.keelmark.rules.common.hull.Scantlings.LENGTH;
import static org.keelmark.rules.common.hull.Scantlings.MODULUS;
import static org.keelmark.rules.common.hull.Scantlings.RULE_MODULUS;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Scantlings;
import org.keelmark.rules.common.hull.Shell;
import org.keelmark.rules.common.hull.ShellRegion;
import org.keelmark.rules.common.rescue.Rescue;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellRegions;

/** The hull and the rescue arrangement of a standby vessel: Ch 5, Sec 6. */
public final class StandbyVessel implements Calculator, ShellRegions {
  private static final Field<Boolean> STRENGTHENED =
      flag("strengthened", "Standby Vessel (S)").help("With the stronger deckhouses of Sec 6.6.");
  private static final Field<Double> DECK =
      number("deckThickness", "Weather deck at the rescue zones", MM, 0.5, 300)
          .usual(3, 40)
          .help("The thinnest plate within 1 m of the side.")
          .optional();

  private static final Field<OsvFraming.Kind> KIND =
      OsvFraming.KIND.only(
          kind -> kind == OsvFraming.Kind.FRAME || kind == OsvFraming.Kind.LONGITUDINAL);
  private static final Table FRAMES =
      Table.of(
              "frames",
              "Main and tween deck frames",
              KIND,
              OsvFraming.LEVEL,
              MODULUS,
              RULE_MODULUS.help("From Pt 3, Ch 7, without any increase."),
              OsvFraming.BRACKETED)
          .essential();
  private static final Field<Boolean> HIGHER =
      flag("aboveMainDeck", "Above the main weather deck")
          .unasked("most is asked on the main weather deck");
  private static final Table BULWARKS =
      OsvFraming.BULWARKS.plus(HIGHER).help("The stays are needed only on the main weather deck.");
  private static final Table WALLS =
      OsvDeckhouses.WALLS.help(
          "For Standby Vessel (S): bulkheads with their stiffeners, and decks with their beams. Ends count as connected only if they have brackets.");
  private static final Table WINDOWS = OsvDeckhouses.WINDOWS.help("For Standby Vessel (S).");

  private static final Check FRAME = OsvFraming.FRAME.at("Ch 5, 6.2.1.1");
  private static final Check BRACKETS = OsvFraming.BRACKETS.at("Ch 5, 6.2.1.1");
  private static final Check BULWARK = OsvFraming.BULWARK.at("Ch 5, 6.2.1.4");
  private static final Check STAY = OsvFraming.STAY.at("Ch 5, 6.2.1.4");
  private static final Check STAYS = OsvFraming.STAYS.at("Ch 5, 6.2.1.4");
  private static final Check DECK_PLATING =
      Check.of("deck-thickness", "Weather deck at the rescue zones", "Ch 5, 6.2.1.3", MM);
  private static final Check STIFFENERS =
      Check.of(
          "wall-stiffener-modulus", "Stiffeners or beams of the deckhouse", "Ch 5, 6.6.1.1", CM3);
  private static final Check ENDS =
      Check.of("wall-stiffener-ends", "Ends of the stiffeners or beams", "Ch 5, 6.6.1.2");
  private static final Check WALL =
      Check.of("wall-thickness", "Plating of the deckhouse", "Ch 5, 6.6.1.3", MM);

  private static final Field<?>[] SIDE_FIELDS = {
    StandbySide.FENDERS,
    OsvSide.FULL_BREADTH,
    OsvSide.FENDER_END,
    StandbySide.ZONE_AFT,
    StandbySide.ZONE_FWD,
    StandbySide.SECOND_DECK,
    OsvSide.AFT_PEAK,
    OsvSide.COLLISION
  };

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-standby", "Standby vessel: hull and rescue arrangement", Book.INTLREG)
          .document("Rescue arrangement, safety plan and hull drawings")
          .section(
              "Ship",
              LENGTH.usual(20, 150),
              DEPTH.help("To the freeboard deck."),
              Rescue.TONNAGE,
              Rescue.SURVIVORS.optional(),
              STRENGTHENED,
              StandbySide.SERVICE_VESSEL)
          .section("Rescue zones", StandbyRescue.ZONE_FIELDS)
          .section(
              "Safety equipment; all but the craft only below 500 gross tonnage",
              StandbyRescue.EQUIPMENT_FIELDS)
          .section("Survivors", StandbyRescue.SURVIVOR_FIELDS)
          .section("Side", SIDE_FIELDS)
          .section("Deck", DECK, CORROSION.help("tk, from Pt 3, Ch 2."))
          .tables(StandbyRescue.SPACES, StandbySide.PLATES, FRAMES, BULWARKS, WALLS, WINDOWS)
          .checks(StandbyRescue.ZONE_CHECKS)
          .checks(StandbyRescue.EQUIPMENT_CHECKS)
          .checks(StandbyRescue.SURVIVOR_CHECKS)
          .checksIn(StandbySide.class, StandbyVessel.class)
          .checks(List.of(Shell.COVERAGE))
          .checks(OsvDeckhouses.WINDOW_CHECKS)
          .parts(
              Part.of("rescue-zones", "Rescue zones")
                  .fields(StandbyRescue.ZONE_FIELDS)
                  .checks(StandbyRescue.ZONE_CHECKS),
              Part.of("equipment", "Rescue and safety equipment")
                  .fields(StandbyRescue.EQUIPMENT_FIELDS)
                  .checks(StandbyRescue.EQUIPMENT_CHECKS),
              Part.of("survivors", "Spaces for survivors")
                  .fields(StandbyRescue.SURVIVOR_FIELDS)
                  .tables(StandbyRescue.SPACES)
                  .checks(StandbyRescue.SURVIVOR_CHECKS),
              Part.of("plating", "Side plating and fenders")
                  .fields(SIDE_FIELDS)
                  .tables(StandbySide.PLATES)
                  .checksIn(StandbySide.class)
                  .checks(Shell.COVERAGE),
              Part.of("framing", "Frames and bulwarks")
                  .tables(FRAMES, BULWARKS)
                  .checks(FRAME, BRACKETS, BULWARK, STAY, STAYS),
              Part.of("decks", "Weather deck and deckhouses")
                  .fields(DECK, CORROSION)
                  .tables(WALLS)
                  .checks(DECK_PLATING, STIFFENERS, ENDS, WALL),
              Part.of("windows", "Windows").tables(WINDOWS).checks(OsvDeckhouses.WINDOW_CHECKS))
          .notChecked(
              "Main-class scantlings, and those of an Offshore Service Vessel, which govern where they are greater. Figures from Pt 3 are taken as entered.",
              Shell.OUTSIDE_THE_ZONE,
              "The sheer strake forward of the fenders, open rails and freeing ports (Ch 5, 6.2.1.2, 6.2.1.4, 6.2.2).",
              "Towing gear and its supports, spark arresters and the two propulsion systems (6.1.3 to 6.1.5, 6.2.1.5).",
              "The marking of the rescue zones, their distance from the propellers, their decks and the routes from them (6.3.1).",
              "Lighting and climate in the survivors' spaces, whether the sanitary units are theirs alone, the type and launching of the rescue craft, and medical stores (6.3.2 to 6.4).",
              "Stability (6.5).",
              "With (S): weathertight doors, side scuttles, deadlights and window frames (6.6.2, 6.6.3).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Function<Rectangle, Optional<String>> regions(Datasheet ship) {
    return Shell.regions(ship, ShellRegion.UPPER_SIDE);
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    StandbyRescue.validate(sheet, problems);
    StandbySide.validate(sheet, problems);
    OsvDeckhouses.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    StandbyRescue.scrutinise(sheet, doubts);
    StandbySide.scrutinise(sheet, doubts);
    sheet.rows(FRAMES).forEach(frame -> Scantlings.scrutiniseModulus(frame, doubts));
    OsvDeckhouses.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    StandbyRescue.check(sheet, findings);
    StandbySide.check(sheet, findings);
    framing(sheet, findings);
    findings.check(DECK_PLATING, Demand.atLeast(DECK, "0.02 L + 6 + tc"));
    if (sheet.get(STRENGTHENED)) {
      deckhouses(sheet, findings);
    }
  }

  private static void framing(Datasheet sheet, Findings findings) {
    List<Row> frames = sheet.rows(FRAMES);
    for (Row frame : frames) {
      boolean longitudinal = frame.get(KIND) == OsvFraming.Kind.LONGITUDINAL;
      findings.check(
          FRAME,
          frame,
          Demand.atLeast(MODULUS, "1.25 Z_rule")
              .softIf(longitudinal, "The clause names frames, and says nothing of longitudinals."));
      if (!longitudinal && frame.get(OsvFraming.LEVEL) != OsvFraming.Level.OTHER) {
        findings.check(BRACKETS, frame, OsvFraming::brackets);
      }
    }
    if (!frames.isEmpty()
        && frames.stream()
            .noneMatch(frame -> frame.get(OsvFraming.LEVEL) == OsvFraming.Level.LOWER)) {
      findings.lacks(FRAMES, "No frame is listed below the second deck above the freeboard deck.");
    }
    for (Row bulwark : sheet.rows(BULWARKS)) {
      findings.check(BULWARK, bulwark, OsvFraming.BULWARK_PLATING);
      if (!bulwark.get(HIGHER)) {
        OsvFraming.stays(bulwark, findings, STAY, STAYS);
      }
    }
  }

  private static void deckhouses(Datasheet sheet, Findings findings) {
    OsvDeckhouses.requireAll(
        sheet, findings, "Standby Vessel (S) sets demands on them (Ch 5, 6.6).");
    for (Row wall : sheet.rows(WALLS)) {
      findings.check(
          STIFFENERS,
          wall,
          w -> {
            OsvDeckhouses.pressure(w);
            return w.atLeast(MODULUS, w.step("Z_min", "Least section modulus", "0.7 s p l²", CM3));
          });
      findings.check(
          ENDS,
          wall,
          w ->
              w.holds(
                  w.get(OsvDeckhouses.CONNECTED),
                  "Beams and stiffeners are to be connected by brackets."));
      findings.check(WALL, wall, OsvDeckhouses::plating);
    }
    OsvDeckhouses.windows(sheet, findings);
  }
}
