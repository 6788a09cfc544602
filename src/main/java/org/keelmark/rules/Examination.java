package org.keelmark.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The steps of every pre-check, which give each calculator the same guarantees. */
final class Examination {
  private Examination() {}

  static Report of(Calculator calculator, Map<String, ?> input, Set<String> parts) {
    Declaration declaration = calculator.declaration();
    Problems problems = new Problems();
    Datasheet sheet = parse(declaration, input, problems);
    Scope scope = new Scope(sheet, parts);
    Findings findings = new Findings(sheet, scope, false);
    Attempt base = firstRun(calculator, sheet, findings, problems);
    Inquiry inquiry = new Inquiry(sheet, base);
    new Trials(calculator, sheet, scope, base, inquiry).run();

    List<Finding> all = new ArrayList<>(problems.doubts().findings(sheet));
    all.addAll(inquiry.findings());
    return new Report(
        declaration.id(),
        declaration.version(),
        declaration.title(),
        declaration.rules().id(),
        declaration.rules().citation(),
        Verdict.overall(all.stream().map(Finding::verdict)),
        List.copyOf(all),
        List.of(),
        findings.remarks(),
        notChecked(sheet, scope, inquiry.unreadFigures(findings.drawn())),
        findings.pictures(),
        inquiry.questions(),
        scope.asked().stream().map(Part::label).toList(),
        null);
  }

  /**
   * The findings on the figures as they stand. Its failures are certain, and its passes are not.
   */
  static Inquiry withoutTrials(Calculator calculator, Map<String, ?> input, Set<String> parts) {
    Problems problems = new Problems();
    Datasheet sheet = parse(calculator.declaration(), input, problems);
    Findings findings = new Findings(sheet, new Scope(sheet, parts), true);
    return new Inquiry(sheet, firstRun(calculator, sheet, findings, problems));
  }

  static Datasheet parse(Declaration declaration, Map<String, ?> input, Problems problems) {
    Datasheet sheet = new DatasheetParser(problems).parse(declaration, input);
    problems.throwIfAny();
    return sheet;
  }

  private static Attempt firstRun(
      Calculator calculator, Datasheet sheet, Findings findings, Problems problems) {
    try {
      calculator.validate(sheet, problems);
      problems.throwIfAny();
      Proportions.scrutinise(sheet, problems.doubts());
      calculator.scrutinise(sheet, problems.doubts());
      return findings.collect(calculator);
    } catch (MissingValueException missing) {
      problems.add(missing.owner(), missing.field(), "is needed with the other values given");
      throw problems.refusal();
    }
  }

  private static List<String> notChecked(Datasheet sheet, Scope scope, List<String> unread) {
    List<String> matters = new ArrayList<>();
    scope
        .others()
        .forEach(part -> matters.add(part.label() + ": another document answers for it."));
    for (Fitting fitting : sheet.declaration().fittings()) {
      if (sheet.isNoneFitted(fitting)) {
        matters.add(fitting.label() + ": the datasheet says that there is none.");
      }
    }
    if (!unread.isEmpty()) {
      matters.add("Given, but read by no check of this ship: " + String.join("; ", unread) + ".");
    }
    matters.addAll(sheet.declaration().notChecked());
    return List.copyOf(matters);
  }
}
