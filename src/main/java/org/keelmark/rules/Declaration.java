package org.keelmark.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The one definition of a calculator's datasheet and checks.
 *
 * @param version rises whenever a result can change; stored pre-checks record it
 * @param document the drawing or document whose figures the datasheet holds
 * @param readings of damaged or unclear text that only some inputs meet; a finding that uses one
 *     has it as a note
 * @param notChecked what the rules also ask of that document, and is left to the surveyor
 * @param parts where the calculator serves several drawings, the shares that they can answer for
 */
public record Declaration(
    String id,
    String title,
    RuleText rules,
    int version,
    String document,
    List<Section> sections,
    List<Table> tables,
    List<Check> checks,
    List<String> readings,
    List<String> notChecked,
    List<Part> parts) {

  /** The key under which a datasheet lists the {@link Fitting fittings} that the ship lacks. */
  public static final String NONE_FITTED = "noneFitted";

  private static final Check COMPLETE =
      Check.of("datasheet-complete", "Completeness of the datasheet", "the datasheet itself");

  /**
   * A calculator without parts.
   *
   * @deprecated Use {@link #of}.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public Declaration(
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
    this(
        id,
        title,
        book,
        version,
        document,
        sections,
        tables,
        checks,
        readings,
        notChecked,
        List.of());
  }

  /** Fields that a form shows under one heading. */
  public record Section(String title, List<Field<?>> fields) {}

  public static Builder of(String id, String title, Book book) {
    return new Builder(id, title, book);
  }

  /** For a calculator of a society's own book. */
  public static Builder of(String id, String title, RuleText rules) {
    return new Builder(id, title, rules);
  }

  /**
   * The built-in book that it follows; {@link #rules} serves every calculator.
   *
   * @throws IllegalStateException for one of a society's own book
   */
  public Book book() {
    if (rules instanceof Book book) {
      return book;
    }
    throw new IllegalStateException(id + " follows " + rules.label() + ", which is not built in");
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

  /** All of which a datasheet may say that none is fitted. */
  public List<Fitting> fittings() {
    Stream<Field<?>> columns = tables.stream().flatMap(table -> table.columns().stream());
    return Stream.concat(
            tables.stream().filter(table -> !table.isEssential()).map(Table::fitting),
            Stream.concat(fields().stream(), columns).flatMap(field -> field.fitting().stream()))
        .distinct()
        .toList();
  }

  /** The check under which open questions are reported, with this book's clause if it has one. */
  Check completeness() {
    return checks.stream()
        .filter(check -> check.id().equals(COMPLETE.id()))
        .findFirst()
        .orElse(COMPLETE);
  }

  /** Collects a declaration's parts. */
  public static final class Builder {
    private final String id;
    private final String title;
    private final RuleText book;
    private int version = 1;
    private String document = "";
    private final List<Section> sections = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Check> checks = new ArrayList<>();
    private final List<String> readings = new ArrayList<>();
    private final List<String> notChecked = new ArrayList<>();

    private final List<Part> parts = new ArrayList<>();

    private Builder(String id, String title, RuleText book) {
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

    public Builder parts(Part... more) {
      parts.addAll(List.of(more));
      return this;
    }

    /** Adds the two checks that every datasheet gets. */
    public Declaration build() {
      List<Check> all = new ArrayList<>(checks);
      Stream.of(COMPLETE, Doubts.CHECK)
          .filter(own -> checks.stream().noneMatch(check -> check.id().equals(own.id())))
          .forEach(all::add);
      return new Declaration(
          id,
          title,
          book,
          version,
          document,
          List.copyOf(sections),
          List.copyOf(tables),
          List.copyOf(all),
          List.copyOf(readings),
          List.copyOf(notChecked),
          List.copyOf(parts));
    }
  }
}
