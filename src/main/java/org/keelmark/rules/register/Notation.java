package org.keelmark.rules.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.keelmark.rules.Names;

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

  /** What is wrong with the qualifiers that a selection gives this notation, as sentences. */
  List<String> faults(Selection selection) {
    List<String> faults = new ArrayList<>();
    for (String given : new TreeSet<>(selection.notations().getOrDefault(id, Map.of()).keySet())) {
      if (qualifier(given).isEmpty()) {
        faults.add("there is no qualifier " + Names.quote(given));
      }
    }
    for (Qualifier qualifier : qualifiers) {
      Optional<String> value = selection.value(id, qualifier.id());
      Optional<String> fault =
          value.isEmpty() && qualifier.required()
              ? Optional.of("must be given")
              : value.flatMap(qualifier::fault);
      fault.ifPresent(text -> faults.add("\"" + qualifier.label() + "\" " + text));
    }
    return faults.stream().map(fault -> RuleReader.cite(name + ": " + fault, clause)).toList();
  }
}
