package org.keelmark.project.ui;

import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.ui.Panel;

/**
 * A tab of the project page, declared as a bean by the feature that owns its content. A user lands
 * on the first tab that is shown to them.
 */
public record ProjectTab(
    int order,
    String id,
    String title,
    BiPredicate<Actor, Project> shown,
    Function<Project, Panel> panel) {
  public ProjectTab(
      int order,
      String id,
      String title,
      Predicate<Actor> shownTo,
      Function<Project, Panel> panel) {
    this(order, id, title, (actor, project) -> shownTo.test(actor), panel);
  }

  public ProjectTab(int order, String id, String title, Function<Project, Panel> panel) {
    this(order, id, title, actor -> true, panel);
  }
}
