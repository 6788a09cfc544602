package org.keelmark.notation;

import static java.util.stream.Collectors.toSet;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.keelmark.notation.Facts.Issued;
import org.keelmark.notation.Outstanding.Kind;
import org.keelmark.notation.Outstanding.Party;
import org.keelmark.project.Hull;
import org.keelmark.project.Project;
import org.keelmark.project.RegisterEntry;
import org.keelmark.review.Comment;
import org.keelmark.review.Condition;
import org.keelmark.rules.register.Notation;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.Selection;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Revision;

/** Derives where a project's notations stand on its hulls. */
final class Appraisal {
  private final Project project;
  private final RuleBook book;
  private final Selection selection;
  private final Facts facts;
  private final Clock clock;

  Appraisal(Project project, RuleBook book, Facts facts, Clock clock) {
    this.project = project;
    this.book = book;
    this.selection = project.selection();
    this.facts = facts;
    this.clock = clock;
  }

  HullStanding of(Hull hull) {
    List<Coverage> register = facts.coverage(hull);
    return new HullStanding(
        project,
        hull,
        book.notations().stream()
            .filter(each -> selection.notations().containsKey(each.id()))
            .map(each -> standing(hull, register, each))
            .toList(),
        facts.conditions(hull).stream().map(Issued::item).toList());
  }

  private Standing standing(Hull hull, List<Coverage> register, Notation notation) {
    List<Coverage> lines =
        linesOf(register, notation.id(), book.entailed(notation.id(), selection));
    Set<UUID> entryIds = lines.stream().map(line -> line.entry().id()).collect(toSet());
    Set<UUID> documentIds =
        lines.stream()
            .flatMap(line -> line.revisions().stream())
            .map(Revision::documentId)
            .collect(toSet());
    Predicate<Issued<?>> concerned = each -> each.concerns(entryIds, documentIds);

    List<Outstanding> outstanding = new ArrayList<>();
    if (lines.isEmpty()) {
      outstanding.add(
          new Outstanding(
              Kind.NOT_SENT,
              "The register is empty, so a lead must add the plans to be approved",
              "",
              Party.SOCIETY,
              start(hull.contractDate(project)),
              null));
    }
    lines.forEach(line -> outstanding.addAll(documents(line, hull)));
    facts.designerComments(hull).stream()
        .filter(concerned)
        .forEach(each -> outstanding.add(comment(each)));
    NotationStatus plans =
        outstanding.isEmpty()
            ? NotationStatus.PLANS_APPROVED
            : documentIds.isEmpty() ? NotationStatus.NOT_STARTED : NotationStatus.IN_PROGRESS;

    List<Issued<Condition>> conditions = facts.conditions(hull).stream().filter(concerned).toList();
    conditions.stream()
        .filter(each -> each.item().isOverdue(LocalDate.now(clock)) || isOpenFinding(each.item()))
        .forEach(each -> outstanding.add(condition(each)));
    facts.siteComments(hull).stream()
        .filter(concerned)
        .forEach(each -> outstanding.add(comment(each)));
    outstanding.addAll(surveysAndBases(hull, notation));
    outstanding.sort(Comparator.comparing(Outstanding::kind));

    return new Standing(
        notation.id(),
        notation.name(),
        book.designation(notation.id(), selection),
        facts.assignment(hull, notation.id()).map(Assignment::status).orElse(plans),
        plans,
        (int) lines.stream().filter(line -> line.state().isMet()).count(),
        entryIds,
        outstanding,
        conditions.stream().map(Issued::item).toList());
  }

  /** A base must be in force first. Two that presuppose each other share their surveys instead. */
  private List<Outstanding> surveysAndBases(Hull hull, Notation notation) {
    List<Outstanding> outstanding = new ArrayList<>();
    Set<String> together = new HashSet<>(Set.of(notation.id()));
    for (String base : book.presupposed(notation.id(), selection)) {
      if (book.presupposed(base, selection).contains(notation.id())) {
        together.add(base);
      } else {
        missing(hull, notation, base).ifPresent(outstanding::add);
      }
    }
    for (HullSurvey item : facts.openSurveys(hull)) {
      if (!Collections.disjoint(item.notations(), together)) {
        outstanding.add(
            new Outstanding(
                Kind.SURVEY_ITEM,
                item.title(),
                item.clause(),
                Party.SITE_SURVEYOR,
                item.changedAt(),
                null));
      }
    }
    return outstanding;
  }

  /** With no document of its own or of its bases, a notation rests on the whole register. */
  private static List<Coverage> linesOf(
      List<Coverage> register, String notationId, Set<String> bases) {
    List<Coverage> lines =
        register.stream()
            .filter(
                line ->
                    line.entry().notations().stream()
                        .anyMatch(id -> id.equals(notationId) || bases.contains(id)))
            .toList();
    return lines.isEmpty() ? register : lines;
  }

  private List<Outstanding> documents(Coverage line, Hull hull) {
    RegisterEntry entry = line.entry();
    if (line.state().isMet()) {
      return List.of();
    }
    if (line.revisions().isEmpty()) {
      return List.of(
          new Outstanding(
              Kind.NOT_SENT, entry.title(), entry.clause(), Party.YARD, entry.askedAt(), null));
    }
    return line.revisions().stream()
        .filter(each -> !line.stateOf(each).isMet())
        .map(each -> document(line, each, hull))
        .toList();
  }

  private Outstanding document(Coverage line, Revision revision, Hull hull) {
    Kind kind =
        switch (line.stateOf(revision)) {
          case RETURNED -> Kind.RETURNED;
          case REAPPRAISAL -> Kind.REAPPRAISAL;
          case IN_REVIEW -> Kind.IN_REVIEW;
          default ->
              revision.isInForce() && !revision.isFor(hull.id())
                  ? Kind.NOT_EXTENDED
                  : Kind.NOT_SENT;
        };
    Party with = kind == Kind.RETURNED || kind == Kind.NOT_SENT ? Party.YARD : Party.SOCIETY;
    return new Outstanding(
        kind, line.entry().title(), revision.name(), with, facts.since(revision), revision.id());
  }

  private static Outstanding comment(Issued<Comment> issued) {
    Comment comment = issued.item();
    Kind kind = Kind.COMMENT_OPEN;
    Party with = Party.YARD;
    if (comment.kind() == Comment.Kind.SITE) {
      kind = Kind.SITE_COMMENT;
      with = Party.SITE_SURVEYOR;
    } else if (comment.status() == Comment.Status.ANSWERED) {
      kind = Kind.COMMENT_ANSWERED;
      with = Party.SOCIETY;
    }
    return new Outstanding(
        kind,
        comment.label() + " " + comment.text(),
        issued.reference(),
        with,
        comment.changedAt(),
        comment.revisionId());
  }

  /** A finding that is handed over has been accepted as a condition of class. */
  private static boolean isOpenFinding(Condition condition) {
    return condition.origin() == Condition.Origin.FINDING && !condition.isOfClass();
  }

  private Outstanding condition(Issued<Condition> issued) {
    Condition condition = issued.item();
    boolean overdue = condition.isOverdue(LocalDate.now(clock));
    boolean answered = condition.status() == Condition.Status.EVIDENCE_GIVEN;
    Party debtor = condition.party() == Condition.Party.YARD ? Party.YARD : Party.OWNER;
    return new Outstanding(
        overdue ? Kind.CONDITION_OVERDUE : Kind.FINDING,
        condition.label() + " " + condition.text(),
        issued.reference(),
        answered ? Party.SOCIETY : debtor,
        answered || !overdue
            ? condition.changedAt()
            : start(condition.dueDate().orElseThrow().plusDays(1)),
        condition.revisionId());
  }

  private Optional<Outstanding> missing(Hull hull, Notation notation, String base) {
    Optional<Assignment> assignment = facts.assignment(hull, base);
    if (assignment.filter(each -> each.status() == NotationStatus.ASSIGNED).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        new Outstanding(
            Kind.NOTATION_NEEDED,
            book.notation(base).orElseThrow().name() + " must be in force",
            notation.clause(),
            Party.SOCIETY,
            assignment.map(Assignment::changedAt).orElse(start(hull.contractDate(project))),
            null));
  }

  private Instant start(LocalDate day) {
    return day.atStartOfDay(clock.getZone()).toInstant();
  }
}
