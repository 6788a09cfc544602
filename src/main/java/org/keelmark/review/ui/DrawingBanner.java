package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Optional;
import org.keelmark.core.Links;
import org.keelmark.identity.Actor;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.Ui;
import org.springframework.core.annotation.Order;

/** Tells what a drawing's PDF holds besides its pages, and from which files it was joined. */
@SpringComponent
@Order(15)
class DrawingBanner implements RevisionBanner {
  private final Drawings drawings;

  DrawingBanner(Drawings drawings) {
    this.drawings = drawings;
  }

  @Override
  public Optional<Component> create(Actor actor, Revision revision) {
    if (!Revisions.mayOpen(actor, revision)) {
      return Optional.empty();
    }
    Div folds = new Div();
    List<String> warnings = drawings.warnings(actor, revision.id());
    if (!warnings.isEmpty()) {
      NativeDetails fold =
          new NativeDetails(
              new Span(VaadinIcon.WARNING.create(), new Span("The PDF holds more than it shows")),
              new UnorderedList(warnings.stream().map(ListItem::new).toArray(ListItem[]::new)));
      fold.addClassNames("km-fold", "km-fold-warning");
      // The banner is made again after every comment, and must stay as its reader left it.
      UI page = UI.getCurrent();
      String key = "warnings-open/" + revision.id();
      fold.setOpen(
          ComponentUtil.getData(page, key) instanceof Boolean left
              ? left
              : revision.status() == Revision.Status.IN_REVIEW);
      fold.addToggleListener(toggle -> ComponentUtil.setData(page, key, fold.isOpen()));
      folds.add(fold);
    }
    List<StoredFile> parts = drawings.parts(actor, revision.id());
    if (!parts.isEmpty()) {
      Div files = Ui.div("km-lines");
      for (int i = 0; i < parts.size(); i++) {
        files.add(
            Ui.download(Links.revision(revision.id(), "parts/" + (i + 1)), parts.get(i).name()));
      }
      NativeDetails fold = new NativeDetails("Joined from " + parts.size() + " PDFs", files);
      fold.addClassName("km-fold");
      folds.add(fold);
    }
    return folds.getComponentCount() == 0 ? Optional.empty() : Optional.of(folds);
  }
}
