package org.keelmark.submission;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.keelmark.rules.Discipline;

/**
 * What the yard says about a revision besides its title block and requirements.
 *
 * @param hulls none for all of the project's
 * @param disciplines who reviews it, if it covers no requirement of the register
 * @param labelConfirmed that the label is meant, although it comes before the one that it replaces
 */
public record Scope(List<UUID> hulls, Set<Discipline> disciplines, boolean labelConfirmed) {
  /** For every hull, and within the register. */
  public static final Scope USUAL = new Scope(List.of(), Set.of(), false);
}
