package org.keelmark.notation.ui;

import com.vaadin.flow.component.html.H2;
import java.util.List;
import java.util.UUID;
import org.keelmark.identity.Role;
import org.keelmark.notation.HullStanding;
import org.keelmark.notation.Standing;
import org.keelmark.notation.Standings;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Ui;

/** Each of a project's notations, with a line for each hull. */
final class NotationsPanel extends Panel {
  private final UUID projectId;
  private final transient Standings standings;
  private final transient NotationParts parts;

  NotationsPanel(UUID projectId, Standings standings, NotationParts parts) {
    this.projectId = projectId;
    this.standings = standings;
    this.parts = parts;
  }

  @Override
  public void refresh() {
    List<HullStanding> sisters = standings.ofProject(Ui.actor(), projectId);
    removeAll();
    for (Standing notation : sisters.get(0).notations()) {
      String id = notation.id();
      add(
          Ui.div(
              "km-card km-notation km-sisters",
              new H2(notation.designation()),
              new DataTable<HullStanding>("The project has no hull.")
                  .column(
                      "Hull",
                      each ->
                          Ui.link(NotationParts.path(each.hull()), "Hull " + each.hull().label()))
                  .column(
                      "Status",
                      each ->
                          Ui.row(
                              NotationParts.status(each.notation(id)),
                              NotationParts.progress(each.notation(id))))
                  .text("Outstanding", each -> NotationParts.waiting(each.notation(id)))
                  .column("Actions", each -> parts.actions(each.hull(), each.notation(id)))
                  .show(sisters)));
    }
    if (Ui.actor().is(Role.LEAD)) {
      add(Ui.row(Ui.button("Change the notations", () -> Ui.go("change-notations/" + projectId))));
    }
  }
}
