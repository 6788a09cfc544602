package org.keelmark.ui.precheck;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.picture.Picture;
import org.keelmark.ui.Ui;

/** A report's pictures, one at a time. */
final class PictureGallery extends Div {
  private static final long serialVersionUID = 1L;

  private final Select<Integer> choice = new Select<>();
  private final Div tools = Parts.box("findings-picture-tools");
  private final PictureView view;
  private final transient Consumer<String> onSelect;
  private transient List<Picture> pictures = List.of();
  private transient List<Finding> findings = List.of();

  private String chosen = "";

  PictureGallery(Consumer<String> onSelect) {
    this.onSelect = onSelect;
    addClassName("findings-pictures");
    view = new PictureView(onSelect);
    choice.setAriaLabel("Picture");
    choice.addThemeName("small");
    choice.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            chosen = pictures.get(change.getValue()).title();
            view.show(pictures.get(choice.getValue()), findings);
          }
        });
    tools.add(choice, Parts.tool("Enlarge", VaadinIcon.EXPAND_FULL, this::enlarge));
    add(tools, view);
  }

  /** Leaves one line, which opens them. What is hidden is not sent to the browser. */
  void fold() {
    Div content = new Div(tools, view);
    content.setVisible(false);
    Details fold = new Details("Pictures of the findings", content);
    fold.addOpenedChangeListener(change -> content.setVisible(change.isOpened()));
    add(fold);
  }

  /** Stays on the picture that the user chose; otherwise opens the first that shows a failure. */
  void show(Report report) {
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
    choice.setValue(titles.contains(chosen) ? titles.indexOf(chosen) : firstFailing());
    view.show(pictures.get(choice.getValue()), findings);
  }

  void mark(String findingKey) {
    view.mark(findingKey);
  }

  private int firstFailing() {
    Set<String> failed =
        findings.stream()
            .filter(each -> each.verdict() == Verdict.FAIL)
            .map(Finding::item)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    return IntStream.range(0, pictures.size())
        .filter(
            index ->
                pictures.get(index).shapes().stream()
                    .anyMatch(shape -> failed.contains(shape.item())))
        .findFirst()
        .orElse(0);
  }

  private void enlarge() {
    Picture picture = pictures.get(choice.getValue());
    Div frame = new Div();
    Dialog dialog = Ui.display(picture.title(), frame);
    PictureView large =
        new PictureView(
            key -> {
              dialog.close();
              onSelect.accept(key);
            });
    large.addClassName("large");
    large.show(picture, findings);
    frame.add(large);
    dialog.setWidth("96vw");

    dialog.open();
  }
}
