package org.keelmark.yard.ui;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.keelmark.core.Links;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hull;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Prechecks;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.Badge;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.VerdictBadge;
import org.keelmark.yard.Outlook;

/** The lines under a draft's fields: its files, what it replaces, and what it still needs. */
record DraftStatus(Revisions revisions, Drafts drafts, Prechecks prechecks) {
  List<Component> of(Outlook outlook, List<RegisterEntry> register) {
    Revision draft = outlook.draft();
    Div effect = Ui.row();
    outlook.replaces().forEach(words -> effect.add(Badge.UNDER_WAY.of(words)));
    if (outlook.replaces().isEmpty() && !draft.number().isEmpty()) {
      effect.add(Badge.DRAFT.of("New document"));
    }
    effect.add(
        Ui.muted(String.join(", ", outlook.files())),
        Ui.link(Links.draft(draft.id()), "Open the draft"));
    Div needs = needs(draft);
    outlook.doubts().forEach(doubt -> needs.add(Badge.BAD.of(doubt)));
    outlook.remarks().forEach(remark -> needs.add(Badge.ATTENTION.of(remark)));
    addPrechecks(needs, outlook, register);
    return List.of(effect, needs);
  }

  private Div needs(Revision draft) {
    Actor actor = Ui.actor();
    Div needs = Ui.row();
    if (!draft.lacking().isEmpty()) {
      needs.add(Badge.ATTENTION.of("Needs " + String.join(", ", draft.lacking())));
    }
    if (!drafts.mayContinue(actor, draft.id())) {
      needs.add(Badge.BAD.of("The number is another organisation's"));
    }
    if (!draft.hullIds().isEmpty()) {
      needs.add(
          Badge.IDLE.of(
              revisions.hulls(actor, draft.id()).stream()
                  .map(Hull::number)
                  .collect(joining(", ", "For hull ", " only"))));
    }
    if (draft.requirementIds().isEmpty() && !draft.scope().disciplines().isEmpty()) {
      needs.add(Badge.IDLE.of("Outside the register"));
    }
    return needs;
  }

  private void addPrechecks(Div line, Outlook outlook, List<RegisterEntry> register) {
    Revision draft = outlook.draft();
    List<RevisionSheet> sheets = revisions.sheets(Ui.actor(), draft.id());
    sheets.forEach(sheet -> line.add(verdict(sheet)));
    if (!outlook.replaces().isEmpty() && !sheets.isEmpty()) {
      line.add(
          Ui.muted(
              "The datasheet started from the earlier revision's; see that it matches this drawing."));
    } else if (sheets.isEmpty()
        && register.stream()
            .anyMatch(
                entry ->
                    draft.requirementIds().contains(entry.id())
                        && !entry.calculators().isEmpty())) {
      line.add(Badge.IDLE.of("No datasheet, so no pre-check"));
    }
  }

  private Component verdict(RevisionSheet sheet) {
    try {
      return VerdictBadge.of(
          prechecks
              .preview(Ui.actor(), sheet.revisionId(), sheet.calculator(), sheet.input())
              .verdict());
    } catch (InvalidDatasheetException incomplete) {
      return Badge.ATTENTION.of("The datasheet is incomplete");
    }
  }
}
