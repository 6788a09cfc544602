package org.keelmark.submission.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.splitlayout.SplitLayout;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.UUID;
import org.keelmark.core.Changes;
import org.keelmark.core.Links;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.project.Register;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.DrawingReadings;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Manifest;
import org.keelmark.submission.Manifests;
import org.keelmark.submission.Objections;
import org.keelmark.submission.Prechecks;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.SheetLinks;
import org.keelmark.submission.Transmittal;
import org.keelmark.ui.Arrivals;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Ui;
import org.springframework.beans.factory.ObjectProvider;

/** The yard prepares a revision, and sees its pre-check before sending it. Every edit is saved. */
@Route("drafts/:id")
@PageTitle("Draft · Keelmark")
@PermitAll
public class DraftView extends LivePage implements BeforeEnterObserver {
  private final transient Projects projects;
  private final transient Register register;
  private final transient Hulls hulls;
  private final transient Revisions revisions;
  private final transient Drafts drafts;
  private final transient Drawings drawings;
  private final transient Prechecks prechecks;
  private final transient Manifests manifests;
  private final transient Objections objections;
  private final transient DrawingReadings readings;
  private final transient SheetLinks links;
  private final transient List<SheetTool> tools;
  private transient Runnable catchUp = () -> {};

  DraftView(
      Projects projects,
      Register register,
      Hulls hulls,
      Revisions revisions,
      Drafts drafts,
      Drawings drawings,
      Prechecks prechecks,
      Manifests manifests,
      Objections objections,
      DrawingReadings readings,
      SheetLinks links,
      ObjectProvider<SheetTool> tools) {
    this.projects = projects;
    this.register = register;
    this.hulls = hulls;
    this.revisions = revisions;
    this.drafts = drafts;
    this.drawings = drawings;
    this.prechecks = prechecks;
    this.manifests = manifests;
    this.objections = objections;
    this.readings = readings;
    this.links = links;
    this.tools = tools.orderedStream().toList();
    addClassName("km-full");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Actor actor = Ui.actor();
    Revision draft = revisions.get(actor, Ui.id(event));
    if (draft.status() != Revision.Status.DRAFT) {
      event.forwardTo(Links.revision(draft.id()));
      return;
    }
    Project project = projects.get(actor, draft.projectId());
    DraftForm form =
        new DraftForm(
            draft,
            register.of(actor, project.id()),
            hulls.of(actor, project.id()),
            drafts,
            revisions,
            drawings,
            readings);
    DraftSheets sheets =
        new DraftSheets(
            project,
            draft,
            form.requirements(),
            drafts,
            revisions,
            prechecks,
            tools,
            new PointingPane(draft.id(), readings, links));
    catchUp = () -> show(draft.id(), form, sheets);
    form.onDrawing(() -> sheets.follow(revisions.get(Ui.actor(), draft.id())));
    watch(Changes.aside(draft.id()));
    SplitLayout split = new SplitLayout(Ui.div("km-scroll", form, sheets), sheets.side());
    split.setSplitterPosition(60);
    split.addClassName("km-split");
    removeAll();
    add(
        Ui.div(
            "km-heading",
            Ui.row(
                Ui.link(Links.project(project.id()), project.name()),
                new H1("Prepare a revision"),
                RevisionBadges.of(draft),
                Ui.muted("Saved as you type; only your yard sees it")),
            Ui.row(
                Ui.quiet("Discard", () -> discard(draft)),
                Ui.primary("Submit", () -> submit(draft, form, sheets)))),
        split);
  }

  @Override
  protected void refresh() {
    catchUp.run();
  }

  /** Shows the draft as it is stored, and says whether that is news. */
  private boolean show(UUID draftId, DraftForm form, DraftSheets sheets) {
    Revision draft = revisions.get(Ui.actor(), draftId);
    if (draft.status() != Revision.Status.DRAFT) {
      Notices.done(draft.name() + " has been submitted.");
      Ui.go(Links.revision(draftId));
      return true;
    }
    boolean described = form.show(draft);
    sheets.follow(draft);
    sheets.offer(form.requirements());
    return sheets.refresh() || described;
  }

  private void submit(Revision draft, DraftForm form, DraftSheets sheets) {
    Arrivals.require(this);
    sheets.requireSaved();
    Manifest manifest = manifests.of(Ui.actor(), draft.id());
    // Asked after the manifest is made, so that it cannot hold anything that the page did not show.
    if (show(draft.id(), form, sheets)) {
      throw RefusedException.conflict(
          "The draft was changed elsewhere a moment ago. Look it over before you submit it.");
    }
    TextArea justification = Ui.textArea("Justification");
    justification.setValue(revisions.get(Ui.actor(), draft.id()).justification());
    boolean failing = manifest.fails();
    justification.setVisible(failing);
    Component advice =
        failing
            ? Ui.warning(
                "The pre-check fails. Correct the figures, or tell the surveyor why the drawing should stand as it is.")
            : Ui.prose("Once submitted, this revision cannot be changed.");
    SendingChecks checks = new SendingChecks(List.of(draft.id()), drafts, revisions, objections);
    new FormDialog(
            "Submit to the society",
            new ManifestList(List.of(manifest)),
            advice,
            checks,
            justification)
        .open(
            "Submit now",
            () -> {
              checks.confirm();
              String reason = failing ? justification.getValue() : "";
              drafts.amend(Ui.actor(), draft.id(), details -> details.withJustification(reason));
              Transmittal sent =
                  manifests.send(Ui.actor(), draft.projectId(), List.of(manifest), "");
              Notices.done("Sent in transmittal " + sent.number() + ".");
              Ui.go(Links.revision(draft.id()));
            });
  }

  private void discard(Revision draft) {
    new FormDialog("Discard this draft?", Ui.prose("Its figures and files are removed."))
        .open(
            "Discard it",
            () -> {
              drafts.discard(Ui.actor(), draft.id());
              Ui.go(Links.project(draft.projectId()));
            });
  }
}
