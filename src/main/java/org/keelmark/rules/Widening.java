package org.keelmark.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives an earlier calculator's datasheet room for all that a later rule asks. */
final class Widening {
  private final Declaration later;

  private Widening(Declaration later) {
    this.later = later;
  }

  /** Its version rises with that of either. */
  static Declaration of(Declaration earlier, Declaration later) {
    Widening widening = new Widening(later);
    return new Declaration(
        earlier.id(),
        earlier.title(),
        earlier.rules(),
        earlier.version() + later.version() - 1,
        earlier.document(),
        widening.sections(earlier),
        widening.tables(earlier),
        earlier.checks(),
        earlier.readings(),
        earlier.notChecked(),
        earlier.parts());
  }

  private List<Declaration.Section> sections(Declaration earlier) {
    List<Declaration.Section> sections = new ArrayList<>();
    for (Declaration.Section section : earlier.sections()) {
      sections.add(
          new Declaration.Section(section.title(), shared(section.fields(), later.fields())));
    }
    List<Field<?>> more = added(earlier.fields(), later.fields());
    if (!more.isEmpty()) {
      sections.add(new Declaration.Section("For " + later.rules().label(), more));
    }
    return List.copyOf(sections);
  }

  private List<Table> tables(Declaration earlier) {
    List<Table> tables = new ArrayList<>();
    for (Table table : earlier.tables()) {
      List<Field<?>> theirs = later.table(table.id()).map(Table::columns).orElse(List.of());
      List<Field<?>> columns = new ArrayList<>(shared(table.columns(), theirs));
      columns.addAll(added(table.columns(), theirs));
      tables.add(table.withColumns(columns));
    }
    for (Table table : later.tables()) {
      if (earlier.table(table.id()).isEmpty()) {
        tables.add((table.isRequired() ? table.essential() : table).help(help(table.help())));
      }
    }
    return List.copyOf(tables);
  }

  /** A field that both have can be answered with the later rule's "none fitted" too. */
  private static List<Field<?>> shared(List<Field<?>> own, List<Field<?>> theirs) {
    return own.stream()
        .<Field<?>>map(
            field ->
                field.isRequired() || field.fitting().isPresent()
                    ? field
                    : find(theirs, field.id())
                        .flatMap(Field::fitting)
                        .<Field<?>>map(field::orNone)
                        .orElse(field))
        .toList();
  }

  private List<Field<?>> added(List<Field<?>> own, List<Field<?>> theirs) {
    return theirs.stream()
        .filter(field -> find(own, field.id()).isEmpty())
        .<Field<?>>map(
            field ->
                (field.isRequired() ? field.optional() : field).symbol("").help(help(field.help())))
        .toList();
  }

  private String help(String own) {
    return (own + " Read by " + later.rules().label() + " only.").strip();
  }

  private static Optional<Field<?>> find(List<Field<?>> fields, String id) {
    return fields.stream().filter(field -> field.id().equals(id)).findFirst();
  }
}
