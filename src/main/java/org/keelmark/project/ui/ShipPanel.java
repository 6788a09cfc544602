package org.keelmark.project.ui;

import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import java.util.UUID;
import java.util.function.Consumer;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Hull;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Hulls;
import org.keelmark.project.Milestone;
import org.keelmark.project.Projects;
import org.keelmark.rules.Particulars;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** The project's hulls and particulars. */
final class ShipPanel extends Panel {
  private final UUID projectId;
  private final transient Projects projects;
  private final transient Hulls hulls;

  ShipPanel(UUID projectId, Projects projects, Hulls hulls) {
    this.projectId = projectId;
    this.projects = projects;
    this.hulls = hulls;
  }

  @Override
  public void refresh() {
    Actor actor = Ui.actor();
    DataTable<Hull> table =
        new DataTable<Hull>("The project has no hull.")
            .text("Hull", Hull::label)
            .text("IMO number", hull -> requireNonNullElse(hull.details().imoNumber(), ""))
            .text(
                "Sea trials",
                hull ->
                    hull.dateOf(Milestone.BEFORE_SEA_TRIALS).map(Times::day).orElse("Not planned"))
            .text(
                "Delivery",
                hull ->
                    hull.dateOf(Milestone.BEFORE_DELIVERY).map(Times::day).orElse("Not planned"));
    Div heading = Ui.div("km-heading", new H2("Hulls"));
    if (actor.is(Role.LEAD)) {
      table.column(
          "Actions",
          hull ->
              Ui.quiet(
                  "Change",
                  () ->
                      edit(
                          "Change the hull",
                          hull.details(),
                          details -> hulls.change(Ui.actor(), hull.id(), details))));
      heading.add(
          Ui.button(
              "Add a sister hull",
              () ->
                  edit(
                      "Add a sister hull",
                      HullDetails.numbered(""),
                      details -> hulls.add(Ui.actor(), projectId, details))));
    }
    Div facts = Ui.div("km-facts km-particulars");
    projects
        .get(actor, projectId)
        .particulars()
        .forEach(
            (id, value) ->
                Particulars.find(id)
                    .ifPresent(field -> facts.add(Ui.fact(field.label(), field.display(value)))));
    removeAll();
    add(heading, table.show(hulls.of(actor, projectId)), new H2("Particulars"));
    add(facts.getComponentCount() == 0 ? Ui.empty("No particulars are stated.") : facts);
  }

  private static void edit(String title, HullDetails before, Consumer<HullDetails> save) {
    TextField number = new TextField("Hull number", before.number(), "");
    TextField name = new TextField("Ship's name", requireNonNullElse(before.name(), ""), "");
    TextField imo = new TextField("IMO number", requireNonNullElse(before.imoNumber(), ""), "");
    DatePicker trials = Ui.datePicker("Sea trials, planned");
    DatePicker delivery = Ui.datePicker("Delivery, planned");
    trials.setValue(before.seaTrials());
    delivery.setValue(before.delivery());
    new FormDialog(title, number, name, imo, Ui.row(trials, delivery))
        .open(
            "Save",
            () ->
                save.accept(
                    new HullDetails(
                        number.getValue(),
                        name.getValue(),
                        imo.getValue(),
                        trials.getValue(),
                        delivery.getValue())));
  }
}
