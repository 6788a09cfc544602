package org.keelmark.sequence;

import static java.util.stream.Collectors.toSet;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.io.ByteArrayInputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.keelmark.identity.Account;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.impact.DesignChanges;
import org.keelmark.impact.Sleet;
import org.keelmark.impact.Wanted;
import org.keelmark.letter.Extensions;
import org.keelmark.notation.Assignments;
import org.keelmark.notation.HullSurvey;
import org.keelmark.notation.NotationAct;
import org.keelmark.notation.Surveys;
import org.keelmark.project.Guests;
import org.keelmark.project.Hull;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Hulls;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectCorrection;
import org.keelmark.project.ProjectCorrections;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.review.Checklists;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentThread;
import org.keelmark.review.Comments;
import org.keelmark.review.Condition;
import org.keelmark.review.ConditionFollowUp;
import org.keelmark.review.Conditions;
import org.keelmark.review.Deadline;
import org.keelmark.review.Gate;
import org.keelmark.review.Inbox;
import org.keelmark.review.NewComment;
import org.keelmark.review.NewCondition;
import org.keelmark.review.Proposal;
import org.keelmark.review.Reaffirmations;
import org.keelmark.review.ReviewTask;
import org.keelmark.review.Reviews;
import org.keelmark.review.Round;
import org.keelmark.review.Threads;
import org.keelmark.review.Withdrawal;
import org.keelmark.review.Withdrawals;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Particulars;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Decision;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Holdings;
import org.keelmark.submission.Reversals;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Scope;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Fixtures;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Every act on a project, each with the people who usually do it. Its details are left to chance.
 */
final class Acts {
  record Act(String name, int weight, List<Actor> usual, BiConsumer<Actor, State> play) {}

  static final List<Double> POWERS = List.of(900.0, 1500.0, 9000.0, 9500.0);
  private static final String WHY = "For a reason.";

  private final Dice dice;
  private final Ledger ledger;
  private final UUID projectId;
  private final List<RegisterEntry> entries;
  private final List<Actor> yards;
  private final List<Actor> reviewers =
      List.of(
          as("surveyor"),
          as("lead"),
          Fixtures.surveyor(Discipline.values()),
          Fixtures.surveyor(Discipline.HULL),
          Fixtures.surveyor(Discipline.MACHINERY));
  private final List<Actor> leads = List.of(as("lead"));
  private final List<Actor> site = List.of(as("site"));
  private final List<StoredFile> drawings =
      Stream.of("one", "two", "three")
          .map(
              title ->
                  bean(Uploads.class)
                      .drawing(title + ".pdf", new ByteArrayInputStream(Fixtures.pdf(title))))
          .toList();
  private final List<Act> acts = new ArrayList<>();
  private final Reviews reviews = bean(Reviews.class);
  private final ConditionFollowUp followUp = bean(ConditionFollowUp.class);
  private int serial = 10;

  /** All but four requirements are waived, so that the notation comes within reach. */
  Acts(Project project, Dice dice, Ledger ledger) {
    this.dice = dice;
    this.ledger = ledger;
    projectId = project.id();
    entries =
        Stream.of("shell-expansion", "shafting", "ice-power", "ice-specification")
            .map(id -> Fixtures.entry(project, id))
            .toList();
    Register register = bean(Register.class);
    register.of(as("lead"), projectId).stream()
        .filter(each -> !entries.contains(each))
        .forEach(each -> register.waive(as("lead"), each.id(), WHY));
    Account guest = Fixtures.account(as("yard2").organisationId(), Role.YARD);
    bean(Guests.class).invite(as("lead"), projectId, guest.username());
    yards = List.of(as("yard"), as("yard"), as("yard"), guest.actor());
    documents();
    correspondence();
    project();
  }

  /** The first drawing, which is for all four requirements. */
  Revision opening(Project project) {
    return Fixtures.submit(
        project,
        "D0",
        "9",
        Map.of(),
        entries.stream().map(entry -> entry.ruleId().orElseThrow()).toArray(String[]::new));
  }

  Act next() {
    return dice.pick(
        acts.stream().flatMap(act -> Collections.nCopies(act.weight(), act).stream()).toList());
  }

  /** Now and then it is someone whose act it is not. */
  Actor actor(Act act) {
    return dice.pick(
        dice.chance(90)
            ? act.usual()
            : Stream.of(yards, reviewers, site, List.of(as("owner"), as("admin"), as("yard2")))
                .flatMap(List::stream)
                .toList());
  }

  List<String> names() {
    return acts.stream().map(Act::name).toList();
  }

  private void documents() {
    add("submit", 14, yards, this::submit);
    add("decide", 60, reviewers, this::decide);
    add(
        "verify",
        90,
        reviewers,
        (actor, now) ->
            reviews.verify(
                actor,
                dice.prefer(now.inReview(), each -> mayVerify(actor, each)).id(),
                null,
                dice.chance(88),
                ""));
    add(
        "take back",
        2,
        reviewers,
        (actor, now) -> reviews.reopen(actor, dice.prefer(now.inReview(), this::waits).id()));
    add("claim", 1, reviewers, (actor, now) -> bean(Inbox.class).claim(actor, task(now).id()));
    add("unclaim", 3, leads, (actor, now) -> bean(Inbox.class).release(actor, task(now).id()));
    add(
        "reassign",
        2,
        leads,
        (actor, now) ->
            bean(Inbox.class).reassign(actor, task(now).id(), dice.pick(reviewers).id()));
    add(
        "tick",
        2,
        reviewers,
        (actor, now) -> {
          UUID id = dice.pick(now.inReview()).id();
          bean(Checklists.class)
              .set(actor, id, dice.pick(bean(Checklists.class).of(actor, id)).text(), true);
        });
    add(
        "withdraw",
        4,
        yards,
        (actor, now) ->
            withdraw(
                actor,
                dice.prefer(now.revisions(), Revision::isCurrent),
                new Withdrawal(WHY, null, null, null)));
    add(
        "undo",
        3,
        leads,
        (actor, now) -> {
          Revision revision =
              dice.prefer(now.revisions(), each -> each.isCurrent() || each.isLatest());
          boolean replaced = !bean(Withdrawals.class).of(actor, revision.id()).replaced().isEmpty();
          withdraw(
              actor,
              revision,
              new Withdrawal(
                  WHY, dice.chance(50), dice.chance(replaced ? 80 : 5), dice.chance(40)));
        });
    add(
        "reopen",
        4,
        leads,
        (actor, now) ->
            bean(Reversals.class)
                .reopen(
                    actor,
                    dice.prefer(now.revisions(), each -> Reversals.mayReopen(as("lead"), each))
                        .id(),
                    WHY));
    add(
        "release",
        4,
        leads,
        (actor, now) -> {
          Coverage line =
              dice.prefer(
                  now.registers().get(now.hulls().get(0)),
                  each -> !each.state().isMet() && !each.revisions().isEmpty());
          UUID document = dice.pick(line.revisions()).documentId();
          bean(Holdings.class).release(actor, line.entry().id(), document, WHY);
          ledger.released(document, List.of(line.entry().id()));
        });
    add(
        "lift",
        12,
        reviewers,
        (actor, now) -> {
          UUID id =
              dice.prefer(
                      now.revisions(), each -> each.isInForce() && each.reappraisal().isPresent())
                  .id();
          bean(Reaffirmations.class).lift(actor, id, WHY);
          ledger.vouched(id, actor);
        });
  }

  private void correspondence() {
    Comments comments = bean(Comments.class);
    Conditions conditions = bean(Conditions.class);
    add(
        "comment",
        3,
        reviewers,
        (actor, now) ->
            comments.add(
                actor,
                dice.pick(now.inReview()).id(),
                new NewComment(dice.pick(List.of(Comment.Kind.values())), "Show it.", "", null)));
    add(
        "reply",
        2,
        yards,
        (actor, now) -> comments.reply(actor, comment().comment().id(), "Shown.", null));
    add(
        "close",
        3,
        reviewers,
        (actor, now) -> comments.close(actor, List.of(comment().comment().id()), ""));
    add(
        "close on site",
        3,
        site,
        (actor, now) -> comments.closeLine(actor, dice.pick(comment().lines()).id(), ""));
    add(
        "condition",
        3,
        reviewers,
        (actor, now) -> conditions.add(actor, dice.pick(now.inReview()).id(), condition(now)));
    add(
        "impose",
        1,
        leads,
        (actor, now) ->
            conditions.impose(
                actor,
                projectId,
                dice.chance(50) ? null : dice.prefer(now.revisions(), Revision::isInForce).id(),
                condition(now)));
    add(
        "finding",
        1,
        site,
        (actor, now) ->
            conditions.raiseFinding(actor, dice.pick(now.hulls()).id(), "A crack.", null));
    add(
        "evidence",
        3,
        List.of(as("yard"), as("owner"), as("site")),
        (actor, now) -> followUp.giveEvidence(actor, standing(now), "Done.", null));
    add(
        "assess",
        3,
        reviewers,
        (actor, now) ->
            followUp.assess(
                actor,
                dice.prefer(
                        now.conditions(), each -> each.status() == Condition.Status.EVIDENCE_GIVEN)
                    .id(),
                dice.chance(70),
                WHY));
    add(
        "postpone",
        1,
        reviewers,
        (actor, now) -> followUp.postpone(actor, standing(now), Deadline.on(later()), WHY));
    add(
        "hand over",
        2,
        leads,
        (actor, now) -> followUp.handOver(actor, standing(now), later(), WHY));
    add(
        "cancel condition",
        2,
        leads,
        (actor, now) -> followUp.cancel(actor, standing(now), dice.chance(50), WHY));
  }

  private void project() {
    Hulls hulls = bean(Hulls.class);
    DesignChanges changes = bean(DesignChanges.class);
    add(
        "waive",
        1,
        leads,
        (actor, now) -> bean(Register.class).waive(actor, dice.pick(entries).id(), WHY));
    add(
        "require",
        2,
        leads,
        (actor, now) -> bean(Register.class).reinstate(actor, dice.pick(entries).id()));
    add(
        "add hull",
        2,
        leads,
        (actor, now) -> {
          HullDetails sister =
              HullDetails.numbered(
                  now.hulls().size() < 4 ? "H" + serial++ : now.hulls().get(0).number());
          if (dice.chance(50)) {
            hulls.add(actor, projectId, sister);
          } else {
            hulls.addUncovered(actor, projectId, sister);
          }
        });
    add(
        "extend",
        3,
        leads,
        (actor, now) -> {
          UUID hull = dice.pick(now.hulls()).id();
          bean(Extensions.class)
              .extend(
                  actor,
                  hull,
                  List.of(
                      dice.pick(bean(Extensions.class).candidates(actor, hull)).revision().id()),
                  "");
        });
    add(
        "cancel hull",
        1,
        leads,
        (actor, now) -> hulls.cancel(actor, dice.pick(now.hulls()).id(), WHY));
    add(
        "correct",
        1,
        leads,
        (actor, now) ->
            bean(ProjectCorrections.class)
                .correct(
                    actor,
                    projectId,
                    new ProjectCorrection("Ship " + serial++, null, null, null, WHY)));
    add(
        "change",
        3,
        leads,
        (actor, now) -> {
          Wanted power = Wanted.particular(Particulars.ENGINE_POWER, dice.pick(POWERS));
          Set<UUID> doubted =
              dice.some(now.revisions(), 30).stream()
                  .filter(Revision::isCurrent)
                  .map(Revision::id)
                  .collect(toSet());
          bean(TransactionTemplate.class)
              .executeWithoutResult(
                  status ->
                      changes.accept(
                          actor,
                          changes.propose(as("yard"), projectId, power, WHY).id(),
                          "",
                          doubted));
        });
    add(
        "survey",
        3,
        site,
        (actor, now) ->
            bean(Surveys.class)
                .close(actor, dice.prefer(surveys(now), HullSurvey::isOpen).id(), "Seen.", null));
    add(
        "survey again",
        1,
        leads,
        (actor, now) ->
            bean(Surveys.class)
                .reopen(actor, dice.prefer(surveys(now), each -> !each.isOpen()).id(), WHY));
    add(
        "notation",
        4,
        leads,
        (actor, now) ->
            bean(Assignments.class)
                .act(
                    actor,
                    dice.pick(now.hulls()).id(),
                    "ice-1a",
                    dice.pick(List.of(NotationAct.values())),
                    WHY));
    add(
        "archive",
        1,
        leads,
        (actor, now) -> bean(ProjectCorrections.class).archive(actor, projectId, WHY));
  }

  /**
   * A drawing mostly keeps to the requirement of its number, and only the power has a datasheet.
   */
  private void submit(Actor actor, State now) {
    int number = dice.pick(List.of(0, 1, 2, 2, 3, 4));
    List<RegisterEntry> covers =
        dice.chance(70) ? List.of(entries.get(number % entries.size())) : dice.some(entries, 35);
    String label =
        dice.chance(90)
            ? Integer.toString(serial++)
            : Integer.toString(serial - dice.pick(List.of(1, 2, 3, 8)));
    Scope scope =
        new Scope(
            hulls(now), covers.isEmpty() ? Set.of(Discipline.HULL) : Set.of(), dice.chance(50));
    Map<String, Object> sheet = Sleet.example(Sleet.POWER);
    double power = dice.pick(POWERS);
    sheet.put("enginePower", power);
    boolean checked = dice.chance(number == 2 ? 65 : 5);
    Revision sent =
        bean(Submissions.class)
            .submit(
                actor,
                projectId,
                new DraftDetails(
                    "D" + number,
                    "Drawing",
                    label,
                    covers.stream().map(RegisterEntry::id).toList(),
                    WHY),
                scope,
                dice.pick(drawings),
                List.of(),
                checked ? Map.of(Sleet.POWER, sheet) : Map.of());
    if (checked) {
      ledger.stated(sent.id(), power);
    }
  }

  private void decide(Actor actor, State now) {
    Revision revision =
        dice.prefer(now.inReview(), each -> !round(each).reviewsFor(actor).isEmpty());
    List<UUID> asked =
        bean(Gate.class)
            .of(actor, revision.id())
            .claimsIn(round(revision).disciplinesFor(actor))
            .stream()
            .map(claim -> claim.entry().id())
            .toList();
    List<UUID> struck = dice.some(asked, 12);
    reviews.decide(
        actor,
        revision.id(),
        new Proposal(
            dice.chance(78) ? Decision.APPROVED : Decision.RETURNED,
            "",
            dice.chance(60) ? "Equivalent." : "",
            dice.chance(50) ? null : asked.stream().filter(id -> !struck.contains(id)).toList(),
            struck,
            null));
  }

  private void withdraw(Actor actor, Revision revision, Withdrawal withdrawal) {
    bean(Withdrawals.class).withdraw(actor, revision.id(), withdrawal);
    if (actor.is(Role.LEAD) && !Boolean.FALSE.equals(withdrawal.release())) {
      ledger.released(revision.documentId(), revision.requirementIds());
    }
  }

  private List<UUID> hulls(State now) {
    return dice.chance(65) ? List.of() : dice.some(now.hulls(), 50).stream().map(Hull::id).toList();
  }

  private NewCondition condition(State now) {
    return new NewCondition(
        "Test it.",
        dice.pick(List.of(Condition.Party.values())),
        dice.chance(50) ? Deadline.at(Milestone.BEFORE_DELIVERY) : Deadline.on(later()),
        hulls(now));
  }

  private CommentThread comment() {
    return dice.prefer(
        bean(Threads.class).commentsOfProject(as("lead"), projectId),
        each -> each.comment().isStanding());
  }

  private UUID standing(State now) {
    return dice.prefer(now.conditions(), Condition::isStanding).id();
  }

  private List<HullSurvey> surveys(State now) {
    return bean(Surveys.class).of(as("lead"), dice.pick(now.hulls()).id());
  }

  private ReviewTask task(State now) {
    return dice.pick(
        round(dice.pick(now.inReview())).open().stream()
            .sorted(Comparator.comparing(ReviewTask::discipline))
            .toList());
  }

  private boolean mayVerify(Actor actor, Revision revision) {
    Round round = round(revision);
    return round
        .pendingVerification()
        .filter(task -> task.isFreeFor(actor) && round.obstacle(actor, task).isEmpty())
        .isPresent();
  }

  private boolean waits(Revision revision) {
    return round(revision).pendingVerification().isPresent();
  }

  private Round round(Revision revision) {
    return reviews.round(as("lead"), revision.id());
  }

  private LocalDate later() {
    return LocalDate.now(bean(Clock.class)).plusDays(serial++);
  }

  private void add(String name, int weight, List<Actor> usual, BiConsumer<Actor, State> play) {
    acts.add(new Act(name, weight, usual, play));
  }
}
