import { html, LitElement, unsafeCSS, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { TriangleAlert } from "lucide";
import { icon } from "../controls";
import controlStyles from "../controls.css";
import { Camera, ZOOM_STEP } from "./camera";
import { comparisonBar } from "./comparison-bar";
import styles from "./drawing-viewer.css";
import { boxAround, clamp, farCorner, type Box, type Mark } from "./geometry";
import { Gestures, type Tool } from "./gestures";
import { draftMarker, hitMarkers, pinMarkers, type Pin } from "./markers";
import type { Picture } from "./sheet";
import "./sheet-pane";
import { Spread } from "./spread";
import { TextSearch, type Hit } from "./text-search";
import { pageControls, pinControls, searchControls, viewControls } from "./toolbar";

/** Found text is enlarged until it is so many pixels high. */
const LEGIBLE_PIXELS = 14;
const HINTS: Record<Tool, string> = {
  pan: "",
  point: "Click the spot, or aim with the arrow keys and press Enter. Esc cancels.",
  box: "Drag a box, or aim with the arrow keys and press Enter at two corners. Esc cancels.",
};

/**
 * Shows a PDF drawing with its pins, alone or compared with an earlier one.
 *
 * @fires pin-selected - the user picked a pin; the detail is `{ id }`
 * @fires mark-placed - the user placed a point or a box; the detail is its {@link Mark}
 */
@customElement("keelmark-drawing-viewer")
export class DrawingViewer extends LitElement {
  static override styles = [unsafeCSS(controlStyles), unsafeCSS(styles)];

  @property() src = "";
  @property({ attribute: false }) earlierSrc = "";
  @property({ attribute: false }) earlierLabel = "Earlier";
  @property({ attribute: false }) laterLabel = "Later";
  @property({ attribute: false }) pins: readonly Pin[] = [];
  @property({ type: Boolean }) pinning = false;
  @state() private selectedId?: string;
  @query(".main") private mainPane!: HTMLElement;
  @query("input[type=search]") private searchField!: HTMLElement;

  private readonly spread = new Spread(this);
  private readonly camera = new Camera(this);
  private readonly gestures = new Gestures(this, this.camera, (box) => this.place(box));
  private readonly search = new TextSearch(this, (hit) => this.showHit(hit));
  /** Whether the selected pin has yet to be sought out. */
  private seeking = false;
  /** What to bring into view as soon as its page is there. */
  private target?: { mark: Mark; leastScale: number };

  /** Highlights a pin, turns to its page and brings it into view. */
  select(pinId: string): void {
    this.selectedId = pinId;
    this.seeking = true;
    this.requestUpdate();
  }

  protected override firstUpdated(): void {
    const pane = this.mainPane;
    new ResizeObserver(() =>
      this.camera.resize({ width: pane.clientWidth, height: pane.clientHeight }),
    ).observe(pane);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { spread, camera } = this;
    if (changed.has("src")) {
      spread.turn = 0;
      this.turnTo(1);
      camera.fit();
      this.search.clear();
    }
    if (!this.pinning || changed.has("src")) {
      this.gestures.choose("pan");
    }
    const sought = this.seeking && this.pins.find((pin) => pin.id === this.selectedId);
    if (sought) {
      this.seeking = false;
      this.goTo(sought.mark);
    }
    spread.update(this.isConnected ? this.src : "", this.earlierSrc);
    camera.aimAt(spread.extent);
    if (camera.ready && spread.sheet && this.target) {
      if (this.target.mark.page === spread.page) {
        camera.reveal(spread.sheet.locate(this.target.mark), this.target.leastScale);
      }
      this.target = undefined;
    }
  }

  protected override render(): TemplateResult {
    const { spread, camera, gestures } = this;
    const failure = spread.file?.failure;
    const sideBySide = spread.mode === "side-by-side";
    return html`
      <div
        class="bar"
        role="group"
        aria-label="Drawing tools"
        ?inert=${!spread.file || failure !== undefined}
      >
        ${pageControls(spread, (page) => this.leafTo(page))}
        ${viewControls(camera, () => this.rotate())}
        ${this.pinning ? pinControls(gestures.tool, (tool) => this.toggle(tool)) : ""}
        ${searchControls(this.search, spread)}
      </div>
      ${spread.earlierFile && !failure ? comparisonBar(spread, this.earlierLabel, this.laterLabel) : ""}
      <div class="stage" data-tool=${gestures.tool}>
        ${sideBySide ? this.pane("earlier", spread.earlierSheet, this.earlierLabel) : ""}
        ${this.pane("main", spread.picture, sideBySide ? this.laterLabel : "")}
        <p class="hint" aria-live="polite">${HINTS[gestures.tool]}</p>
        ${
          failure
            ? html`<p class="message" role="alert">
                ${icon(TriangleAlert)}<span
                  ><b>The drawing cannot be shown.</b><br />${failure}</span
                >
              </p>`
            : ""
        }
      </div>
      <p id="keys" hidden>
        Arrow keys pan, finely with Shift. Plus and minus zoom, 0 fits the sheet and R rotates it.
        Page Up and Page Down turn the page. Slash finds text.
      </p>
    `;
  }

  private pane(
    kind: "main" | "earlier",
    picture: Picture | undefined,
    caption: string,
  ): TemplateResult {
    const { spread, camera, gestures } = this;
    const main = kind === "main";
    return html`<keelmark-sheet-pane
      class=${kind}
      role="application"
      tabindex="0"
      aria-label="${caption || "Drawing"}, page ${spread.page}"
      aria-describedby="keys"
      .picture=${camera.ready ? picture : undefined}
      .frame=${camera.frame}
      .loading=${spread.loading || (picture !== undefined && !camera.ready)}
      @pointerdown=${(event: PointerEvent) => gestures.down(event, main)}
      @pointermove=${gestures.move}
      @pointerup=${gestures.up}
      @pointercancel=${gestures.up}
      @dblclick=${gestures.doubleClick}
      @wheel=${gestures.wheel}
      @keydown=${(event: KeyboardEvent) => this.pressed(event, main)}
    >
      ${main ? this.markers() : ""} ${caption && html`<span class="caption">${caption}</span>`}
    </keelmark-sheet-pane>`;
  }

  private markers(): unknown {
    const {
      spread: { sheet },
      camera,
      gestures,
    } = this;
    return (
      sheet &&
      html`${hitMarkers(this.search, sheet, camera)}
        ${pinMarkers(this.pins, this.selectedId, sheet, camera, (pin) => this.pick(pin))}
        ${gestures.draft && draftMarker(gestures.draft, camera)}
        <div class="sight"></div>`
    );
  }

  private pressed(event: KeyboardEvent, onMainPane: boolean): void {
    const { spread, camera, gestures } = this;
    const zoomIn = () => camera.zoom(ZOOM_STEP);
    const find = () => this.searchField.focus();
    const shortcuts: Partial<Record<string, () => void>> =
      event.ctrlKey || event.metaKey || event.altKey
        ? { f: event.altKey ? undefined : find }
        : {
            "+": zoomIn,
            "=": zoomIn,
            "-": () => camera.zoom(1 / ZOOM_STEP),
            "0": () => camera.fit(),
            "/": find,
            r: () => this.rotate(),
            p: () => this.toggle("point"),
            b: () => this.toggle("box"),
            escape: gestures.tool === "pan" ? undefined : () => gestures.choose("pan"),
            pageup: () => this.leafTo(spread.page - 1),
            pagedown: () => this.leafTo(spread.page + 1),
            home: () => this.leafTo(1),
            end: () => this.leafTo(spread.pageCount),
          };
    const shortcut = shortcuts[event.key.toLowerCase()];
    shortcut?.();
    if (shortcut || (!event.altKey && gestures.key(event, onMainPane))) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  private leafTo(page: number): void {
    this.turnTo(clamp(page, 1, Math.max(1, this.spread.pageCount)));
  }

  private turnTo(page: number): void {
    this.target = undefined;
    if (page !== this.spread.page) {
      this.spread.page = page;
      this.gestures.choose(this.gestures.tool);
      this.camera.fit();
    }
  }

  private goTo(mark: Mark, leastScale = 0): void {
    this.turnTo(mark.page);
    this.target = { mark, leastScale };
    this.requestUpdate();
  }

  private showHit({ page, boxes }: Hit): void {
    const textHeight = Math.max(...boxes.map((box) => Math.min(box.width, box.height)));
    this.goTo(
      { page, ...boxAround(...boxes, ...boxes.map(farCorner)) },
      LEGIBLE_PIXELS / textHeight,
    );
  }

  private rotate(): void {
    this.spread.turn = (this.spread.turn + 90) % 360;
    this.camera.turn();
    this.gestures.choose(this.gestures.tool);
  }

  private toggle(tool: Tool): void {
    this.gestures.choose(tool === this.gestures.tool ? "pan" : tool);
    this.mainPane.focus();
  }

  private pick({ id }: Pin): void {
    this.selectedId = id;
    this.dispatchEvent(new CustomEvent("pin-selected", { detail: { id } }));
  }

  private place(box: Box): void {
    const mark = this.spread.sheet?.mark(box);
    if (mark) {
      this.gestures.choose("pan");
      this.dispatchEvent(new CustomEvent("mark-placed", { detail: mark }));
    }
  }
}
