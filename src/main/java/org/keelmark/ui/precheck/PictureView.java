package org.keelmark.ui.precheck;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.keelmark.rules.Finding;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.PictureSvg;

/** One picture. Its markup goes to the browser and is not kept in the session. */
final class PictureView extends Div {
  private static final long serialVersionUID = 1L;
  private static final String DRAW =
      """
      this.innerHTML = $0;
      this.onclick = this.onkeydown = e => {
        const key = e.target.closest('[data-finding]')?.dataset.finding;
        if (key && (e.type === 'click' || e.key === 'Enter')) {
          this.dispatchEvent(new CustomEvent('picture-shape', {detail: key}));
        }
      };
      """;

  private transient Supplier<String> svg = () -> "";
  private String selected = "";

  PictureView(Consumer<String> onSelect) {
    addClassName("findings-picture");
    addListener(ShapeEvent.class, event -> onSelect.accept(event.finding));
    addAttachListener(attach -> draw());
  }

  void show(Picture picture, List<Finding> findings) {
    svg = () -> PictureSvg.render(picture, findings);
    if (isAttached()) {
      draw();
    }
  }

  void mark(String findingKey) {
    selected = findingKey;
    getElement()
        .executeJs(
            "this.querySelectorAll('[data-finding]').forEach(s => s.classList.toggle('selected', s.dataset.finding === $0))",
            findingKey);
  }

  private void draw() {
    getElement().executeJs(DRAW, svg.get());
    mark(selected);
  }
}
