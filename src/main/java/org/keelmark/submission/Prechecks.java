package org.keelmark.submission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.RefusedException;
import org.keelmark.drawing.DrawingCheck;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.Register;
import org.keelmark.project.RuleBooks;
import org.keelmark.project.RulesInForce;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Field;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.Selection;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Runs calculators on a revision's datasheets, in the setting of its project. */
@Service
@Transactional
public class Prechecks {
  private final ProjectAccess access;
  private final Revisions revisions;
  private final RuleBooks books;
  private final Register register;
  private final Hulls hulls;
  private final List<ProjectCheck> projectChecks;
  private final DrawingReadings drawings;
  private final AuditTrail audit;

  Prechecks(
      ProjectAccess access,
      Revisions revisions,
      RuleBooks books,
      Register register,
      Hulls hulls,
      List<ProjectCheck> projectChecks,
      DrawingReadings drawings,
      AuditTrail audit) {
    this.access = access;
    this.revisions = revisions;
    this.books = books;
    this.register = register;
    this.hulls = hulls;
    this.projectChecks = projectChecks;
    this.drawings = drawings;
    this.audit = audit;
  }

  /** The calculator, or a refusal that names the nearest id. */
  public static Calculator calculator(String id) {
    return Calculators.find(id)
        .orElseThrow(() -> RefusedException.invalid(Calculators.unknown(id)));
  }

  /**
   * What these values would give on the revision. Nothing is stored.
   *
   * @throws InvalidDatasheetException with every problem found
   */
  @Transactional(readOnly = true)
  public Report preview(Actor actor, UUID revisionId, String calculator, Map<String, ?> input) {
    Revision revision = revisions.open(actor, revisionId);
    return run(access.read(actor, revision.projectId()), revision, calculator, input);
  }

  /** The first step of a revision's process: stores the pre-check of each of its datasheets. */
  public Optional<Verdict> store(UUID revisionId) {
    Revision revision = access.lock(Revision.class, revisionId);
    Project project = access.lock(revision.projectId());
    List<Verdict> verdicts = new ArrayList<>();
    for (RevisionSheet sheet : revisions.sheets(revision)) {
      Report report = run(project, revision, sheet.calculator(), sheet.input());
      sheet.keep(report, parts(revision, sheet.calculator()));
      verdicts.add(report.verdict());
      audit.record(
          Person.SYSTEM,
          revision.subject(),
          "revision.prechecked",
          Audience.YARD_AND_SOCIETY,
          "Pre-checked %s with %s version %d: %s."
              .formatted(revision.name(), report.calculator(), report.version(), report.summary()));
    }
    if (!verdicts.isEmpty()) {
      revision.prechecked(Verdict.overall(verdicts.stream()));
    }
    return revision.verdict();
  }

  Report run(Project project, Revision revision, String calculatorId, Map<String, ?> input) {
    Calculator calculator = inForce(project, revision, calculatorId);
    Report report = calculator.run(input, parts(revision, calculatorId));
    Report checked =
        report.plus(
            projectChecks.stream()
                .flatMap(
                    check ->
                        check.findings(project, revision, calculator.declaration(), input).stream())
                .toList());
    return isHeldToDrawing(revision, calculatorId)
        ? drawings
            .check(revision, calculator.declaration(), input)
            .map(drawing -> drawing.addTo(checked))
            .orElse(checked)
        : checked;
  }

  /** The calculator as the revision's hulls need it: with its later rule, where that applies. */
  @Transactional(readOnly = true)
  public Calculator calculator(Actor actor, UUID revisionId, String id) {
    Revision revision = revisions.open(actor, revisionId);
    return inForce(access.read(actor, revision.projectId()), revision, id);
  }

  /** Whether a later rule now applies to a datasheet that was checked without it. */
  boolean lacksLaterRule(Project project, Revision revision, Report stored) {
    return !stored.includesLaterRule()
        && calculator(stored.calculator())
            .laterRule()
            .filter(rule -> rules(project, revision).applies(rule))
            .isPresent();
  }

  private Calculator inForce(Project project, Revision revision, String id) {
    Calculator calculator = calculator(id);
    return calculator.laterRule().isEmpty()
        ? calculator
        : rules(project, revision).apply(calculator);
  }

  /** A draft that names no hull is for all of them. */
  private RulesInForce rules(Project project, Revision revision) {
    return books.inForce(project, hulls.of(project.id())).forHulls(revision.hullIds());
  }

  /** A revision that was submitted without it is not held to its drawing afterwards. */
  private boolean isHeldToDrawing(Revision revision, String calculator) {
    return revision.status() == Revision.Status.DRAFT
        || revisions.sheets(revision).stream()
            .filter(sheet -> sheet.calculator().equals(calculator))
            .flatMap(sheet -> sheet.report().stream())
            .allMatch(stored -> DrawingCheck.remarkIn(stored).isPresent());
  }

  /**
   * The pre-check under notations that need not be a project's yet.
   *
   * @throws InvalidDatasheetException with every problem found
   */
  public static Report under(
      RuleBook book, Selection selection, Calculator calculator, Map<String, ?> input) {
    return under(book, selection, calculator, input, Set.of());
  }

  /** The same for a drawing that answers for these parts of the calculator. */
  public static Report under(
      RuleBook book,
      Selection selection,
      Calculator calculator,
      Map<String, ?> input,
      Set<String> parts) {
    return calculator
        .run(input, parts)
        .plus(NotationCheck.against(book, selection, calculator.declaration(), input));
  }

  /** The parts that the revision's requirements ask for together; none stands for the whole. */
  private Set<String> parts(Revision revision, String calculator) {
    List<Set<String>> asked =
        register.named(revision.projectId(), revision.requirementIds()).stream()
            .filter(entry -> entry.calculators().contains(calculator))
            .map(entry -> entry.parts(calculator))
            .toList();
    return asked.stream().anyMatch(Set::isEmpty)
        ? Set.of()
        : asked.stream().flatMap(Set::stream).collect(Collectors.toSet());
  }

  /** The fields that the project's particulars and notations give. */
  Map<String, Object> prefill(Project project, Calculator calculator) {
    return prefill(books.of(project), project.selection(), project.particulars(), calculator);
  }

  /** The fields that these notations and particulars would give. */
  public static Map<String, Object> prefill(
      RuleBook book, Selection selection, Map<String, Double> particulars, Calculator calculator) {
    Map<String, Object> values =
        new LinkedHashMap<>(book.datasheetValues(selection, calculator.id()));
    for (Field<?> field : calculator.declaration().fields()) {
      field.particular().map(particulars::get).ifPresent(value -> values.put(field.id(), value));
    }
    return values;
  }
}
