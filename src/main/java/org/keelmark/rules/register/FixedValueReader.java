package org.keelmark.rules.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelmark.rules.register.Contents.FixedValue;

/** Reads the values that notations fix in datasheets. */
final class FixedValueReader {
  private final Vocabulary vocabulary;

  FixedValueReader(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  Stream<FixedValue> fixedValues(Node file) {
    List<FixedValue> fixed = new ArrayList<>();
    for (Node block : file.get("datasheets").items()) {
      block.allowing("calculators", "fields", "at-least");
      List<String> calculators = block.get("calculators").texts();
      if (calculators.isEmpty()) {
        throw block.fault("name at least one calculator");
      }
      block
          .get("fields")
          .fields()
          .forEach(
              (field, cases) ->
                  cases
                      .fields()
                      .forEach(
                          (when, value) ->
                              fixed.add(
                                  new FixedValue(
                                      calculators,
                                      field,
                                      false,
                                      certain(when, value),
                                      value(value)))));
      block
          .get("at-least")
          .fields()
          .forEach(
              (field, figures) ->
                  figures
                      .items()
                      .forEach(
                          figure ->
                              fixed.add(
                                  new FixedValue(
                                      calculators,
                                      field,
                                      true,
                                      Condition.ALWAYS,
                                      multiple(figure)))));
    }
    return fixed.stream();
  }

  private Condition certain(String text, Node where) {
    Condition condition = vocabulary.condition(text, where);
    if (condition.questions().findAny().isPresent()) {
      throw where.fault(
          "a datasheet value follows from notations and qualifiers, not from questions");
    }
    return condition;
  }

  /** A constant, or after a dollar sign the qualifier that holds the value. */
  private Function<Selection, Optional<Object>> value(Node node) {
    String text = node.text();
    if (text.startsWith("$")) {
      return given(source(text, node));
    }
    Object constant =
        node.json().isBoolean()
            ? node.flag()
            : node.json().isNumber() ? node.json().asDouble() : text;
    return selection -> Optional.of(constant);
  }

  /** A numeric qualifier times the factor that converts its unit. */
  private Function<Selection, Optional<Object>> multiple(Node node) {
    List<String> parts = Line.split(node.text(), "\\*");
    Condition.Chosen source = source(parts.get(0), node);
    if (parts.size() != 2
        || !Qualifier.isNumber(parts.get(1))
        || !source.among().stream()
            .allMatch(each -> each.qualifier(source.qualifier()).orElseThrow().numeric())) {
      throw node.fault("write a numeric qualifier and a factor, as $tug.bollard-pull * 9.81");
    }
    double factor = Double.parseDouble(parts.get(1));
    return given(source).andThen(value -> value.map(number -> factor * (Double) number));
  }

  private Condition.Chosen source(String text, Node where) {
    if (text.startsWith("$")
        && vocabulary.term(text.substring(1), where) instanceof Condition.Chosen source
        && !source.qualifier().isEmpty()) {
      return source;
    }
    throw where.fault("write $notation.qualifier to take a qualifier's value");
  }

  private static Function<Selection, Optional<Object>> given(Condition.Chosen source) {
    return selection ->
        source.among().stream()
            .flatMap(each -> given(each, source.qualifier(), selection).stream())
            .findFirst();
  }

  private static Optional<Object> given(
      Notation notation, String qualifierId, Selection selection) {
    Qualifier qualifier = notation.qualifier(qualifierId).orElseThrow();
    return selection
        .value(notation.id(), qualifierId)
        .filter(value -> qualifier.fault(value).isEmpty())
        .map(value -> qualifier.numeric() ? Double.valueOf(value) : value);
  }
}
