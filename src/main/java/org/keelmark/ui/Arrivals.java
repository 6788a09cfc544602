package org.keelmark.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.VaadinRequest;
import java.util.Objects;
import org.keelmark.core.RefusedException;

/**
 * Files that are still on their way. Only the browser knows of them, and it tells of them ahead of
 * any later click.
 */
public final class Arrivals {
  /** The event by which an upload tells of the file that it now waits for. */
  static final String AWAITED = "km-awaited";

  private static final String TAG = "X-Keelmark-File";
  private static final String WATCH =
      """
      let drop, count = 0, awaited = '';
      const number = file => {
        if (!drop) setTimeout(() => drop = undefined);
        return file.tag ??= `${drop ??= Math.random()}/${count++}`;
      };
      const tell = () => {
        this.files.forEach(number);
        const name = this.files.find(file => !file.complete && !file.received && !file.abort && ($1 || !file.error))?.name ?? '';
        if (name !== awaited) this.dispatchEvent(new CustomEvent('km-awaited', {bubbles: true, detail: awaited = name}));
      };
      for (const name of ['files-changed', 'upload-start', 'upload-success', 'upload-error']) this.addEventListener(name, tell);
      this.received = tag => {
        this.files.filter(file => file.tag === tag).forEach(file => file.received = true);
        tell();
      };
      this.addEventListener('upload-request', ({detail}) => detail.xhr.setRequestHeader($0, number(detail.file)));
      window.addEventListener('beforeunload', event => {
        if (this.isConnected && this.files.some(file => file.uploading)) event.preventDefault();
      });
      """;

  private Arrivals() {}

  /** Refuses while a file that was given to an upload in this part of the page has not arrived. */
  public static void require(Component within) {
    if (ComponentUtil.getData(within, AWAITED) instanceof String name && !name.isEmpty()) {
      throw RefusedException.conflict(
          name + " has not arrived yet. Wait for it, or take it off the list, and try again.");
    }
    within.getChildren().forEach(Arrivals::require);
  }

  /**
   * Has {@link #require} know of this upload's files.
   *
   * @param failedToo whether a file that failed is awaited until it is tried again or removed
   */
  public static void watch(Upload upload, boolean failedToo) {
    upload.addAttachListener(
        attach -> {
          ComponentUtil.setData(upload, AWAITED, "");
          upload.getElement().executeJs(WATCH, TAG, failedToo);
        });
    upload
        .getElement()
        .addEventListener(
            AWAITED,
            event ->
                ComponentUtil.setData(
                    upload, AWAITED, event.getEventData().getString("event.detail")))
        .addEventData("event.detail")
        .allowInert();
  }

  /** What the browser calls the file of this request; empty if it does not say. */
  static String tag(VaadinRequest request) {
    return Objects.requireNonNullElse(request.getHeader(TAG), "");
  }

  /** The part of a tag that the files which were dropped together share. */
  static String drop(String tag) {
    return tag.substring(0, tag.indexOf('/') + 1);
  }

  /** The page may show a file before the browser has the answer to its upload. */
  static void received(Upload upload, String tag) {
    upload.getElement().executeJs("this.received?.($0)", tag);
  }
}
