package org.keelmark.project.ui;

import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Hull;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Hulls;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.project.RuleBooks;
import org.keelmark.rules.Particulars;
import org.keelmark.ui.Badge;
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

  private final transient RuleBooks books;

  ShipPanel(UUID projectId, Projects projects, Hulls hulls, RuleBooks books) {
    this.books = books;
    this.projectId = projectId;
    this.projects = projects;
    this.hulls = hulls;
  }

  @Override
  public void refresh() {
    Actor actor = Ui.actor();
    Project project = projects.get(actor, projectId);
    List<Hull> all = hulls.all(actor, projectId);
    DataTable<Hull> table =
        new DataTable<Hull>("The project has no hull.")
            .column("Hull", ShipPanel::name)
            .text("IMO number", hull -> requireNonNullElse(hull.details().imoNumber(), ""))
            .text("Contract", hull -> Times.day(hull.contractDate(project)))
            .text(
                "Keel laid",
                hull ->
                    Optional.ofNullable(hull.details().keelLaid())
                        .map(Times::day)
                        .orElse("Not stated"))
            .text(
                "Sea trials",
                hull ->
                    hull.dateOf(Milestone.BEFORE_SEA_TRIALS).map(Times::day).orElse("Not planned"))
            .text(
                "Delivery",
                hull ->
                    hull.dateOf(Milestone.BEFORE_DELIVERY).map(Times::day).orElse("Not planned"));
    Div heading = Ui.div("km-heading", new H2("Hulls"));
    if (actor.is(Role.LEAD) && !project.isArchived()) {
      table.column(
          "Actions",
          hull ->
              hull.isCancelled()
                  ? Ui.row()
                  : Ui.row(
                      Ui.quiet("Change", () -> change(hull)),
                      Ui.quiet("Cancel the hull", () -> cancel(hull))));
      heading.add(Ui.button("Add a sister hull", this::addSister));
    }
    Div facts = Ui.div("km-facts km-particulars");
    project
        .particulars()
        .forEach(
            (id, value) ->
                Particulars.find(id)
                    .ifPresent(field -> facts.add(Ui.fact(field.label(), field.display(value)))));
    removeAll();
    add(heading, table.show(all));
    for (Hull hull : all) {
      Optional.ofNullable(hull.details().contractDate())
          .flatMap(day -> books.editionWarning(books.of(project), day))
          .ifPresent(warning -> add(Ui.warning("Hull " + hull.number() + ": " + warning)));
    }
    add(new H2("Particulars"));
    add(facts.getComponentCount() == 0 ? Ui.empty("No particulars are stated.") : facts);
  }

  private static Component name(Hull hull) {
    Component link = Ui.link("hulls/" + hull.id(), hull.label());
    return hull.cancellation()
        .<Component>map(reason -> Ui.lines(Ui.row(link, Badge.IDLE.of("Cancelled")), reason))
        .orElse(link);
  }

  private void change(Hull hull) {
    HullForm form = new HullForm(hull.details());
    form.dialog("Change the hull")
        .open("Save", () -> hulls.change(Ui.actor(), hull.id(), form.details()));
  }

  private void addSister() {
    HullForm form = new HullForm(HullDetails.numbered(""));
    Checkbox extend =
        new Checkbox("Issue an extension letter for the approvals that her sisters share", true);
    extend.setHelperText(
        "Without one, no approval covers her. You can issue it later from her page.");
    form.dialog("Add a sister hull", extend)
        .open(
            "Save",
            () -> {
              if (extend.getValue()) {
                hulls.add(Ui.actor(), projectId, form.details());
              } else {
                hulls.addUncovered(Ui.actor(), projectId, form.details());
              }
            });
  }

  private void cancel(Hull hull) {
    TextArea reason = Ui.textArea("Reason");
    new FormDialog(
            "Cancel hull " + hull.label(),
            Ui.warning(
                "Her open conditions end, and no letter holds for her any more. She stays on record, and cannot be brought back."),
            reason)
        .open("Cancel her", () -> hulls.cancel(Ui.actor(), hull.id(), reason.getValue()));
  }
}
