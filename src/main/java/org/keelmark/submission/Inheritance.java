package org.keelmark.submission;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.rules.Finding;
import org.keelmark.storage.StoredFile;

/**
 * What a document's earlier revisions leave standing against a later one.
 *
 * @param earlier the newest first
 * @param sheets those of the revision and of all the earlier ones
 */
record Inheritance(
    Revision revision, List<UUID> hullIds, List<Revision> earlier, List<CheckedSheet> sheets) {
  /** Of one finding only the latest failure is told, and none if the revision fails it too. */
  List<Objection> objections() {
    Set<String> told = new HashSet<>();
    sheetsOf(revision).forEach(own -> allFailures(own).map(own::key).forEach(told::add));
    List<Objection> objections = new ArrayList<>();
    for (Revision before : earlier) {
      List<CheckedSheet> answers = answersTo(before);
      String origin = "Rev. " + before.label() + ": ";
      for (CheckedSheet sheet : sheetsOf(before)) {
        allFailures(sheet)
            .filter(failure -> answers.stream().noneMatch(answer -> answer.clears(sheet, failure)))
            .filter(failure -> told.add(sheet.key(failure)))
            .forEach(
                failure ->
                    objections.add(
                        new Objection(
                            Objection.Kind.EARLIER_FAILURE, origin + failure.statement())));
      }
      before
          .reappraisal()
          .filter(flag -> leavesFlag(before, answers))
          .ifPresent(flag -> objections.add(new Objection(Objection.Kind.FLAG, origin + flag)));
    }
    return objections;
  }

  /** A revision that failed on this very PDF, where now only the figures are different. */
  Optional<Revision> failedOnSameDrawing() {
    List<CheckedSheet> own = sheetsOf(revision);
    return earlier.stream()
        .filter(before -> !own.isEmpty() && isSameDrawing(revision, before))
        .filter(
            before ->
                sheetsOf(before).stream()
                    .anyMatch(
                        sheet ->
                            sheet
                                .failures()
                                .anyMatch(
                                    failure ->
                                        own.stream()
                                            .anyMatch(answer -> answer.clears(sheet, failure)))))
        .findFirst();
  }

  /**
   * The datasheets that can speak to an earlier revision: this one's own, and those that were
   * accepted for its hulls in between, unless it brings the earlier drawing back.
   */
  private List<CheckedSheet> answersTo(Revision before) {
    return Stream.concat(
            Stream.of(revision),
            acceptedSince(before)
                .filter(later -> later.hulls().asked().containsAll(hullIds))
                .filter(later -> !isSameDrawing(revision, before) || isSameDrawing(later, before)))
        .flatMap(each -> sheetsOf(each).stream())
        .toList();
  }

  /**
   * A flag is answered by the same datasheets anew, but never by sending just the same again. It
   * ends once a later revision has come through the gate in its place.
   */
  private boolean leavesFlag(Revision before, List<CheckedSheet> answers) {
    boolean concerned =
        hullIds.stream()
            .filter(before.hulls().asked()::contains)
            .anyMatch(
                hull ->
                    before.isInForceFor(hull)
                        || acceptedSince(before).noneMatch(later -> later.isFor(hull)));
    List<CheckedSheet> flagged = sheetsOf(before);
    boolean nothingNew =
        isSameDrawing(revision, before)
            && answers.stream()
                .allMatch(
                    answer ->
                        flagged.stream().anyMatch(sheet -> sheet.input().equals(answer.input())));
    Set<String> answered = answers.stream().map(each -> each.own().calculator()).collect(toSet());
    return concerned
        && (nothingNew
            || !flagged.stream().allMatch(sheet -> answered.contains(sheet.own().calculator())));
  }

  private Stream<Revision> acceptedSince(Revision before) {
    return earlier.stream()
        .filter(later -> later.position() > before.position() && later.wasAccepted());
  }

  private List<CheckedSheet> sheetsOf(Revision wanted) {
    return sheets.stream().filter(sheet -> sheet.revision().equals(wanted)).toList();
  }

  private static Stream<Finding> allFailures(CheckedSheet sheet) {
    return Stream.concat(sheet.furtherFailures(), sheet.failures());
  }

  private static boolean isSameDrawing(Revision one, Revision other) {
    return one.drawing().map(StoredFile::sha256).equals(other.drawing().map(StoredFile::sha256));
  }
}
