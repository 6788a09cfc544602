package org.keelmark.review;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.datasheet.FindingChanges;
import org.keelmark.datasheet.InputChanges;
import org.keelmark.identity.Actor;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What changed in the figures between two revisions of a document. */
@Service
@Transactional(readOnly = true)
public class Comparisons {
  /**
   * The changes for one calculator. If only one revision has its datasheet, none are listed.
   *
   * @param before the verdict of the earlier pre-check; null if there was none
   * @param after the verdict of the later pre-check; null if there is none
   * @param recalculated whether the calculator's version differs, which can move findings too
   */
  public record SheetChanges(
      String calculator,
      String title,
      @Nullable Verdict before,
      @Nullable Verdict after,
      boolean recalculated,
      List<InputChanges.Change> values,
      List<FindingChanges.Change> findings) {}

  private final Revisions revisions;

  Comparisons(Revisions revisions) {
    this.revisions = revisions;
  }

  /** The document's earlier revisions that the actor may open, the newest first. */
  public List<Revision> earlier(Actor actor, UUID revisionId) {
    Revision later = revisions.submitted(actor, revisionId);
    return revisions.ofDocument(actor, later.documentId()).stream()
        .filter(each -> each.position() < later.position() && Revisions.mayOpen(actor, each))
        .toList();
  }

  public List<SheetChanges> between(Actor actor, UUID earlierId, UUID laterId) {
    if (earlier(actor, laterId).stream().noneMatch(each -> each.id().equals(earlierId))) {
      throw RefusedException.notFound();
    }
    Map<String, RevisionSheet> before = sheets(actor, earlierId);
    Map<String, RevisionSheet> after = sheets(actor, laterId);
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .sorted()
        .map(id -> changes(before.get(id), after.get(id)))
        .toList();
  }

  private Map<String, RevisionSheet> sheets(Actor actor, UUID revisionId) {
    return revisions.sheets(actor, revisionId).stream()
        .collect(toMap(RevisionSheet::calculator, sheet -> sheet));
  }

  private static SheetChanges changes(
      @Nullable RevisionSheet before, @Nullable RevisionSheet after) {
    if (before == null || after == null) {
      Report only = requireNonNull(before == null ? after : before).report().orElseThrow();
      return new SheetChanges(
          only.calculator(),
          only.title(),
          before == null ? null : only.verdict(),
          after == null ? null : only.verdict(),
          false,
          List.of(),
          List.of());
    }
    Report old = before.report().orElseThrow();
    Report now = after.report().orElseThrow();
    return new SheetChanges(
        now.calculator(),
        now.title(),
        old.verdict(),
        now.verdict(),
        old.version() != now.version(),
        InputChanges.between(
            Calculators.get(now.calculator()).declaration(), before.input(), after.input()),
        FindingChanges.between(old, now));
  }
}
