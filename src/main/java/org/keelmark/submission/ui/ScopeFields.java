package org.keelmark.submission.ui;

import static java.util.stream.Collectors.toSet;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Set;
import org.keelmark.core.RefusedException;
import org.keelmark.project.Hull;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Scope;
import org.keelmark.ui.Ui;

/**
 * Which hulls a draft is for and, if it covers no requirement, who reviews it. Saved as it changes.
 */
final class ScopeFields extends Div {
  private final CheckboxGroup<Hull> hulls = new CheckboxGroup<>("For hulls");
  private final CheckboxGroup<Discipline> disciplines =
      new CheckboxGroup<>(
          "Or send it outside the register, to be reviewed by", Discipline.values());

  ScopeFields(Revision draft, List<Hull> building, Drafts drafts) {
    addClassName("km-form");
    hulls.setItems(building);
    hulls.setItemLabelGenerator(Hull::label);
    hulls.setValue(
        building.stream()
            .filter(hull -> draft.hullIds().isEmpty() || draft.isFor(hull.id()))
            .collect(toSet()));
    hulls.setVisible(building.size() > 1 || !draft.hullIds().isEmpty());
    disciplines.setItemLabelGenerator(Discipline::label);
    disciplines.setValue(draft.scope().disciplines());
    Runnable save =
        () ->
            drafts.scope(
                Ui.actor(),
                draft.id(),
                new Scope(
                    hulls.getValue().size() == building.size()
                        ? List.of()
                        : hulls.getValue().stream().map(Hull::id).toList(),
                    disciplines.getValue(),
                    false));
    hulls.addValueChangeListener(
        change -> {
          if (hulls.isEmpty()) {
            hulls.setValue(change.getOldValue());
            throw RefusedException.invalid("A revision is for at least one hull.");
          }
          save.run();
        });
    disciplines.addValueChangeListener(change -> save.run());
    add(disciplines, hulls);
  }

  void follow(Set<RegisterEntry> requirements) {
    disciplines.setVisible(requirements.isEmpty());
    if (!requirements.isEmpty()) {
      disciplines.clear();
    }
  }
}
