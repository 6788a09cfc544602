package org.keelmark.yard;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Names;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Document;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Plans a yard's drawing list against the register: all of it, or none. It deletes nothing. */
@Service
@Transactional
public class PlanImport {
  /** What becomes of a row. */
  public enum Fate implements Choice {
    ERROR,
    CHANGED,
    NEW,
    UNCHANGED
  }

  /**
   * One drawing of the list, as it would be planned.
   *
   * @param remark what changes or was proposed; for an error, what to mend
   */
  public record Item(
      String place,
      Fate fate,
      String number,
      String title,
      @Nullable LocalDate planned,
      List<DocumentLine.Requirement> requirements,
      String remark) {}

  /**
   * What an import does.
   *
   * @param notes what was left unread, and what was assumed
   * @param unplanned the requirements that would still have no document, sent or planned
   */
  public record Result(
      List<Item> items, List<String> notes, List<DocumentLine.Requirement> unplanned) {}

  private final ProjectAccess access;
  private final DocumentPlan plan;
  private final Revisions revisions;

  PlanImport(ProjectAccess access, DocumentPlan plan, Revisions revisions) {
    this.access = access;
    this.plan = plan;
    this.revisions = revisions;
  }

  /** What {@link #apply} would do. Nothing changes. */
  @Transactional(readOnly = true)
  public Result preview(Actor actor, UUID projectId, DrawingList list) {
    plan.requireKeeper(actor, projectId);
    if (!list.questions().isEmpty()) {
      throw RefusedException.invalid(String.join("\n", list.questions()));
    }
    List<Coverage> coverage = revisions.coverage(actor, projectId);
    List<RegisterEntry> register = coverage.stream().map(Coverage::entry).toList();
    Map<String, PlannedDocument> planned = plan.byNumber(projectId);
    Map<String, Revision> sent =
        revisions.latest(actor, projectId).stream()
            .collect(toMap(each -> Document.key(each.number()), each -> each, (one, older) -> one));
    Map<String, List<UUID>> covers = new HashMap<>();
    planned.forEach((key, each) -> covers.put(key, each.requirementIds()));
    Map<String, DrawingList.Line> seen = new HashMap<>();
    List<Item> items = new ArrayList<>();
    List<String> notes = new ArrayList<>(list.notes());
    for (DrawingList.Line line : list.lines()) {
      String key = Document.key(line.number());
      DrawingList.Line first = seen.putIfAbsent(key, line);
      if (!line.fault().isEmpty()) {
        items.add(error(line, line.fault()));
      } else if (first == null) {
        Item item = judge(line, planned.get(key), sent.get(key), register);
        items.add(item);
        covers.put(key, ids(item));
      } else if (Objects.equals(first.planned(), line.planned())
          && !TitleMatch.areUnrelated(first.title(), line.title())) {
        notes.add("%s: not read, as it repeats %s.".formatted(line.place(), line.number()));
      } else {
        items.add(
            error(
                line, "%s has this number, with another title or date.".formatted(first.place())));
      }
    }
    covers.keySet().removeAll(sent.keySet());
    return new Result(
        items,
        notes,
        DocumentList.unplanned(coverage, covers.values().stream().flatMap(List::stream).toList()));
  }

  /** Plans what is new or changed, unless any row has an error. */
  public Result apply(Actor actor, UUID projectId, DrawingList list) {
    access.lock(actor, projectId);
    Result result = preview(actor, projectId, list);
    String errors =
        result.items().stream()
            .filter(item -> item.fate() == Fate.ERROR)
            .limit(20)
            .map(item -> item.place() + ": " + item.remark())
            .collect(joining("\n"));
    if (!errors.isEmpty()) {
      throw RefusedException.invalid("Nothing was planned.\n" + errors);
    }
    plan.setAll(
        actor,
        projectId,
        result.items().stream()
            .filter(item -> item.fate() != Fate.UNCHANGED)
            .map(
                item ->
                    new DocumentPlan.Entry(item.number(), item.title(), ids(item), item.planned()))
            .toList());
    return result;
  }

  /** An empty cell leaves what is planned as it is. */
  private static Item judge(
      DrawingList.Line line,
      @Nullable PlannedDocument planned,
      @Nullable Revision sent,
      List<RegisterEntry> register) {
    try {
      DocumentPlan.Entry before =
          planned == null
              ? new DocumentPlan.Entry(line.number(), "", List.of(), null)
              : planned.entry();
      List<UUID> covers = named(line.requirements(), register);
      boolean proposed = covers.isEmpty() && planned == null && sent == null;
      if (proposed) {
        covers = TitleMatch.best(line.title(), register).map(RegisterEntry::id).stream().toList();
      } else if (covers.isEmpty()) {
        covers = planned == null && sent != null ? sent.keptBy() : before.requirements();
      }
      DocumentPlan.Entry after =
          new DocumentPlan.Entry(
              before.number(),
              line.title().isEmpty() ? before.title() : line.title(),
              covers,
              line.planned() == null ? before.planned() : line.planned());
      List<String> changes = planned == null ? List.of() : changes(before, after);
      return new Item(
          line.place(),
          planned == null ? Fate.NEW : changes.isEmpty() ? Fate.UNCHANGED : Fate.CHANGED,
          after.number(),
          after.title(),
          after.planned(),
          DocumentLine.Requirement.among(register, covers),
          proposed && !covers.isEmpty()
              ? "The requirement is proposed from the title."
              : String.join(" ", changes));
    } catch (RefusedException refusal) {
      return error(line, String.valueOf(refusal.getMessage()));
    }
  }

  private static List<String> changes(DocumentPlan.Entry before, DocumentPlan.Entry after) {
    List<String> changes = new ArrayList<>();
    if (!Objects.equals(before.planned(), after.planned())) {
      changes.add(
          before.planned() == null
              ? "It had no date."
              : "It was planned for " + Texts.day(before.planned()) + ".");
    }
    if (!before.title().equals(after.title())) {
      changes.add("The title was " + Names.quote(before.title()) + ".");
    }
    if (!Set.copyOf(before.requirements()).equals(Set.copyOf(after.requirements()))) {
      changes.add("The requirements change.");
    }
    return changes;
  }

  /** By title or id; several on lines of their own or between semicolons. */
  private static List<UUID> named(String cell, List<RegisterEntry> register) {
    return cell.lines()
        .flatMap(
            text ->
                find(text, register).isEmpty() ? Stream.of(text.split(";", -1)) : Stream.of(text))
        .filter(text -> !ListColumn.fold(text).isEmpty())
        .flatMap(
            text -> {
              List<UUID> found = find(text, register);
              if (found.isEmpty()) {
                throw RefusedException.invalid(
                    "The register has no requirement %s.%s"
                        .formatted(
                            Names.quote(text.strip()),
                            Names.suggestion(
                                text, register.stream().map(RegisterEntry::title).toList())));
              }
              return found.stream();
            })
        .toList();
  }

  private static List<UUID> find(String text, List<RegisterEntry> register) {
    String wanted = ListColumn.fold(text);
    return register.stream()
        .filter(
            entry ->
                Stream.of(
                        entry.title(), entry.id().toString(), entry.ruleId().orElse(entry.title()))
                    .anyMatch(name -> ListColumn.fold(name).equals(wanted)))
        .map(RegisterEntry::id)
        .toList();
  }

  private static List<UUID> ids(Item item) {
    return item.requirements().stream().map(DocumentLine.Requirement::id).toList();
  }

  private static Item error(DrawingList.Line line, String message) {
    return new Item(
        line.place(), Fate.ERROR, line.number(), line.title(), line.planned(), List.of(), message);
  }
}
