package org.keelmark.yard.ui;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Manifest;
import org.keelmark.submission.Manifests;
import org.keelmark.submission.Objections;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.ui.ManifestList;
import org.keelmark.submission.ui.SendingChecks;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;
import org.keelmark.yard.Outlook;
import org.keelmark.yard.Outlooks;

/** Names what a transmittal sends and what that replaces, and sends it only if both still hold. */
record SendDialog(
    Revisions revisions,
    Drafts drafts,
    Manifests manifests,
    Objections objections,
    Outlooks outlooks) {

  private record Effects(List<String> replaced, List<String> doubts) {}

  /** {@code requireShown} refuses if the page is behind what has just been listed. */
  void open(UUID projectId, List<UUID> chosen, Runnable requireShown) {
    List<Manifest> listed = chosen.stream().map(id -> manifests.of(Ui.actor(), id)).toList();
    requireShown.run();
    Effects effects = effects(projectId, chosen);
    Div replaced = Ui.div("km-lines km-replaced");
    effects.replaced().forEach(words -> replaced.add(new Span(words)));
    if (effects.replaced().isEmpty()) {
      replaced.add(new Span("Nothing that was sent before is replaced."));
    }
    Div doubts = Ui.div("km-form");
    Checkbox meant = new Checkbox("I have checked these, and they are meant");
    if (!effects.doubts().isEmpty()) {
      doubts.add(Ui.warning(String.join("\n", effects.doubts())), meant);
    }
    SendingChecks checks = new SendingChecks(chosen, drafts, revisions, objections);
    TextArea note = Ui.textArea("Note to the society (optional)");
    new FormDialog(
            "Send " + Texts.count(chosen.size(), "document") + " in one transmittal",
            replaced,
            doubts,
            new ManifestList(listed),
            checks,
            note)
        .open(
            "Send now",
            () -> {
              if (!effects.equals(effects(projectId, chosen))) {
                throw RefusedException.conflict(
                    "Nothing was sent: what these drafts replace has changed. Cancel, look them over, and send them again.");
              }
              if (!effects.doubts().isEmpty() && !meant.getValue()) {
                throw RefusedException.invalid(
                    "Confirm the warnings at the top, or cancel and correct the drafts.");
              }
              checks.confirm();
              Ui.go(
                  "transmittals/"
                      + manifests.send(Ui.actor(), projectId, listed, note.getValue()).id());
            });
  }

  private Effects effects(UUID projectId, List<UUID> chosen) {
    List<Outlook> all = outlooks.of(Ui.actor(), projectId, draft -> chosen.contains(draft.id()));
    return new Effects(
        all.stream().flatMap(each -> named(each, each.replaces())).sorted().toList(),
        all.stream().flatMap(each -> named(each, each.doubts())).sorted().toList());
  }

  private static Stream<String> named(Outlook outlook, List<String> lines) {
    return lines.stream().map(line -> outlook.draft().name() + ": " + line);
  }
}
