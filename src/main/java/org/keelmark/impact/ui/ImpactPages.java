package org.keelmark.impact.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.core.Links;
import org.keelmark.datasheet.ocx.PlateRows;
import org.keelmark.identity.Role;
import org.keelmark.impact.Consistency;
import org.keelmark.impact.Corrections;
import org.keelmark.impact.DesignChanges;
import org.keelmark.impact.HullSheets;
import org.keelmark.impact.Reappraisals;
import org.keelmark.impact.WhatIfs;
import org.keelmark.project.Project;
import org.keelmark.project.RuleBooks;
import org.keelmark.project.ui.ProjectTab;
import org.keelmark.review.ui.RevisionBanner;
import org.keelmark.rules.Figures;
import org.keelmark.storage.FileStore;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.submission.ui.SheetTool;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Ui;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

/** This feature's tabs, banner and datasheet tools. */
@Configuration(proxyBeanMethods = false)
class ImpactPages {
  static final String CHANGES = "changes";
  static final String WHAT_IF = "What would it take?";

  @Bean
  ProjectTab changesTab(
      RuleBooks books,
      DesignChanges changes,
      Reappraisals reappraisals,
      Corrections corrections,
      InstrumentsTable instruments) {
    return new ProjectTab(
            72,
            CHANGES,
            "Changes",
            project ->
                new ChangesPanel(
                    project, books.of(project), changes, reappraisals, corrections, instruments))
        .in(ProjectTab.Group.DESIGN);
  }

  @Bean
  ProjectTab consistencyTab(Consistency consistency) {
    return new ProjectTab(
            74,
            "consistency",
            "Consistency",
            project ->
                Panel.of(
                    panel ->
                        panel.add(
                            new DataTable<Consistency.Conflict>(
                                    "No figure of a submitted datasheet conflicts with the particulars or with another.")
                                .column(
                                    "Quantity",
                                    conflict ->
                                        Ui.row(
                                            new Span(conflict.label()),
                                            Badge.ATTENTION.of("Conflict")))
                                .column("Stated as", conflict -> statements(project, conflict))
                                .show(consistency.of(Ui.actor(), project.id())),
                            Ui.muted(
                                "This compares the datasheets of current documents, and allows for rounding. It does not read drawings or drafts, so a document without a datasheet is not compared."))))
        .in(ProjectTab.Group.DESIGN);
  }

  @Bean
  ProjectTab iceClassesTab(HullSheets hulls, RuleBooks books) {
    return new ProjectTab(
            76,
            "ice-classes",
            "Ice classes",
            (actor, project) -> WhatIfs.existIn(books.of(project)),
            project ->
                Panel.of(
                    panel -> {
                      List<Revision> found = hulls.of(Ui.actor(), project.id());
                      if (found.isEmpty()) {
                        panel.add(
                            Ui.empty(
                                "This shows the hull under each ice class. It needs a shell expansion with a hull datasheet"
                                    + (Ui.actor().is(Role.OWNER)
                                        ? " that is approved."
                                        : " that is approved or under review.")));
                      }
                      for (Revision revision : found) {
                        panel.add(
                            Ui.row(
                                new H3(revision.title()),
                                RevisionBadges.link(revision),
                                RevisionBadges.of(revision)));
                        hulls
                            .whatIf(Ui.actor(), revision.id())
                            .forEach(answer -> panel.add(new WhatIfTable(answer)));
                      }
                    }))
        .in(ProjectTab.Group.DESIGN);
  }

  @Bean
  SheetTool iceClassesTool() {
    return (project, calculator, values, replace) ->
        WhatIfs.suits(calculator)
            ? Optional.of(
                Ui.quiet(
                    WHAT_IF,
                    () ->
                        new WhatIfTable(WhatIfs.of(calculator, values.get(), project.particulars()))
                            .openAs(WHAT_IF)))
            : Optional.empty();
  }

  @Bean
  SheetTool modelTool(FileStore files, Optional<SampleModel> sample) {
    return (project, calculator, values, replace) ->
        PlateRows.fit(calculator)
            ? Optional.of(
                Ui.quiet(
                    "Import an OCX model",
                    () ->
                        new ModelImport(project, calculator, values.get())
                            .open(files, sample, replace)))
            : Optional.empty();
  }

  @Bean
  @Order(11)
  RevisionBanner reappraisalBanner() {
    return (actor, revision) ->
        revision
            .reappraisal()
            .filter(reason -> revision.isCurrent() && Revisions.mayOpen(actor, revision))
            .map(
                reason -> {
                  Div head =
                      Ui.row(
                          Badge.ATTENTION.of(
                              revision.isInForce()
                                  ? "To be re-appraised"
                                  : "Pre-check out of date"),
                          Ui.link(Links.project(revision.projectId(), CHANGES), "Changes"));

                  return Ui.div("km-banner", head, Ui.prose(reason));
                });
  }

  private static Component statements(Project project, Consistency.Conflict conflict) {
    Div facts = Ui.div("km-facts");
    for (Consistency.Statement statement : conflict.statements()) {
      UUID revisionId = statement.revisionId();
      String path =
          revisionId == null ? Links.project(project.id(), "ship") : Links.revision(revisionId);
      facts.add(
          Ui.div(
              "km-lines",
              new Span(Figures.format(statement.value(), conflict.unit())),
              Ui.link(path, statement.source())));
    }
    return facts;
  }
}
