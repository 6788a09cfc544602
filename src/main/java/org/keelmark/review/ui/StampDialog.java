package org.keelmark.review.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.IntegerField;
import java.util.UUID;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.keelmark.identity.Actor;
import org.keelmark.pdf.StampPlan;
import org.keelmark.pdf.StampProof;
import org.keelmark.review.Stamps;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Badge;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Ui;
import org.springframework.core.task.SimpleAsyncTaskExecutor;

/** Shows each page as it will be stamped, and lets the reviewer move the stamp. */
final class StampDialog extends Dialog {
  private static final Executor BACKGROUND = new SimpleAsyncTaskExecutor("stamp-proof-");

  private final UUID revisionId;
  private boolean drawing;
  private final transient Stamps stamps;
  private final StampSheet sheet = new StampSheet(this::moved);
  private final Div status = Ui.row();
  private final Button reset = Ui.quiet("Let it find its place", this::reset);
  private transient StampPlan plan;
  private int page = 1;

  /** Null while the page is being drawn. */
  private transient @Nullable StampProof proof;

  StampDialog(Revision revision, Stamps stamps) {
    this.revisionId = revision.id();
    this.stamps = stamps;
    plan = stamps.plan(Ui.actor(), revisionId);
    setHeaderTitle("The stamp on " + revision.name());
    setWidth("min(64rem, 96vw)");
    setCloseOnOutsideClick(false);
    status.getElement().setAttribute("role", "status");
    add(Ui.div("km-stamp-tools", paging(stamps.pages(Ui.actor(), revisionId)), status), sheet);
    getFooter().add(reset, Ui.button("Cancel", this::close), Ui.primary("Save", this::save));
  }

  /**
   * The page's heading is redrawn whenever the project changes, so the dialog belongs to the UI.
   */
  void show() {
    UI.getCurrent().add(this);
    addOpenedChangeListener(
        change -> {
          if (!change.isOpened()) {
            removeFromParent();
          }
        });
    open();
    draw(UI.getCurrent(), Ui.actor());
  }

  /** A large sheet takes seconds, so one page at a time is drawn in the background. */
  private void draw(UI ui, Actor actor) {
    proof = null;
    refresh();
    if (drawing) {
      return;
    }
    drawing = true;
    int wanted = page;
    BACKGROUND.execute(
        () -> {
          Runnable outcome;
          try {
            StampProof drawn = stamps.proof(actor, revisionId, wanted);
            outcome = () -> arrived(drawn, ui, actor);
          } catch (RuntimeException failure) {
            outcome = () -> failed(failure);
          }
          ui.accessLater(outcome::run, () -> {}).run();
        });
  }

  private void arrived(StampProof drawn, UI ui, Actor actor) {
    drawing = false;
    if (drawn.page() != page) {
      draw(ui, actor);
      return;
    }
    proof = drawn;
    sheet.show(drawn);
    refresh();
  }

  private void failed(RuntimeException failure) {
    drawing = false;
    status.removeAll();
    status.add(Ui.warning(Notices.explain(failure)));
  }

  private Div paging(int pages) {
    if (pages <= 1) {
      return Ui.row();
    }
    IntegerField number = new IntegerField();
    number.setAriaLabel("Page");
    number.setMin(1);
    number.setMax(pages);
    number.setValue(1);
    number.setStepButtonsVisible(true);
    number.setWidth("8rem");
    number.addValueChangeListener(
        change -> {
          Integer wanted = change.getValue();
          if (wanted == null || wanted < 1 || wanted > pages) {
            number.setValue(page);
          } else if (wanted != page) {
            page = wanted;
            draw(UI.getCurrent(), Ui.actor());
          }
        });
    Checkbox first = new Checkbox("Stamp the first page alone", plan.firstPageOnly());
    first.addValueChangeListener(
        change -> {
          plan = new StampPlan(change.getValue(), plan.positions());
          refresh();
        });
    return Ui.row(new Span("Page"), number, new Span("of " + pages), first);
  }

  private void moved(double x, double y) {
    if (proof != null && plan.stamps(page)) {
      plan = plan.with(new StampPlan.Position(page, x, y));
      refresh();
    }
  }

  private void reset() {
    plan = plan.without(page);
    refresh();
  }

  private void refresh() {
    boolean stamped = plan.stamps(page);
    reset.setEnabled(stamped && plan.on(page).isPresent());
    status.removeAll();
    sheet.setClassName("km-stamp-waiting", proof == null);
    if (proof == null) {
      status.add(Ui.muted("Drawing page " + page + "…"));
      return;
    }
    StampProof.Box box = proof.box(plan);
    sheet.place(box, stamped);
    if (!stamped) {
      status.add(Ui.muted("This page gets no stamp."));
      return;
    }
    if (box.covers()) {
      status.add(
          Badge.ATTENTION.of(
              proof.isWhole() ? "Covers part of the drawing" : "May cover the drawing"));
    } else {
      status.add(Badge.GOOD.of(box.addedMargin() > 0 ? "In an added margin" : "Covers nothing"));
    }
    status.add(
        Ui.muted(
            (proof.isWhole() ? "" : "What is grey cannot be drawn here, but stays in the copy. ")
                + "Drag the stamp, or click where it should go."));
  }

  private void save() {
    stamps.choose(Ui.actor(), revisionId, plan);
    Notices.done("The stamp's place is saved.");
    close();
  }
}
