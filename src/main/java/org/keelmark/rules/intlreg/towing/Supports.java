package org.keelmark.rules.intlreg.towing;

import static org.keelmark.rules.Unit.KN;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Gaps;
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
          .help("Needed for a stern roller, and for a winch seat on an anchor handling vessel.")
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
          Stresses.EQUIVALENT);

  static final Stresses STRESSES =
      Stresses.of("support", "Ch 5, 9.2.7.4, 3.2.1.6, 6.2.1.5 and 10.3.6.3");
  private static final Check LOAD =
      Check.of("support-design-load", "Design load of the foundation", "Ch 5, 9.2.7 and 3.2.1", KN);

  private Supports() {}

  static void validate(Datasheet sheet, Problems problems) {
    for (Row row : sheet.rows(TABLE)) {
      if (row.get(KIND) == Seat.BRACKET
          && sheet.get(TowingNotation.FIELD) != TowingNotation.BARGE) {
        problems.add(row, KIND, "can be a bracket only on a barge");
      }
    }
  }

  /** Notes the winches and hooks whose foundation the datasheet does not tie to them. */
  static Gaps gaps(Datasheet sheet, boolean hooks) {
    List<Row> winches = sheet.rows(Winches.TABLE);
    Set<Seat> seats =
        sheet.rows(TABLE).stream().map(row -> row.get(KIND)).collect(Collectors.toSet());
    boolean anchors =
        sheet.get(TowingNotation.FIELD).tows()
            && winches.stream().anyMatch(Winches::handlesAnchors);
    return new Gaps(sheet)
        .when(
            !winches.isEmpty() && !seats.contains(Seat.WINCH),
            "List the foundations of the winches.")
        .when(hooks && !seats.contains(Seat.HOOK), "List the foundation of the towing hook.")
        .rows(
            TABLE,
            row -> anchors && row.get(KIND) == Seat.WINCH && !row.has(WINCH),
            "Name the winch, since the foundation of one that handles anchors bears other loads.");
  }

  static void check(Row row, Findings findings, LoadPath path) {
    Datasheet sheet = row.sheet();
    Finding load =
        findings.check(
            TowingLoads.cite(LOAD, sheet),
            row,
            w -> w.atLeast(Gear.DESIGN_LOAD, TowingLoads.load(w, sheet, same -> load(same, row))));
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
          case STERN_ROLLER -> {
            w.get(row.follow(WINCH), Gear.RATED_PULL);
            yield w.step("F", "Load on the foundation", "2 max(SWL, RP)", KN);
          }
          default -> w.step("F", "Load on the foundation", "2 SWL", KN);
        };
    if ((seat == Seat.WINCH || seat == Seat.HOOK) && row.sheet().get(TowingLoads.STANDBY)) {
      TowingLoads.standbyLoad(w);
      return w.step("F_d", "Governing load", "max(F, F_s)", KN);
    }
    return load;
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
