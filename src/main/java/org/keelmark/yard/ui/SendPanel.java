package org.keelmark.yard.ui;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hull;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Attachment;
import org.keelmark.submission.Document;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Manifest;
import org.keelmark.submission.Manifests;
import org.keelmark.submission.Objections;
import org.keelmark.submission.Prechecks;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.ui.ManifestList;
import org.keelmark.submission.ui.SendingChecks;
import org.keelmark.ui.Arrivals;
import org.keelmark.ui.Badge;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.VerdictBadge;

/** The yard drops its files, confirms what was proposed for each, and sends them together. */
final class SendPanel extends Panel {
  private final UUID projectId;
  private final transient Register register;
  private final transient Revisions revisions;
  private final transient Drafts drafts;
  private final transient Prechecks prechecks;
  private final transient Manifests manifests;
  private final transient Objections objections;
  private final Map<UUID, DraftRow> rows = new LinkedHashMap<>();
  private final Div titles = DraftRow.titles();
  private final Div list = new Div();
  private final Span count = Ui.muted("");
  private transient List<RegisterEntry> entries = List.of();
  private Map<String, String> sentLabels = Map.of();

  SendPanel(
      UUID projectId,
      DropZone zone,
      Register register,
      Revisions revisions,
      Drafts drafts,
      Prechecks prechecks,
      Manifests manifests,
      Objections objections) {
    this.projectId = projectId;
    this.register = register;
    this.revisions = revisions;
    this.drafts = drafts;
    this.prechecks = prechecks;
    this.manifests = manifests;
    this.objections = objections;
    zone.onArrival(this::show);
    add(
        zone,
        Ui.div("km-heading", count, Ui.primary("Send the ticked drafts", this::confirm)),
        new Div(titles, list));
  }

  @Override
  public void refresh() {
    Actor actor = Ui.actor();
    entries = register.of(actor, projectId);
    sentLabels =
        revisions.latest(actor, projectId).stream()
            .collect(
                toMap(
                    each -> Document.key(each.number()),
                    Revision::label,
                    (newest, older) -> newest));
    List<Revision> begun = drafts.of(actor, projectId);
    Set<UUID> gone = new HashSet<>(rows.keySet());
    begun.forEach(draft -> gone.remove(draft.id()));
    gone.forEach(id -> list.remove(rows.remove(id)));
    begun.stream().filter(draft -> !rows.containsKey(draft.id())).forEach(this::show);
    showCount();
  }

  private void show(Revision draft) {
    DraftRow row =
        rows.computeIfAbsent(draft.id(), id -> new DraftRow(draft, entries, drafts, this::show));
    if (row.getParent().isEmpty()) {
      list.add(row);
    }
    row.show(draft);
    row.showStatus(status(draft));
    showCount();
  }

  private void showCount() {
    titles.setVisible(!rows.isEmpty());
    count.setText(
        rows.isEmpty()
            ? "No drafts yet. Name files like 501-210_B Shell expansion.pdf, and number, revision and requirement are proposed."
            : Texts.count(rows.size(), "draft")
                + ", saved as you type. Check what was proposed before you send them.");
  }

  private List<Component> status(Revision draft) {
    Actor actor = Ui.actor();
    List<Component> parts = new ArrayList<>();
    if (!draft.lacking().isEmpty()) {
      parts.add(Badge.ATTENTION.of("Needs " + String.join(", ", draft.lacking())));
    }
    if (!drafts.mayContinue(actor, draft.id())) {
      parts.add(Badge.BAD.of("The number is another organisation's"));
    }
    if (!draft.hullIds().isEmpty()) {
      parts.add(
          Badge.IDLE.of(
              revisions.hulls(actor, draft.id()).stream()
                  .map(Hull::number)
                  .collect(joining(", ", "For hull ", " only"))));
    }
    if (draft.requirementIds().isEmpty() && !draft.scope().disciplines().isEmpty()) {
      parts.add(Badge.IDLE.of("Outside the register"));
    }
    String replaced = sentLabels.get(Document.key(draft.number()));
    Stream<StoredFile> files =
        Stream.concat(
            draft.drawing().stream(),
            revisions.attachments(actor, draft.id()).stream().map(Attachment::file));
    parts.add(
        Ui.muted(
            (replaced == null ? "New document" : "Replaces rev. " + replaced)
                + " · "
                + files.map(StoredFile::name).collect(joining(", "))));
    List<RevisionSheet> sheets = revisions.sheets(actor, draft.id());
    sheets.forEach(sheet -> parts.add(verdict(actor, sheet)));
    if (replaced != null && !sheets.isEmpty()) {
      parts.add(
          Ui.muted(
              "The datasheet started from the earlier revision's; see that it matches this drawing."));
    } else if (sheets.isEmpty()
        && entries.stream()
            .anyMatch(
                entry ->
                    draft.requirementIds().contains(entry.id())
                        && !entry.calculators().isEmpty())) {
      parts.add(Badge.IDLE.of("No datasheet, so no pre-check"));
    }
    return parts;
  }

  private Component verdict(Actor actor, RevisionSheet sheet) {
    try {
      return VerdictBadge.of(
          prechecks
              .preview(actor, sheet.revisionId(), sheet.calculator(), sheet.input())
              .verdict());
    } catch (InvalidDatasheetException incomplete) {
      return Badge.ATTENTION.of("The datasheet is incomplete");
    }
  }

  private void requireShown(List<UUID> chosen) {
    List<Revision> changed = new ArrayList<>();
    for (Revision draft : drafts.of(Ui.actor(), projectId)) {
      DraftRow row = rows.get(draft.id());
      if (row != null && chosen.contains(draft.id()) && row.show(draft)) {
        changed.add(draft);
      }
    }
    changed.forEach(this::show);
    if (!changed.isEmpty()) {
      throw RefusedException.conflict(
          changed.get(0).name() + " was changed elsewhere. Look the list over before you send it.");
    }
  }

  private void confirm() {
    Arrivals.require(this);
    List<UUID> chosen =
        rows.values().stream().filter(DraftRow::isChosen).map(DraftRow::draftId).toList();
    List<Manifest> listed = chosen.stream().map(id -> manifests.of(Ui.actor(), id)).toList();
    requireShown(chosen);
    SendingChecks checks = new SendingChecks(chosen, drafts, revisions, objections);
    TextArea note = Ui.textArea("Note to the society (optional)");
    new FormDialog(
            "Send " + Texts.count(chosen.size(), "document") + " in one transmittal",
            new ManifestList(listed),
            checks,
            note)
        .open(
            "Send now",
            () -> {
              checks.confirm();
              Ui.go(
                  "transmittals/"
                      + manifests.send(Ui.actor(), projectId, listed, note.getValue()).id());
            });
  }
}
