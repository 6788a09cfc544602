package org.keelmark.rules.bv.tug;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.bv.tug.Structures.Kind;
import org.keelmark.rules.common.towing.Gear;

/** Whether the datasheet follows each line's load all the way into the hull. */
final class Completeness {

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
    int hooks = sheet.rows(Hooks.TABLE).size();
    if (sheet.isNoneFitted(Hooks.TABLE.fitting())) {
      findings.require(Winches.TABLE, "A tug without a hook tows on a winch.");
      if (!winches.isEmpty()
          && winches.stream().allMatch(winch -> Tug.service(winch) == Tug.Service.ESCORT)) {
        findings.lacks(
            Winches.TABLE,
            "List the winch that is used for towing, which an escort tug does too (Ch 1, Sec 3, [2.7]).");
      }
    }
    if (Tug.escorts(sheet)) {
      findings.require(Winches.TABLE, "An escort tug works on a winch (Ch 1, Sec 3, [3.2.3]).");
      if (!winches.isEmpty()
          && winches.stream().allMatch(winch -> Tug.service(winch) == Tug.Service.TOWING)) {
        findings.lacks(Winches.TABLE, "List the winch that is used for escort.");
      }
    } else {
      askForNotation(sheet, findings);
    }
    winches.forEach(winch -> followLoad(winch, findings));
    Map<Optional<Row>, List<Row>> seats = Structures.byWinch(sheet, Kind.GUIDE_SUPPORT);
    Structures.byWinch(sheet, Kind.GUIDE)
        .forEach(
            (winch, guides) -> {
              if (seats.getOrDefault(winch, List.of()).size() < guides.size()) {
                findings.lacks(
                    Structures.TABLE,
                    "List a guide support for each of the guides %s, naming the same winch as it (Ch 1, Sec 3, [2.7.8])."
                        .formatted(ids(guides)));
              }
            });
    if (Structures.of(sheet, Kind.HOOK_SUPPORT).size() < hooks) {
      findings.lacks(Structures.TABLE, "List the support of each towing hook.");
    }
    if (Structures.of(sheet, Kind.FENDER_SUPPORT).isEmpty() && sheet.get(Structures.PUSHES)) {
      findings.lacks(
          Structures.TABLE, "List the structure behind the fenders (Ch 1, Sec 3, [2.7.9]).");
    }
    for (Row line : sheet.rows(Towlines.TABLE)) {
      query(LINE, line, Towlines.BREAKING_STRENGTH, "BHL", findings);
    }
    for (Kind kind : List.of(Kind.GUIDE, Kind.GUIDE_SUPPORT)) {
      Structures.of(sheet, kind)
          .forEach(row -> query(GUIDE, row, Gear.DESIGN_LOAD, "2 sin(δ / 2) BHL", findings));
    }
  }

  private static void followLoad(Row winch, Findings findings) {
    String ask = "List a %s that names the winch %s, for each service of the winch.";
    String name = Names.quote(winch.id());
    if (!isServed(winch, winch.sheet().rows(Towlines.TABLE, Winches.REFERENCE, winch).stream())) {
      findings.lacks(Towlines.TABLE, ask.formatted("towline", name));
    }
    List<Row> structures = winch.sheet().rows(Structures.TABLE, Winches.REFERENCE, winch);
    for (Kind kind : List.of(Kind.GUIDE, Kind.WINCH_SUPPORT)) {
      if (!isServed(winch, structures.stream().filter(row -> row.get(Structures.KIND) == kind))) {
        findings.lacks(
            Structures.TABLE,
            ask.formatted(kind == Kind.GUIDE ? "staple or other guide" : "winch support", name));
      }
    }
  }

  private static void askForNotation(Datasheet sheet, Findings findings) {
    for (Table table : List.of(Winches.TABLE, Towlines.TABLE, Structures.TABLE)) {
      List<Row> rows =
          sheet.rows(table).stream()
              .filter(row -> row.find(Tug.SERVICE).orElse(Tug.Service.TOWING) != Tug.Service.TOWING)
              .toList();
      if (!rows.isEmpty()) {
        findings.lacks(
            "%s %s: escort service is checked only under the notation escort tug. Change the notation or the service."
                .formatted(table.label(), ids(rows)));
      }
    }
  }

  private static String ids(List<Row> rows) {
    return Names.some(rows.stream().map(Row::id).toList());
  }

  private static boolean isServed(Row winch, Stream<Row> parts) {
    Set<Tug.Service> services = parts.map(Tug::service).collect(Collectors.toSet());
    return services.contains(Tug.Service.BOTH)
        || services.contains(Tug.service(winch))
        || services.containsAll(Set.of(Tug.Service.TOWING, Tug.Service.ESCORT));
  }

  /**
   * A part that names no winch escapes the brake holding load. A hook aboard explains that for
   * towing, but not for escort.
   */
  private static void query(
      Check check, Row row, Field<Double> strength, String load, Findings findings) {
    Datasheet sheet = row.sheet();
    boolean hook = !sheet.rows(Hooks.TABLE).isEmpty();
    if (row.has(Winches.REFERENCE) || (hook && Tug.service(row) == Tug.Service.TOWING)) {
      return;
    }
    Row winch =
        sheet.rows(Winches.TABLE).stream()
            .filter(each -> Tug.workTogether(row, each))
            .max(Comparator.comparing(each -> each.get(Gear.BRAKE_LOAD)))
            .orElse(null);
    if (winch == null) {
      return;
    }
    Function<Working, Outcome> rule =
        w -> {
          w.get(winch, Gear.BRAKE_LOAD);
          return w.atLeast(strength, w.step("F", "Load from the strongest brake", load, Unit.KN));
        };
    if (Working.attempt(row, rule).filter(Outcome::fails).isPresent()) {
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
