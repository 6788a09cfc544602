package org.keelmark.review.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.IntegerField;
import java.util.UUID;
import org.keelmark.pdf.StampPlan;
import org.keelmark.pdf.StampProof;
import org.keelmark.review.Stamps;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Badge;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Ui;

/** Shows each page as it will be stamped, and lets the reviewer move the stamp. */
final class StampDialog extends Dialog {
  private final UUID revisionId;
  private final transient Stamps stamps;
  private final StampSheet sheet = new StampSheet(this::moved);
  private final Div status = Ui.row();
  private final Button reset = Ui.quiet("Let it find its place", this::reset);
  private transient StampPlan plan;
  private transient StampProof proof;

  StampDialog(Revision revision, Stamps stamps) {
    this.revisionId = revision.id();
    this.stamps = stamps;
    plan = stamps.plan(Ui.actor(), revisionId);
    proof = stamps.proof(Ui.actor(), revisionId, 1);
    setHeaderTitle("The stamp on " + revision.name());
    setWidth("min(64rem, 96vw)");
    setCloseOnOutsideClick(false);
    status.getElement().setAttribute("role", "status");
    add(Ui.div("km-stamp-tools", paging(stamps.pages(Ui.actor(), revisionId)), status), sheet);
    getFooter().add(reset, Ui.button("Cancel", this::close), Ui.primary("Save", this::save));
    sheet.show(proof);
    refresh();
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
  }

  private Div paging(int pages) {
    if (pages == 1) {
      return Ui.row();
    }
    IntegerField page = new IntegerField();
    page.setAriaLabel("Page");
    page.setMin(1);
    page.setMax(pages);
    page.setValue(1);
    page.setStepButtonsVisible(true);
    page.setWidth("8rem");
    page.addValueChangeListener(
        change -> {
          Integer wanted = change.getValue();
          if (wanted == null || wanted < 1 || wanted > pages) {
            page.setValue(proof.page());
          } else if (wanted != proof.page()) {
            proof = stamps.proof(Ui.actor(), revisionId, wanted);
            sheet.show(proof);
            refresh();
          }
        });
    Checkbox first = new Checkbox("Stamp the first page alone", plan.firstPageOnly());
    first.addValueChangeListener(
        change -> {
          plan = new StampPlan(change.getValue(), plan.positions());
          refresh();
        });
    return Ui.row(new Span("Page"), page, new Span("of " + pages), first);
  }

  private void moved(double x, double y) {
    if (plan.stamps(proof.page())) {
      plan = plan.with(new StampPlan.Position(proof.page(), x, y));
      refresh();
    }
  }

  private void reset() {
    plan = plan.without(proof.page());
    refresh();
  }

  private void refresh() {
    boolean stamped = plan.stamps(proof.page());
    StampProof.Box box = proof.box(plan);
    sheet.place(box, stamped);
    reset.setEnabled(stamped && plan.on(proof.page()).isPresent());
    status.removeAll();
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
