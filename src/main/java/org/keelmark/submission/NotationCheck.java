package org.keelmark.submission;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keelmark.project.Project;
import org.keelmark.project.RuleBooks;
import org.keelmark.project.RulesInForce;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.FieldValues;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.Selection;
import org.springframework.stereotype.Component;

/** A datasheet made for another class or rule book than the project's must not pass for it. */
@Component
class NotationCheck implements ProjectCheck {
  private final RuleBooks books;

  NotationCheck(RuleBooks books) {
    this.books = books;
  }

  @Override
  public List<Finding> findings(
      Project project, Revision revision, Declaration declaration, Map<String, ?> input) {
    return against(books.of(project), project.selection(), declaration, input);
  }

  static List<Finding> against(
      RuleBook book, Selection selection, Declaration declaration, Map<String, ?> input) {
    if (!book.id().equals(declaration.rules().id())
        && !RulesInForce.joinsEveryBook(declaration.id())) {
      return List.of(
          Finding.stated(
              "project-rulebook",
              null,
              "Rule book of the project",
              Verdict.REVIEW,
              book.label(),
              declaration.rules().label(),
              "This calculator follows another rule book than the project's."));
    }

    Map<String, Set<Object>> choices = book.datasheetChoices(selection, declaration.id());
    Map<String, Double> minima = book.datasheetMinima(selection, declaration.id());
    List<Finding> findings = new ArrayList<>();
    Declaration own =
        Calculators.find(declaration.id())
            .map(each -> each.alone().declaration())
            .orElse(declaration);
    for (Field<?> field : declaration.fields()) {
      if (own.field(field.id()).isEmpty() && input.get(field.id()) == null) {
        // Only a later rule reads it, and asks for it where that applies.
        continue;
      }
      Object stated =
          Optional.ofNullable(input.get(field.id()))
              .flatMap(raw -> FieldValues.convert(field, raw))
              .or(field::defaultValue)
              .orElse(null);
      List<Object> allowed =
          choices.getOrDefault(field.id(), Set.of()).stream()
              .map(each -> FieldValues.convert(field, each).orElse(each))
              .toList();
      Double least = minima.get(field.id());
      if (!allowed.isEmpty() && !allowed.contains(stated == null ? "" : stated)) {
        findings.add(
            differs(field, allowed.stream().map(field::display).collect(joining(" or ")), stated));
      } else if (least != null && !(stated instanceof Double figure && figure >= least)) {
        findings.add(differs(field, "≥ " + field.display(least), stated));
      }
    }
    return findings;
  }

  private static Finding differs(Field<?> field, String wanted, @Nullable Object stated) {
    return Finding.stated(
        "project-notation",
        field.id(),
        "Notation of the project",
        stated == null ? Verdict.MISSING_DATA : Verdict.FAIL,
        wanted,
        stated == null ? "" : field.display(stated),
        field.label()
            + " must be what the project's notations fix; otherwise the other findings are for another ship.");
  }
}
