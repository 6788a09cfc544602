package org.keelmark.submission.ui;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.keelmark.core.Links;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.AddedRequirement;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.register.Notation;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Holdings;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Ui;

/** What the project must deliver, and how far each document has come. */
final class RegisterPanel extends Panel {
  private final transient Project project;
  private final transient RuleBook book;
  private final transient Register register;
  private final transient Revisions revisions;
  private final transient Drafts drafts;
  private final transient Hulls hulls;
  private final transient Holdings holdings;
  private final Select<Hull> hull = new Select<>();
  private transient List<Hull> building = List.of();
  private final TextField filter = new TextField();
  private final Checkbox outstanding = new Checkbox("Only what is outstanding");
  private final Span progress = Ui.muted("");
  private final Div list = new Div();

  RegisterPanel(
      Project project,
      RuleBook book,
      Register register,
      Revisions revisions,
      Drafts drafts,
      Hulls hulls,
      Holdings holdings) {
    this.project = project;
    this.book = book;
    this.register = register;
    this.revisions = revisions;
    this.drafts = drafts;
    this.hulls = hulls;
    this.holdings = holdings;
    hull.setAriaLabel("Hull");
    hull.setItemLabelGenerator(each -> each == null ? "All hulls" : "Hull " + each.label());
    hull.setEmptySelectionAllowed(true);
    hull.setEmptySelectionCaption("All hulls");
    hull.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            refresh();
          }
        });
    filter.setPlaceholder("Find a requirement");
    filter.setAriaLabel("Find a requirement");
    filter.setValueChangeMode(ValueChangeMode.LAZY);
    filter.addValueChangeListener(change -> refresh());
    outstanding.addValueChangeListener(change -> refresh());
    Div tools = Ui.div("km-heading", Ui.row(filter, hull, outstanding, progress));
    if (Ui.actor().is(Role.YARD)) {
      tools.add(
          Ui.quiet(
              "Send a drawing outside the register",
              () ->
                  Ui.go(
                      Links.draft(
                          drafts
                              .start(
                                  Ui.actor(),
                                  project.id(),
                                  new DraftDetails("", "", "A", List.of(), ""))
                              .id()))));
    }
    if (Ui.actor().is(Role.LEAD)) {
      tools.add(Ui.button("Add a requirement", this::addRequirement));
    }
    add(tools, list);
  }

  @Override
  public void refresh() {
    Actor actor = Ui.actor();
    List<Hull> present = hulls.of(actor, project.id());
    if (!present.equals(building)) {
      hull.setItems(present);
      hull.setVisible(present.size() > 1);
    }
    building = present;
    List<Coverage> all =
        hull.isEmpty()
            ? revisions.coverage(actor, project.id())
            : revisions.coverage(actor, project.id(), hull.getValue().id());
    List<Revision> begun = actor.is(Role.YARD) ? drafts.of(actor, project.id()) : List.of();
    progress.setText(
        all.stream().filter(line -> line.state().isMet()).count() + " of " + all.size() + " met");
    String wanted = filter.getValue().strip().toLowerCase(Locale.ROOT);
    DataTable<Coverage> table =
        new DataTable<Coverage>("No requirement matches. Clear the filter to see them all.")
            .column(
                "Requirement",
                line -> Ui.lines(new Span(line.entry().title()), source(line.entry())))
            .text("For", line -> line.entry().purpose().label())
            .text(
                "Discipline",
                line ->
                    line.entry().disciplines().stream()
                        .map(Discipline::label)
                        .collect(joining(", ")))
            .column(
                "Status",
                line -> Ui.lines(RevisionBadges.of(line.state()), line.entry().waiver().orElse("")))
            .column("Documents", line -> documents(line, begun))
            .column("Actions", line -> actions(actor, line));
    list.removeAll();
    list.add(
        table.show(
            all.stream()
                .filter(line -> !(outstanding.getValue() && line.state().isMet()))
                .filter(
                    line ->
                        (line.entry().title() + " " + line.entry().clause())
                            .toLowerCase(Locale.ROOT)
                            .contains(wanted))
                .toList()));
  }

  private String source(RegisterEntry entry) {
    String origin =
        entry.isPractice()
            ? "Main-class practice, not a rule"
            : book.label() + ", " + entry.clause();
    return Stream.of(
            entry.ruleId().isEmpty() ? ("Added by the society " + entry.clause()).strip() : origin,
            entry.notations().stream().map(this::notationName).collect(joining(", ")),
            entry.calculators().isEmpty() ? "" : "has a pre-check")
        .filter(part -> !part.isEmpty())
        .collect(joining(" · "));
  }

  private String notationName(String id) {
    return book.notation(id).map(Notation::name).orElse(id);
  }

  private Component documents(Coverage line, List<Revision> begun) {
    Div documents = Ui.div("km-lines");
    for (Revision revision : line.revisions()) {
      Coverage.State state = line.stateOf(revision);
      Div row = Ui.row(RevisionBadges.link(revision, building));
      if (state == Coverage.State.NOT_SENT) {
        row.add(Ui.muted(shortfall(revision, line.entry())));
      } else if (line.revisions().size() > 1) {
        row.add(Ui.muted(state.label().toLowerCase(Locale.ROOT)));
      }
      documents.add(row);
    }
    if (!line.revisions().isEmpty() && !line.hullsWithout().isEmpty()) {
      documents.add(
          Ui.muted(
              building.stream()
                  .filter(each -> line.hullsWithout().contains(each.id()))
                  .map(Hull::number)
                  .collect(joining(", ", "Nothing for hull ", ""))));
    }
    begun.stream()
        .filter(draft -> draft.requirementIds().contains(line.entry().id()))
        .forEach(
            draft -> documents.add(Ui.row(RevisionBadges.link(draft), RevisionBadges.of(draft))));
    return documents;
  }

  /** Why a document that the requirement keeps does not meet it. */
  private static String shortfall(Revision revision, RegisterEntry entry) {
    if (revision.status() != Revision.Status.DECIDED) {
      return revision.status().label().toLowerCase(Locale.ROOT);
    }
    if (!revision.keptBy().contains(entry.id())) {
      return "not examined for this";
    }
    if (revision.purpose() != entry.purpose() && revision.purpose() == Purpose.INFORMATION) {
      return "only noted";
    }
    return revision.isInForce() ? "not for every hull" : "not in force";
  }

  private void release(Coverage line) {
    List<Revision> kept =
        line.revisions().stream()
            .collect(
                toMap(
                    Revision::documentId,
                    each -> each,
                    (newest, older) -> newest,
                    LinkedHashMap::new))
            .values()
            .stream()
            .toList();
    Select<Revision> document =
        Ui.select("Document", kept, each -> each.number() + " " + each.title());
    if (kept.size() == 1) {
      document.setValue(kept.get(0));
    }
    TextArea reason = Ui.textArea("Reason");
    new FormDialog(
            "Release from: " + line.entry().title(),
            Ui.prose("The requirement will then rest on its other documents alone."),
            document,
            reason)
        .open(
            "Release it",
            () ->
                holdings.release(
                    Ui.actor(),
                    line.entry().id(),
                    Texts.given(document.getValue(), "The document").documentId(),
                    reason.getValue()));
  }

  private Component actions(Actor actor, Coverage line) {
    RegisterEntry entry = line.entry();
    Div actions = Ui.row();
    if (actor.is(Role.YARD) && entry.waiver().isEmpty()) {
      actions.add(
          Ui.quiet(
              line.revisions().isEmpty() ? "Upload" : "Add a document",
              () -> Ui.go(Links.draft(drafts.startFor(Ui.actor(), entry.id()).id()))));
    }
    if (actor.is(Role.LEAD) && !line.revisions().isEmpty()) {
      actions.add(Ui.quiet("Release", () -> release(line)));
    }
    if (actor.is(Role.LEAD) && entry.waiver().isPresent()) {
      actions.add(Ui.quiet("Require again", () -> register.reinstate(Ui.actor(), entry.id())));
    } else if (actor.is(Role.LEAD) && !line.state().isMet()) {
      actions.add(
          Ui.quiet(
              "Waive",
              () ->
                  FormDialog.ask(
                      "Waive: " + entry.title(),
                      "Reason",
                      "Waive",
                      reason -> register.waive(Ui.actor(), entry.id(), reason))));
    }
    return actions;
  }

  private void addRequirement() {
    TextField title = new TextField("Title");
    TextField clause = new TextField("Clause or reason");
    RadioButtonGroup<Purpose> purpose = Ui.radios("For", List.of(Purpose.values()));
    CheckboxGroup<Discipline> disciplines = new CheckboxGroup<>("Reviewed by", Discipline.values());
    disciplines.setItemLabelGenerator(Discipline::label);
    Set<String> requested = project.selection().notations().keySet();
    CheckboxGroup<String> notations = new CheckboxGroup<>("Counts for", requested);
    notations.setItemLabelGenerator(this::notationName);
    notations.setValue(requested);
    new FormDialog("Add a requirement", title, clause, purpose, disciplines, notations)
        .open(
            "Add",
            () ->
                register.add(
                    Ui.actor(),
                    project.id(),
                    new AddedRequirement(
                        title.getValue(),
                        clause.getValue(),
                        purpose.getValue(),
                        disciplines.getValue(),
                        notations.getValue())));
  }
}
