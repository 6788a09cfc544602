package org.keelmark.letter.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Base64;
import java.util.stream.Stream;
import org.keelmark.letter.LetterheadVersion;
import org.keelmark.letter.Letterheads;
import org.keelmark.ui.FileField;
import org.keelmark.ui.Ui;

/** The society sets its address, logo and standing words. */
@Route("letterhead")
@PageTitle("Letterhead · Keelmark")
@PermitAll
public class LetterheadView extends Div implements BeforeEnterObserver {
  private final transient Letterheads letterheads;
  private final TextArea address = Ui.textArea("Address");
  private final TextArea words = Ui.textArea("Standing words");
  private final Div logo = Ui.row();
  private final Span saved = Ui.muted("");

  LetterheadView(Letterheads letterheads) {
    this.letterheads = letterheads;
    addClassNames("km-page", "km-narrow");
    address.setHelperText("Up to six lines, under the society's name");
    words.setHelperText(
        "Printed as the terms of every letter. A change sends decisions that wait for verification back to their reviewers.");
    words.setMinRows(6);
    saved.getElement().setAttribute("role", "status");
    Stream.of(address, words)
        .forEach(field -> field.addValueChangeListener(change -> saved.setText("")));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    LetterheadVersion present = letterheads.get(Ui.actor());
    address.setValue(present.address());
    words.setValue(present.standingWords());
    showLogo(present);
    removeAll();
    add(
        Ui.heading("Letterhead"),
        Ui.muted("For letters issued from now on. Those already issued stay as they are."),
        address,
        words,
        Ui.row(Ui.primary("Save", this::save), saved),
        new H2("Logo"),
        logo,
        FileField.attachment(
            "Choose a logo", file -> showLogo(letterheads.setLogo(Ui.actor(), file))),
        Ui.muted("PNG or JPEG, up to 1 MB and 2000 pixels a side."));
  }

  private void save() {
    letterheads.word(Ui.actor(), address.getValue(), words.getValue());
    saved.setText("Saved.");
  }

  private void showLogo(LetterheadVersion version) {
    logo.removeAll();
    version
        .logo()
        .ifPresentOrElse(
            file ->
                logo.add(
                    picture(),
                    new Span(file.name()),
                    Ui.quiet("Take it off", () -> showLogo(letterheads.setLogo(Ui.actor(), null)))),
            () -> logo.add(Ui.muted("The letters have no logo.")));
  }

  private Image picture() {
    Image image =
        new Image(
            "data:image/png;base64,"
                + Base64.getEncoder().encodeToString(letterheads.logoAsPng(Ui.actor())),
            "The society's logo");
    image.setMaxHeight("4rem");
    image.setMaxWidth("12rem");
    return image;
  }
}
