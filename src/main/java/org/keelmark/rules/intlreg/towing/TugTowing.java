package org.keelmark.rules.intlreg.towing;

import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.common.towing.LoadPath;
import org.keelmark.rules.common.towing.Stresses;

/** The towing or anchor handling arrangement of a tug, offshore service vessel or barge. */
public final class TugTowing implements Calculator {
  private enum Kind implements Choice {
    SHARK_JAW,
    TOWING_PIN,
    STERN_ROLLER
  }

  private static final Field<Kind> FITTING = Field.choice("kind", "Kind", Kind.class);
  private static final Field<Double> FITTING_STRESS = Stresses.EQUIVALENT.optional();
  private static final Table HOOKS =
      Table.of(
          "hooks",
          "Towing hooks",
          Gear.DESIGN_LOAD.help("The load borne without permanent deformation."));
  private static final Table DECK_GEAR =
      Table.of("deckGear", "Deck gear", FITTING, Gear.YIELD.optional(), FITTING_STRESS);

  private static final Part JAW = Part.of("shark-jaw", "Shark jaw").tables(DECK_GEAR);
  private static final Part PINS = Part.of("towing-pins", "Towing pins").tables(DECK_GEAR);

  private static final Check FITTED =
      Check.of(
          "equipment-fitted", "Gear fitted", "Ch 5, 3.3.1.5, 3.3.1.6 and 9.4.2.2; Ch 13, 2.2.2");
  private static final Check TOWLINE =
      Check.of(
          "towline-strength", "Breaking strength of the towline", "Ch 5, 6.1.3.2 and 10.3.6.2", KN);
  private static final Check HOOK =
      Check.of("hook-design-load", "Design load of the hook", "Ch 5, 9.4.4.1", KN);
  private static final Check GEAR_STRESS =
      Check.of(
          "gear-stress", "Stress in a shark jaw or towing pin", "Ch 5, 3.3.4.1 and 3.3.4.2", N_MM2);

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-tug-towing", "Towing and anchor handling arrangement", Book.INTLREG)
          .version(2)
          .document("Towing or anchor handling arrangement plan, with winch, hook and foundations")
          .section(
              "Ship",
              TowingNotation.FIELD,
              TowingLoads.BOLLARD_PULL,
              TowingLoads.ESCORT_FORCE,
              TowingLoads.STANDBY,
              Gear.ENGINE_POWER)
          .section("Towline", TowingLoads.TOWLINE, TowingLoads.RULE_TOWLINE)
          .tables(Winches.TABLE, HOOKS, DECK_GEAR, Supports.TABLE)
          .checksIn(TugTowing.class, Winches.class, Supports.class)
          .checks(Supports.STRESSES.checks())
          .parts(
              Part.of("arrangement", "Gear fitted and towline").checks(FITTED, TOWLINE),
              Part.of("winches", "Winches").tables(Winches.TABLE),
              Part.of("hooks", "Towing hooks").tables(HOOKS),
              JAW,
              PINS,
              Supports.TOWING,
              Supports.DECK_GEAR)
          .readings(Supports.HOISTING_ONLY)
          .notChecked(
              "The yard's strength calculations themselves: their loads and stresses are taken as stated. Buckling, fatigue and welds.",
              "The towline of a tug or towing vessel, for which the book sets no strength, and the rope maker's bending limit.",
              "Layout, bend radii, spooling, controls, emergency release, weak link and brake operation (Ch 5, 3.3 and 9.4).",
              "Materials, certificates, marking and tests. Forgings and castings may have a less favourable material factor.",
              "That an escort winch holds on its gearbox and hydraulics and not on its brake, and the escort trials (Ch 13).",
              "That a towing winch's calculation takes the yield stress as 0.8 of the tensile strength at most (Ch 5, 9.4.3.5).",
              "Stern plating and tension measurement for anchor handling (Ch 5, 3.2.2.1 and 3.3.3.2), and the shackles and other loose gear of a standby vessel (Ch 5, 6.1.3.2).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    TowingLoads.validate(sheet, problems);
    Supports.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    TowingLoads.scrutinise(sheet, doubts);
    sheet.rows(Winches.TABLE).forEach(winch -> Winches.scrutinise(winch, doubts));
    sheet.rows(HOOKS).forEach(hook -> Gear.scrutiniseStrength(hook, Gear.DESIGN_LOAD, doubts));
    sheet
        .rows(DECK_GEAR)
        .forEach(row -> Stresses.scrutiniseLevel(row, FITTING_STRESS, Gear.YIELD, doubts));
    sheet.rows(Supports.TABLE).forEach(support -> Supports.scrutinise(support, doubts));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    LoadPath path = new LoadPath();
    TowingNotation notation = sheet.get(TowingNotation.FIELD);
    if (notation.tows()) {
      findings.check(FITTED, w -> fitted(w, sheet));
    } else {
      path.add(
          "Line",
          "Towline",
          findings.check(
              TOWLINE,
              w ->
                  Demand.atLeast(
                      w,
                      TowingLoads.TOWLINE,
                      notation == TowingNotation.BARGE
                          ? w.get(TowingLoads.RULE_TOWLINE)
                          : TowingLoads.standbyLoad(w))));
    }
    sheet.rows(Winches.TABLE).forEach(winch -> Winches.check(winch, findings, path));
    for (Row hook : sheet.rows(HOOKS)) {
      path.add(
          Supports.OTHER_GEAR,
          "Hook",
          findings.check(
              TowingLoads.cite(HOOK, sheet),
              hook,
              w -> w.atLeast(Gear.DESIGN_LOAD, TowingLoads.load(w, sheet, TowingLoads::hookLoad))));
    }
    for (Row fitting : sheet.rows(DECK_GEAR)) {
      if (fitting.get(FITTING) != Kind.STERN_ROLLER) {
        findings.check(GEAR_STRESS, fitting, w -> Stresses.within(w, FITTING_STRESS, "0.67 ReH"));
      }
    }
    sheet.rows(Supports.TABLE).forEach(support -> Supports.check(support, findings, path));
    findings.draw(() -> path.picture("Load path from the towline to the hull"));
    askForTables(sheet, notation, findings);
    Supports.askForRows(sheet, seatsNeeded(sheet, notation), findings);
  }

  private static void askForTables(Datasheet sheet, TowingNotation notation, Findings findings) {
    if (notation == TowingNotation.ANCHOR_HANDLING) {
      findings.require(
          DECK_GEAR, "Ch 5, 3.3.1.5 asks for a stern roller, towing pins and a shark jaw.");
      Set<Kind> listed =
          sheet.rows(DECK_GEAR).stream().map(row -> row.get(FITTING)).collect(Collectors.toSet());
      if (!listed.isEmpty() && !listed.contains(Kind.SHARK_JAW)) {
        findings.lacks(JAW, "List the shark jaw (Ch 5, 3.3.4.1).");
      }
      if (!listed.isEmpty() && !listed.contains(Kind.TOWING_PIN)) {
        findings.lacks(PINS, "List the towing pins (Ch 5, 3.3.4.2).");
      }
    } else if (notation != TowingNotation.TOWING) {
      findings.notNeeded(DECK_GEAR);
    }
    if (notation == TowingNotation.BARGE) {
      findings.notNeeded(Winches.TABLE);
      findings.notNeeded(HOOKS);
    } else if (notation == TowingNotation.ANCHOR_HANDLING || notation == TowingNotation.ESCORT) {
      findings.require(Winches.TABLE, "The notation needs a winch.");
    } else if (sheet.isNoneFitted(HOOKS.fitting())) {
      findings.require(Winches.TABLE, "A ship without a hook tows on a winch (Ch 5, 9.4.2.2).");
    }
  }

  private static Map<Supports.Seat, Integer> seatsNeeded(Datasheet sheet, TowingNotation notation) {
    Map<Supports.Seat, Integer> needed = new TreeMap<>();
    needed.put(Supports.Seat.HOOK, sheet.rows(HOOKS).size());
    for (Kind kind : Kind.values()) {
      // Several pins or jaws are often one unit, on one foundation.
      if (notation == TowingNotation.ANCHOR_HANDLING
          || sheet.rows(DECK_GEAR).stream().anyMatch(row -> row.get(FITTING) == kind)) {
        needed.put(Supports.Seat.valueOf(kind.name()), 1);
      }
    }
    return needed;
  }

  /** Gear is not found wanting while a table in which it may yet be listed is left out. */
  private static Outcome fitted(Working w, Datasheet sheet) {
    Outcome outcome = listed(w, sheet);
    List<Table> tables =
        switch (sheet.get(TowingNotation.FIELD)) {
          case ESCORT -> List.of(Winches.TABLE);
          case ANCHOR_HANDLING -> List.of(Winches.TABLE, DECK_GEAR);
          default -> List.of(Winches.TABLE, HOOKS);
        };
    boolean open =
        tables.stream()
            .anyMatch(table -> sheet.rows(table).isEmpty() && !sheet.isNoneFitted(table.fitting()));
    return outcome.fails() && open ? outcome.as(Verdict.MISSING_DATA, "List that gear.") : outcome;
  }

  private static Outcome listed(Working w, Datasheet sheet) {
    List<Row> winches = sheet.rows(Winches.TABLE);
    boolean towingWinch = winches.stream().anyMatch(Winches::tows);
    long fittings = sheet.rows(DECK_GEAR).stream().map(row -> row.get(FITTING)).distinct().count();
    return switch (w.get(TowingNotation.FIELD)) {
      case ESCORT -> w.holds(towingWinch, "An escort vessel needs a towing winch.");
      case ANCHOR_HANDLING ->
          w.holds(
              towingWinch
                  && winches.stream().anyMatch(Winches::handlesAnchors)
                  && fittings == Kind.values().length,
              "The ship needs winches for both towing and anchor handling, a stern roller, towing pins and a shark jaw.");
      default ->
          w.holds(
              towingWinch || !sheet.rows(HOOKS).isEmpty(),
              "The ship needs a towing winch or a towing hook.");
    };
  }
}
