package org.keelmark.rules.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelmark.rules.register.Contents.FixedValue;
import org.keelmark.rules.register.Contents.Restriction;

/** Reads what a book says about combinations of notations, and what they fix in datasheets. */
final class RuleReader {
  private final Vocabulary vocabulary;

  RuleReader(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  Stream<Restriction> restrictions(Node file) {
    Stream<Restriction> presupposed =
        file.get("notations").byId().entrySet().stream()
            .flatMap(each -> presuppositions(each.getKey(), each.getValue()));
    return Stream.concat(
        presupposed,
        file.get("rules").items().stream()
            .map(rule -> rule.get("one-of").isAbsent() ? implication(rule) : exclusion(rule)));
  }

  private Stream<Restriction> presuppositions(String id, Node node) {
    List<Notation> about = vocabulary.resolve(List.of(id), node);
    Notation notation = about.get(0);
    return node.get("requires").items().stream()
        .map(vocabulary::condition)
        .map(
            needed ->
                restriction(
                    about,
                    Condition.ALWAYS,
                    needed,
                    cite(notation.name() + " presupposes " + needed.words(), notation.clause())));
  }

  private Restriction implication(Node rule) {
    rule.allowing("for", "if", "then", "say", "clause");
    return restriction(
        vocabulary.resolve(rule.get("for").texts(), rule.get("for")),
        vocabulary.condition(rule.get("if")),
        vocabulary.condition(rule.get("then").text(), rule.get("then")),
        cite(rule.get("say").text(), rule.get("clause").text()));
  }

  private static Restriction restriction(
      List<Notation> about, Condition when, Condition needed, String sentence) {
    return new Restriction(
        selection ->
            about.stream().map(Notation::id).anyMatch(selection::has)
                    && when.surelyHolds(selection)
                    && !needed.mayHold(selection)
                ? Optional.of(sentence)
                : Optional.empty(),
        about,
        when.and(needed));
  }

  private Restriction exclusion(Node rule) {
    rule.allowing("one-of", "clause");
    List<Notation> rivals = vocabulary.resolve(rule.get("one-of").texts(), rule.get("one-of"));
    String clause = rule.get("clause").text();
    return new Restriction(
        selection -> {
          List<String> chosen =
              rivals.stream().filter(each -> selection.has(each.id())).map(Notation::name).toList();
          return chosen.size() < 2
              ? Optional.empty()
              : Optional.of(cite(String.join(" and ", chosen) + " exclude each other", clause));
        },
        rivals,
        Condition.ALWAYS);
  }

  static String cite(String sentence, String clause) {
    return sentence + " (" + clause + ").";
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
