package org.keelmark.review;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.audit.Sealed;
import org.keelmark.audit.Sealer;
import org.keelmark.audit.Subject;
import org.keelmark.core.Database;
import org.springframework.stereotype.Component;

/**
 * Chains what a revision is judged on as each part arrives, and all of it again with the letter.
 */
@Component
class RevisionSealer implements Sealer {
  private final Database db;

  RevisionSealer(Database db) {
    this.db = db;
  }

  @Override
  public List<Sealed.Part> parts(String action, Subject subject) {
    UUID id = subject.revisionId();
    if (id == null) {
      return List.of();
    }
    return switch (action) {
      case "revision.submitted" -> sent(id);
      case "revision.prechecked" -> prechecks(id);
      case "review.decided" -> equivalences(id);
      case "letter.issued" ->
          Stream.of(sent(id), prechecks(id), equivalences(id)).flatMap(List::stream).toList();
      default -> List.of();
    };
  }

  private static List<Sealed.Part> sent(UUID id) {
    return List.of(Sealed.DRAWING.of(id), Sealed.ATTACHMENTS.of(id), Sealed.DATASHEETS.of(id));
  }

  private List<Sealed.Part> prechecks(UUID id) {
    return db
        .list(
            UUID.class,
            "select id from RevisionSheet where revisionId = ?1 and calculatorVersion is not null",
            id)
        .stream()
        .map(Sealed.PRECHECK::of)
        .toList();
  }

  private List<Sealed.Part> equivalences(UUID id) {
    return Round.of(db, id).decided().stream()
        .filter(task -> !task.equivalence().isEmpty())
        .map(task -> Sealed.EQUIVALENCE.of(task.id()))
        .toList();
  }
}
