package org.keelmark.yard;

import static java.util.stream.Collectors.groupingBy;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.review.ReviewTask;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Names;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Document;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.yard.DocumentLine.Status;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * A project's documents, sent, drafted and planned, for the page, the workbook and the API alike. A
 * draft is shown to its own organisation alone. An owner is shown no plan, no reviewer's name and
 * no pre-check. Of a review, nothing is shown but its holder and its due date.
 */
@Service
@Transactional(readOnly = true)
public class DocumentList {
  private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

  /**
   * The list as one reader sees it.
   *
   * @param total how many lines there are without the filter
   * @param hulls the numbers of those on order
   * @param unplanned the requirements that have no document, sent or planned
   * @param inner whether the reader is shown the plan, the holders and the pre-checks
   */
  public record Report(
      Project project,
      DocumentFilter filter,
      List<DocumentLine> lines,
      int total,
      List<String> hulls,
      List<DocumentLine.Requirement> unplanned,
      boolean inner) {}

  private final Database db;
  private final ProjectAccess access;
  private final Revisions revisions;
  private final Drafts drafts;
  private final Register register;
  private final Hulls hulls;
  private final DocumentPlan plan;
  private final Clock clock;

  DocumentList(
      Database db,
      ProjectAccess access,
      Revisions revisions,
      Drafts drafts,
      Register register,
      Hulls hulls,
      DocumentPlan plan,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.revisions = revisions;
    this.drafts = drafts;
    this.register = register;
    this.hulls = hulls;
    this.plan = plan;
    this.clock = clock;
  }

  /** By drawing number. */
  public Report of(Actor actor, UUID projectId, DocumentFilter filter) {
    Project project = access.read(actor, projectId);
    Lines source = new Lines(actor, projectId);
    List<String> building = source.numbers(id -> true);
    if (!filter.hull().isEmpty() && !building.contains(filter.hull())) {
      throw RefusedException.invalid(
          "The project has no hull " + Names.quote(filter.hull()) + " on order.");
    }
    List<DocumentLine> all =
        source.all(actor.is(Role.YARD) ? drafts.of(actor, projectId) : List.of());
    return new Report(
        project,
        filter,
        all.stream().filter(filter::keeps).toList(),
        all.size(),
        building,
        source.inner ? source.unplanned() : List.of(),
        source.inner);
  }

  /** The numbers of the hulls that the list can be narrowed to. */
  public List<String> hulls(Actor actor, UUID projectId) {
    return hulls.of(actor, projectId).stream().map(Hull::number).toList();
  }

  static List<DocumentLine.Requirement> unplanned(
      List<Coverage> coverage, Collection<UUID> planned) {
    return coverage.stream()
        .filter(line -> line.state() == Coverage.State.NOT_SENT)
        .map(Coverage::entry)
        .filter(entry -> !planned.contains(entry.id()))
        .map(entry -> new DocumentLine.Requirement(entry.id(), entry.title()))
        .toList();
  }

  /** 7-2 comes before 7-10. */
  private static String sortKey(DocumentLine line) {
    return DIGITS
        .matcher(Document.key(line.number()))
        .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group());
  }

  /** All that the lines are made from, read in a few queries however many there are. */
  private final class Lines {
    private final boolean inner;
    private final List<Revision> history;
    private final Map<UUID, List<Revision>> documents;
    private final List<RegisterEntry> entries;
    private final List<Hull> building;
    private final Map<String, PlannedDocument> planned;
    private final Map<UUID, List<ReviewTask>> tasks;

    Lines(Actor actor, UUID projectId) {
      inner = !actor.is(Role.OWNER);
      history = revisions.history(actor, projectId);
      documents = history.stream().collect(groupingBy(Revision::documentId));
      entries = register.of(projectId);
      building = hulls.of(projectId);
      planned = inner ? plan.byNumber(projectId) : Map.of();
      tasks =
          db
              .list(
                  ReviewTask.class,
                  "from ReviewTask where projectId = ?1 and status = ?2 order by dueAt, discipline",
                  projectId,
                  ReviewTask.Status.OPEN)
              .stream()
              .collect(groupingBy(ReviewTask::revisionId));
    }

    List<DocumentLine> all(List<Revision> begun) {
      List<DocumentLine> lines = new ArrayList<>();
      for (List<Revision> document : documents.values()) {
        List<Revision> newestFirst =
            document.stream()
                .sorted(Comparator.comparingInt(Revision::position).reversed())
                .toList();
        List<Revision> latest = newestFirst.stream().filter(Revision::isLatest).toList();
        (latest.isEmpty() ? newestFirst.subList(0, 1) : latest)
            .forEach(each -> lines.add(line(each, newestFirst)));
      }
      Set<String> sent = new HashSet<>();
      lines.forEach(line -> sent.add(Document.key(line.number())));
      begun.forEach(draft -> lines.add(draft(draft, !sent.contains(Document.key(draft.number())))));
      Set<String> listed = new HashSet<>();
      lines.forEach(line -> listed.add(Document.key(line.number())));
      planned.values().stream()
          .filter(each -> !listed.contains(each.key()))
          .forEach(each -> lines.add(line(each.entry())));
      return lines.stream()
          .map(line -> Map.entry(sortKey(line), line))
          .sorted(Map.Entry.comparingByKey())
          .map(Map.Entry::getValue)
          .toList();
    }

    /** The plan of a document that was sent without a requirement no longer speaks for it. */
    List<DocumentLine.Requirement> unplanned() {
      Set<String> sent = new HashSet<>();
      history.stream()
          .filter(Revision::isLatest)
          .forEach(each -> sent.add(Document.key(each.number())));
      return DocumentList.unplanned(
          Coverage.of(entries, history, building.stream().map(Hull::id).toList()),
          planned.values().stream()
              .filter(each -> !sent.contains(each.key()))
              .flatMap(each -> each.requirementIds().stream())
              .toList());
    }

    private DocumentLine line(Revision revision, List<Revision> document) {
      Status status = Status.of(revision);
      Predicate<UUID> itsHulls =
          hull ->
              revision.isLatest()
                  ? revision.isLatestFor(hull)
                      && (!revision.isInForce() || revision.isInForceFor(hull))
                  : revision.isFor(hull);
      DocumentPlan.Entry entry = planOf(revision);
      LocalDate date = entry == null ? null : entry.planned();
      // A date from before the document came back was that of the earlier sending.
      boolean awaited =
          (status == Status.RETURNED || status == Status.NOT_IN_FORCE)
              && date != null
              && !date.isBefore(LocalDate.ofInstant(revision.changedAt(), clock.getZone()));
      return new DocumentLine(
          revision.number(),
          revision.title(),
          revision,
          status,
          numbers(itsHulls),
          DocumentLine.Requirement.among(entries, revision.keptBy()),
          disciplines(revision.requirementIds(), revision.scope().disciplines()),
          entry,
          awaited && isPast(entry),
          tasks.getOrDefault(revision.id(), List.of()).stream().map(this::review).toList(),
          document.stream()
              .filter(each -> each.inForceHullIds().stream().anyMatch(itsHulls))
              .map(
                  each ->
                      new DocumentLine.InForce(
                          each.id(),
                          each.label(),
                          Status.of(each),
                          numbers(itsHulls.and(each::isInForceFor))))
              .toList(),
          inner ? revision.verdict().orElse(null) : null);
    }

    private DocumentLine draft(Revision draft, boolean first) {
      DocumentPlan.Entry entry = planOf(draft);
      return new DocumentLine(
          draft.number(),
          draft.title(),
          draft,
          Status.DRAFT,
          numbers(hull -> draft.hullIds().isEmpty() || draft.isFor(hull)),
          DocumentLine.Requirement.among(entries, draft.requirementIds()),
          disciplines(draft.requirementIds(), draft.scope().disciplines()),
          entry,
          first && isPast(entry),
          List.of(),
          List.of(),
          null);
    }

    private DocumentLine line(DocumentPlan.Entry entry) {
      return new DocumentLine(
          entry.number(),
          entry.title(),
          null,
          Status.PLANNED,
          numbers(hull -> true),
          DocumentLine.Requirement.among(entries, entry.requirements()),
          disciplines(entry.requirements(), Set.of()),
          entry,
          isPast(entry),
          List.of(),
          List.of(),
          null);
    }

    private DocumentLine.OpenReview review(ReviewTask task) {
      return new DocumentLine.OpenReview(
          task.name(),
          inner ? task.holder().map(Person::name).orElse(null) : null,
          task.dueAt(),
          task.dueAt().isBefore(clock.instant()));
    }

    private DocumentPlan.@Nullable Entry planOf(Revision revision) {
      PlannedDocument found = planned.get(Document.key(revision.number()));
      return found == null ? null : found.entry();
    }

    private boolean isPast(DocumentPlan.@Nullable Entry entry) {
      return entry != null
          && entry.planned() != null
          && entry.planned().isBefore(LocalDate.now(clock));
    }

    private Set<Discipline> disciplines(List<UUID> requirements, Set<Discipline> otherwise) {
      Set<Discipline> subjects = EnumSet.noneOf(Discipline.class);
      entries.stream()
          .filter(entry -> requirements.contains(entry.id()))
          .forEach(entry -> subjects.addAll(entry.disciplines()));
      return subjects.isEmpty() ? otherwise : subjects;
    }

    private List<String> numbers(Predicate<UUID> chosen) {
      return building.stream().filter(hull -> chosen.test(hull.id())).map(Hull::number).toList();
    }
  }
}
