package org.keelmark.impact.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.List;
import java.util.stream.Collectors;
import org.keelmark.identity.Role;
import org.keelmark.impact.LaterRuleWatch;
import org.keelmark.project.Hull;
import org.keelmark.project.Instrument;
import org.keelmark.project.Instruments;
import org.keelmark.project.Project;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.project.Stance;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;

/** The later instruments of a project, with the lead's acts on each. */
@org.springframework.stereotype.Component
class InstrumentsTable {
  private final Instruments instruments;
  private final LaterRuleWatch watch;
  private final Register register;

  InstrumentsTable(Instruments instruments, LaterRuleWatch watch, Register register) {
    this.register = register;
    this.instruments = instruments;
    this.watch = watch;
  }

  /** A heading and a table; nothing if no instrument concerns the project. */
  List<Component> of(Project project) {
    List<Instrument> all = instruments.of(Ui.actor(), project.id());
    if (all.isEmpty()) {
      return List.of();
    }
    List<RegisterEntry> entries = register.of(Ui.actor(), project.id());
    DataTable<Instrument> table =
        new DataTable<Instrument>("")
            .column(
                "Instrument", each -> Ui.lines(new Span(each.book().label()), each.book().title()))
            .column("Hulls that it binds", each -> Ui.lines(new Span(hulls(each)), each.binds()))
            .column("Pre-checked on these documents only", each -> documents(each, entries))
            .column("In this project", InstrumentsTable::stance);
    if (Ui.actor().is(Role.LEAD) && !project.isArchived()) {
      table.column("Actions", each -> actions(project, each));
    }
    return List.of(new H2("Rules in force"), table.show(all));
  }

  private static Component documents(Instrument instrument, List<RegisterEntry> entries) {
    return Ui.muted(
        entries.stream()
            .filter(entry -> instrument.requirements().contains(entry.id()))
            .map(RegisterEntry::title)
            .collect(Collectors.joining("; ")));
  }

  private static String hulls(Instrument instrument) {
    return instrument.hulls().isEmpty()
        ? "No hull"
        : instrument.hulls().stream().map(Hull::number).collect(Collectors.joining(", "));
  }

  private static Component stance(Instrument instrument) {
    return switch (instrument.stance().kind()) {
      case FOLLOWED ->
          instrument.isApplied()
              ? Badge.GOOD.of("Checked beside the book")
              : Badge.IDLE.of("Not needed");
      case NOT_TAKEN_UP -> Badge.ATTENTION.of("Not taken up");
      case SET_ASIDE -> Ui.lines(Badge.ATTENTION.of("Set aside"), instrument.stance().reason());
    };
  }

  private Component actions(Project project, Instrument instrument) {
    var row = Ui.row();
    if (!instrument.stance().isFollowed()) {
      row.add(Ui.quiet("Take it up", () -> takeUp(project, instrument)));
    }
    if (instrument.stance().kind() != Stance.Kind.SET_ASIDE) {
      row.add(Ui.quiet("Set it aside", () -> setAside(project, instrument)));
    }
    return row;
  }

  private void takeUp(Project project, Instrument instrument) {
    String id = instrument.book().id();
    FormDialog dialog =
        new FormDialog(
            "Take up " + instrument.book().label(),
            Ui.prose(
                "Pre-checks will run it beside the rule book. This is what it makes of the drawings that are approved or under review; those in doubt will be flagged."),
            new ImpactReport(watch.preview(Ui.actor(), project.id(), id)));
    dialog.setWidth("min(70rem, 96vw)");
    dialog.open("Take it up", () -> instruments.takeUp(Ui.actor(), project.id(), id));
  }

  private void setAside(Project project, Instrument instrument) {
    TextArea reason = Ui.textArea("Reason");
    new FormDialog(
            "Set " + instrument.book().label() + " aside",
            Ui.warning(
                "New pre-checks will not run it, and each letter will say so, with your reason. A revision that is already submitted keeps its findings."),
            reason)
        .open(
            "Set it aside",
            () ->
                instruments.setAside(
                    Ui.actor(), project.id(), instrument.book().id(), reason.getValue()));
  }
}
