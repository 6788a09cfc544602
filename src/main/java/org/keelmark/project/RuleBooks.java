package org.keelmark.project;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Settings;
import org.keelmark.rules.register.Registers;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.Selection;
import org.springframework.stereotype.Component;

/** The built-in rule books, with the society's own files from {@code registers/} in its data. */
@Component
public class RuleBooks {
  private final Registers registers;

  RuleBooks(Settings settings) {
    Path own = settings.data().resolve("registers");
    registers = Files.isDirectory(own) ? Registers.load(own) : Registers.builtIn();
  }

  public List<RuleBook> all() {
    return registers.books();
  }

  public RuleBook of(Project project) {
    return get(project.rulebook());
  }

  /** What the later instruments ask of these hulls of the project. */
  public RulesInForce inForce(Project project, List<Hull> hulls) {
    return new RulesInForce(project, of(project), hulls);
  }

  /** Where a contract's date calls for another edition of the society's book, and which. */
  public Optional<String> editionWarning(RuleBook book, LocalDate contractDate) {
    return registers
        .successor(book, contractDate)
        .map(
            later ->
                "%s had replaced %s when the contract was signed, and governs this ship."
                    .formatted(later.label(), book.label()))
        .or(() -> book.editionWarning(contractDate));
  }

  public RuleBook get(@Nullable String id) {
    String ids = all().stream().map(RuleBook::id).collect(joining(", "));
    return registers
        .book(String.valueOf(id))
        .orElseThrow(() -> RefusedException.invalid("The rule book must be one of: " + ids + "."));
  }

  /** Answers that the project's particulars contradict, and notations that its size calls for. */
  public List<String> cautions(Project project) {
    return of(project).cautions(project.selection(), project.particulars());
  }

  /** The project's notations as they are written, with their qualifiers. */
  public List<String> designations(Project project) {
    return designations(project, project.selection());
  }

  /** As they would be written with another selection. */
  public List<String> designations(Project project, Selection selection) {
    RuleBook book = of(project);
    return book.notations().stream()
        .filter(notation -> selection.notations().containsKey(notation.id()))
        .map(notation -> book.designation(notation.id(), selection))
        .toList();
  }
}
