package org.keelmark.rules.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What follows from a ship's particulars: answers to questions, and cautions about notations. */
final class SizeRules {
  /**
   * @param only if not empty, size answers the question for these notations alone, and only with
   *     yes
   */
  private record Sized(Question question, Size size, List<Notation> only) {
    Optional<Boolean> answer(Selection selection, Map<String, Double> particulars) {
      return size.test(particulars)
          .filter(yes -> only.isEmpty() || (yes && hasAny(selection, only)));
    }
  }

  private record Caution(
      List<Notation> about,
      Optional<Size> size,
      Condition when,
      Condition unless,
      String sentence) {}

  private final List<Sized> sized = new ArrayList<>();
  private final List<Caution> cautions = new ArrayList<>();

  SizeRules(List<Node> files, Vocabulary vocabulary) {
    for (Node file : files) {
      file.get("questions")
          .byId()
          .forEach(
              (id, node) -> {
                if (node.json().isObject()) {
                  Node only = node.allowing("ask", "size", "yes-for").get("yes-for");
                  sized.add(
                      new Sized(
                          new Question(id, node.get("ask").text()),
                          Size.read(node.get("size")),
                          only.isAbsent() ? List.of() : vocabulary.resolve(only.texts(), only)));
                }
              });
      for (Node node : file.get("cautions").items()) {
        node.allowing("for", "size", "if", "unless", "say", "clause");
        cautions.add(
            new Caution(
                vocabulary.resolve(node.get("for").texts(), node.get("for")),
                Optional.of(node.get("size")).filter(size -> !size.isAbsent()).map(Size::read),
                vocabulary.condition(node.get("if")),
                vocabulary.condition(node.get("unless").text(), node.get("unless")),
                RuleReader.cite(node.get("say").text(), node.get("clause").text())));
      }
    }
  }

  /** The answers that the particulars give to those of these questions that they decide. */
  Map<String, Boolean> answers(
      List<Question> asked, Selection selection, Map<String, Double> particulars) {
    Map<String, Boolean> answers = new TreeMap<>();
    sized.stream()
        .filter(each -> asked.contains(each.question()))
        .forEach(
            each ->
                each.answer(selection, particulars)
                    .ifPresent(yes -> answers.put(each.question().id(), yes)));
    return answers;
  }

  List<String> cautions(
      List<Question> asked, Selection selection, Map<String, Double> particulars) {
    List<String> sentences = new ArrayList<>();
    for (Sized each : sized) {
      Boolean given = selection.answers().get(each.question().id());
      if (given != null
          && asked.contains(each.question())
          && each.answer(selection, particulars).equals(Optional.of(!given))) {
        sentences.add(
            "\"%s\" was answered %s, but the particulars say otherwise (%s), and they govern."
                .formatted(
                    each.question().text(),
                    given ? "yes" : "no",
                    each.size().figures(particulars)));
      }
    }
    for (Caution each : cautions) {
      if (hasAny(selection, each.about())
          && each.when().surelyHolds(selection)
          && !each.unless().surelyHolds(selection)
          && each.size().map(size -> size.test(particulars).orElse(false)).orElse(true)) {
        sentences.add(each.sentence());
      }
    }
    return sentences;
  }

  private static boolean hasAny(Selection selection, List<Notation> notations) {
    return notations.stream().map(Notation::id).anyMatch(selection::has);
  }
}
