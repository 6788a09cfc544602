package org.keelmark.impact.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.keelmark.core.Links;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.impact.DesignChange;
import org.keelmark.impact.DesignChanges;
import org.keelmark.impact.Impact;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.project.RuleBooks;
import org.keelmark.ui.Badge;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** One proposal with its impact, where the lead accepts or declines it. */
@Route("changes/:id")
@PageTitle("Change · Keelmark")
@PermitAll
public class ChangeView extends LivePage implements BeforeEnterObserver {
  private final transient Projects projects;
  private final transient RuleBooks books;
  private final transient DesignChanges changes;
  private transient Runnable reload = () -> {};

  ChangeView(Projects projects, RuleBooks books, DesignChanges changes) {
    this.projects = projects;
    this.books = books;
    this.changes = changes;
  }

  static String path(UUID changeId) {
    return "changes/" + changeId;
  }

  static Component badge(DesignChange change) {
    Badge badge =
        switch (change.status()) {
          case PROPOSED -> Badge.UNDER_WAY;
          case ACCEPTED -> Badge.GOOD;
          case DECLINED -> Badge.BAD;
          case WITHDRAWN -> Badge.IDLE;
        };
    return badge.of(change.status().label());
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    UUID id = Ui.id(event);
    reload = () -> show(id);
    show(id);
  }

  @Override
  protected void refresh() {
    reload.run();
  }

  private void show(UUID id) {
    Actor actor = Ui.actor();
    DesignChange change = changes.get(actor, id);
    Project project = projects.get(actor, change.projectId());
    Optional<Impact> impact = changes.impact(actor, id);
    boolean open = change.status() == DesignChange.Status.PROPOSED;
    watch(project.id());
    Div actions = Ui.row(badge(change));
    if (open && actor.is(Role.LEAD)) {
      actions.add(
          Ui.button(
              "Decline",
              () ->
                  FormDialog.ask(
                      "Decline the change",
                      "Reason",
                      "Decline it",
                      reason -> changes.decline(Ui.actor(), id, reason))));
      impact.ifPresent(found -> actions.add(Ui.primary("Accept", () -> accept(id, found))));
    } else if (open && change.isWithdrawableBy(actor, project)) {
      actions.add(
          Ui.button(
              "Withdraw",
              () ->
                  FormDialog.ask(
                      "Withdraw the change",
                      "Reason",
                      "Withdraw it",
                      reason -> changes.withdraw(Ui.actor(), id, reason))));
    }
    Block body =
        new Block(
            Ui.lines(
                Ui.prose(change.reason()),
                "Proposed by " + change.proposer().name() + ", " + Times.day(change.proposedAt())));
    change
        .decider()
        .ifPresent(
            person ->
                body.add(
                    Ui.lines(
                        Ui.prose(change.remark()),
                        change.status().label()
                            + " by "
                            + person.name()
                            + ", "
                            + Times.day(change.decidedAt().orElseThrow()))));
    body.add(
        new H2(
            change.status() == DesignChange.Status.ACCEPTED ? "Impact at acceptance" : "Impact"));
    body.add(
        impact
            .<Component>map(ImpactReport::new)
            .orElseGet(
                () ->
                    ImpactReport.differences(
                        change.before().differences(change.after(), books.of(project)))));
    if (open && impact.isEmpty()) {
      body.add(
          Ui.warning(
              "The project has changed since this was proposed, so it cannot be accepted. Propose it again."));
    }
    removeAll();
    add(
        Ui.link(Links.project(project.id(), ImpactPages.CHANGES), project.name()),
        Ui.heading(change.name(), actions),
        body);
  }

  private void accept(UUID id, Impact impact) {
    List<Impact.Drawing> rest =
        impact.drawings().stream()
            .filter(each -> each.approved() && !each.effect().flags())
            .toList();
    CheckboxGroup<Impact.Drawing> also = new CheckboxGroup<>("Also flag these approvals", rest);
    also.setItemLabelGenerator(
        each ->
            each.name()
                + ", "
                + each.title()
                + " ("
                + each.effect().label().toLowerCase(Locale.ROOT)
                + ")");
    also.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
    also.setVisible(!rest.isEmpty());
    String flagged =
        impact.flagged().stream().map(Impact.Drawing::name).collect(Collectors.joining(", "));
    TextArea remark = Ui.textArea("Remark (optional)");
    new FormDialog(
            "Accept the change",
            Ui.prose(
                (flagged.isEmpty() ? "The re-run flags nothing." : "This flags " + flagged + ".")
                    + " The yard and the owner are told."),
            also,
            remark)
        .open(
            "Accept the change",
            () ->
                changes.accept(
                    Ui.actor(),
                    id,
                    remark.getValue(),
                    also.getValue().stream()
                        .map(Impact.Drawing::revisionId)
                        .collect(Collectors.toSet())));
  }
}
