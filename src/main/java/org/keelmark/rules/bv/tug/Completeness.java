package org.keelmark.rules.bv.tug;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Gaps;
import org.keelmark.rules.common.towing.Gear;

/** Whether the datasheet follows each line's load all the way into the hull. */
final class Completeness {
  private static final Check GAPS = Gaps.check("Ch 1, Sec 3, [2.7] and [3.2]");
  private static final Check LINE =
      Check.of(
          "towline-on-winch", "Towline, if used on a winch", "Ch 1, Sec 3, [2.7.6] a)", Unit.KN);
  private static final Check GUIDE =
      Check.of(
          "guide-with-winch",
          "Guide or its support, if used with a winch",
          "Ch 1, Sec 3, [2.7.7] b) and [2.7.8] b)",
          Unit.KN);

  private Completeness() {}

  static void check(Datasheet sheet, Findings findings) {
    List<Row> winches = sheet.rows(Winches.TABLE);
    winches.stream()
        .max(Comparator.comparing(winch -> winch.get(Gear.BRAKE_LOAD)))
        .ifPresent(strongest -> checkOffWinch(sheet, strongest, findings));

    boolean hooks = !sheet.rows(Hooks.TABLE).isEmpty();
    Gaps gaps =
        new Gaps(sheet)
            .when(winches.isEmpty() && !hooks, "List the towing winches or hooks.")
            .when(
                Tug.escorts(sheet)
                    && winches.stream().allMatch(winch -> Tug.service(winch) == Tug.Service.TOWING),
                "List the winch that is used for escort.")
            .unlisted(Towlines.TABLE)
            .rows(
                Winches.TABLE,
                winch ->
                    !isServed(winch, sheet.rows(Towlines.TABLE, Winches.REFERENCE, winch).stream()),
                "List a towline that names this winch, for each service of the winch.")
            .rows(
                Winches.TABLE,
                winch ->
                    !isServed(
                        winch,
                        sheet.rows(Structures.TABLE, Winches.REFERENCE, winch).stream()
                            .filter(
                                row -> row.get(Structures.KIND) == Structures.Part.WINCH_SUPPORT)),
                "List a winch support that names this winch, for each service of the winch.")
            .when(
                hooks
                    && sheet.rows(Structures.TABLE).stream()
                        .noneMatch(row -> row.get(Structures.KIND) == Structures.Part.HOOK_SUPPORT),
                "List the support of the towing hook.")
            .unread(Winches.TABLE, EmergencyRelease.HOLD_TIME, EmergencyRelease.POWERED)
            .unread(Anchoring.WIRE_STRENGTH, Anchoring.WIRE_LENGTH);
    for (Table table : List.of(Winches.TABLE, Towlines.TABLE, Structures.TABLE)) {
      gaps.rows(
          table,
          row -> row.has(Tug.SERVICE) && row.get(Tug.SERVICE) != Tug.service(row),
          "Escort service is checked only under the notation escort tug. Change the notation or the service.");
    }
    gaps.report(findings, GAPS);
  }

  private static boolean isServed(Row winch, Stream<Row> parts) {
    Set<Tug.Service> services = parts.map(Tug::service).collect(Collectors.toSet());
    return services.contains(Tug.Service.BOTH)
        || services.contains(Tug.service(winch))
        || services.containsAll(Set.of(Tug.Service.TOWING, Tug.Service.ESCORT));
  }

  /** A part that names no winch escapes the brake holding load, rightly or by oversight. */
  private static void checkOffWinch(Datasheet sheet, Row strongest, Findings findings) {
    // With a hook aboard, such a line is the hook's: each winch must be given a line of its own.
    if (sheet.rows(Hooks.TABLE).isEmpty()) {
      for (Row line : sheet.rows(Towlines.TABLE)) {
        query(LINE, line, Towlines.BREAKING_STRENGTH, "BHL", strongest, findings);
      }
    }
    for (Row row : sheet.rows(Structures.TABLE)) {
      Structures.Part part = row.get(Structures.KIND);
      if (part == Structures.Part.GUIDE || part == Structures.Part.GUIDE_SUPPORT) {
        query(GUIDE, row, Gear.DESIGN_LOAD, "2 sin(δ / 2) BHL", strongest, findings);
      }
    }
  }

  private static void query(
      Check check, Row row, Field<Double> strength, String load, Row winch, Findings findings) {
    Function<Working, Outcome> rule =
        w -> {
          w.get(winch, Gear.BRAKE_LOAD);
          return w.atLeast(strength, w.step("F", "Load from the strongest brake", load, Unit.KN));
        };
    if (!row.has(Winches.REFERENCE)
        && Working.attempt(row, rule).filter(Outcome::fails).isPresent()) {
      findings.check(
          check,
          row,
          rule.andThen(
              outcome ->
                  outcome.orReview(
                      "This part names no winch, and is too weak for the strongest brake. Name its winch, or confirm that it is never used with one.")));
    }
  }
}
