package org.keelmark.impact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs stored pre-checks again when their calculator has a newer version. */
@Service
public class Corrections {
  private static final Logger LOG = LoggerFactory.getLogger(Corrections.class);
  private static final String WAITING =
      """
      from RevisionSheet s join Revision r on r.id = s.revisionId
      where (r.inForce or r.status = ?1) and s.calculator = ?2 and s.calculatorVersion < ?3
      and not exists (from Recheck c where c.revisionId = r.id and c.calculator = ?2 and c.calculatorVersion = ?3)
      """;

  private static final String OPENED = "revision.questioned";

  private final Database db;
  private final AuditTrail audit;
  private final ProjectAccess access;
  private final Assessor assessor;
  private final Reappraisals reappraisals;
  private final TransactionTemplate transaction;

  Corrections(
      Database db,
      AuditTrail audit,
      ProjectAccess access,
      Assessor assessor,
      Reappraisals reappraisals,
      TransactionTemplate transaction) {
    this.db = db;
    this.audit = audit;
    this.access = access;
    this.assessor = assessor;
    this.reappraisals = reappraisals;
    this.transaction = transaction;
  }

  /** What today's calculators make of the current revisions that older ones checked. */
  @Transactional(readOnly = true)
  public Impact report(Actor actor, UUID projectId) {
    Project project = access.read(actor, projectId);
    List<Impact.Drawing> drawings = new ArrayList<>();
    for (Current current : Current.of(db, projectId)) {
      List<RevisionSheet> older = current.sheets().stream().filter(Corrections::isOlder).toList();
      if (!older.isEmpty()) {
        drawings.add(rerun(project, current.revision(), older));
      }
    }
    drawings.sort(Comparator.comparing(Impact.Drawing::effect));
    return new Impact(List.of(), drawings, List.of()).seenBy(actor);
  }

  /** Flags what a newer calculator puts in doubt. Safe to repeat, and to run on several nodes. */
  @EventListener(ApplicationReadyEvent.class)
  public void sweep() {
    for (Object[] oldest :
        db.list(
            Object[].class,
            "select calculator, min(calculatorVersion) from RevisionSheet where calculatorVersion is not null group by calculator")) {
      Calculators.find((String) oldest[0])
          .map(Calculator::declaration)
          .filter(newest -> newest.version() > (Integer) oldest[1])
          .ifPresent(this::sweep);
    }
  }

  private void sweep(Declaration newest) {
    for (UUID projectId :
        db.list(
            UUID.class,
            "select distinct s.projectId " + WAITING,
            Revision.Status.IN_REVIEW,
            newest.id(),
            newest.version())) {
      try {
        transaction.executeWithoutResult(status -> recheck(access.lock(projectId), newest));
      } catch (RuntimeException failure) {
        LOG.error(
            "Project {} was not re-run with {}; the next start tries again",
            projectId,
            newest.id(),
            failure);
      }
    }
  }

  private void recheck(Project project, Declaration newest) {
    for (RevisionSheet sheet :
        db.list(
            RevisionSheet.class,
            "select s " + WAITING + " and s.projectId = ?4",
            Revision.Status.IN_REVIEW,
            newest.id(),
            newest.version(),
            project.id())) {
      db.add(new Recheck(sheet, newest));
      Revision revision = db.get(Revision.class, sheet.revisionId());
      Impact.Drawing drawing = rerun(project, revision, List.of(sheet));
      if (drawing.effect().flags()) {
        reappraisals.flag(Person.SYSTEM, revision, "Corrected calculator: " + drawing.why());
      } else if (drawing.effect() == Impact.Effect.OPEN_QUESTIONS) {
        audit.record(
            Person.SYSTEM,
            revision.subject(),
            OPENED,
            Audience.SOCIETY,
            "Version %d of %s has open questions on %s. Nothing fails, so it is not flagged; the Changes tab lists them."
                .formatted(newest.version(), newest.id(), revision.name()));
      }
    }
  }

  private Impact.Drawing rerun(Project project, Revision revision, List<RevisionSheet> sheets) {
    Rerun rerun = new Rerun(assessor.rules(project), revision);
    for (RevisionSheet sheet : sheets) {
      Declaration newest = Calculators.get(sheet.calculator()).declaration();
      rerun.sinceSubmission(sheet, Design.of(project));
      rerun.note(
          Impact.Effect.UNCHANGED,
          "\"%s\" is at version %d; the stored pre-check is from version %d."
              .formatted(
                  newest.title(), newest.version(), sheet.calculatorVersion().orElseThrow()));
    }
    return rerun.result();
  }

  private static boolean isOlder(RevisionSheet sheet) {
    return sheet
        .calculatorVersion()
        .filter(version -> version < Calculators.get(sheet.calculator()).declaration().version())
        .isPresent();
  }
}
