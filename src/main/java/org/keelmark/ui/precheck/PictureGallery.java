package org.keelmark.ui.precheck;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.picture.Picture;

/** A report's pictures, one at a time. */
final class PictureGallery extends Div {
  private static final long serialVersionUID = 1L;

  private final Select<Integer> choice = new Select<>();
  private final PictureView view;
  private final transient Consumer<String> onSelect;
  private transient List<Picture> pictures = List.of();
  private transient List<Finding> findings = List.of();

  PictureGallery(Consumer<String> onSelect) {
    this.onSelect = onSelect;
    view = new PictureView(onSelect);
    choice.setAriaLabel("Picture");
    choice.addThemeName("small");
    choice.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            view.show(pictures.get(choice.getValue()), findings);
          }
        });
    add(
        Parts.box(
            "findings-picture-tools",
            choice,
            Parts.tool("Enlarge", VaadinIcon.EXPAND_FULL, this::enlarge)),
        view);
  }

  /** Stays on the picture that is being looked at, if the new report has it too. */
  void show(Report report) {
    String title = pictures.isEmpty() ? "" : pictures.get(choice.getValue()).title();
    pictures = report.pictures();
    findings = report.findings();
    setVisible(!pictures.isEmpty());
    if (pictures.isEmpty()) {
      return;
    }
    List<String> titles = pictures.stream().map(Picture::title).toList();
    choice.setItems(IntStream.range(0, titles.size()).boxed().toList());
    choice.setItemLabelGenerator(
        index ->
            titles.size() == 1
                ? titles.get(0)
                : "%s (%d of %d)".formatted(titles.get(index), index + 1, titles.size()));
    choice.setValue(Math.max(0, titles.indexOf(title)));
    view.show(pictures.get(choice.getValue()), findings);
  }

  void mark(String findingKey) {
    view.mark(findingKey);
  }

  private void enlarge() {
    Picture picture = pictures.get(choice.getValue());
    Dialog dialog = new Dialog(picture.title());
    PictureView large =
        new PictureView(
            key -> {
              dialog.close();
              onSelect.accept(key);
            });
    large.addClassName("large");
    large.show(picture, findings);
    dialog.add(large);
    dialog.setWidth("96vw");
    dialog.getFooter().add(new Button("Close", click -> dialog.close()));
    dialog.open();
  }
}
