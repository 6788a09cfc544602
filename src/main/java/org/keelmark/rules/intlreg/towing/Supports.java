package org.keelmark.rules.intlreg.towing;

import static org.keelmark.rules.Unit.KN;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.common.towing.LoadPath;
import org.keelmark.rules.common.towing.Stresses;

/** The foundations of towing and anchor handling gear. */
final class Supports {
  static final String HOISTING_ONLY =
      "The factor 1.5 of 3.2.1.3 is read as applying to the hoisting capacity only, not to the brake holding load.";

  enum Seat implements Choice {
    WINCH,
    HOOK,
    TOWING_PIN,
    SHARK_JAW,
    STERN_ROLLER,
    BRACKET
  }

  /** Where the load path shows gear that names no winch. */
  static final String OTHER_GEAR = "Other gear";

  private static final Field<Seat> KIND =
      Field.choice("kind", "Foundation of", Seat.class).help("A bracket only on a barge.");
  private static final Field<String> WINCH =
      Field.reference("winch", "Winch", Winches.TABLE.id())
          .help("For a winch seat. A stern roller is sized on the strongest anchor handling winch.")
          .orDerived("a winch seat counts as one for towing");

  static final Table TABLE =
      Table.of(
              "supports",
              "Foundations",
              KIND,
              WINCH,
              Gear.SAFE_WORKING_LOAD,
              Gear.DESIGN_LOAD,
              Gear.YIELD,
              Stresses.NORMAL,
              Stresses.SHEAR,
              Stresses.EQUIVALENT)
          .essential();

  static final Stresses STRESSES =
      Stresses.of("support", "Ch 5, 9.2.7.4, 3.2.1.6, 6.2.1.5 and 10.3.6.3");
  private static final Check LOAD =
      Check.of("support-design-load", "Design load of the foundation", "Ch 5, 9.2.7 and 3.2.1", KN);

  static final Part TOWING =
      Part.of("towing-foundations", "Foundations of winches, hooks and brackets").tables(TABLE);
  static final Part DECK_GEAR =
      Part.of("deck-gear-foundations", "Foundations of stern roller, shark jaw and towing pins")
          .tables(TABLE);

  private Supports() {}

  static void validate(Datasheet sheet, Problems problems) {
    for (Row row : sheet.rows(TABLE)) {
      if (row.get(KIND) == Seat.BRACKET
          && sheet.get(TowingNotation.FIELD) != TowingNotation.BARGE) {
        problems.add(row, KIND, "can be a bracket only on a barge");
      }
    }
  }

  static void scrutinise(Row row, Doubts doubts) {
    Gear.scrutiniseStrength(row, Gear.DESIGN_LOAD, doubts);
    doubts.between(row, Gear.SAFE_WORKING_LOAD, "0.3 BP", "", "the bollard pull");
    Stresses.scrutinise(row, doubts);
  }

  /**
   * Asks for a foundation under each piece of gear.
   *
   * @param gear how many of each kind the ship has, winches apart
   */
  static void askForRows(Datasheet sheet, Map<Seat, Integer> gear, Findings findings) {
    gear.forEach(
        (seat, fitted) -> {
          if (seats(sheet, seat).size() < fitted) {
            findings.lacks(
                seat == Seat.HOOK ? TOWING : DECK_GEAR,
                "List the foundation of each "
                    + seat.id().replace('-', ' ')
                    + " (Ch 5, 3.2.1 and 9.2.7).");
          }
        });
    List<Row> seats = seats(sheet, Seat.WINCH);
    Set<String> named =
        seats.stream().flatMap(seat -> seat.find(WINCH).stream()).collect(Collectors.toSet());
    List<String> bare =
        sheet.rows(Winches.TABLE).stream().map(Row::id).filter(id -> !named.contains(id)).toList();
    if (bare.size() > seats.stream().filter(seat -> !seat.has(WINCH)).count()) {
      findings.lacks(TOWING, "List the foundations of the winches " + Names.some(bare) + ".");
    } else if (seats.isEmpty()
        && seats(sheet, Seat.HOOK).isEmpty()
        && seats(sheet, Seat.BRACKET).isEmpty()) {
      findings.lacks(
          TOWING, "List the foundation of the winch, hook or bracket that takes the towline.");
    }
  }

  private static List<Row> seats(Datasheet sheet, Seat kind) {
    return sheet.rows(TABLE).stream().filter(row -> row.get(KIND) == kind).toList();
  }

  static void check(Row row, Findings findings, LoadPath path) {
    Datasheet sheet = row.sheet();
    Finding load =
        findings.check(
            TowingLoads.cite(LOAD, sheet),
            row,
            w ->
                lacksAnchorWinch(row)
                    ? w.missing(
                        "List the anchor handling winch, on whose pull this foundation is sized.")
                    : w.atLeast(
                        Gear.DESIGN_LOAD, TowingLoads.load(w, sheet, same -> load(same, row))));
    path.add(row.find(WINCH).map(LoadPath::toWinch).orElse(OTHER_GEAR), "Foundation", load);
    String shear = sheet.get(TowingNotation.FIELD) == TowingNotation.BARGE ? "130 / k" : "120 / k";
    STRESSES.check(row, findings, Stresses::materialFactor, "210 / k", shear, "235 / k");
  }

  private static double load(Working w, Row row) {
    Seat seat = w.get(KIND);
    double load =
        switch (seat) {
          case WINCH -> winchLoad(w, row);
          case HOOK -> TowingLoads.hookLoad(w);
          case STERN_ROLLER -> rollerLoad(w, row);
          default -> w.step("F", "Load on the foundation", "2 SWL", KN);
        };
    if ((seat == Seat.WINCH || seat == Seat.HOOK) && row.sheet().get(TowingLoads.STANDBY)) {
      TowingLoads.standbyLoad(w);
      return w.step("F_d", "Governing load", "max(F, F_s)", KN);
    }
    return load;
  }

  private static boolean lacksAnchorWinch(Row row) {
    return row.get(KIND) == Seat.STERN_ROLLER
        && row.sheet().get(TowingNotation.FIELD) == TowingNotation.ANCHOR_HANDLING
        && row.sheet().rows(Winches.TABLE).stream().noneMatch(Winches::handlesAnchors);
  }

  /** 3.2.1.4 goes by the anchor handling winch, whichever winch the row names. */
  private static double rollerLoad(Working w, Row row) {
    List<Row> winches =
        row.sheet().rows(Winches.TABLE).stream().filter(Winches::handlesAnchors).toList();
    if (winches.isEmpty()) {
      return w.step("F", "Load on the foundation", "2 SWL", KN);
    }
    double pull =
        winches.stream().mapToDouble(winch -> w.get(winch, Gear.RATED_PULL)).max().orElseThrow();
    w.value("RP_max", "Greatest pull of an anchor handling winch", pull, KN);
    return w.step("F", "Load on the foundation", "2 max(SWL, RP_max)", KN);
  }

  private static double winchLoad(Working w, Row row) {
    boolean named = row.has(WINCH) || w.get(TowingNotation.FIELD) == TowingNotation.ANCHOR_HANDLING;
    Winches.Duty duty = named ? w.get(row.follow(WINCH), Winches.DUTY) : Winches.Duty.TOWING;
    if (duty != Winches.Duty.ANCHOR_HANDLING) {
      TowingLoads.pull(w);
    }
    if (duty != Winches.Duty.TOWING) {
      w.get(row.follow(WINCH), Gear.RATED_PULL);
      w.get(row.follow(WINCH), Gear.BRAKE_LOAD);
      w.note(HOISTING_ONLY);
    }
    String formula =
        switch (duty) {
          case TOWING -> "2.2 P";
          case ANCHOR_HANDLING -> "max(1.5 RP, BHL)";
          case BOTH -> "max(2.2 P, 1.5 RP, BHL)";
        };
    return w.step("F", "Load on the foundation", formula, KN);
  }
}
