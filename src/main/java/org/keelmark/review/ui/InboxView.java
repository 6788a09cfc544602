package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.review.Inbox;
import org.keelmark.review.ReviewTask;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Discipline;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Ui;

/** The tasks that wait for a surveyor. The project and the order are part of its address. */
@Route("inbox")
@PageTitle("Inbox · Keelmark")
@PermitAll
public class InboxView extends LivePage implements BeforeEnterObserver {
  private final transient Inbox inbox;
  private final transient TaskButtons buttons;
  private final transient JointDecisionDialog together;
  private final transient WaitingFlags flags;
  private final Select<Discipline> discipline = new Select<>();
  private final ComboBox<Project> project = new ComboBox<>();
  private final Select<Inbox.Order> order = new Select<>();
  private final Checkbox everyones = new Checkbox("Also those that others hold");
  private final Div list = Ui.div("km-form");
  private transient List<Project> offered = List.of();
  private transient Paging paging = new Paging(0, 50);

  InboxView(Inbox inbox, TaskButtons buttons, JointDecisionDialog together, WaitingFlags flags) {
    this.inbox = inbox;
    this.buttons = buttons;
    this.together = together;
    this.flags = flags;
    discipline.setAriaLabel("Discipline");
    discipline.setEmptySelectionAllowed(true);
    discipline.setEmptySelectionCaption("All my disciplines");
    discipline.setItemLabelGenerator(each -> each == null ? "All my disciplines" : each.label());
    discipline.setItems(Ui.actor().qualifications());
    project.setAriaLabel("Project");
    project.setPlaceholder("All projects");
    project.setClearButtonVisible(true);
    project.setWidth("18rem");
    project.setItemLabelGenerator(each -> each.name() + " (" + each.code() + ")");
    order.setAriaLabel("Order");
    order.setItems(Inbox.Order.values());
    order.setItemLabelGenerator(each -> each == Inbox.Order.PROJECT ? "By project" : "By due date");
    for (HasValue<?, ?> filter : List.<HasValue<?, ?>>of(everyones, discipline, project, order)) {
      filter.addValueChangeListener(
          change -> {
            if (change.isFromClient()) {
              narrow();
            }
          });
    }
    add(Ui.heading("Inbox", everyones, project, discipline, order), list);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    QueryParameters query = event.getLocation().getQueryParameters();
    String wanted = query.getSingleParameter("project").orElse("");
    offerProjects();
    project.setValue(
        offered.stream()
            .filter(each -> each.id().toString().equals(wanted))
            .findFirst()
            .orElse(null));
    order.setValue(
        query
            .getSingleParameter("sort")
            .flatMap(id -> Choice.find(Inbox.Order.class, id))
            .orElse(Inbox.Order.DUE));
    refresh();
  }

  @Override
  protected void refresh() {
    Actor actor = Ui.actor();
    offerProjects();
    UUID projectId = project.getOptionalValue().map(Project::id).orElse(null);
    Paged<Inbox.Item> page =
        inbox.of(
            actor,
            new Inbox.Selection(
                discipline.getValue(), projectId, everyones.getValue(), order.getValue()),
            paging);
    DataTable<Inbox.Item> table =
        buttons.table(
            actor,
            projectId == null
                ? "Nothing is waiting for you. New submissions appear here by themselves."
                : "Nothing of this project is waiting for you.",
            item -> withOthers(actor, item, page.items()));
    list.removeAll();
    Optional<Component> waiting = flags.table(actor, projectId);
    waiting.ifPresent(list::add);
    if (waiting.isEmpty() || page.total() > 0) {
      list.add(table.show(page, this::turn));
    }
  }

  /** A review that came with others in the list can be decided together with them. */
  private Optional<Component> withOthers(Actor actor, Inbox.Item item, List<Inbox.Item> listed) {
    Optional<UUID> transmittal = item.revision().transmittalId();
    List<UUID> reviews =
        listed.stream()
            .filter(
                each ->
                    each.task().kind() == ReviewTask.Kind.REVIEW && each.task().isFreeFor(actor))
            .filter(each -> each.revision().transmittalId().equals(transmittal))
            .map(each -> each.revision().id())
            .distinct()
            .toList();
    return transmittal
        .filter(id -> reviews.size() > 1 && reviews.contains(item.revision().id()))
        .map(id -> Ui.quiet("Decide together", () -> together.open(id)));
  }

  /** The chosen project stays on offer when its last task is done. */
  private void offerProjects() {
    Optional<Project> chosen = project.getOptionalValue();
    List<Project> current = new ArrayList<>(inbox.projects(Ui.actor()));
    chosen.filter(each -> !current.contains(each)).ifPresent(current::add);
    if (!current.equals(offered)) {
      offered = current;
      project.setItems(current);
      chosen.ifPresent(project::setValue);
    }
  }

  private void narrow() {
    List<String> query = new ArrayList<>();
    project.getOptionalValue().ifPresent(chosen -> query.add("project=" + chosen.id()));
    if (order.getValue() != Inbox.Order.DUE) {
      query.add("sort=" + order.getValue().id());
    }
    UI.getCurrent()
        .getPage()
        .getHistory()
        .replaceState(null, query.isEmpty() ? "inbox" : "inbox?" + String.join("&", query));
    turn(new Paging(0, paging.size()));
  }

  private void turn(Paging next) {
    paging = next;
    refresh();
  }
}
