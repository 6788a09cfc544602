package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Problem;
import org.keelmark.rules.Report;
import org.keelmark.rules.Table;

/** A datasheet as it was read from files, with all that there is to say about them. */
public final class Reading {
  /** Stands in for a value whose fault is already noted. No field takes it. */
  static final Object REPORTED = List.of("unreadable");

  private final Calculator calculator;
  private final Assembly assembly;
  private final Notes notes;
  private final Map<String, Object> kept;

  /**
   * @param kept earlier values that stay unless the files replace them
   */
  Reading(Calculator calculator, Assembly assembly, Notes notes, Map<String, Object> kept) {
    this.calculator = calculator;
    this.assembly = assembly;
    this.notes = notes;
    this.kept = kept;
  }

  /**
   * The values in the shape of JSON, in the fields' own units. They may be incomplete or out of
   * range, but they are what the files say.
   *
   * @throws InvalidDatasheetException if the files could not be read faithfully
   */
  public Map<String, Object> values() {
    Map<String, Object> read = read();
    Map<String, Object> values = new LinkedHashMap<>(kept);
    values.putAll(read);
    if (!kept.isEmpty()) {
      NoneFitted.in(kept).forEach(id -> NoneFitted.mark(values, id, true));
      NoneFitted.dropFilledIn(calculator.declaration(), values);
    }
    for (Table table : calculator.declaration().tables()) {
      if (read.containsKey(table.id()) && kept.containsKey(table.id())) {
        values.put(
            table.id(),
            assembly.over(
                table,
                Json.rows(kept.get(table.id())).orElse(List.of()),
                Json.rows(read.get(table.id())).orElse(List.of())));
      }
    }
    return values;
  }

  /**
   * The pre-check, with the reading's warnings added to its own.
   *
   * @throws InvalidDatasheetException with every problem, by sheet and cell
   */
  public Report run() {
    Map<String, Object> values = values();
    try {
      return calculator.run(values).withWarnings(warnings());
    } catch (InvalidDatasheetException invalid) {
      throw kept.isEmpty() ? refusal(invalid.problems()) : invalid;
    }
  }

  /** What was left out or inferred, such as an extra column. */
  public List<String> warnings() {
    return notes.warnings();
  }

  /** The first thing to ask the user, unless the files would be refused whatever the answer. */
  public Optional<Question> question() {
    return notes.faults.isEmpty() ? questions().stream().findFirst() : Optional.empty();
  }

  /** All that is to be asked. An answer may bring further questions. */
  public List<Question> questions() {
    return List.copyOf(notes.questions.values());
  }

  /** The questions that the options have settled. */
  public List<Question> answered() {
    return List.copyOf(notes.answered.values());
  }

  /** Why {@link #values} would refuse, with the questions among it; nothing if it would not. */
  public List<Problem> problems() {
    return isFaithful() ? List.of() : refusal(calculatorProblems()).problems();
  }

  /** What is wrong with the files, apart from the questions. */
  public List<Problem> faults() {
    return List.copyOf(notes.faults);
  }

  /** The values that no file states. Each is also among the warnings. */
  public List<Derived> derived() {
    return List.copyOf(notes.derived);
  }

  /** How each sheet was understood. JSON has none. */
  public List<SheetMatch> sheets() {
    return List.copyOf(notes.sheets.values());
  }

  /** Whether a file is text whose letters depend on a code page. */
  public boolean isInCodePage() {
    return notes.inCodePage;
  }

  /** Only what the files hold, without the earlier values. */
  public Map<String, Object> read() {
    if (!isFaithful()) {
      throw refusal(calculatorProblems());
    }
    return assembly.values();
  }

  private boolean isFaithful() {
    return notes.faults.isEmpty() && notes.questions.isEmpty();
  }

  /** What else is wrong, so that one round of mending is enough. */
  private List<Problem> calculatorProblems() {
    try {
      if (!notes.incomplete && kept.isEmpty()) {
        calculator.run(assembly.values());
      }
      return List.of();
    } catch (InvalidDatasheetException invalid) {
      return invalid.problems();
    }
  }

  private InvalidDatasheetException refusal(List<Problem> ofCalculator) {
    Set<Problem> all = new LinkedHashSet<>(notes.faults);
    questions().forEach(question -> all.add(question.asProblem()));
    Locator locator = new Locator(assembly);
    Map<Object, List<Problem>> alike = new LinkedHashMap<>();
    for (Problem problem : ofCalculator) {
      // One wrong word down a column is one problem.
      locator
          .locate(problem)
          .ifPresent(
              located ->
                  alike
                      .computeIfAbsent(
                          located.row() == null
                              ? located
                              : Arrays.asList(located.table(), located.field(), located.message()),
                          key -> new ArrayList<>())
                      .add(located));
    }
    for (List<Problem> same : alike.values()) {
      Problem first = same.get(0);
      int more = first.row() == null ? 0 : same.size() - 1;
      all.add(
          more == 0
              ? first
              : new Problem(
                  first.table(),
                  first.row(),
                  first.field(),
                  first.place(),
                  first.message()
                      + " The same holds for "
                      + more
                      + (more == 1 ? " more row." : " more rows.")));
    }
    return new InvalidDatasheetException(List.copyOf(all));
  }
}
