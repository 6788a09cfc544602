package org.keelmark.submission.ui;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.keelmark.core.Texts;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Verdict;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Manifest;
import org.keelmark.ui.Badge;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.VerdictBadge;

/** Names what is about to be sent. */
public final class ManifestList extends Div {
  public ManifestList(List<Manifest> manifests) {
    addClassName("manifests");
    manifests.forEach(manifest -> add(entry(manifest)));
  }

  private static Div entry(Manifest manifest) {
    Div entry =
        Ui.div(
            "manifest",
            Ui.div("manifest-name", new Span(manifest.name() + ": " + manifest.title())));
    String covers =
        manifest.disciplines().isEmpty() || !manifest.requirements().isEmpty()
            ? String.join("; ", manifest.requirements())
            : manifest.disciplines().stream()
                .sorted()
                .map(Discipline::label)
                .collect(joining(", ", "Outside the register: ", ""));
    line(
        entry,
        "For",
        new Span(covers.isEmpty() ? "No requirement" : covers),
        Ui.muted("Hull " + String.join(", ", manifest.hulls())));
    StoredFile drawing = manifest.drawing();
    line(entry, "Drawing", drawing == null ? Badge.ATTENTION.of("No drawing yet") : file(drawing));
    manifest.attachments().forEach(file -> line(entry, "Attached", file(file)));
    manifest.sheets().forEach(sheet -> addSheet(entry, sheet));
    if (manifest.sheets().isEmpty()) {
      line(entry, "Pre-check", new Span("None, as there is no datasheet"));
    }
    return entry;
  }

  private static void addSheet(Div entry, Manifest.Sheet sheet) {
    Verdict verdict = sheet.verdict();
    line(
        entry,
        "Pre-check",
        verdict == null ? Badge.ATTENTION.of("Not ready") : VerdictBadge.of(verdict),
        new Span(sheet.title()),
        Ui.muted(sheet.summary()));
    if (sheet.fromExample()) {
      line(
          entry,
          "",
          Ui.warning("It holds figures of the fictional example, and the surveyor is told so."));
    }
  }

  private static Span file(StoredFile file) {
    return new Span(file.name() + " (" + Texts.size(file.bytes()) + ")");
  }

  private static void line(Div entry, String label, Component... parts) {
    entry.add(Ui.muted(label), Ui.div("manifest-value", parts));
  }
}
