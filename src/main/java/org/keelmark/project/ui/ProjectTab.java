package org.keelmark.project.ui;

import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.rules.Choice;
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
    Function<Project, Panel> panel,
    Group group) {

  /** What someone comes to a project to do. */
  public enum Group implements Choice {
    /** To see what is due, and to send it. */
    DRAWINGS,
    /** To read and answer what the society has said. */
    DECISIONS,
    /** To see what stands between the ships and their class. */
    NOTATIONS,
    /** To state the design, and to try changes of it. */
    DESIGN,
    /** To see who takes part, and what they did. */
    RECORD
  }

  public ProjectTab(
      int order,
      String id,
      String title,
      BiPredicate<Actor, Project> shown,
      Function<Project, Panel> panel) {
    this(order, id, title, shown, panel, Group.DRAWINGS);
  }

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

  /** The same tab in another group than the drawings'. */
  public ProjectTab in(Group other) {
    return new ProjectTab(order, id, title, shown, panel, other);
  }
}
