package org.keelmark.review.ui;

import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.ui.ProjectTab;
import org.keelmark.review.Checklists;
import org.keelmark.review.Comparisons;
import org.keelmark.review.ReplyImport;
import org.keelmark.review.Reviews;
import org.keelmark.review.Threads;
import org.keelmark.submission.DrawingReadings;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.SheetLinks;
import org.keelmark.ui.NavItem;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Timeline;
import org.keelmark.ui.Ui;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** This feature's menu entry and tabs. */
@Configuration(proxyBeanMethods = false)
class ReviewPages {
  @Bean
  NavItem inboxItem() {
    return new NavItem(10, "Inbox", "inbox", Actor::isReviewer);
  }

  @Bean
  NavItem workloadItem() {
    return new NavItem(60, "Workload", "workload", actor -> actor.is(Role.LEAD));
  }

  @Bean
  NavItem standardTextsItem() {
    return new NavItem(70, "Standard texts", "standard-texts", Actor::isReviewer);
  }

  @Bean
  NavItem failedJobsItem() {
    return new NavItem(95, "Failed jobs", "failed-jobs", actor -> actor.is(Role.ADMIN));
  }

  @Bean
  ProjectTab projectCommentsTab(Threads threads, CommentCards cards, ReplyImport replies) {
    return new ProjectTab(
            30,
            "comments",
            "Comments",
            project -> new ProjectCommentsPanel(project.id(), threads, cards, replies))
        .in(ProjectTab.Group.DECISIONS);
  }

  @Bean
  ProjectTab projectConditionsTab(Threads threads, ConditionCards cards) {
    return new ProjectTab(
            40,
            "conditions",
            "Conditions",
            project ->
                Panel.of(
                    panel ->
                        panel.add(
                            Ui.div("km-row km-end", ProjectCommentsPanel.export(project.id())),
                            cards.list(
                                threads.conditionsOfProject(Ui.actor(), project.id()), true))))
        .in(ProjectTab.Group.DECISIONS);
  }

  @Bean
  RevisionTab precheckTab(
      Revisions revisions, CommentCards cards, DrawingReadings readings, SheetLinks links) {
    return new RevisionTab(
        10,
        "pre-check",
        "Pre-check",
        Revisions::mayOpen,
        desk -> new PrecheckPanel(desk, revisions, cards, readings, links));
  }

  @Bean
  RevisionTab commentsTab(
      CommentServices services, CommentCards comments, ConditionCards conditions) {
    return new RevisionTab(
        20,
        CommentsPanel.ID,
        "Comments",
        desk -> new CommentsPanel(desk, services, comments, conditions));
  }

  @Bean
  RevisionTab checklistTab(Checklists checklists, Reviews reviews) {
    return new RevisionTab(
        25,
        "checklist",
        "Checklist",
        (actor, revision) -> actor.isSociety(),
        desk -> new ChecklistPanel(desk.id(), checklists, reviews));
  }

  @Bean
  RevisionTab compareTab(Comparisons comparisons, DrawingReadings readings) {
    return new RevisionTab(
        30,
        "compare",
        "Compare",
        (actor, revision) -> revision.position() > 1 && Revisions.mayOpen(actor, revision),
        desk -> new ComparePanel(desk, comparisons, readings));
  }

  @Bean
  RevisionTab detailsTab(Revisions revisions) {
    return new RevisionTab(50, "details", "Details", desk -> new DetailsPanel(desk, revisions));
  }

  @Bean
  RevisionTab timelineTab(Revisions revisions) {
    return new RevisionTab(
        60,
        "timeline",
        "Timeline",
        desk ->
            Panel.of(panel -> panel.add(Timeline.of(revisions.timeline(Ui.actor(), desk.id())))));
  }

  @Bean
  RevisionTab processTab(Reviews reviews) {
    return new RevisionTab(70, "process", "Process", desk -> new ProcessPanel(desk.id(), reviews));
  }
}
