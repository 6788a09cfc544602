package org.keelmark.account.ui;

import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.keelmark.account.Administration;
import org.keelmark.identity.Organisation;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Ui;

/** The society, the yards and designers, and the owners. */
final class OrganisationsPanel extends Panel {
  private final transient Administration admin;
  private final DataTable<Organisation> table = new DataTable<>("Add a yard and an owner.");

  OrganisationsPanel(Administration admin) {
    this.admin = admin;
    table
        .text("Name", Organisation::name)
        .text("Kind", organisation -> organisation.kind().label())
        .column("Actions", organisation -> Ui.quiet("Rename", () -> rename(organisation)));
    add(
        Ui.div(
            "km-heading",
            Ui.muted(
                "A project needs a yard and an owner. A designer or maker is added as a yard."),
            Ui.primary("Add an organisation", this::create)),
        table);
  }

  @Override
  public void refresh() {
    table.show(admin.organisations(Ui.actor()));
  }

  private void create() {
    TextField name = new TextField("Name");
    RadioButtonGroup<Organisation.Kind> kind =
        Ui.radios("Kind", List.of(Organisation.Kind.YARD, Organisation.Kind.OWNER));
    new FormDialog("Add an organisation", name, kind)
        .open("Add", () -> admin.addOrganisation(Ui.actor(), name.getValue(), kind.getValue()));
  }

  private void rename(Organisation organisation) {
    TextField name = new TextField("Name");
    name.setValue(organisation.name());
    name.setHelperText(
        "Issued letters keep the old name. If Keycloak is in use, change the name there too.");
    new FormDialog("Rename the organisation", name)
        .open("Rename", () -> admin.rename(Ui.actor(), organisation.id(), name.getValue()));
  }
}
