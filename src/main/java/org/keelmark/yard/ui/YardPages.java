package org.keelmark.yard.ui;

import com.vaadin.flow.component.html.Div;
import org.keelmark.core.Paging;
import org.keelmark.identity.Role;
import org.keelmark.project.Project;
import org.keelmark.project.Register;
import org.keelmark.project.ui.ProjectTab;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Manifests;
import org.keelmark.submission.Objections;
import org.keelmark.submission.Prechecks;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Transmittal;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.NavItem;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;
import org.keelmark.yard.DocumentList;
import org.keelmark.yard.DocumentPlan;
import org.keelmark.yard.Intake;
import org.keelmark.yard.Outlooks;
import org.keelmark.yard.PlanImport;
import org.keelmark.yard.Receipts;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** This feature's menu entry and tabs. */
@Configuration(proxyBeanMethods = false)
class YardPages {
  @Bean
  NavItem deskItem() {
    return new NavItem(10, "To do", "to-do", actor -> actor.is(Role.YARD));
  }

  @Bean
  ProjectTab documentsTab(
      DocumentList documents, DocumentPlan plan, PlanImport imports, Register register) {
    return new ProjectTab(
        20,
        "documents",
        "Documents",
        project ->
            new DocumentsPanel(
                project,
                documents,
                new PlanDialog(project.id(), plan, register),
                () -> new ListImportDialog(project.id(), imports).open()));
  }

  @Bean
  ProjectTab sendTab(
      Intake intake,
      Uploads uploads,
      Register register,
      Revisions revisions,
      Drafts drafts,
      Prechecks prechecks,
      Manifests manifests,
      Objections objections,
      Outlooks outlooks) {
    return new ProjectTab(
        22,
        "send",
        "Send files",
        actor -> actor.is(Role.YARD),
        project ->
            new SendPanel(
                project.id(),
                new DropZone(project.id(), intake, uploads),
                register,
                intake,
                new DraftStatus(revisions, drafts, prechecks),
                new SendDialog(revisions, drafts, manifests, objections, outlooks)));
  }

  @Bean
  ProjectTab transmittalsTab(Receipts receipts) {
    return new ProjectTab(
        24,
        "transmittals",
        "Transmittals",
        Receipts::concern,
        project -> Panel.of(panel -> list(panel, receipts, project, new Paging(0, 50))));
  }

  private static void list(Div panel, Receipts receipts, Project project, Paging paging) {
    panel.removeAll();
    panel.add(
        new DataTable<Transmittal>("Nothing has been sent yet.")
            .column("Transmittal", each -> Ui.link("transmittals/" + each.id(), each.number()))
            .text("Sent", each -> Times.moment(each.sentAt()))
            .text("By", each -> each.sender().name())
            .column("Note", each -> Ui.prose(each.note()))
            .show(
                receipts.of(Ui.actor(), project.id(), paging),
                next -> list(panel, receipts, project, next)));
  }
}
