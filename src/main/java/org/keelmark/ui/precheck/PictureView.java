package org.keelmark.ui.precheck;

import com.vaadin.flow.component.html.Div;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Finding;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.PictureSvg;

/**
 * One picture. Its markup goes to the browser and is not kept in the session. When it is drawn
 * again, only the shapes that the browser lacks are sent.
 */
final class PictureView extends Div {
  private static final long serialVersionUID = 1L;

  /** $0 is the empty frame. $1 lists the shapes: as markup, or as a run of those that are there. */
  private static final String DRAW =
      """
      const parse = markup => Object.assign(document.createElement('div'), {innerHTML: markup}).firstChild;
      const frame = parse($0), parts = JSON.parse($1);
      const svg = this.firstChild ?? this.appendChild(frame), old = [...svg.children];
      for (const {name, value} of frame.attributes) if (svg.getAttribute(name) !== value) svg.setAttribute(name, value);
      const fresh = [...parse(`<svg>${parts.filter(part => !Array.isArray(part)).join('')}</svg>`).children].reverse();
      const shapes = parts.flatMap(part => Array.isArray(part) ? old.slice(...part) : [fresh.pop()]);
      const kept = new Set(shapes);
      old.forEach(shape => kept.has(shape) || shape.remove());
      let next = svg.firstChild;
      for (const shape of shapes) {
        if (shape === next) next = next.nextSibling; else svg.insertBefore(shape, next);
      }
      this.onclick = this.onkeydown = e => {
        const key = e.target.closest('[data-finding]')?.dataset.finding;
        if (key && (e.type === 'click' || e.key === 'Enter')) {
          this.dispatchEvent(new CustomEvent('picture-shape', {detail: key}));
        }
      };
      """;

  private static final String END = "</svg>";

  private transient Supplier<String> svg = () -> "";
  private transient List<UUID> digests = List.of();
  private String selected = "";

  PictureView(Consumer<String> onSelect) {
    addClassName("findings-picture");
    addListener(ShapeEvent.class, event -> onSelect.accept(event.finding));
    addAttachListener(
        attach -> {
          digests = List.of();
          draw();
        });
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
    List<String> elements = elements(svg.get());
    if (!elements.isEmpty()) {
      getElement()
          .executeJs(
              DRAW, elements.get(0) + END, Json.write(parts(elements.subList(1, elements.size()))));
      mark(selected);
    }
  }

  /** The opening tag, and then each shape. Texts are escaped, so every "&lt;" begins a tag. */
  private static List<String> elements(String markup) {
    List<String> elements = new ArrayList<>();
    int from = 0;
    for (int at = markup.indexOf('<', 1); at > 0; at = markup.indexOf('<', at + 1)) {
      if (markup.startsWith(END, at)
          || !(markup.startsWith("</", at) || markup.startsWith("<title", at))) {
        elements.add(markup.substring(from, at));
        from = at;
      }
    }
    return elements;
  }

  private List<Object> parts(List<String> shapes) {
    Map<UUID, List<Integer>> places = new HashMap<>();
    for (int place = digests.size() - 1; place >= 0; place--) {
      places.computeIfAbsent(digests.get(place), digest -> new ArrayList<>()).add(place);
    }
    digests =
        shapes.stream()
            .map(shape -> UUID.nameUUIDFromBytes(shape.getBytes(StandardCharsets.UTF_8)))
            .toList();
    List<Object> parts = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      List<Integer> free = places.get(digests.get(i));
      if (free == null || free.isEmpty()) {
        parts.add(shapes.get(i));
        continue;
      }
      int place = free.remove(free.size() - 1);
      if (i > 0 && parts.get(parts.size() - 1) instanceof int[] run && run[1] == place) {
        run[1]++;
      } else {
        parts.add(new int[] {place, place + 1});
      }
    }
    return parts;
  }
}
