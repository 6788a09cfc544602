package org.keelmark.notation.ui;

import static java.util.stream.Collectors.toSet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Optional;
import org.keelmark.core.Texts;
import org.keelmark.identity.Role;
import org.keelmark.letter.Extensions;
import org.keelmark.project.Hull;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;

/** Lets a lead extend her sisters' approvals to a hull. */
@SpringComponent
class ExtensionOffer {
  private final Extensions extensions;

  ExtensionOffer(Extensions extensions) {
    this.extensions = extensions;
  }

  Optional<Component> of(Hull hull) {
    List<Extensions.Candidate> candidates =
        Ui.actor().is(Role.LEAD) ? extensions.candidates(Ui.actor(), hull.id()) : List.of();
    return candidates.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Ui.row(
                Ui.muted(
                    "Her sisters have "
                        + Texts.count(candidates.size(), "approval")
                        + " that she does not."),
                Ui.button("Extend approvals", () -> ask(hull, candidates))));
  }

  private void ask(Hull hull, List<Extensions.Candidate> candidates) {
    CheckboxGroup<Extensions.Candidate> chosen =
        new CheckboxGroup<>("Approvals that hold for her too");
    chosen.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
    chosen.setItems(candidates);
    chosen.setItemLabelGenerator(
        each ->
            each.revision().name()
                + ", "
                + each.revision().title()
                + (each.shared() ? "" : " (only some of her sisters have it)"));
    chosen.setValue(candidates.stream().filter(Extensions.Candidate::shared).collect(toSet()));
    chosen.setHelperText(
        "Their conditions are imposed on her. One that waits for re-appraisal cannot be extended.");
    TextArea remark = Ui.textArea("Remark for the letter (optional)");
    new FormDialog("Extension letter for hull " + hull.label(), chosen, remark)
        .open(
            "Issue the letter",
            () ->
                extensions.extend(
                    Ui.actor(),
                    hull.id(),
                    chosen.getValue().stream().map(each -> each.revision().id()).toList(),
                    remark.getValue()));
  }
}
