import { html, LitElement, unsafeCSS, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Frame } from "./camera";
import { Painter, type Progress } from "./painter";
import type { Preview } from "./preview";
import type { Picture } from "./sheet";
import styles from "./sheet-pane.css";

/** A window on a picture, with its children laid over it. It is `aria-busy` until it is sharp. */
@customElement("keelmark-sheet-pane")
export class SheetPane extends LitElement {
  static override styles = unsafeCSS(styles);

  @property({ attribute: false }) picture?: Picture;
  @property({ attribute: false }) preview?: Preview;
  @property({ attribute: false }) frame?: Frame;
  /** Whether the picture is still on its way. */
  @property({ type: Boolean }) loading = false;
  @state() private progress: Progress = "sharp";

  private readonly painter = new Painter((progress) => (this.progress = progress));

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.painter.clear();
  }

  protected override willUpdate(): void {
    if (this.isConnected && this.frame && this.frame.width * this.frame.height > 0) {
      this.painter.show(this.picture, this.frame, this.preview);
    }
    this.ariaBusy = String(this.loading || this.progress === "drawing");
  }

  protected override render(): TemplateResult {
    return html`${this.painter.canvas}<slot></slot>${
        this.progress === "failed"
          ? html`<p role="alert">This page could not be drawn. Download the file to read it.</p>`
          : ""
      }`;
  }
}
