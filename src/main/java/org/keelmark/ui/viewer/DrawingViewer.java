package org.keelmark.ui.viewer;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Json;
import org.keelmark.pdf.Markup;
import org.keelmark.ui.Bundle;

/** Shows a PDF drawing with its pins, alone or compared with an earlier revision. */
@Tag("keelmark-drawing-viewer")
public final class DrawingViewer extends Component implements HasSize {
  /** A file that came with the drawing, and its address. */
  public record LinkedFile(String name, String url) {}

  private Set<String> pinIds = Set.of();
  private Set<String> flagIds = Set.of();
  private transient List<Flag> sought = List.of();
  private boolean pinning;

  /** Shows the PDF at this address, which should answer range requests. */
  public void show(String url) {
    getElement().setProperty("src", url);
  }

  /** The same, with a picture of its first page that shows until the PDF has been read. */
  public void show(String url, String previewUrl) {
    show(url);
    getElement().setProperty("previewSrc", previewUrl);
  }

  /** Lists these beside the files inside the drawing. The PDFs among them open in the viewer. */
  public void setFiles(List<LinkedFile> files) {
    getElement().setPropertyList("files", files);
  }

  /** Shows another PDF in place of the drawing, until the user goes back. */
  public void open(String url, String name) {
    getElement()
        .executeJs(
            "customElements.whenDefined(this.localName).then(() => this.open($0, $1))", url, name);
  }

  /** Compares the drawing with an earlier file, or ends the comparison if there is none. */
  public void compareWith(@Nullable String earlierUrl, String earlierLabel, String laterLabel) {
    getElement().setProperty("earlierSrc", requireNonNullElse(earlierUrl, ""));
    getElement().setProperty("earlierLabel", earlierLabel);
    getElement().setProperty("laterLabel", laterLabel);
  }

  public void setPins(List<Pin> pins) {
    pinIds = pins.stream().map(Pin::id).collect(toSet());
    getElement().setPropertyList("pins", pins);
  }

  /** Highlights a pin, turns to its page and brings it into view. */
  public void select(String pinId) {
    getElement()
        .executeJs("customElements.whenDefined(this.localName).then(() => this.select($0))", pinId);
  }

  /** Highlights a pin, and leaves the view as it is. */
  public void highlight(String pinId) {
    getElement()
        .executeJs(
            "customElements.whenDefined(this.localName).then(() => this.highlight($0))", pinId);
  }

  /** Boxes what was found on the drawing, under the pins. */
  public void setFlags(List<Flag> flags) {
    flagIds = flags.stream().map(Flag::id).collect(toSet());
    getElement().setPropertyList("flags", Stream.concat(flags.stream(), sought.stream()).toList());
  }

  /** Opens on this flag, which stays whatever others are set after it. */
  public void openAt(Flag flag) {
    sought = List.of(flag);
    setFlags(List.of());
    showFlag(flag.id());
  }

  /** Highlights a flag, turns to its page and enlarges it until it can be read. */
  public void showFlag(String flagId) {
    getElement()
        .executeJs(
            "customElements.whenDefined(this.localName).then(() => this.showFlag($0))", flagId);
  }

  /** Tells the listener the id of each flag that the user picks. */
  public Registration onFlagSelected(Consumer<String> listener) {
    return listen(
        "flag-selected",
        detail -> {
          if (Json.object(detail).get("id") instanceof String id && flagIds.contains(id)) {
            listener.accept(id);
          }
        });
  }

  /**
   * Offers the tools that fill a datasheet, and tells of each click and each box made with them.
   */
  public void offerPointing(Consumer<Mark> figure, Consumer<Mark> table) {
    getElement().setProperty("pointing", true);
    listen("figure-pointed", detail -> figure.accept(Json.read(detail, Mark.class)));
    listen("table-boxed", detail -> table.accept(Json.read(detail, Mark.class)));
  }

  /** Shows or hides the tools that draw marks. */
  public void setPinning(boolean allowed) {
    pinning = allowed;
    getElement().setProperty("pinning", allowed);
  }

  /** Tells the listener the id of each pin that the user picks. */
  public Registration onPinSelected(Consumer<String> listener) {
    return addListener(
        PinSelected.class,
        event -> {
          if (pinIds.contains(event.id)) {
            listener.accept(event.id);
          }
        });
  }

  /** Tells the listener of each mark that the user draws while pinning is allowed. */
  public Registration onDrawn(Consumer<Markup> listener) {
    return listen(
        "mark-drawn",
        detail -> {
          if (pinning) {
            listener.accept(Json.read(detail, Markup.class));
          }
        });
  }

  /**
   * Tells the listener a pin's id and all of its marks when the user has moved one. If the listener
   * throws, the mark goes back.
   */
  public Registration onMoved(BiConsumer<String, List<Markup>> listener) {
    return listen(
        "marks-moved",
        detail -> {
          try {
            Moved moved = Json.read(detail, Moved.class);
            if (pinIds.contains(moved.id())) {
              listener.accept(moved.id(), moved.marks());
            }
          } catch (RuntimeException refused) {
            getElement().executeJs("this.pins = $0", getElement().getPropertyRaw("pins"));
            throw refused;
          }
        });
  }

  private record Moved(String id, List<Markup> marks) {}

  private Registration listen(String type, Consumer<String> listener) {
    String detail = "JSON.stringify(event.detail)";
    return getElement()
        .addEventListener(type, event -> listener.accept(event.getEventData().getString(detail)))
        .addEventData(detail);
  }

  /** As {@link #onDrawn}, but tells only of the point or box that holds the mark. */
  public Registration onPlaced(Consumer<Mark> listener) {
    return addListener(
        MarkPlaced.class,
        event -> {
          if (pinning) {
            listener.accept(event.mark);
          }
        });
  }

  @Override
  protected void onAttach(AttachEvent event) {
    Bundle.load(event.getUI(), "drawing-viewer.js");
  }

  /** The browser's word that a pin was picked. Public because Vaadin constructs it. */
  @DomEvent("pin-selected")
  public static final class PinSelected extends ComponentEvent<DrawingViewer> {
    private final String id;

    public PinSelected(
        DrawingViewer source, boolean fromClient, @EventData("event.detail.id") String id) {
      super(source, fromClient);
      this.id = id;
    }
  }

  /** The browser's word that a mark was placed. Public because Vaadin constructs it. */
  @DomEvent("mark-placed")
  public static final class MarkPlaced extends ComponentEvent<DrawingViewer> {
    private final Mark mark;

    public MarkPlaced(
        DrawingViewer source,
        boolean fromClient,
        @EventData("event.detail.page") int page,
        @EventData("event.detail.x") double x,
        @EventData("event.detail.y") double y,
        @EventData("event.detail.width") double width,
        @EventData("event.detail.height") double height) {
      super(source, fromClient);
      this.mark = new Mark(page, x, y, width, height);
    }
  }
}
