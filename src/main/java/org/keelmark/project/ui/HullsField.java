package org.keelmark.project.ui;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.keelmark.core.RefusedException;
import org.keelmark.project.Hull;

/** Which hulls something is for: all at first. It is not shown where there is no choice. */
public final class HullsField extends Div {
  private final CheckboxGroup<Hull> chosen = new CheckboxGroup<>("For hulls");
  private final int offered;

  public HullsField(List<Hull> hulls) {
    this(hulls, hulls);
  }

  /** With only these ticked at first. */
  public HullsField(List<Hull> hulls, List<Hull> ticked) {
    offered = hulls.size();
    chosen.setItems(hulls);
    chosen.setItemLabelGenerator(hull -> "Hull " + hull.label());
    chosen.setValue(Set.copyOf(ticked));
    add(chosen);
    setVisible(offered > 1);
  }

  /** The ids of those ticked; empty if that is all of them, and refused if it is none. */
  public List<UUID> ids() {
    if (chosen.isEmpty()) {
      throw RefusedException.invalid("Choose at least one hull.");
    }
    return chosen.getValue().size() == offered
        ? List.of()
        : chosen.getValue().stream().map(Hull::id).toList();
  }
}
