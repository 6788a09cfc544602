package org.keelmark.rules.register;

import java.util.List;
import java.util.Optional;

/**
 * A class notation.
 *
 * @param name as the book writes it, without qualifiers
 * @param group the heading under which it is offered
 */
public record Notation(
    String id,
    String name,
    String description,
    String group,
    String clause,
    List<Qualifier> qualifiers) {

  public Optional<Qualifier> qualifier(String qualifierId) {
    return qualifiers.stream().filter(each -> each.id().equals(qualifierId)).findFirst();
  }
}
