package org.keelmark.submission.ui;

import static java.util.stream.Collectors.toSet;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.keelmark.core.RefusedException;
import org.keelmark.project.Hull;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Scope;
import org.keelmark.ui.Ui;

/**
 * Which hulls a draft is for and, if it covers no requirement, who reviews it. Saved tick by tick.
 */
final class ScopeFields extends Div {
  private final CheckboxGroup<Hull> hulls = new CheckboxGroup<>("For hulls");
  private final CheckboxGroup<Discipline> disciplines =
      new CheckboxGroup<>(
          "Or send it outside the register, to be reviewed by", Discipline.values());
  private final UUID draftId;
  private final transient List<Hull> building;
  private final transient Drafts drafts;

  ScopeFields(Revision draft, List<Hull> building, Drafts drafts) {
    this.draftId = draft.id();
    this.building = building;
    this.drafts = drafts;
    addClassName("km-form");
    hulls.setItems(building);
    hulls.setItemLabelGenerator(Hull::label);
    hulls.setVisible(building.size() > 1 || !draft.hullIds().isEmpty());
    disciplines.setItemLabelGenerator(Discipline::label);
    show(draft);
    hulls.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            tickHulls(change.getOldValue(), change.getValue());
          }
        });
    disciplines.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            tickDisciplines(change.getOldValue(), change.getValue());
          }
        });
    add(disciplines, hulls);
  }

  /** Shows the draft as it is stored, and says whether that is news. */
  boolean show(Revision draft) {
    Set<Hull> chosen =
        building.stream()
            .filter(hull -> draft.hullIds().isEmpty() || draft.isFor(hull.id()))
            .collect(toSet());
    boolean news =
        !chosen.equals(hulls.getValue())
            || !draft.scope().disciplines().equals(disciplines.getValue());
    hulls.setValue(chosen);
    disciplines.setValue(draft.scope().disciplines());
    disciplines.setVisible(draft.requirementIds().isEmpty());
    return news;
  }

  /** The register says who reviews a draft that covers one of its requirements. */
  void follow(Revision draft) {
    show(draft);
    if (!draft.requirementIds().isEmpty() && !disciplines.isEmpty()) {
      tickDisciplines(disciplines.getValue(), Set.of());
    }
  }

  private void tickHulls(Set<Hull> before, Set<Hull> after) {
    List<UUID> all = ids(building);
    save(
        scope -> {
          List<UUID> chosen =
              Ticks.changed(scope.hulls().isEmpty() ? all : scope.hulls(), ids(before), ids(after))
                  .stream()
                  .filter(all::contains)
                  .toList();
          if (chosen.isEmpty()) {
            hulls.setValue(before);
            throw RefusedException.invalid("A revision is for at least one hull.");
          }
          return new Scope(
              chosen.containsAll(all) ? List.of() : chosen, scope.disciplines(), false);
        });
  }

  private void tickDisciplines(Set<Discipline> before, Set<Discipline> after) {
    save(
        scope ->
            new Scope(
                scope.hulls(),
                Set.copyOf(Ticks.changed(scope.disciplines(), before, after)),
                false));
  }

  private void save(UnaryOperator<Scope> change) {
    show(drafts.amendScope(Ui.actor(), draftId, change));
  }

  private static List<UUID> ids(Collection<Hull> some) {
    return some.stream().map(Hull::id).toList();
  }
}
