package org.keelmark.rules;

import java.util.Map;

/** Pre-checks the figures of one kind of document against one rule book. Holds no state. */
public interface Calculator {

  /** What the calculator reads and checks. Forms, workbooks and reference pages come from it. */
  Declaration declaration();

  /** Refuses values that contradict each other. Each has already passed its own field's limits. */
  default void validate(Datasheet sheet, Problems problems) {}

  /** Makes the checks. */
  void calculate(Datasheet sheet, Findings findings);

  default String id() {
    return declaration().id();
  }

  /**
   * Reads only the values outside the tables, of a datasheet that may still be unfinished.
   *
   * @throws InvalidDatasheetException if one of those is wrong or lacking
   */
  default Datasheet ship(Map<String, ?> input) {
    Problems problems = new Problems();
    Datasheet sheet = new DatasheetParser(problems).parseShip(declaration(), input);
    problems.throwIfAny();
    return sheet;
  }

  /**
   * Runs the pre-check on a datasheet given as JSON values: scalars, and lists of flat maps.
   *
   * @throws InvalidDatasheetException with every problem found
   */
  default Report run(Map<String, ?> input) {
    Problems problems = new Problems();
    Datasheet sheet = new DatasheetParser(problems).parse(declaration(), input);
    problems.throwIfAny();
    Findings findings = new Findings(sheet);
    try {
      validate(sheet, problems);
      problems.throwIfAny();
      calculate(sheet, findings);
    } catch (MissingValueException missing) {
      problems.add(missing.owner(), missing.field(), "is needed with the other values given");
      problems.throwIfAny();
    }
    return findings.report(problems.warnings());
  }
}
