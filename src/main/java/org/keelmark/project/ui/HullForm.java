package org.keelmark.project.ui;

import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextField;
import org.keelmark.project.HullDetails;
import org.keelmark.ui.DateField;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;

/** The fields of a hull. */
final class HullForm {
  private final TextField number = new TextField("Hull number");
  private final TextField name = new TextField("Ship's name");
  private final TextField imo = new TextField("IMO number");
  private final DateField contract = new DateField("Her own contract date");
  private final DateField keel = new DateField("Keel laid");
  private final DateField trials = new DateField("Sea trials, planned");
  private final DateField delivery = new DateField("Delivery, planned");

  HullForm(HullDetails before) {
    number.setValue(before.number());
    name.setValue(requireNonNullElse(before.name(), ""));
    imo.setValue(requireNonNullElse(before.imoNumber(), ""));
    contract.setValue(before.contractDate());
    contract.setHelperText("Empty if it is the project's");
    keel.setValue(before.keelLaid());
    keel.setHelperText("Empty if it is still to come");
    trials.setValue(before.seaTrials());
    delivery.setValue(before.delivery());
  }

  FormDialog dialog(String title, Component... more) {
    return new FormDialog(
        title,
        number,
        name,
        imo,
        Ui.row(contract, keel),
        Ui.row(trials, delivery),
        Ui.div("km-form", more));
  }

  HullDetails details() {
    return new HullDetails(
        number.getValue(),
        name.getValue(),
        imo.getValue(),
        trials.date(),
        delivery.date(),
        contract.date(),
        keel.date());
  }
}
