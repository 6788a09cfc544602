package org.keelmark.yard.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.keelmark.core.Links;
import org.keelmark.core.Texts;
import org.keelmark.submission.Transmittal;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;
import org.keelmark.yard.Receipts;

/** A transmittal's receipt, with where each of its documents now stands. */
@Route("transmittals/:id")
@PageTitle("Transmittal · Keelmark")
@PermitAll
public class ReceiptView extends Div implements BeforeEnterObserver {
  private final transient Receipts receipts;

  ReceiptView(Receipts receipts) {
    this.receipts = receipts;
    addClassName("km-page");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Receipts.Receipt receipt = receipts.get(Ui.actor(), Ui.id(event));
    Transmittal sent = receipt.transmittal();
    removeAll();
    add(
        Ui.link(Links.project(sent.projectId(), "transmittals"), receipt.project().name()),
        Ui.heading(
            "Transmittal " + sent.number(),
            Ui.download("transmittals/" + sent.id() + "/receipt", "Receipt (PDF)")),
        Ui.div(
            "km-facts",
            Ui.fact("Received", Times.moment(sent.sentAt())),
            Ui.fact("By", receipt.society()),
            Ui.fact("From", sent.sender().name()),
            Ui.fact("Holds", Texts.count(receipt.lines().size(), "document"))),
        Ui.prose(sent.note()),
        new DataTable<Receipts.Line>("")
            .column(
                "Document",
                line -> Ui.lines(RevisionBadges.link(line.revision()), line.revision().title()))
            .column(
                "Files",
                line ->
                    new Div(
                        line.files().stream()
                            .map(file -> Ui.lines(new Span(file.name()), file.sha256()))
                            .toArray(Component[]::new)))
            .column("Status", line -> RevisionBadges.of(line.revision()))
            .show(receipt.lines()));
  }
}
