package org.keelmark.notation;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.keelmark.core.RefusedException;
import org.keelmark.project.Hull;
import org.keelmark.project.Project;
import org.keelmark.review.Condition;

/**
 * A hull with all of its notations.
 *
 * @param conditions all that are uncleared, by due date
 */
public record HullStanding(
    Project project, Hull hull, List<Standing> notations, List<Condition> conditions) {
  public Standing notation(String id) {
    return notations.stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow(RefusedException::notFound);
  }

  /** The notations in force, as they are written; empty if there is none. */
  public String classString() {
    return notations.stream()
        .filter(each -> each.status() == NotationStatus.ASSIGNED)
        .map(Standing::designation)
        .collect(joining(" · "));
  }

  public String requestedString() {
    return notations.stream().map(Standing::designation).collect(joining(" · "));
  }
}
