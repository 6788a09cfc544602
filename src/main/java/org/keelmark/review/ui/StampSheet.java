package org.keelmark.review.ui;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import java.util.Base64;
import java.util.Locale;
import org.keelmark.pdf.StampProof;
import org.keelmark.ui.Ui;

/** A picture of a page, on which the stamp is moved by pointer or by the arrow keys. */
final class StampSheet extends Div {
  /** The server hears only where the stamp's centre ends up, in parts of the paper. */
  private static final String MOVING =
      """
      const paper = $0, stamp = $1;
      const at = (x, y) => {
        const box = paper.getBoundingClientRect();
        return [(x - box.left) / box.width, (y - box.top) / box.height];
      };
      const centre = () => {
        const box = stamp.getBoundingClientRect();
        return [box.left + box.width / 2, box.top + box.height / 2];
      };
      this.onpointerdown = down => {
        if (down.button !== 0) return;
        down.preventDefault();
        stamp.focus();
        this.setPointerCapture(down.pointerId);
        const [x, y] = centre();
        const [fromX, fromY] = down.target === stamp ? [down.clientX, down.clientY] : [x, y];
        this.onpointermove = move =>
          stamp.style.translate = `${move.clientX - fromX}px ${move.clientY - fromY}px`;
        this.onpointerup = this.onpointercancel = up => {
          this.onpointermove = this.onpointerup = this.onpointercancel = null;
          const rest = () => stamp.style.translate = '';
          if (up.type === 'pointercancel' || (up.clientX === fromX && up.clientY === fromY)) rest();
          else this.$server.moved(...at(x + up.clientX - fromX, y + up.clientY - fromY)).finally(rest);
        };
      };
      stamp.onkeydown = event => {
        const step = {ArrowLeft: [-8, 0], ArrowRight: [8, 0], ArrowUp: [0, -8], ArrowDown: [0, 8]}[event.key];
        if (!step) return;
        event.preventDefault();
        const [x, y] = centre();
        this.$server.moved(...at(x + step[0], y + step[1]));
      };
      """;

  /** Is told the stamp's new centre. */
  interface Listener {
    void moved(double x, double y);
  }

  private final transient Listener listener;
  private final Image page = new Image();
  private final Image stamp = new Image();
  private final Div paper = Ui.div("km-stamp-paper", page, stamp);
  private double aspect = 1;

  StampSheet(Listener listener) {
    this.listener = listener;
    addClassName("km-stamp-sheet");
    stamp.addClassName("km-stamp");
    stamp.setAlt("The stamp. Move it with the arrow keys.");
    stamp.getElement().setAttribute("tabindex", "0");
    add(paper);
  }

  void show(StampProof proof) {
    aspect = proof.aspect();
    page.setSrc(inline(proof.sheetPicture()));
    page.setAlt("Page " + proof.page());
    stamp.setSrc(inline(proof.stampPicture()));
  }

  void place(StampProof.Box box, boolean stamped) {
    double margin = stamped ? box.addedMargin() : 0;
    getStyle().set("--aspect", String.format(Locale.ROOT, "%.4f", aspect / (1 + margin)));
    // A margin in per cent is one of the width.
    paper.getStyle().set("margin-top", percent(margin / aspect));
    stamp
        .getStyle()
        .set("visibility", stamped ? "visible" : "hidden")
        .set("left", percent(box.x()))
        .set("top", percent(box.y()))
        .set("width", percent(box.width()));
  }

  @Override
  protected void onAttach(AttachEvent event) {
    getElement().executeJs(MOVING, paper.getElement(), stamp.getElement());
  }

  @ClientCallable
  void moved(double x, double y) {
    listener.moved(Math.max(0, Math.min(x, 1)), Math.max(0, Math.min(y, 1)));
  }

  private static String inline(byte[] png) {
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
  }

  private static String percent(double part) {
    return String.format(Locale.ROOT, "%.3f%%", 100 * part);
  }
}
