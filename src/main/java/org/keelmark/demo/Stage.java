package org.keelmark.demo;

import static java.util.stream.Collectors.toMap;

import java.io.OutputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.AdjustableClock;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Directory;
import org.keelmark.project.HullDetails;
import org.keelmark.project.NewProject;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.review.Examination;
import org.keelmark.review.Gate;
import org.keelmark.review.Proposal;
import org.keelmark.review.Reviews;
import org.keelmark.rules.register.Selection;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Decision;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Submissions;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.stereotype.Component;

/** The acts that the demo's stories are made of. Each goes through the real services. */
@Component
@ConditionalOnBooleanProperty("keelmark.demo")
class Stage {
  private final Directory directory;
  private final Projects projects;
  private final Register register;
  private final Uploads uploads;
  private final Drafts drafts;
  private final Submissions submissions;
  private final Reviews reviews;
  private final Gate gate;

  private final AdjustableClock clock;

  Stage(
      Directory directory,
      Projects projects,
      Register register,
      Uploads uploads,
      Drafts drafts,
      Submissions submissions,
      Reviews reviews,
      Gate gate,
      AdjustableClock clock) {
    this.directory = directory;
    this.projects = projects;
    this.register = register;
    this.uploads = uploads;
    this.drafts = drafts;
    this.submissions = submissions;
    this.reviews = reviews;
    this.gate = gate;

    this.clock = clock;
  }

  Actor as(DemoAccounts account) {
    return directory.account(account.username()).orElseThrow().actor();
  }

  /** What follows happens this many days before today. */
  void daysAgo(int days) {
    clock.setOffset(Duration.ofDays(-days));
  }

  /** A day counted from the story's present day. */
  LocalDate inDays(int days) {
    return LocalDate.now(clock).plusDays(days);
  }

  /** Opens a project for the demo's yard and owner. */
  Project open(
      String name,
      String book,
      Selection selection,
      Map<String, Double> particulars,
      HullDetails... hulls) {
    return projects.open(
        as(DemoAccounts.LEAD),
        new NewProject(
            name,
            as(DemoAccounts.YARD).organisationId(),
            as(DemoAccounts.OWNER).organisationId(),
            inDays(-20),
            book,
            selection,
            particulars,
            List.of(hulls)));
  }

  /** The project's requirements that pass the test. */
  List<RegisterEntry> entries(Project project, Predicate<RegisterEntry> wanted) {
    return register.of(project.id()).stream().filter(wanted).toList();
  }

  /** The project's requirement with this id of the rule book. */
  List<RegisterEntry> entry(Project project, String ruleId) {
    return List.of(entries(project, entry -> entry.ruleId().equals(Optional.of(ruleId))).get(0));
  }

  /** A draft whose drawing is generated from its datasheet, if it has one. */
  Revision draft(
      Project project,
      String number,
      String label,
      String title,
      List<RegisterEntry> covers,
      @Nullable DemoSheet sheet) {
    Actor yard = as(DemoAccounts.YARD);
    Revision draft =
        drafts.start(
            yard,
            project.id(),
            new DraftDetails(
                number, title, label, covers.stream().map(RegisterEntry::id).toList(), ""));
    DemoDrawing.TitleBlock block =
        new DemoDrawing.TitleBlock(project.yard().name(), project.name(), number, title, label);
    StoredFile drawing =
        uploads.made(
            number + "_" + label + ".pdf",
            file -> {
              try (OutputStream out = Files.newOutputStream(file)) {
                DemoDrawing.write(
                    block,
                    sheet == null ? outlineOf(project) : sheet.calculator(),
                    sheet == null ? Map.of() : sheet.values(),
                    out);
              }
            });
    drafts.setDrawing(yard, draft.id(), drawing);
    if (sheet != null) {
      drafts.saveSheet(yard, draft.id(), sheet.calculator(), sheet.values());
    }
    return draft;
  }

  /** Sends revision A of a requirement's document, without a datasheet. */
  Revision submit(Project project, String number, String ruleId) {
    return submit(project, number, ruleId, null);
  }

  /** The same with a datasheet, if there is one. */
  Revision submit(Project project, String number, String ruleId, @Nullable DemoSheet sheet) {
    List<RegisterEntry> covers = entry(project, ruleId);
    return submit(draft(project, number, "A", covers.get(0).title(), covers, sheet), "");
  }

  /** Without a datasheet, a tug's calculator is what makes the drawing show a tug. */
  private @Nullable String outlineOf(Project project) {
    String tug = "bv-tug-stability";
    return entries(project, entry -> entry.calculators().contains(tug)).isEmpty() ? null : tug;
  }

  Revision submit(Revision draft, String justification) {
    Actor yard = as(DemoAccounts.YARD);
    drafts.describe(
        yard,
        draft.id(),
        new DraftDetails(
            draft.number(), draft.title(), draft.label(), draft.requirementIds(), justification));
    submissions.submit(yard, draft.projectId(), List.of(draft.id()), "");
    return draft;
  }

  void propose(Revision revision, Decision outcome, String summary) {
    Actor surveyor = as(DemoAccounts.SURVEYOR);

    Examination asked = gate.of(surveyor, revision.id());
    Map<String, String> settled =
        asked.matters().stream()
            .collect(toMap(Examination.Matter::key, matter -> "Checked on the drawing."));
    reviews.decide(
        surveyor,
        revision.id(),
        new Proposal(outcome, summary, "", revision.requirementIds(), List.of(), settled));
  }

  /** The surveyor decides and, where that is needed, the lead verifies. */
  void issue(Revision revision, Decision outcome, String summary) {
    propose(revision, outcome, summary);
    if (revision.status() == Revision.Status.IN_REVIEW) {
      reviews.verify(as(DemoAccounts.LEAD), revision.id(), null, true, "");
    }
  }
}
