package org.keelmark.project;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.LaterRule;
import org.keelmark.rules.register.Requirement;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.Selection;

/** What the later instruments ask of some hulls of a project, beside its rule book. */
public record RulesInForce(Project project, RuleBook book, List<Hull> hulls) {
  private record Use(RegisterEntry entry, LaterRule rule) {}

  /** The calculator as these hulls need it: with its later rule, if that is followed and binds. */
  public Calculator apply(Calculator calculator) {
    return calculator.laterRule().filter(this::applies).isPresent()
        ? calculator.withLaterRule()
        : calculator;
  }

  /** Whether the calculator is that of an instrument which every rule book leaves room for. */
  public static boolean joinsEveryBook(String calculator) {
    return calculator.equals(StabilityCode.CALCULATOR);
  }

  /** The same for the hulls with these ids; none stands for all. */
  public RulesInForce forHulls(Collection<UUID> ids) {
    return ids.isEmpty()
        ? this
        : new RulesInForce(
            project, book, hulls.stream().filter(hull -> ids.contains(hull.id())).toList());
  }

  /** Whether the project follows it, and it binds one of the hulls. */
  public boolean applies(LaterRule rule) {
    return project.stance(rule.declaration().book()).isFollowed() && binds(rule);
  }

  /** Whether it binds one of the hulls, whatever the project does about it. */
  public boolean binds(LaterRule rule) {
    return hulls.stream().anyMatch(hull -> hull.isBoundBy(rule.commencement(), project));
  }

  /** The instruments that have a calculator for any of these entries of the register. */
  public List<Instrument> instruments(List<RegisterEntry> entries) {
    Map<Book, List<Use>> found = new EnumMap<>(Book.class);
    for (RegisterEntry entry : entries) {
      for (LaterRule rule : laterRules(entry)) {
        found
            .computeIfAbsent(rule.declaration().book(), key -> new ArrayList<>())
            .add(new Use(entry, rule));
      }
    }
    return found.entrySet().stream()
        .map(each -> instrument(each.getKey(), each.getValue()))
        .toList();
  }

  /** The rule book's requirements, with the IS Code's calculator where it applies. */
  List<Requirement> requirements(Selection selection) {
    List<Requirement> own = book.requirements(selection);
    return stabilityCode().filter(this::applies).isPresent()
        ? own.stream().map(StabilityCode::addedTo).toList()
        : own;
  }

  private List<LaterRule> laterRules(RegisterEntry entry) {
    List<LaterRule> rules = new ArrayList<>();
    for (String id : entry.calculators()) {
      Calculators.find(id)
          .flatMap(Calculator::laterRule)
          .filter(
              rule ->
                  rule.concerns(Calculators.get(id), book.datasheetValues(project.selection(), id)))
          .ifPresent(rules::add);
    }
    if (entry.ruleId().equals(Optional.of(StabilityCode.BOOKLET))) {
      stabilityCode().ifPresent(rules::add);
    }
    return rules;
  }

  private Optional<LaterRule> stabilityCode() {
    return book.id().equals(Book.IS_CODE.id()) || !StabilityCode.covers(project.particulars())
        ? Optional.empty()
        : StabilityCode.rule();
  }

  private Instrument instrument(Book instrument, List<Use> uses) {
    List<LaterRule> rules = uses.stream().map(Use::rule).toList();
    return new Instrument(
        instrument,
        project.stance(instrument),
        rules.stream()
            .map(rule -> rule.commencement().ships())
            .distinct()
            .sorted()
            .collect(joining("; in part, ")),
        hulls.stream()
            .filter(
                hull ->
                    rules.stream().anyMatch(rule -> hull.isBoundBy(rule.commencement(), project)))
            .toList(),
        uses.stream().map(use -> use.entry().id()).collect(toSet()));
  }
}
