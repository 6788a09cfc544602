package org.keelmark.project;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.keelmark.rules.Book;

/**
 * A later instrument that has a calculator for one of a project's documents.
 *
 * @param binds which ships it binds, as "ships contracted from 5 July 2021"
 * @param hulls those of the project that it binds
 * @param requirements the entries of the register for which it has a calculator
 */
public record Instrument(
    Book book, Stance stance, String binds, List<Hull> hulls, Set<UUID> requirements) {

  /** Whether pre-checks run it for any hull. */
  public boolean isApplied() {
    return stance.isFollowed() && !hulls.isEmpty();
  }

  /** Whether it binds a hull, and is not checked. */
  public boolean isLeftOut() {
    return !stance.isFollowed() && !hulls.isEmpty();
  }

  /** Whom it binds, and what the project does about it. */
  public String statement() {
    if (hulls.isEmpty()) {
      return "%s binds %s, and so none of these hulls.".formatted(book.label(), binds);
    }
    return "%s governs %s %s (%s). "
            .formatted(
                book.label(),
                hulls.size() == 1 ? "hull" : "hulls",
                hulls.stream().map(Hull::number).collect(joining(", ")),
                binds)
        + switch (stance.kind()) {
          case FOLLOWED -> "Pre-checks run it beside the rule book.";
          case NOT_TAKEN_UP -> "The project has not taken it up, so it is not checked.";
          case SET_ASIDE -> "The lead has set it aside, so it is not checked: " + stance.reason();
        };
  }
}
