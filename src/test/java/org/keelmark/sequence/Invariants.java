package org.keelmark.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.impact.Sleet;
import org.keelmark.letter.Letter;
import org.keelmark.letter.LetterStanding;
import org.keelmark.letter.Letters;
import org.keelmark.letter.Validity;
import org.keelmark.notation.export.Exports;
import org.keelmark.pdf.LetterContent;
import org.keelmark.project.Hull;
import org.keelmark.project.RegisterEntry;
import org.keelmark.review.Condition;
import org.keelmark.review.ConditionFollowUp;
import org.keelmark.review.DraftDecisions;
import org.keelmark.review.LetterPreview;
import org.keelmark.review.ReviewTask;
import org.keelmark.review.Reviews;
import org.keelmark.review.Round;
import org.keelmark.review.Threads;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Revision;
import org.keelmark.support.Processes;
import org.springframework.transaction.support.TransactionTemplate;

/** What must be true after every act, whoever did it. */
final class Invariants {
  private final Actor lead = as("lead");
  private final Ledger ledger;
  private final Map<UUID, String> wordings = new HashMap<>();
  private final Set<List<Object>> closable = new HashSet<>();
  private int failuresAccepted;
  private int flagsLifted;

  Invariants(Ledger ledger) {
    this.ledger = ledger;
  }

  /** So that a play in which nothing failed cannot pass for a proof. */
  int failuresAccepted() {
    return failuresAccepted;
  }

  int flagsLifted() {
    return flagsLifted;
  }

  void hold(Actor actor, String act, State before, State after) {
    for (Revision was : before.revisions()) {
      Revision is = after.revision(was.id());
      if (was.status() == Revision.Status.DECIDED && is.status() != Revision.Status.DECIDED) {
        ledger.setAside(is);
      }
      if (act.equals("undo") && actor.is(Role.LEAD)) {
        is.inForceHullIds().stream()
            .filter(hull -> !was.isInForceFor(hull))
            .forEach(hull -> ledger.reinstated(is, hull));
      }
      aFlagIsLiftedByTwo(was, is);
    }
    for (Letter letter : after.letters().subList(before.letters().size(), after.letters().size())) {
      ledger.read(letter, after);
      noFailureIsAcceptedByOnePerson(letter, before, after);
    }
    if (!actor.isSociety()) {
      noActOfAYardMeetsARequirement(before, after);
    }
    for (Hull hull : after.hulls()) {
      assertThat(
              after.revisions().stream()
                  .filter(each -> each.isInForceFor(hull.id()))
                  .map(Revision::name)
                  .toList())
          .as("in force for hull " + hull.number())
          .isEqualTo(ledger.approvedFor(hull, after).stream().map(Revision::name).toList());
      aRequirementIsMetOnlyByAllItsDocuments(hull, after);
    }
    if (after.letters().size() > before.letters().size()
        || List.of("withdraw", "undo", "reopen", "lift", "change", "submit", "cancel hull")
            .contains(act)) {
      theQrPageSaysTheSame(after);
    }
    everyRevisionInReviewHasATask(before, after);
    after.conditions().stream().filter(Condition::isStanding).forEach(this::canBeClosed);
  }

  /** Taking back what nobody has decided on restores what the society had said, and no more. */
  private void noActOfAYardMeetsARequirement(State before, State after) {
    List<UUID> takenBack =
        before.inReview().stream()
            .filter(
                each ->
                    !each.wasReopened()
                        && after.revision(each.id()).status() == Revision.Status.WITHDRAWN)
            .map(Revision::documentId)
            .toList();
    for (Hull hull : after.hulls()) {
      for (Coverage line : after.registers().get(hull)) {
        Coverage was = before.line(hull, line.entry());
        if (line.state().isMet() && !was.state().isMet()) {
          List<UUID> unmet =
              was.revisions().stream()
                  .filter(
                      each ->
                          was.stateOf(each) != Coverage.State.NOT_SENT
                              || line.entry().waiver().isEmpty())
                  .filter(each -> !was.stateOf(each).isMet())
                  .map(Revision::documentId)
                  .toList();
          assertThat(unmet)
              .as("what kept %s from being met", line.entry().title())
              .isNotEmpty()
              .isSubsetOf(takenBack);
          if (line.entry().waiver().isEmpty()) {
            assertThat(line.revisions()).extracting(Revision::documentId).containsAll(unmet);
          }
        }
      }
    }
    assertThat(after.letters()).hasSameSizeAs(before.letters());
  }

  private void aFlagIsLiftedByTwo(Revision was, Revision is) {
    if (was.isInForce()
        && is.isInForce()
        && was.reappraisal().isPresent()
        && is.reappraisal().isEmpty()) {
      assertThat(ledger.takeVouchers(is.id()))
          .as("those who lifted the flag on " + is.name())
          .hasSizeGreaterThan(1);
      flagsLifted++;
    } else if (!was.reappraisal().equals(is.reappraisal())) {
      ledger.takeVouchers(is.id());
    }
  }

  private void noFailureIsAcceptedByOnePerson(Letter letter, State before, State after) {
    if (letter.revisionId() == null || !after.revision(letter.revisionId()).wasAccepted()) {
      return;
    }
    Revision revision = before.revision(letter.revisionId());
    Optional<Double> lastStated =
        before.revisions().stream()
            .filter(
                each ->
                    each.documentId().equals(revision.documentId())
                        && each.position() <= revision.position())
            .flatMap(each -> ledger.power(each).stream())
            .findFirst();
    boolean fails =
        lastStated
            .filter(
                power -> fails(power) || fails(after.project().particulars().get("enginePower")))
            .isPresent();
    LetterContent content = letter.content();
    if (fails || revision.reappraisal().isPresent()) {
      assertThat(content.equivalences()).as("the equivalence for " + revision.name()).isNotEmpty();
      failuresAccepted++;
    }
    if (!content.equivalences().isEmpty() || revision.purpose() == Purpose.APPROVAL) {
      assertThat(content.verifier())
          .as("the verifier of " + revision.name())
          .isNotNull()
          .isNotIn(content.reviewers());
    }
  }

  private static boolean fails(double power) {
    Map<String, Object> sheet = Sleet.example(Sleet.POWER);
    sheet.put("enginePower", power);
    return Calculators.get(Sleet.POWER).run(sheet).verdict() == Verdict.FAIL;
  }

  private void aRequirementIsMetOnlyByAllItsDocuments(Hull hull, State now) {
    for (Coverage line : now.registers().get(hull)) {
      RegisterEntry entry = line.entry();
      if (line.state().isMet() && entry.waiver().isEmpty()) {
        assertThat(
                ledger.approvedFor(hull, now).stream()
                    .filter(
                        each ->
                            each.requirementIds().contains(entry.id())
                                && each.reappraisal().isEmpty())
                    .map(Revision::documentId))
            .as("the documents that meet %s on hull %s", entry.title(), hull.number())
            .isNotEmpty()
            .containsAll(ledger.documentsOwed(entry, hull));
      }
    }
  }

  /** Of a revision's letters the last stands just where it is in force, and the others nowhere. */
  private void theQrPageSaysTheSame(State now) {
    Map<UUID, LetterStanding> today = bean(Letters.class).today(now.letters());
    Map<UUID, Letter> last = new HashMap<>();
    List<Letter> decisions =
        now.letters().stream().filter(each -> each.revisionId() != null).toList();
    decisions.forEach(each -> last.put(each.revisionId(), each));
    for (Letter letter : decisions) {
      Revision revision = now.revision(letter.revisionId());
      for (Hull hull : now.hulls()) {
        Validity accepted =
            revision.purpose() == Purpose.INFORMATION ? Validity.NOTED : Validity.CURRENT;
        boolean holds = letter.equals(last.get(revision.id())) && revision.isInForceFor(hull.id());
        assertThat(
                today.get(letter.id()).lines().stream()
                    .filter(line -> line.hullId().equals(hull.id()))
                    .map(LetterStanding.Line::today)
                    .filter(
                        List.of(Validity.CURRENT, Validity.NOTED, Validity.REAPPRAISAL)::contains)
                    .toList())
            .as("letter %s on %s for hull %s", letter.number(), revision.name(), hull.number())
            .isEqualTo(
                holds
                    ? List.of(revision.reappraisal().isPresent() ? Validity.REAPPRAISAL : accepted)
                    : List.of());
      }
    }
  }

  /** No other revision has one, and a waiting verification is always of the same letter. */
  private void everyRevisionInReviewHasATask(State before, State after) {
    Set<Revision> watched = new LinkedHashSet<>(after.inReview());
    before.inReview().forEach(each -> watched.add(after.revision(each.id())));
    for (Revision revision : watched) {
      Round round = bean(Reviews.class).round(lead, revision.id());
      assertThat(!round.open().isEmpty())
          .as(revision.name() + " has a task")
          .isEqualTo(revision.status() == Revision.Status.IN_REVIEW);
      assertThat(Processes.tasks(revision.id()).stream().map(task -> task.getId()))
          .containsExactlyInAnyOrderElementsOf(
              round.open().stream().map(ReviewTask::engineTaskId).toList());
      round
          .pendingVerification()
          .ifPresent(
              task -> {
                String wording =
                    bean(TransactionTemplate.class)
                        .execute(
                            status ->
                                bean(LetterPreview.class)
                                    .wording(
                                        bean(DraftDecisions.class).of(lead, revision.id(), null)));
                assertThat(wording).isEqualTo(wordings.computeIfAbsent(task.id(), id -> wording));
              });
    }
    assertThat(after.revisions())
        .filteredOn(Revision::isLatest)
        .allMatch(
            each ->
                each.status() == Revision.Status.IN_REVIEW
                    || each.status() == Revision.Status.DECIDED);
  }

  /** Tried once in each state that it comes into, and rolled back. */
  private void canBeClosed(Condition condition) {
    if (closable.add(List.of(condition.id(), condition.status(), condition.changedAt()))) {
      ConditionFollowUp followUp = bean(ConditionFollowUp.class);
      bean(TransactionTemplate.class)
          .executeWithoutResult(
              trial -> {
                if (condition.status() != Condition.Status.EVIDENCE_GIVEN) {
                  followUp.giveEvidence(as("site"), condition.id(), "Seen.", null);
                }
                followUp.assess(lead, condition.id(), true, "");
                assertThat(bean(Threads.class).condition(lead, condition.id()).condition().status())
                    .isEqualTo(Condition.Status.CLEARED);
                trial.setRollbackOnly();
              });
    }
  }

  /** The archive itself is slow to make, so it is opened only now and then. */
  void eachDossierHoldsWhatHerLettersApprove(State now) throws IOException {
    for (Hull hull : now.hulls()) {
      ByteArrayOutputStream archive = new ByteArrayOutputStream();
      bean(Exports.class).dossier(as("owner"), hull.id()).write(archive);
      Set<String> folders = new HashSet<>();
      try (ZipInputStream zip =
          new ZipInputStream(new ByteArrayInputStream(archive.toByteArray()))) {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          if (entry.getName().startsWith("documents/")) {
            folders.add(entry.getName().split("/", -1)[1]);
          }
        }
      }
      assertThat(folders)
          .as("the dossier of hull " + hull.number())
          .containsExactlyInAnyOrderElementsOf(
              ledger.approvedFor(hull, now).stream().map(Revision::name).toList());
    }
  }
}
