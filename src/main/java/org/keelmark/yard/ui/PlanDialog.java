package org.keelmark.yard.ui;

import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Texts;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.ui.DateField;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;
import org.keelmark.yard.DocumentLine;
import org.keelmark.yard.DocumentPlan;

/** Plans one document: when it is to be sent and, until it has been, what it is to cover. */
record PlanDialog(UUID projectId, DocumentPlan plan, Register register) {
  void add(List<UUID> covers, String title) {
    open("", title, covers, null, false);
  }

  void change(DocumentLine line) {
    DocumentPlan.Entry entry = line.plan();
    open(
        line.number(),
        entry == null ? line.title() : entry.title(),
        entry == null
            ? line.requirements().stream().map(DocumentLine.Requirement::id).toList()
            : entry.requirements(),
        entry,
        line.revision() != null);
  }

  private void open(
      String fixedNumber,
      String name,
      List<UUID> covers,
      DocumentPlan.@Nullable Entry before,
      boolean dateOnly) {
    TextField number = field("Drawing number", fixedNumber);
    number.setVisible(fixedNumber.isEmpty());
    TextField title = field("Title", name);
    title.setVisible(!dateOnly);
    List<RegisterEntry> entries = register.of(Ui.actor(), projectId);
    MultiSelectComboBox<RegisterEntry> requirements =
        new MultiSelectComboBox<>("Requirements that it is to cover", entries);
    requirements.setItemLabelGenerator(RegisterEntry::title);
    requirements.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
    requirements.setValue(entries.stream().filter(each -> covers.contains(each.id())).toList());
    requirements.setVisible(!dateOnly);
    DateField date = new DateField("To be sent by");
    date.setValue(before == null ? null : before.planned());
    FormDialog dialog =
        new FormDialog(
            "Plan " + (fixedNumber.isEmpty() ? "a document" : fixedNumber),
            number,
            title,
            requirements,
            date,
            Ui.muted("The society and your guests see the plan. The owner does not."));
    if (before != null) {
      dialog
          .getFooter()
          .add(
              Ui.quiet(
                  "Take it out of the plan",
                  () -> {
                    plan.remove(Ui.actor(), projectId, fixedNumber);
                    dialog.close();
                  }));
    }
    dialog.open(
        "Save the plan",
        () ->
            plan.change(
                Ui.actor(),
                projectId,
                before,
                new DocumentPlan.Entry(
                    number.getValue(),
                    title.getValue(),
                    requirements.getValue().stream().map(RegisterEntry::id).toList(),
                    date.date())));
  }

  private static TextField field(String label, String value) {
    TextField field = new TextField(label);
    field.setMaxLength(Texts.LINE);
    field.setValue(value);
    return field;
  }
}
