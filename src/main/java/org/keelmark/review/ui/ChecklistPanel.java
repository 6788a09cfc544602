package org.keelmark.review.ui;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.review.Checklists;
import org.keelmark.review.Reviews;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** The points that the reviewer has to judge, with who ticked each. */
final class ChecklistPanel extends Panel {
  private record Line(Checkbox box, Span by) {}

  private final UUID revisionId;
  private final transient Checklists checklists;
  private final transient Reviews reviews;
  private final Span count = Ui.muted("");

  /** Lines are kept across redraws, so that the keyboard's focus stays where it is. */
  private final transient Map<String, Line> lines = new HashMap<>();

  ChecklistPanel(UUID revisionId, Checklists checklists, Reviews reviews) {
    this.revisionId = revisionId;
    this.checklists = checklists;
    this.reviews = reviews;
    add(count);
  }

  static String progress(List<Checklists.Point> points) {
    return points.stream().filter(Checklists.Point::ticked).count()
        + " of "
        + points.size()
        + " ticked";
  }

  @Override
  public void refresh() {
    Actor actor = Ui.actor();
    List<Checklists.Point> points = checklists.of(actor, revisionId);
    boolean reviewing = !reviews.round(actor, revisionId).reviewsFor(actor).isEmpty();
    count.setText(
        points.isEmpty()
            ? "The register has no checklist for this document."
            : progress(points)
                + (reviewing ? ". Tick what you have found in order; comment on the rest." : "."));
    for (Checklists.Point point : points) {
      Line line = lines.computeIfAbsent(point.text(), this::line);
      line.box().setValue(point.ticked());
      line.box().setReadOnly(!reviewing);
      Person by = point.tickedBy();
      line.by()
          .setText(
              by == null ? "" : by.name() + " · " + Times.moment(requireNonNull(point.tickedAt())));
    }
  }

  private Line line(String text) {
    Line line = new Line(new Checkbox(text), Ui.muted(""));
    line.box()
        .addValueChangeListener(
            change -> {
              if (change.isFromClient()) {
                try {
                  checklists.set(Ui.actor(), revisionId, text, change.getValue());
                } finally {
                  refresh();
                }
              }
            });
    add(Ui.div("km-lines km-point", line.box(), line.by()));
    return line;
  }
}
