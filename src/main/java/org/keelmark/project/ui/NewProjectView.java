package org.keelmark.project.ui;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Links;
import org.keelmark.core.Texts;
import org.keelmark.identity.Organisation;
import org.keelmark.project.HullDetails;
import org.keelmark.project.NewProject;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.project.RuleBooks;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.Selection;
import org.keelmark.ui.DateField;
import org.keelmark.ui.Ui;

/** A lead opens a project. */
@Route("new-project")
@PageTitle("Open a project · Keelmark")
@PermitAll
public class NewProjectView extends Div implements BeforeEnterObserver {
  private final transient Projects projects;
  private final TextField name = new TextField("Project name");
  private final Select<Organisation> yard = Ui.select("Yard", List.of(), Organisation::name);
  private final Select<Organisation> owner = Ui.select("Owner", List.of(), Organisation::name);
  private final TextField hulls = new TextField("Hull numbers");
  private final DateField contract = new DateField("Contract date");
  private final transient RuleBooks books;
  private final Select<RuleBook> book;
  private final Div edition = new Div();
  private final Div notations = new Div();
  private final ParticularsForm particulars = new ParticularsForm(Map.of());
  private @Nullable SelectionForm selection;

  NewProjectView(Projects projects, RuleBooks books) {
    this.books = books;
    this.projects = projects;
    addClassNames("km-page", "km-narrow");
    hulls.setHelperText("Separate sister hulls with commas");
    book = Ui.select("Rule book", books.all(), RuleBook::label);
    book.addValueChangeListener(
        change -> {
          selection =
              new SelectionForm(change.getValue(), new Selection(Map.of(), Map.of(), false));
          selection.setParticulars(particulars.entered());
          notations.removeAll();
          notations.add(selection);
          showEdition();
        });
    particulars.onChange(
        values -> Optional.ofNullable(selection).ifPresent(form -> form.setParticulars(values)));
    contract.addValueChangeListener(change -> showEdition());
    Stream.<HasValue<?, ?>>of(name, yard, owner, hulls, contract, book)
        .forEach(field -> Ui.markRequired(field, true));
    add(
        Ui.heading("Open a project"),
        Ui.div("km-fields", name, yard, owner, hulls, contract, book),
        edition,
        notations,
        new H2("Particulars"),
        Ui.muted("State those that apply. Datasheets start from them and are held to them."),
        particulars,
        Ui.row(Ui.primary("Open the project", this::open), Ui.link("projects", "Cancel")));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    yard.setItems(projects.parties(Ui.actor(), Organisation.Kind.YARD));
    owner.setItems(projects.parties(Ui.actor(), Organisation.Kind.OWNER));
  }

  private void showEdition() {
    edition.removeAll();
    book.getOptionalValue()
        .ifPresent(
            chosen -> {
              edition.add(Ui.muted(chosen.citation()));
              contract
                  .getOptionalValue()
                  .flatMap(day -> books.editionWarning(chosen, day))
                  .map(Ui::warning)
                  .ifPresent(edition::add);
            });
  }

  private void open() {
    // The second click of a double click finds the page gone.
    if (!isEnabled()) {
      return;
    }
    Selection chosen = Texts.given(selection, "The rule book").selection();
    Project project =
        projects.open(
            Ui.actor(),
            new NewProject(
                name.getValue(),
                yard.getOptionalValue().map(Organisation::id).orElse(null),
                owner.getOptionalValue().map(Organisation::id).orElse(null),
                contract.date(),
                book.getValue().id(),
                chosen,
                particulars.values(),
                Stream.of(hulls.getValue().split(","))
                    .filter(number -> !number.isBlank())
                    .map(HullDetails::numbered)
                    .toList()));
    setEnabled(false);
    Ui.go(Links.project(project.id(), "register"));
  }
}
