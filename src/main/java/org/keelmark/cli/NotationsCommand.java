package org.keelmark.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.register.Notation;
import org.keelmark.rules.register.Qualifier;
import org.keelmark.rules.register.Question;
import org.keelmark.rules.register.Registers;
import org.keelmark.rules.register.Requirement;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.SurveyItem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lists every notation with everything that it can call for. */
@Command(description = "List the class notations with their documents and survey items.")
final class NotationsCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Mixin private final RegisterOptions options = new RegisterOptions();

  /** A notation as it is printed. */
  record Listed(
      String rulebook,
      String edition,
      String id,
      String notation,
      String description,
      String group,
      String clause,
      List<Qualifier> qualifiers,
      List<Question> questions,
      List<Requirement> requirements,
      List<SurveyItem> surveyItems) {}

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    Registers registers = options.load();
    List<Listed> all =
        registers.books().stream()
            .flatMap(book -> book.notations().stream().map(notation -> listed(book, notation)))
            .toList();
    if (json) {
      out.println(Json.pretty(all));
    } else {
      all.forEach(each -> print(each, out));
    }
  }

  private static Listed listed(RuleBook book, Notation notation) {
    return new Listed(
        book.id(),
        book.label(),
        notation.id(),
        notation.name(),
        notation.description(),
        notation.group(),
        notation.clause(),
        notation.qualifiers(),
        book.questions(Set.of(notation.id())),
        book.possibleRequirements(notation.id()),
        book.possibleSurveyItems(notation.id()));
  }

  private static void print(Listed listed, PrintWriter out) {
    out.printf(
        "%s: %s [%s], %s%n", listed.edition(), listed.notation(), listed.id(), listed.clause());
    for (Requirement each : listed.requirements()) {
      String when = each.when().isEmpty() ? "" : ", if " + each.when();
      out.printf("  %-12s %s (%s)%s%n", each.purpose().id(), each.title(), each.clause(), when);
    }
    listed
        .surveyItems()
        .forEach(each -> out.printf("  %-12s %s (%s)%n", "survey", each.title(), each.clause()));
    out.println();
  }
}
