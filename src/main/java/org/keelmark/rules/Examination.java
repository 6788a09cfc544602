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
    Datasheet sheet = new DatasheetParser(problems).parse(declaration, input);
    problems.throwIfAny();
    Scope scope = new Scope(sheet, parts);
    Findings findings = new Findings(sheet, scope, false);
    Attempt base;
    try {
      calculator.validate(sheet, problems);
      problems.throwIfAny();
      Proportions.scrutinise(sheet, problems.doubts());
      calculator.scrutinise(sheet, problems.doubts());
      base = findings.collect(calculator);
    } catch (MissingValueException missing) {
      problems.add(missing.owner(), missing.field(), "is needed with the other values given");
      throw problems.refusal();
    }
    Inquiry inquiry = new Inquiry(sheet, base);
    new Trials(calculator, sheet, scope, base, inquiry).run();

    List<Finding> all = new ArrayList<>(problems.doubts().findings(sheet));
    all.addAll(inquiry.findings());
    return new Report(
        declaration.id(),
        declaration.version(),
        declaration.title(),
        declaration.book().id(),
        declaration.book().citation(),
        Verdict.overall(all.stream().map(Finding::verdict)),
        List.copyOf(all),
        List.of(),
        findings.remarks(),
        notChecked(sheet, scope, inquiry.unreadFigures(findings.drawn())),
        findings.pictures(),
        inquiry.questions(),
        scope.asked().stream().map(Part::label).toList());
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
