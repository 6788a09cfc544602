package org.keelmark.rules;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which blanks of a datasheet its checks look at, so that a form can put the others away. */
public final class Relevance {
  private final Set<String> blanks = new HashSet<>();
  private final Set<String> tables;

  private Relevance(Datasheet sheet, Reads reads) {
    reads.blanks().stream().forEach(cell -> blanks.add(sheet.cellAt(cell).column()));
    tables = reads.tables();
  }

  /** From one run without trials; nothing if the datasheet is refused. */
  public static Optional<Relevance> of(Calculator calculator, Map<String, ?> input) {
    Problems problems = new Problems();
    Datasheet sheet = new DatasheetParser(problems).parse(calculator.declaration(), input);
    if (problems.isEmpty() && calculator.laterRule().isPresent()) {
      // What only the later rule reads is shown once it is asked for.
      Calculator own = calculator.alone();
      return of(own, new SheetCopy(calculator.declaration(), input).within(own.declaration()));
    }
    try {
      if (problems.isEmpty()) {
        calculator.validate(sheet, problems);
      }
      if (!problems.isEmpty()) {
        return Optional.empty();
      }
      Reads doubted = new Reads();
      sheet.watch(doubted);
      calculator.scrutinise(sheet, problems.doubts());
      Reads reads = Findings.trial(calculator, sheet, new Scope(sheet, Set.of())).reads();
      reads.blanks().or(doubted.blanks());
      return Optional.of(new Relevance(sheet, reads));
    } catch (MissingValueException refused) {
      return Optional.empty();
    }
  }

  /** Whether filling in this blank field of the ship could do anything. */
  public boolean applies(Field<?> field) {
    return applies(field, field.id());
  }

  /** The same for a column that is blank in every row. */
  public boolean applies(Table table, Field<?> column) {
    return applies(column, table.id() + "." + column.id());
  }

  /** The same for a table without rows. */
  public boolean applies(Table table) {
    return table.isEssential() || tables.contains(table.id());
  }

  private boolean applies(Field<?> field, String column) {
    boolean forPicture = field.basis().isPresent() && !field.hasDefault();
    return field.isRequired() || forPicture || blanks.contains(column);
  }
}
