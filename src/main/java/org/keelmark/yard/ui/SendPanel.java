package org.keelmark.yard.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Arrivals;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Ui;
import org.keelmark.yard.FileName;
import org.keelmark.yard.Intake;
import org.keelmark.yard.Outlook;
import org.keelmark.yard.Outlooks;

/** The yard drops its files, confirms what was proposed for each, and sends them together. */
final class SendPanel extends Panel {
  private final UUID projectId;
  private final transient Register register;
  private final transient Drafts drafts;
  private final transient Intake intake;
  private final transient Outlooks outlooks;
  private final transient DraftStatus status;
  private final transient SendDialog sending;
  private final Map<UUID, DraftRow> rows = new LinkedHashMap<>();
  private final Checkbox all = new Checkbox();
  private final Div titles = DraftRow.titles(all);
  private final Div list = new Div();
  private final Span count = Ui.muted("");
  private final Button delete = Ui.button("Delete the ticked drafts", this::confirmDeletion);
  private transient List<RegisterEntry> entries = List.of();

  SendPanel(
      UUID projectId,
      DropZone zone,
      Register register,
      Intake intake,
      DraftStatus status,
      SendDialog sending) {
    this.projectId = projectId;
    this.register = register;
    this.drafts = sending.drafts();
    this.outlooks = sending.outlooks();
    this.intake = intake;
    this.status = status;
    this.sending = sending;
    zone.onArrival(this::arrived);
    all.setAriaLabel("Tick all");
    all.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            rows.values().forEach(row -> row.choose(change.getValue()));
            showCount();
          }
        });
    add(
        zone,
        Ui.div(
            "km-heading",
            count,
            Ui.row(delete, Ui.primary("Send the ticked drafts", this::confirmSending))),
        new Div(titles, list));
  }

  @Override
  public void refresh() {
    entries = register.of(Ui.actor(), projectId);
    List<Outlook> begun = outlooks.of(Ui.actor(), projectId, draft -> true);
    Set<UUID> gone = new HashSet<>(rows.keySet());
    begun.forEach(each -> gone.remove(each.draft().id()));
    gone.forEach(id -> list.remove(rows.remove(id)));
    begun.forEach(this::show);
    showCount();
  }

  /**
   * A combo box that has just been drawn reports its first value as if the user had chosen it. That
   * would undo a requirement which the next file brings, so such a row is drawn afresh.
   */
  private void arrived(Revision draft) {
    DraftRow stale = rows.get(draft.id());
    if (stale != null && !stale.draft().requirementIds().equals(draft.requirementIds())) {
      DraftRow fresh = row(draft);
      fresh.choose(stale.isChosen());
      list.replace(stale, fresh);
      rows.put(draft.id(), fresh);
    }
    changed(draft);
  }

  private DraftRow row(Revision draft) {
    return new DraftRow(draft, entries, drafts, this::changed, this::showCount);
  }

  /** The drafts that have its number, or had the one before, are affected with it. */
  private void changed(Revision draft) {
    DraftRow row = rows.get(draft.id());
    String before = row == null ? draft.number() : row.draft().number();
    outlooks
        .of(
            Ui.actor(),
            projectId,
            each ->
                each.equals(draft)
                    || (!each.number().isEmpty()
                        && (each.number().equalsIgnoreCase(draft.number())
                            || each.number().equalsIgnoreCase(before))))
        .forEach(this::show);
    showCount();
  }

  private void show(Outlook outlook) {
    Revision draft = outlook.draft();
    DraftRow row = rows.computeIfAbsent(draft.id(), id -> row(draft));
    if (row.getParent().isEmpty()) {
      list.add(row);
    }
    row.show(draft);
    List<Component> lines = new ArrayList<>(status.of(outlook, entries));
    lines.add(questions(outlook));
    row.showStatus(lines);
  }

  private Div questions(Outlook outlook) {
    Div line = Ui.row();
    UUID id = outlook.draft().id();
    if (!outlook.choices().isEmpty()) {
      line.add(new Span("The file's name is unclear. Type what is meant above, or take"));
    }
    for (FileName choice : outlook.choices()) {
      line.add(
          Ui.button(
              choice.number() + (choice.label().isEmpty() ? "" : " rev. " + choice.label()),
              () -> {
                intake.settle(Ui.actor(), projectId, id, choice);
                refresh();
              }));
    }
    if (outlook.loose()) {
      line.add(Ui.button("Attach it to another draft", () -> attach(outlook)));
    }
    return line;
  }

  private void attach(Outlook loose) {
    List<Revision> others =
        drafts.of(Ui.actor(), projectId).stream()
            .filter(each -> each.drawing().isPresent())
            .toList();
    if (others.isEmpty()) {
      throw RefusedException.invalid("Drop the drawing that it goes with first, as a PDF.");
    }
    Select<Revision> target = Ui.select("Draft", others, each -> each.name() + " " + each.title());
    target.setHelperText("The file goes with that drawing, as an attachment.");
    if (others.size() == 1) {
      target.setValue(others.get(0));
    }
    new FormDialog("Attach " + String.join(", ", loose.files()), target)
        .open(
            "Attach",
            () -> {
              UUID targetId = Texts.given(target.getValue(), "The draft").id();
              intake.attachTo(Ui.actor(), projectId, loose.draft().id(), targetId);
              refresh();
            });
  }

  private void showCount() {
    long ticked = rows.values().stream().filter(DraftRow::isChosen).count();
    titles.setVisible(!rows.isEmpty());
    delete.setVisible(!rows.isEmpty());
    all.setValue(ticked == rows.size());
    all.setIndeterminate(ticked > 0 && ticked < rows.size());
    count.setText(
        rows.isEmpty()
            ? "No drafts yet. Name files like 501-210_B Shell expansion.pdf, and number, revision and requirement are proposed."
            : "%s, %d ticked, saved as you type. Check what was proposed before you send them."
                .formatted(Texts.count(rows.size(), "draft"), ticked));
  }

  private List<DraftRow> ticked() {
    Arrivals.require(this);
    List<DraftRow> ticked = rows.values().stream().filter(DraftRow::isChosen).toList();
    if (ticked.isEmpty()) {
      throw RefusedException.invalid("Tick at least one draft.");
    }
    return ticked;
  }

  private void requireShown(List<UUID> chosen) {
    List<Revision> changed = new ArrayList<>();
    for (Revision draft : drafts.of(Ui.actor(), projectId)) {
      DraftRow row = rows.get(draft.id());
      if (row != null && chosen.contains(draft.id()) && row.show(draft)) {
        changed.add(draft);
      }
    }
    if (!changed.isEmpty()) {
      refresh();
      throw RefusedException.conflict(
          changed.get(0).name() + " was changed elsewhere. Look the list over before you send it.");
    }
  }

  private void confirmSending() {
    List<UUID> chosen = ticked().stream().map(DraftRow::draftId).toList();
    sending.open(projectId, chosen, () -> requireShown(chosen));
  }

  private void confirmDeletion() {
    List<UUID> chosen = ticked().stream().map(DraftRow::draftId).toList();
    Div named = Ui.div("km-lines km-replaced");
    for (Outlook each : outlooks.of(Ui.actor(), projectId, draft -> chosen.contains(draft.id()))) {
      named.add(
          Ui.row(
              new Span(each.draft().name() + " " + each.draft().title()),
              Ui.muted(String.join(", ", each.files()))));
    }
    new FormDialog(
            "Delete " + Texts.count(chosen.size(), "draft"),
            Ui.prose("Their files and datasheets go with them, for your colleagues too."),
            named)
        .open(
            "Delete for good",
            () -> {
              intake.discard(Ui.actor(), chosen);
              refresh();
              Notices.done("Deleted " + Texts.count(chosen.size(), "draft") + ".");
            });
  }
}
