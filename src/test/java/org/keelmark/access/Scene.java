package org.keelmark.access;

import static org.keelmark.access.Props.drawing;
import static org.keelmark.access.Props.page;
import static org.keelmark.access.Props.signingIn;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.keelmark.core.Hashes;
import org.keelmark.datasheet.Json;
import org.keelmark.identity.Account;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Organisation;
import org.keelmark.identity.Provisioning;
import org.keelmark.identity.Role;
import org.keelmark.impact.DesignChanges;
import org.keelmark.impact.Sleet;
import org.keelmark.impact.Wanted;
import org.keelmark.letter.Letters;
import org.keelmark.notation.Surveys;
import org.keelmark.project.AddedRequirement;
import org.keelmark.project.Guests;
import org.keelmark.project.Hull;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Milestone;
import org.keelmark.project.NewProject;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.project.Register;
import org.keelmark.review.Comment;
import org.keelmark.review.Comments;
import org.keelmark.review.Condition;
import org.keelmark.review.ConditionFollowUp;
import org.keelmark.review.Deadline;
import org.keelmark.review.NewComment;
import org.keelmark.review.Proposal;
import org.keelmark.review.Reviews;
import org.keelmark.review.StandardTexts;
import org.keelmark.review.Threads;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.register.Selection;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Decision;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;

/** One project with an object of every kind, under the names that the table uses. */
final class Scene {
  private static final Pattern NAME = Pattern.compile("\\{(\\w+)}");
  private static final String SHELL = "shell-expansion";

  private final Map<String, Object> objects = new ConcurrentHashMap<>();
  private final Map<String, Supplier<UUID>> spares = new HashMap<>();
  private final Actor yard = as("yard");
  private final Actor surveyor = as("surveyor");
  private final Actor lead = as("lead");
  private final Comments comments = bean(Comments.class);
  private final Drafts drafts = bean(Drafts.class);
  private final Account guest = signingIn(as("yard2").organisationId(), Role.YARD);
  private final Account otherOwner =
      signingIn(
          bean(Provisioning.class)
              .addOrganisation("Owner " + UUID.randomUUID(), Organisation.Kind.OWNER)
              .id(),
          Role.OWNER);
  private final Project project =
      bean(Projects.class)
          .open(
              lead,
              new NewProject(
                  "Hushship",
                  yard.organisationId(),
                  as("owner").organisationId(),
                  LocalDate.of(2022, 3, 1),
                  "intlreg",
                  new Selection(Map.of("ice-1a", Map.of()), Map.of(), false),
                  Sleet.project().particulars(),
                  List.of(HullDetails.numbered("1"))));

  Scene() {
    bean(Guests.class).invite(lead, project.id(), guest.username());
    objects.put("project", project.id());
    objects.put("calculator", Sleet.HULL);
    objects.put("notation", "ice-1a");
    objects.put("rulebook", "intlreg");
    objects.put("instrument", "fsicr");
    objects.put("requirement", Fixtures.entry(project, SHELL).id());
    objects.put("organisation", otherOwner.organisation().id());
    // Sent first, so that the approved drawing's pre-check is compared with its figure.
    Sleet.power(project, 7391);
    objects.put("proposed", propose("Hushundecided"));
    approvedShell();
    Revision inReview = shellInReview();
    otherRevisions();
    hull();
    objects.put(
        "change",
        bean(DesignChanges.class)
            .propose(
                yard,
                project.id(),
                Wanted.particular(Particulars.ENGINE_POWER, 9000),
                "A larger engine.")
            .id());
    spares(inReview);
  }

  /** Null for nobody. */
  String username(String person) {
    return switch (person) {
      case "nobody" -> null;
      case "guest" -> guest.username();
      case "owner2" -> otherOwner.username();
      default -> person;
    };
  }

  String fill(String text) {
    return NAME.matcher(text)
        .replaceAll(
            name ->
                objects
                    .computeIfAbsent(
                        name.group(1), key -> Objects.requireNonNull(spares.get(key), key).get())
                    .toString());
  }

  /** Forgets the spare objects that an act on this path has used up. */
  void used(String path) {
    NAME.matcher(path)
        .results()
        .map(name -> name.group(1))
        .filter(spares::containsKey)
        .forEach(objects::remove);
  }

  private void approvedShell() {
    Revision shell =
        send(yard, "S-1", "A", "Hushapproved", Map.of(Sleet.HULL, Sleet.example(Sleet.HULL)));
    UUID comment = comment(shell, Comment.Kind.DESIGNER, "Hushissued");
    comments.illustrate(surveyor, comment, Props.picture());
    UUID siteComment = comment(shell, Comment.Kind.SITE, "Gauge the belt.");
    UUID note = comment(shell, Comment.Kind.NOTE, "Hushnote");
    UUID yardCondition = condition(shell, Condition.Party.YARD, "Mark the draughts.");
    objects.put("ownerCondition", condition(shell, Condition.Party.OWNER, "Carry the manual."));
    Fixtures.issue(shell, Decision.APPROVED);
    bean(ConditionFollowUp.class).giveEvidence(yard, yardCondition, "Marked.", page("Evidence"));
    String checkUrl = bean(Letters.class).of(lead, shell.id()).orElseThrow().content().verifyUrl();
    objects.put("approved", shell.id());
    objects.put("letter", letter(shell));
    objects.put("approvedAttachment", attachment(shell));
    objects.put("document", shell.documentId());
    objects.put("letterToken", checkUrl.substring(checkUrl.lastIndexOf('/') + 1));
    objects.put("comment", comment);
    objects.put("reply", comments.reply(yard, comment, "Hushreply", page("Hushreply")).id());
    objects.put("note", note);
    objects.put("noteReply", comments.reply(lead, note, "Hushnote", page("Hushnote")).id());
    objects.put("siteComment", siteComment);
    objects.put("siteLine", bean(Threads.class).comment(lead, siteComment).lines().get(0).id());
    objects.put("yardCondition", yardCondition);
    objects.put(
        "evidence", bean(Threads.class).condition(lead, yardCondition).replies().get(0).id());
  }

  private Revision shellInReview() {
    Map<String, Object> sheet = Sleet.example(Sleet.HULL);
    Json.rows(sheet.get("plates")).orElseThrow().get(0).put("id", "Hushunapproved");
    Revision shell = send(yard, "S-1", "B", "Hushunapproved", Map.of(Sleet.HULL, sheet));
    objects.put("inReview", shell.id());
    objects.put("inReviewAttachment", attachment(shell));
    objects.put("transmittal", shell.transmittalId().orElseThrow());
    objects.put("task", task(shell));
    objects.put("draftComment", comment(shell, Comment.Kind.DESIGNER, "Hushundecided"));
    objects.put("draftCondition", condition(shell, Condition.Party.YARD, "Hushundecided"));
    return shell;
  }

  private void otherRevisions() {
    objects.put(
        "firstApproved",
        Fixtures.issue(Fixtures.submit(project, "T-1", "A", Map.of(), SHELL), Decision.APPROVED)
            .id());
    objects.put(
        "secondApproved",
        Fixtures.issue(Fixtures.submit(project, "T-1", "B", Map.of(), SHELL), Decision.APPROVED)
            .id());
    Revision returned = Fixtures.issue(Fixtures.submit(project), Decision.RETURNED);
    objects.put("returned", returned.id());
    objects.put("returnedLetter", letter(returned));
    String other =
        bean(Register.class).of(lead, project.id()).stream()
            .flatMap(entry -> entry.ruleId().stream())
            .filter(id -> !id.equals(SHELL))
            .findFirst()
            .orElseThrow();
    objects.put(
        "soleApproved",
        Fixtures.issue(Fixtures.submit(project, "O-1", "A", Map.of(), other), Decision.APPROVED)
            .id());
    Revision withdrawn = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    bean(Submissions.class).withdraw(lead, withdrawn.id(), "Not to be built.");
    objects.put("withdrawn", withdrawn.id());
    objects.put("sentByGuest", send(guest.actor(), "G-1", "A", "Hushunapproved", Map.of()).id());
    objects.put("joined", joined("J-1", "Hushunapproved").id());
    objects.put(
        "joinedApproved", Fixtures.issue(joined("J-2", "Hushapproved"), Decision.APPROVED).id());
    objects.put("part", 1);
    Revision draft = draft(yard, "Hushyarddraft");
    objects.put("yardDraft", draft.id());
    objects.put("yardDraftAttachment", attachment(draft));
    objects.put("guestDraft", draft(guest.actor(), "Hushguestdraft").id());
  }

  private void hull() {
    Hull hull = Ships.hull(project, 0);
    UUID item = bean(Surveys.class).of(lead, hull.id()).get(0).id();
    bean(Surveys.class).close(as("site"), item, "Seen.", page("Survey"));
    objects.put("hull", hull.id());
    objects.put("surveyItem", item);
  }

  private void spares(Revision inReview) {
    spares.put(
        "spareProject",
        () -> {
          UUID other = Fixtures.iceShip().id();
          bean(Guests.class).invite(lead, other, guest.username());
          return other;
        });
    spares.put("spareWaived", this::waived);
    spares.put("spareProposed", () -> propose(""));
    spares.put("spareTask", () -> task(Fixtures.submit(project)));
    spares.put(
        "spareDraftComment", () -> comment(inReview, Comment.Kind.DESIGNER, "Hushundecided"));
    spares.put(
        "spareDraftCondition", () -> condition(inReview, Condition.Party.YARD, "Hushundecided"));
    spares.put(
        "spareText", () -> bean(StandardTexts.class).add(surveyor, "A spare text.", "").id());
    spares.put("spareAccount", () -> Fixtures.account(guest.organisation().id(), Role.YARD).id());
    spares.put(
        "spareGuest",
        () ->
            bean(Guests.class)
                .invite(
                    lead,
                    project.id(),
                    Fixtures.account(guest.organisation().id(), Role.YARD).username())
                .id());
    spares.put(
        "spareYardToken",
        () ->
            bean(Provisioning.class)
                .addToken(yard.id(), "Spare", Hashes.secret(), Instant.now().plusSeconds(600))
                .id());
  }

  /** The word is in the drawing, its attachment, their names and the justification. */
  private Revision send(
      Actor sender,
      String number,
      String label,
      String word,
      Map<String, Map<String, Object>> sheets) {
    return bean(Submissions.class)
        .submit(
            sender,
            project.id(),
            details(number, "Shell expansion", label, word),
            drawing(word),
            List.of(page(word)),
            sheets);
  }

  private Revision joined(String number, String word) {
    StoredFile sheets =
        bean(Drawings.class).join(yard, project.id(), List.of(drawing(word), drawing(word + " 2")));
    return bean(Submissions.class)
        .submit(
            yard,
            project.id(),
            details(number, "Shell expansion", "A", word),
            sheets,
            List.of(),
            Map.of());
  }

  private Revision draft(Actor author, String word) {
    Revision draft = drafts.start(author, project.id(), details(word, word, "A", word));
    drafts.setDrawing(author, draft.id(), drawing(word));
    drafts.attach(author, draft.id(), page(word));
    return draft;
  }

  private DraftDetails details(String number, String title, String label, String justification) {
    return new DraftDetails(
        number, title, label, List.of(Fixtures.entry(project, SHELL).id()), justification);
  }

  private UUID waived() {
    Register register = bean(Register.class);
    UUID id =
        register
            .add(
                lead,
                project.id(),
                new AddedRequirement(
                    "Spare plan", "", Purpose.APPROVAL, Set.of(Discipline.HULL), Set.of()))
            .id();
    register.waive(lead, id, "Not fitted.");
    return id;
  }

  private UUID propose(String summary) {
    UUID id = Fixtures.submit(project).id();
    bean(Reviews.class).decide(surveyor, id, new Proposal(Decision.APPROVED, summary, ""));
    return id;
  }

  private UUID comment(Revision revision, Comment.Kind kind, String text) {
    return comments.add(surveyor, revision.id(), new NewComment(kind, text, "", null)).id();
  }

  private UUID condition(Revision revision, Condition.Party party, String text) {
    return Fixtures.condition(revision, party, text, Deadline.at(Milestone.BEFORE_DELIVERY));
  }

  private UUID letter(Revision revision) {
    return bean(Letters.class).of(lead, revision.id()).orElseThrow().id();
  }

  private UUID task(Revision revision) {
    return bean(Reviews.class).round(lead, revision.id()).open().get(0).id();
  }

  private UUID attachment(Revision revision) {
    return bean(Revisions.class).attachments(yard, revision.id()).get(0).id();
  }
}
