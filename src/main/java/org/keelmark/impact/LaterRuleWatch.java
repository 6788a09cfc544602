package org.keelmark.impact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.project.HullAdded;
import org.keelmark.project.HullChanged;
import org.keelmark.project.Instrument;
import org.keelmark.project.InstrumentChanged;
import org.keelmark.project.Instruments;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectCorrected;
import org.keelmark.project.RulesInForce;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.LaterRule;
import org.keelmark.rules.Report;
import org.keelmark.submission.Prechecks;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionRevived;
import org.keelmark.submission.RevisionSheet;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Runs a later rule on what was checked without it, once it comes to apply: because the lead takes
 * it up, a sister joins, a date is corrected, or the revision itself counts again.
 */
@Service
public class LaterRuleWatch {
  private final Database db;
  private final Instruments instruments;
  private final Assessor assessor;
  private final Reappraisals reappraisals;

  LaterRuleWatch(
      Database db, Instruments instruments, Assessor assessor, Reappraisals reappraisals) {
    this.db = db;
    this.instruments = instruments;
    this.assessor = assessor;
    this.reappraisals = reappraisals;
  }

  /** What taking up the instrument would undo. Nothing is stored. */
  @Transactional(readOnly = true)
  public Impact preview(Actor actor, UUID projectId, String instrumentId) {
    Instrument instrument = instruments.get(actor, projectId, instrumentId);
    RulesInForce all = instruments.rules(actor, projectId);
    List<Impact.Drawing> drawings = new ArrayList<>();
    for (Current current : Current.of(db, projectId)) {
      RulesInForce rules = Rerun.rulesFor(all, current.revision());
      Predicate<LaterRule> asked =
          rule -> rule.declaration().book() == instrument.book() && rules.binds(rule);
      List<RevisionSheet> sheets = unchecked(current, rules, asked, instrument.book());
      if (!sheets.isEmpty()) {
        drawings.add(rerun(all, current.revision(), sheets).result());
      } else if (lacksDatasheet(current, instrument)) {
        Rerun unrun = new Rerun(all, current.revision());
        unrun.note(
            Impact.Effect.NOT_ASSESSED,
            "It has no datasheet for " + instrument.book().label() + ".");
        drawings.add(unrun.result());
      }
    }
    drawings.sort(Comparator.comparing(Impact.Drawing::effect));
    return new Impact(List.of(), drawings, List.of()).seenBy(actor);
  }

  @EventListener
  void on(InstrumentChanged event) {
    catchUp(event.project(), event.lead(), event.instrument());
  }

  @EventListener
  void on(ProjectCorrected event) {
    catchUp(event.project(), event.lead());
  }

  @EventListener
  void on(HullAdded event) {
    catchUp(db.get(Project.class, event.hull().projectId()), Person.SYSTEM);
  }

  @EventListener
  void on(HullChanged event) {
    catchUp(db.get(Project.class, event.hull().projectId()), Person.SYSTEM);
  }

  @EventListener
  void on(RevisionRevived event) {
    catchUp(db.get(Project.class, event.revision().projectId()), Person.SYSTEM);
  }

  private void catchUp(Project project, Person by) {
    catchUp(project, by, null);
  }

  private void catchUp(Project project, Person by, @Nullable Book takenUp) {
    RulesInForce all = assessor.rules(project);
    for (Current current : Current.of(db, project.id())) {
      Revision revision = current.revision();
      RulesInForce rules = Rerun.rulesFor(all, revision);
      for (RevisionSheet sheet : unchecked(current, rules, rules::applies, takenUp)) {
        LaterRule rule = laterRule(sheet).orElseThrow();
        if (!wasRun(sheet, rule)) {
          db.add(new Recheck(sheet, rule.declaration()));
        }
        Impact.Drawing drawing = rerun(all, revision, List.of(sheet)).result();
        if (drawing.effect().flags()) {
          reappraisals.flag(
              by, revision, rule.declaration().rules().label() + " now applies: " + drawing.why());
        }
      }
    }
  }

  /**
   * A datasheet is run once under a later rule, so that a lifted flag stays lifted. But the ship
   * may have changed while the instrument that is now taken up was set aside.
   */
  private List<RevisionSheet> unchecked(
      Current current, RulesInForce rules, Predicate<LaterRule> asked, @Nullable Book takenUp) {
    return current.sheets().stream()
        .filter(
            sheet ->
                laterRule(sheet)
                    .filter(asked)
                    .filter(
                        rule ->
                            !wasRun(sheet, rule)
                                || (rule.declaration().book() == takenUp && isBehind(sheet, rules)))
                    .isPresent())
        .toList();
  }

  /** Whether the project's particulars or notations differ from what the datasheet states. */
  private static boolean isBehind(RevisionSheet sheet, RulesInForce rules) {
    Map<String, Object> stated = sheet.input();
    return Prechecks.prefill(
            rules.book(),
            rules.project().selection(),
            rules.project().particulars(),
            Calculators.get(sheet.calculator()))
        .entrySet()
        .stream()
        .anyMatch(
            now ->
                (now.getValue() instanceof Number figure
                        && stated.get(now.getKey()) instanceof Number own)
                    ? figure.doubleValue() != own.doubleValue()
                    : !now.getValue().equals(stated.get(now.getKey())));
  }

  private boolean wasRun(RevisionSheet sheet, LaterRule rule) {
    return db.first(
                UUID.class,
                "select id from Recheck where revisionId = ?1 and calculator = ?2",
                sheet.revisionId(),
                rule.id())
            .isPresent()
        || sheet.report().filter(Report::includesLaterRule).isPresent();
  }

  /** Whether it is sent for a document that the instrument has a calculator for, without one. */
  private boolean lacksDatasheet(Current current, Instrument instrument) {
    return current.revision().requirementIds().stream()
            .anyMatch(instrument.requirements()::contains)
        && current.sheets().stream()
            .noneMatch(
                sheet ->
                    laterRule(sheet)
                            .filter(rule -> rule.declaration().book() == instrument.book())
                            .isPresent()
                        || Calculators.get(sheet.calculator())
                            .declaration()
                            .rules()
                            .equals(instrument.book()));
  }

  private static Rerun rerun(RulesInForce rules, Revision revision, List<RevisionSheet> sheets) {
    Rerun rerun = new Rerun(rules, revision);
    sheets.forEach(sheet -> rerun.underLaterRule(sheet, Design.of(rules.project())));
    return rerun;
  }

  private static Optional<LaterRule> laterRule(RevisionSheet sheet) {
    return Calculators.get(sheet.calculator()).laterRule();
  }
}
