package org.keelmark.notation;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.keelmark.core.Texts;
import org.keelmark.review.Condition;

/**
 * Where one notation stands on one hull.
 *
 * @param id the rule book's id of the notation
 * @param designation the name with its qualifiers
 * @param plans what the plans alone amount to on this hull
 * @param requirements the entries that count for it, with those of the notations that it rests on
 * @param outstanding all that blocks assignment
 * @param conditions the uncleared conditions on its documents, by due date
 */
public record Standing(
    String id,
    String name,
    String designation,
    NotationStatus status,
    NotationStatus plans,
    int met,
    Set<UUID> requirements,
    List<Outstanding> outstanding,
    List<Condition> conditions) {
  /** What calls for attention: any setback, and anything at all on a notation that is in force. */
  public List<Outstanding.Kind> flags() {
    return outstanding.stream()
        .map(Outstanding::kind)
        .filter(kind -> kind.isSetback() || status == NotationStatus.ASSIGNED)
        .distinct()
        .toList();
  }

  /** As "12 of 30 requirements met". */
  public String progress() {
    return met + " of " + Texts.count(requirements.size(), "requirement") + " met";
  }

  /** As "3 with the yard, 1 with the society". */
  public String waiting() {
    return outstanding.stream()
        .collect(groupingBy(Outstanding::with, TreeMap::new, counting()))
        .entrySet()
        .stream()
        .map(
            each -> each.getValue() + " with the " + each.getKey().label().toLowerCase(Locale.ROOT))
        .collect(joining(", "));
  }
}
