package org.keelmark.operations;

import static java.util.stream.Collectors.toSet;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.core.Tags;
import org.keelmark.pdf.LetterContent;

/**
 * Holds what makes a requirement read as met to the record and the letters: the order and status of
 * revisions, the hulls and requirements that each counts for, and the waivers.
 */
final class RegisterFaults {
  /** The status in which each act leaves a revision. */
  private static final Map<String, String> STATUSES =
      Map.of(
          "revision.submitted", "IN_REVIEW",
          "revision.reopened", "IN_REVIEW",
          "revision.superseded", "SUPERSEDED",
          "revision.withdrawn", "WITHDRAWN",
          "decision.issued", "DECIDED");

  private record Place(String documentId, int position) {}

  private record Release(String documentId, String text) {}

  private final Map<UUID, String> statuses = new HashMap<>();
  private final Map<UUID, Place> places = new HashMap<>();
  private final Map<String, Integer> submitted = new HashMap<>();
  private final List<Release> releases = new ArrayList<>();
  private final List<String> waivers = new ArrayList<>();
  private final Map<String, String> titles = new HashMap<>();
  private final List<String> waived = new ArrayList<>();

  RegisterFaults(Snapshot snapshot, UUID projectId) {
    snapshot.each(
        "select action, document_id, revision_id, text from audit_entry where project_id = ?"
            + " and (action like 'revision.%' or action like 'requirement.%' or action = 'decision.issued') order by position",
        this::note, projectId);
    snapshot.each(
        "select id, title, waiver from register_entry where project_id = ? order by position",
        row -> {
          titles.put(row.getString("id"), row.getString("title"));
          if (row.getString("waiver") != null) {
            waived.add(row.getString("title"));
          }
        },
        projectId);
  }

  /** The titles of the requirements that read as waived, and that the record does not waive. */
  List<String> unrecordedWaivers() {
    return waived.stream()
        .filter(title -> count("Waived " + title + ": ") <= count("Required again: " + title + "."))
        .toList();
  }

  /** Of a revision's row, with the letter that stands on it, if any. */
  Optional<String> fault(UUID id, ResultSet row, Optional<LetterContent> letter)
      throws SQLException {
    if (!statuses.getOrDefault(id, "DRAFT").equals(row.getString("status"))) {
      return Optional.of("has another status than the record gives it");
    }
    Place place = places.get(id);
    if (place == null) {
      return Optional.empty();
    }
    if (!place.equals(new Place(row.getString("document_id"), row.getInt("position")))) {
      return Optional.of("has another place among the revisions than it was submitted in");
    }
    // A letter of release 0.1.0 names neither the ids of its hulls nor its requirements.
    LetterContent.Examined examined = letter.map(LetterContent::examined).orElse(null);
    if (examined == null) {
      return Optional.empty();
    }
    List<String> named = letter.orElseThrow().hullIds().stream().map(UUID::toString).toList();
    if (!ids(row, "hulls_own").containsAll(named) || !ids(row, "hulls_asked").containsAll(named)) {
      return Optional.of("is no longer for a hull that its letter names");
    }
    return requirementsFault(row, place, examined);
  }

  private Optional<String> requirementsFault(
      ResultSet row, Place place, LetterContent.Examined examined) throws SQLException {
    List<String> ended =
        Stream.of(ids(row, "struck"), ids(row, "released")).flatMap(List::stream).toList();
    Set<String> kept =
        ids(row, "requirements").stream()
            .filter(entry -> !ended.contains(entry))
            .map(entry -> titles.getOrDefault(entry, entry))
            .collect(toSet());
    Set<String> named =
        examined.requirements().stream()
            .filter(item -> !item.label().equals("Not covered"))
            .map(LetterContent.Item::text)
            .collect(toSet());
    if (!named.containsAll(kept)) {
      return Optional.of("counts for a requirement that its letter does not give it");
    }
    // A lead's withdrawal releases without an entry of its own.
    boolean withdrawn = row.getString("status").equals("WITHDRAWN");
    return named.stream()
        .filter(title -> !withdrawn && !kept.contains(title) && !isReleased(place, title))
        .findFirst()
        .map(title -> "has left the requirement \"" + title + "\", and nobody released it");
  }

  private boolean isReleased(Place place, String title) {
    return releases.stream()
        .anyMatch(
            each ->
                each.documentId().equals(place.documentId())
                    && each.text().contains(" from the requirement \"" + title + "\": "));
  }

  private long count(String beginning) {
    return waivers.stream().filter(text -> text.startsWith(beginning)).count();
  }

  private void note(ResultSet entry) throws SQLException {
    String action = entry.getString("action");
    String documentId = entry.getString("document_id");
    UUID revisionId = entry.getObject("revision_id", UUID.class);
    String status = STATUSES.get(action);
    if (status != null) {
      statuses.put(revisionId, status);
    }
    switch (action) {
      case "revision.submitted" ->
          places.put(
              revisionId, new Place(documentId, submitted.merge(documentId, 1, Integer::sum)));
      case "requirement.released" ->
          releases.add(new Release(String.valueOf(documentId), entry.getString("text")));
      case "requirement.waived", "requirement.reinstated" -> waivers.add(entry.getString("text"));
      default -> {}
    }
  }

  private static List<String> ids(ResultSet row, String column) throws SQLException {
    return Tags.split(row.getString(column));
  }
}
