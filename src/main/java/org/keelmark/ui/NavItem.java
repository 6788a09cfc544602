package org.keelmark.ui;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.keelmark.identity.Actor;

/**
 * An entry of the main menu, declared as a bean by the feature that owns the page. A user lands on
 * the first entry that is shown to them.
 */
public record NavItem(int order, String label, String path, Predicate<Actor> shownTo) {

  static List<NavItem> shown(List<NavItem> all, Actor actor) {
    return all.stream()
        .filter(item -> item.shownTo().test(actor))
        .sorted(Comparator.comparingInt(NavItem::order))
        .toList();
  }
}
