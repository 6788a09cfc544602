package org.keelmark.review.ui;

import java.util.function.BiPredicate;
import java.util.function.Function;
import org.keelmark.identity.Actor;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Panel;

/** A tab beside the drawing, declared as a bean by the feature that owns its content. */
public record RevisionTab(
    int order,
    String id,
    String title,
    BiPredicate<Actor, Revision> shown,
    Function<Desk, Panel> panel) {
  public RevisionTab(int order, String id, String title, Function<Desk, Panel> panel) {
    this(order, id, title, (actor, revision) -> true, panel);
  }
}
