package org.keelmark.impact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.keelmark.datasheet.FindingChanges;
import org.keelmark.drawing.DrawingCheck;
import org.keelmark.project.RulesInForce;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Finding;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.submission.Prechecks;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;

/** Gathers what becomes of one revision as its datasheets are run again. */
final class Rerun {
  private final RulesInForce rules;
  private final RuleBook book;
  private final Revision revision;
  private final Set<Impact.Effect> effects = EnumSet.of(Impact.Effect.UNCHANGED);
  private final List<String> notes = new ArrayList<>();
  private final List<Impact.Shift> shifts = new ArrayList<>();

  Rerun(RulesInForce ofProject, Revision revision) {
    this.rules = rulesFor(ofProject, revision);
    this.book = rules.book();
    this.revision = revision;
  }

  /** An approval no longer answers for the hulls on which a newer one has replaced it. */
  static RulesInForce rulesFor(RulesInForce ofProject, Revision revision) {
    return ofProject.forHulls(
        revision.isInForce() ? revision.inForceHullIds() : revision.hullIds());
  }

  /**
   * The datasheet with all that the design states put in, since an earlier change may have left it
   * behind.
   */
  Map<String, Object> input(RevisionSheet sheet, Design design) {
    Map<String, Object> input = new LinkedHashMap<>(sheet.input());
    input.putAll(
        Prechecks.prefill(
            book, design.selection(), design.particulars(), Calculators.get(sheet.calculator())));
    return input;
  }

  /** Runs a datasheet as the design is now and as it would be. */
  void change(RevisionSheet sheet, Design before, Design after) {
    Map<String, Object> input = input(sheet, after);
    Set<String> stillFixed = book.datasheetChoices(after.selection(), sheet.calculator()).keySet();
    Set<String> unfixed =
        new HashSet<>(book.datasheetChoices(before.selection(), sheet.calculator()).keySet());
    unfixed.removeAll(stillFixed);
    Map<String, Object> earlier = input(sheet, before);
    Declaration declaration = Calculators.get(sheet.calculator()).declaration();
    if (!unfixed.isEmpty()) {
      note(
          Impact.Effect.UNCHECKABLE,
          "The datasheet \"" + declaration.title() + "\" rests on a notation that is given up.");
      return;
    }
    if (!input.equals(earlier) || !before.selection().equals(after.selection())) {
      compare(
          sheet, baseline(sheet, before, earlier), () -> run(sheet, after, input), Rerun::effectOf);
    }
    List<String> left = Dependants.leftAlone(before.moved(after), declaration, input);
    if (!left.isEmpty()) {
      note(
          Impact.Effect.PARTLY_ASSESSED,
          "Left as they were, though they may follow the change: " + String.join("; ", left) + ".");
    }
  }

  /** Runs a datasheet for the design, against the pre-check that was stored with it. */
  void sinceSubmission(RevisionSheet sheet, Design design) {
    compare(
        sheet,
        stored(sheet),
        () -> run(sheet, design, input(sheet, design)),
        Rerun::effectOfCorrection);
  }

  /** Runs a datasheet for the design, against what it gives with its own figures. */
  void againstOwnFigures(RevisionSheet sheet, Design design) {
    compare(
        sheet,
        baseline(sheet, design, sheet.input()),
        () -> run(sheet, design, input(sheet, design)),
        Rerun::effectOf);
  }

  /** Runs a datasheet with its later rule, against what the book alone gives. */
  void underLaterRule(RevisionSheet sheet, Design design) {
    Calculator calculator = Calculators.get(sheet.calculator());
    Map<String, Object> input = input(sheet, design);
    List<Finding> alone;
    try {
      alone = run(calculator, sheet, design, input);
    } catch (InvalidDatasheetException refusedAlready) {
      alone = stored(sheet);
    }
    compare(
        sheet, alone, () -> run(calculator.withLaterRule(), sheet, design, input), Rerun::effectOf);
  }

  void note(Impact.Effect effect, String note) {
    effects.add(effect);
    notes.add(note);
  }

  Impact.Drawing result() {
    return new Impact.Drawing(
        revision.id(),
        revision.name(),
        revision.title(),
        revision.isInForce(),
        Collections.min(effects),
        List.copyOf(notes),
        shifts.stream().sorted(Comparator.comparing(shift -> !shift.worse())).toList());
  }

  private List<Finding> baseline(RevisionSheet sheet, Design design, Map<String, Object> input) {
    try {
      return run(sheet, design, input);
    } catch (InvalidDatasheetException refusedAlready) {
      return stored(sheet);
    }
  }

  private List<Finding> run(RevisionSheet sheet, Design design, Map<String, Object> input) {
    return run(rules.apply(Calculators.get(sheet.calculator())), sheet, design, input);
  }

  private List<Finding> run(
      Calculator calculator, RevisionSheet sheet, Design design, Map<String, Object> input) {
    return Prechecks.under(book, design.selection(), calculator, input, sheet.parts()).findings();
  }

  private void compare(
      RevisionSheet sheet,
      List<Finding> before,
      Supplier<List<Finding>> rerun,
      Function<Verdict, Impact.Effect> effect) {
    List<Finding> after;
    try {
      after = rerun.get();
    } catch (InvalidDatasheetException refusal) {
      note(
          Impact.Effect.UNCHECKABLE,
          "The datasheet is refused. " + refusal.problems().get(0) + ".");
      return;
    }
    // A finding that improves may still be worse than the one that the surveyor accepted.
    Set<String> worseThanStored =
        FindingChanges.between(stored(sheet), after).stream()
            .filter(Rerun::worsens)
            .map(change -> change.latest().key())
            .collect(Collectors.toSet());
    for (FindingChanges.Change change : FindingChanges.between(before, after)) {
      Finding latest = change.latest();
      boolean worse = worsens(change) || worseThanStored.contains(latest.key());
      effects.add(worse ? effect.apply(latest.verdict()) : Impact.Effect.FIGURES_CHANGE);
      shifts.add(
          new Impact.Shift(
              latest.heading(),
              latest.statement(),
              worse,
              Impact.Result.of(change.before()),
              Impact.Result.of(change.after())));
    }
  }

  /** An equivalence answers for the miss that the surveyor saw, and not for a wider one. */
  private static boolean worsens(FindingChanges.Change change) {
    Finding before = change.before();
    Finding after = change.after();
    if (change.isWorse()
        || before == null
        || after == null
        || after.verdict().compareTo(Verdict.PASS) >= 0) {
      return change.isWorse();
    }
    Double used = before.utilisation();
    Double usedNow = after.utilisation();
    return used == null || usedNow == null || usedNow > used;
  }

  private static Impact.Effect effectOf(Verdict verdict) {
    return switch (verdict) {
      case FAIL -> Impact.Effect.FAILS;
      case MISSING_DATA -> Impact.Effect.UNCHECKABLE;
      default -> Impact.Effect.NEEDS_REVIEW;
    };
  }

  /** The ship is as it was approved, so only a failure puts the approval in doubt. */
  private static Impact.Effect effectOfCorrection(Verdict verdict) {
    return verdict == Verdict.FAIL ? Impact.Effect.FAILS : Impact.Effect.OPEN_QUESTIONS;
  }

  private static List<Finding> stored(RevisionSheet sheet) {
    return sheet.report().stream()
        .flatMap(report -> report.findings().stream())
        .filter(finding -> !Consistency.CHECKS.contains(finding.check()))
        .filter(finding -> !finding.check().equals(DrawingCheck.CHECK))
        .toList();
  }
}
