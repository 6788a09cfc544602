package org.keelmark.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * The one definition of a calculator's datasheet and checks.
 *
 * @param version rises whenever a result can change; stored pre-checks record it
 * @param document the drawing or document whose figures the datasheet holds
 * @param readings of damaged or unclear text that only some inputs meet; a finding that uses one
 *     has it as a note
 * @param notChecked what the rules also ask of that document, and is left to the surveyor
 */
public record Declaration(
    String id,
    String title,
    Book book,
    int version,
    String document,
    List<Section> sections,
    List<Table> tables,
    List<Check> checks,
    List<String> readings,
    List<String> notChecked) {

  /** Fields that a form shows under one heading. */
  public record Section(String title, List<Field<?>> fields) {}

  public static Builder of(String id, String title, Book book) {
    return new Builder(id, title, book);
  }

  /** Every field outside the tables. */
  public List<Field<?>> fields() {
    return sections.stream().flatMap(section -> section.fields().stream()).toList();
  }

  public Optional<Field<?>> field(String fieldId) {
    return fields().stream().filter(field -> field.id().equals(fieldId)).findFirst();
  }

  public Optional<Table> table(String tableId) {
    return tables.stream().filter(table -> table.id().equals(tableId)).findFirst();
  }

  /** Collects a declaration's parts. */
  public static final class Builder {
    private final String id;
    private final String title;
    private final Book book;
    private int version = 1;
    private String document = "";
    private final List<Section> sections = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Check> checks = new ArrayList<>();
    private final List<String> readings = new ArrayList<>();
    private final List<String> notChecked = new ArrayList<>();

    private Builder(String id, String title, Book book) {
      this.id = id;
      this.title = title;
      this.book = book;
    }

    public Builder version(int number) {
      version = number;
      return this;
    }

    public Builder document(String name) {
      document = name;
      return this;
    }

    public Builder section(String heading, Field<?>... fields) {
      sections.add(new Section(heading, List.of(fields)));
      return this;
    }

    public Builder tables(Table... more) {
      tables.addAll(List.of(more));
      return this;
    }

    public Builder checks(Collection<Check> more) {
      checks.addAll(more);
      return this;
    }

    /** Takes every static {@link Check} field of these classes. */
    public Builder checksIn(Class<?>... owners) {
      for (Class<?> owner : owners) {
        checks.addAll(Check.declaredIn(owner));
      }
      return this;
    }

    public Builder readings(String... texts) {
      readings.addAll(List.of(texts));
      return this;
    }

    public Builder notChecked(String... matters) {
      notChecked.addAll(List.of(matters));
      return this;
    }

    public Declaration build() {
      return new Declaration(
          id,
          title,
          book,
          version,
          document,
          List.copyOf(sections),
          List.copyOf(tables),
          List.copyOf(checks),
          List.copyOf(readings),
          List.copyOf(notChecked));
    }
  }
}
