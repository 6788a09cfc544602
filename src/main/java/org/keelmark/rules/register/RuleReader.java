package org.keelmark.rules.register;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelmark.rules.register.Contents.Restriction;

/** Reads what a book says about combinations of notations. */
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
}
