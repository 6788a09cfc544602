package org.keelmark.review.ui;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.review.Checklists;
import org.keelmark.review.Reviews;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** The points that the reviewer has to judge, with who ticked each, by requirement. */
final class ChecklistPanel extends Panel {
  private record Line(Div row, Checkbox box, Span by) {}

  /** So many points fit on a screen. */
  private static final int FEW = 10;

  private final UUID revisionId;
  private final transient Checklists checklists;
  private final transient Reviews reviews;
  private final Span count = Ui.muted("");
  private final Checkbox onlyOpen = new Checkbox("Hide what is ticked");
  private final transient Map<String, String> subjects;
  private final Map<String, Div> groups = new HashMap<>();

  /** Lines are kept across redraws, so that the keyboard's focus stays where it is. */
  private final transient Map<String, Line> lines = new HashMap<>();

  ChecklistPanel(UUID revisionId, Checklists checklists, Reviews reviews) {
    this.revisionId = revisionId;
    this.checklists = checklists;
    this.reviews = reviews;
    subjects = checklists.subjects(Ui.actor(), revisionId);
    onlyOpen.addValueChangeListener(change -> refresh());
    add(Ui.div("km-heading km-checklist-head", count, onlyOpen));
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
    onlyOpen.setVisible(points.size() > FEW);
    for (Checklists.Point point : points) {
      Line line = lines.computeIfAbsent(point.text(), this::line);
      line.box().setValue(point.ticked());
      line.row().setVisible(!(point.ticked() && onlyOpen.getValue()));
      line.box().setReadOnly(!reviewing);
      Person by = point.tickedBy();
      line.by()
          .setText(
              by == null ? "" : by.name() + " · " + Times.moment(requireNonNull(point.tickedAt())));
    }
    groups.values().forEach(group -> group.setVisible(hasPointInView(group)));
  }

  private static boolean hasPointInView(Div group) {
    return group
        .getChildren()
        .anyMatch(child -> child.hasClassName("km-point") && child.isVisible());
  }

  private Div group(String subject) {
    Div group = Ui.div("km-points");
    if (Set.copyOf(subjects.values()).size() > 1) {
      group.add(new H3(subject));
    }
    add(group);
    return group;
  }

  private Line line(String text) {
    Line line = new Line(Ui.div("km-lines km-point"), new Checkbox(text), Ui.muted(""));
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
    line.row().add(line.box(), line.by());
    groups
        .computeIfAbsent(subjects.getOrDefault(text, "No longer asked"), this::group)
        .add(line.row());
    return line;
  }
}
