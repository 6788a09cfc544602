package org.keelmark.impact;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.keelmark.project.Project;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.Selection;

/** What a project states about its ship: the notations, and the particulars by id. */
public record Design(Selection selection, Map<String, Double> particulars) {
  /** One thing that two designs state differently, in words. */
  public record Difference(String label, String before, String after) {
    public String sentence() {
      return label + ": " + before + " to " + after + ".";
    }
  }

  public static Design of(Project project) {
    return new Design(project.selection(), project.particulars());
  }

  /** The particulars that the other design changes, adds or takes away. */
  List<Field<Double>> moved(Design other) {
    return Particulars.ALL.stream()
        .filter(
            field ->
                !Objects.equals(particulars.get(field.id()), other.particulars.get(field.id())))
        .toList();
  }

  public List<Difference> differences(Design other, RuleBook book) {
    List<Difference> differences = new ArrayList<>();
    if (!selection.notations().equals(other.selection.notations())) {
      differences.add(new Difference("Notations", notations(book), other.notations(book)));
    }
    Set<String> chosen = new HashSet<>(selection.notations().keySet());
    chosen.addAll(other.selection.notations().keySet());
    for (var question : book.questions(chosen)) {
      differences.add(
          new Difference(question.text(), answer(question.id()), other.answer(question.id())));
    }
    differences.removeIf(each -> each.before().equals(each.after()));
    if (selection.mainClass() != other.selection.mainClass()) {
      differences.add(
          new Difference(
              "Main-class plans", word(selection.mainClass()), word(other.selection.mainClass())));
    }
    moved(other)
        .forEach(
            field ->
                differences.add(new Difference(field.label(), figure(field), other.figure(field))));
    return differences;
  }

  private String notations(RuleBook book) {
    return selection.notations().keySet().stream()
        .sorted()
        .map(id -> book.designation(id, selection))
        .collect(Collectors.joining(" · "));
  }

  private String answer(String questionId) {
    return Optional.ofNullable(selection.answers().get(questionId))
        .map(Design::word)
        .orElse("open");
  }

  private String figure(Field<Double> field) {
    return Optional.ofNullable(particulars.get(field.id()))
        .map(field::display)
        .orElse("not stated");
  }

  private static String word(boolean yes) {
    return yes ? "yes" : "no";
  }
}
