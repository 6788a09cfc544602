package org.keelmark.rules;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Pre-checks the figures of one kind of document against one rule book. Holds no state. */
public interface Calculator {

  /** What the calculator reads and checks. Forms, workbooks and reference pages come from it. */
  Declaration declaration();

  /** Refuses values that contradict each other. Each has already passed its own field's limits. */
  default void validate(Datasheet sheet, Problems problems) {}

  /** Doubts figures that are hardly possible together. The sheet is valid, but may have blanks. */
  default void scrutinise(Datasheet sheet, Doubts doubts) {}

  /**
   * Makes the checks. It is run again with other answers in the blanks that it looks at, so it must
   * depend on nothing but the sheet.
   */
  void calculate(Datasheet sheet, Findings findings);

  default String id() {
    return declaration().id();
  }

  /** The later rule that takes this calculator's datasheet, if there is one. */
  default Optional<LaterRule> laterRule() {
    return Optional.empty();
  }

  /** The same calculator running its later rule too, so that the stricter result governs. */
  default Calculator withLaterRule() {
    return this;
  }

  /** The same calculator without the fields of its later rule, or a word about it. */
  default Calculator alone() {
    return this;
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
    return run(input, Set.of());
  }

  /**
   * The same for a drawing that answers for only some of the calculator's {@link Part parts}.
   *
   * @param parts their ids; none asks for all
   */
  default Report run(Map<String, ?> input, Set<String> parts) {
    return Examination.of(this, input, parts);
  }
}
