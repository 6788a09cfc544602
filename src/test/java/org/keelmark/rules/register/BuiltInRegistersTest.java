package org.keelmark.rules.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.rules.register.Selections.book;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Field;
import org.keelmark.rules.FieldValues;
import org.keelmark.rules.Part;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.register.Contents.Entry;
import org.keelmark.rules.register.Contents.FixedValue;

/** Holds the built-in data to the books and to the calculators. */
class BuiltInRegistersTest {

  @ParameterizedTest
  @CsvFileSource(resources = "list-counts.csv", delimiter = '|')
  void eachListHasAsManyEntriesAsInTheBook(
      String book, String clause, int entries, @Nullable Integer forInformation) {
    List<Entry> list =
        book(book).contents().entries().stream()
            .filter(entry -> entry.list().equals(clause))
            .toList();

    assertThat(list).hasSize(entries);
    if (forInformation != null) {
      assertThat(list)
          .filteredOn(entry -> entry.purpose() == Purpose.INFORMATION)
          .hasSize(forInformation);
    }
  }

  @ParameterizedTest
  @EnumSource(Book.class)
  void everyNotationCallsForSomething(Book id) {
    RuleBook book = book(id.id());

    assertThat(book.notations())
        .isNotEmpty()
        .noneMatch(
            each ->
                book.possibleRequirements(each.id()).isEmpty()
                    && book.possibleSurveyItems(each.id()).isEmpty());
  }

  @ParameterizedTest
  @EnumSource(Book.class)
  void everyQuestionIsAskedAndNoTitleIsUsedTwice(Book id) {
    RuleBook book = book(id.id());
    Set<String> all = book.notations().stream().map(Notation::id).collect(Collectors.toSet());

    assertThat(book.questions(all)).isEqualTo(book.contents().questions());
    assertThat(book.contents().documents().values())
        .extracting(Contents.Document::title)
        .doesNotHaveDuplicates();
  }

  @Test
  void everyCalculatorPreChecksADocumentOfItsOwnBook() {
    Set<String> attached = new TreeSet<>();
    for (RuleBook book : Registers.builtIn().books()) {
      List<String> ids =
          book.contents().entries().stream()
              .flatMap(entry -> entry.prechecks().stream().map(Precheck::calculator))
              .toList();
      assertThat(ids).allMatch(id -> id.startsWith(book.id() + "-"));
      assertThat(book.contents().fixedValues())
          .allMatch(fixed -> ids.containsAll(fixed.calculators()));
      attached.addAll(ids);
    }
    assertThat(attached).containsExactlyElementsOf(Calculators.ids());
  }

  /** Otherwise every document of a ship could pass with a part that none was asked for. */
  @ParameterizedTest
  @EnumSource(Book.class)
  void eachPartIsAskedOfSomeDocumentAndNoOtherIsNamed(Book id) {
    Map<String, Set<String>> asked = new TreeMap<>();
    for (Entry entry : book(id.id()).contents().entries()) {
      for (Precheck precheck : entry.prechecks()) {
        asked
            .computeIfAbsent(precheck.calculator(), key -> new TreeSet<>())
            .addAll(precheck.parts().isEmpty() ? partsOf(precheck.calculator()) : precheck.parts());
      }
    }
    asked.forEach(
        (calculator, parts) ->
            assertThat(parts)
                .as(calculator)
                .containsExactlyInAnyOrderElementsOf(partsOf(calculator)));
  }

  private static List<String> partsOf(String calculator) {
    return Calculators.get(calculator).declaration().parts().stream().map(Part::id).toList();
  }

  @ParameterizedTest
  @EnumSource(Book.class)
  void everyFixedValueIsValidInItsField(Book id) {
    RuleBook book = book(id.id());
    List<String> invalid = new ArrayList<>();
    for (FixedValue fixed : book.contents().fixedValues()) {
      Set<Object> values = possibleValues(book, fixed);
      assertThat(values).isNotEmpty();
      for (Calculator calculator :
          fixed.calculators().stream().flatMap(each -> Calculators.find(each).stream()).toList()) {
        Optional<Field<?>> field = calculator.declaration().field(fixed.field());
        values.stream()
            .filter(value -> field.filter(found -> accepts(found, value)).isEmpty())
            .forEach(value -> invalid.add(calculator.id() + " " + fixed.field() + " = " + value));
      }
    }
    assertThat(invalid).isEmpty();
  }

  private static boolean accepts(Field<?> field, Object value) {
    if (!field.options().isEmpty()) {
      return FieldValues.convert(field, value).isPresent();
    }
    return field.kind() == Field.Kind.FLAG
        ? value instanceof Boolean
        : field.range().isPresent() && value instanceof Double;
  }

  private static Set<Object> possibleValues(RuleBook book, FixedValue fixed) {
    Set<Object> values = new HashSet<>();
    for (Notation notation : book.notations()) {
      fixed.value().apply(Selections.of(notation.id())).ifPresent(values::add);
      for (Qualifier qualifier : notation.qualifiers()) {
        for (String value : qualifier.options().isEmpty() ? List.of("10") : qualifier.options()) {
          fixed
              .value()
              .apply(Selections.of(notation.id() + "." + qualifier.id() + "=" + value))
              .ifPresent(values::add);
        }
      }
    }
    return values;
  }
}
