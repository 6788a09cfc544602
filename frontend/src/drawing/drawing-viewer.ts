import { html, LitElement, unsafeCSS, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { PanelLeft } from "lucide";
import { button } from "../controls";
import controlStyles from "../controls.css";
import type { Annotation } from "./annotations";
import { Camera } from "./camera";
import { comparisonBar } from "./comparison-bar";
import styles from "./drawing-viewer.css";
import type { LinkedFile } from "./files";
import { LEGIBLE_SCALE, type Flag } from "./flags";
import flagStyles from "./flags.css";
import { FullScreen } from "./full-screen";
import { boxAround, clamp, farCorner, type Mark, type Point } from "./geometry";
import { Gestures } from "./gestures";
import { marksOf, type Pin } from "./markers";
import markerStyles from "./markers.css";
import { boundsOf, completed, isShape, markThrough, type Markup } from "./markup";
import { Measuring } from "./measuring";
import { Mover, type Hold } from "./mover";
import { attachmentBar, caveats, failureMessage, holdings } from "./notices";
import type { PdfFile, Source } from "./pdf-file";
import { PreviewLoader, type Preview } from "./preview";
import type { Picture, Sheet } from "./sheet";
import { sheetMarkers } from "./sheet-markers";
import "./sheet-pane";
import { KEYS, shortcutFor, type Commands } from "./shortcuts";
import { Sidebar } from "./sidebar";
import sidebarStyles from "./sidebar.css";
import { Spread } from "./spread";
import { TextSearch, type Hit } from "./text-search";
import {
  fullScreenControl,
  pageControls,
  searchControls,
  toolControls,
  viewControls,
} from "./toolbar";
import { hintOf, isMeasure, isPointer, TOOLS, type Tool } from "./tools";

/** Found text is enlarged until it is so many pixels high. */
const LEGIBLE_PIXELS = 14;

/**
 * Shows a PDF drawing with its comments' marks, alone or compared with an earlier one.
 *
 * @fires pin-selected - the user picked a pin; the detail is `{ id }`
 * @fires mark-drawn - the user drew a mark; the detail is its {@link Markup}
 * @fires mark-placed - the same; the detail is the {@link Mark} that holds it
 * @fires marks-moved - the user moved a mark of a pin; the detail is `{ id, marks }`
 * @fires flag-selected - the user picked a flag; the detail is `{ id }`
 * @fires figure-pointed - the user clicked a figure for a datasheet; the detail is a {@link Mark}
 * @fires table-boxed - the user boxed a table for a datasheet; the detail is a {@link Mark}
 */
@customElement("keelmark-drawing-viewer")
export class DrawingViewer extends LitElement {
  static override styles = [controlStyles, styles, markerStyles, flagStyles, sidebarStyles].map(
    unsafeCSS,
  );

  @property() src = "";
  /** A picture of the first page, which shows until the page itself is drawn. */
  @property({ attribute: false }) previewSrc = "";
  @property({ attribute: false }) earlierSrc = "";
  @property({ attribute: false }) earlierLabel = "Earlier";
  @property({ attribute: false }) laterLabel = "Later";
  @property({ attribute: false }) pins: readonly Pin[] = [];
  @property({ attribute: false }) files: readonly LinkedFile[] = [];
  @property({ type: Boolean }) pinning = false;
  @property({ attribute: false }) flags: readonly Flag[] = [];
  @property({ type: Boolean }) pointing = false;
  @state() private flagId?: string;
  @state() private selectedId?: string;
  @state() private openNoteId?: string;
  /** The file that is on show in place of the drawing, and the drawing's page to go back to. */
  @state() private attachment?: { source: Source; name: string; page: number };
  @query(".main") private mainPane!: HTMLElement;
  @query("input[type=search]") private searchField!: HTMLElement;

  private readonly spread = new Spread(this);
  private readonly camera = new Camera(this);
  private readonly previews = new PreviewLoader(this);
  private readonly fullScreen = new FullScreen(this);
  private readonly gestures = new Gestures(this, this.camera, (tool, points) =>
    this.place(tool, points),
  );
  private readonly mover = new Mover(this, this.camera, (hold, mark) => this.moved(hold, mark));
  private readonly measuring = new Measuring(this, (tool) => this.choose(tool));
  private readonly search = new TextSearch(this, (hit) => this.showHit(hit));
  private readonly sidebar = new Sidebar(this, {
    turnTo: (page) => this.leafTo(page),
    showNote: (note) => this.showNote(note),
    open: (source, name) => this.open(source, name),
  });
  private readonly commands: Commands = {
    find: () => this.searchField.focus(),
    rotate: () => this.rotate(),
    fillScreen: this.fullScreen.toggle,
    escape: () => this.escape(),
    leafTo: (page) => this.leafTo(page),
    toggle: (tool) => this.toggle(tool),
  };
  private source: Source = "";
  private preview?: Preview;
  /** The preview, while the camera is aimed at it for want of a sheet. */
  private standIn?: Preview;
  /** Whether the selected pin has yet to be sought out. */
  private seeking = false;
  /** What to bring into view as soon as its page is there. */
  private target?: { mark: Mark; leastScale: number };

  /** Highlights a pin, turns to its page and brings it into view. */
  select(pinId: string): void {
    this.selectedId = pinId;
    this.seeking = true;
    this.attachment = undefined;
    this.requestUpdate();
  }

  /** Highlights a pin and puts down the pen, but leaves the view as it is. */
  highlight(pinId: string): void {
    this.selectedId = pinId;
    if (isShape(this.gestures.tool)) {
      this.gestures.choose("pan");
    }
  }

  /** Highlights a flag, turns to its page and enlarges it until it can be read. */
  showFlag(id: string): void {
    const mark = this.flags.find((flag) => flag.id === id)?.marks[0];
    if (mark) {
      this.flagId = id;
      this.attachment = undefined;
      this.turnToFile(this.src);
      this.goTo(mark, LEGIBLE_SCALE);
    }
  }

  /** Shows another PDF in place of the drawing, until the user goes back. */
  open(source: Source, name: string): void {
    this.attachment = { source, name, page: this.attachment?.page ?? this.spread.page };
  }

  private get marking(): boolean {
    return this.pinning && !this.attachment;
  }

  /** The tool in hand until the user takes another. */
  private get usualTool(): Tool {
    return this.pointing && !this.attachment ? "figure" : "pan";
  }

  protected override firstUpdated(): void {
    const pane = this.mainPane;
    new ResizeObserver(() =>
      this.camera.resize({ width: pane.clientWidth, height: pane.clientHeight }),
    ).observe(pane);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { spread, camera } = this;
    if (this.hasUpdated && (changed.has("src") || changed.has("earlierSrc"))) {
      this.attachment = undefined;
    }
    this.turnToFile(this.attachment?.source ?? this.src);
    if (
      (!this.marking && isShape(this.gestures.tool)) ||
      (this.pointing && changed.has("pointing"))
    ) {
      this.gestures.choose(this.usualTool);
    }
    const sought = this.seeking && this.pins.find((pin) => pin.id === this.selectedId);
    if (sought) {
      this.seeking = false;
      this.goTo(sought.mark);
    }
    const preview = this.previews.at(this.previewSrc);
    spread.update(this.isConnected ? this.source : "", this.attachment ? "" : this.earlierSrc);
    this.preview = !this.attachment && spread.asPreviewed ? preview : undefined;
    if (this.standIn && spread.sheet) {
      camera.rescale(spread.sheet.width / this.standIn.width);
    }
    this.standIn = spread.sheet ? undefined : this.preview;
    camera.aimAt(this.standIn ?? spread.extent);
    if (camera.ready && spread.sheet && this.target) {
      if (this.target.mark.page === spread.page) {
        camera.reveal(spread.sheet.locate(this.target.mark), this.target.leastScale);
      }
      this.target = undefined;
    }
  }

  protected override render(): TemplateResult {
    const { spread, camera, sidebar, attachment, fullScreen } = this;
    const { tool } = this.gestures;
    const { file, sheet } = spread;
    const failure = file?.failure;
    const sideBySide = spread.mode === "side-by-side";
    const idle = !file || failure !== undefined;
    const markers = sheet && file ? this.markers(file, sheet) : "";
    const toggleSidebar = () => sidebar.show(sidebar.section ? undefined : "Thumbnails");
    return html`
      ${attachment ? attachmentBar(attachment.name, () => this.goBack(attachment.page)) : ""}
      <div class="bar" role="group" aria-label="Drawing tools" ?inert=${idle}>
        ${button("Side panel", PanelLeft, toggleSidebar, { pressed: sidebar.section !== undefined })}
        ${pageControls(spread, (page) => this.leafTo(page))}
        ${viewControls(camera, !this.standIn, () => this.rotate())}
        ${fullScreenControl(fullScreen.on, fullScreen.toggle)}
        ${searchControls(this.search, spread)}
      </div>
      <div class="bar" role="group" aria-label="Marking and measuring" ?inert=${idle}>
        ${toolControls(tool, this.marking, this.usualTool === "figure", (each) => this.toggle(each))}
        ${holdings(spread, this.files, (section) => sidebar.show(section))}
      </div>
      ${spread.earlierFile && !failure ? comparisonBar(spread, this.earlierLabel, this.laterLabel) : ""}
      ${sheet && (isMeasure(tool) || tool === "calibrate") ? this.measuring.bar(sheet, tool) : ""}
      ${failure ? "" : caveats(spread, this.earlierLabel)}
      <div class="body">
        ${sidebar.render(file, spread.page, this.files)}
        <div class="stage" data-tool=${tool} ?data-aiming=${TOOLS[tool].points > 0}>
          ${sideBySide ? this.pane("earlier", spread.earlierSheet, this.earlierLabel) : ""}
          ${this.pane("main", spread.picture, sideBySide ? this.laterLabel : "", markers)}
          <p class="hint" aria-live="polite">${hintOf(tool)}</p>
          ${failure ? failureMessage(attachment ? "attachment" : "drawing", failure) : ""}
        </div>
      </div>
      <p id="keys" hidden>${KEYS}</p>
    `;
  }

  private pane(
    kind: "main" | "earlier",
    picture: Picture | undefined,
    caption: string,
    markers: unknown = "",
  ): TemplateResult {
    const { spread, camera, gestures, mover } = this;
    const main = kind === "main";
    const move = (event: PointerEvent) => {
      mover.move(event);
      gestures.move(event);
    };
    const up = (event: PointerEvent) => {
      mover.release(event);
      gestures.up(event);
    };
    return html`<keelmark-sheet-pane
      class=${kind}
      role="application"
      tabindex="0"
      aria-label="${caption || "Drawing"}, page ${spread.page}"
      aria-describedby="keys"
      .picture=${camera.ready ? picture : undefined}
      .preview=${camera.ready ? this.preview : undefined}
      .frame=${camera.frame}
      .loading=${spread.loading || (picture !== undefined && !camera.ready)}
      @pointerdown=${(event: PointerEvent) => gestures.down(event, main)}
      @pointermove=${move}
      @pointerup=${up}
      @pointercancel=${up}
      @dblclick=${gestures.doubleClick}
      @wheel=${gestures.wheel}
      @keydown=${(event: KeyboardEvent) => this.pressed(event, main)}
    >
      ${markers} ${caption && html`<span class="caption">${caption}</span>`}
    </keelmark-sheet-pane>`;
  }

  private markers(file: PdfFile, sheet: Sheet): TemplateResult {
    const { camera, gestures, measuring, mover, search, attachment } = this;
    const pickPin = (pin: Pin) => this.pick(pin);
    const toggleNote = ({ id }: Annotation) =>
      (this.openNoteId = id === this.openNoteId ? undefined : id);
    const pickFlag = ({ id }: Flag) => {
      this.flagId = id;
      this.tell("flag-selected", { id });
    };
    const parts = { camera, gestures, measuring, mover, search };
    return sheetMarkers(file, sheet, parts, {
      pins: { all: attachment ? [] : this.pins, pickedId: this.selectedId, pick: pickPin },
      flags: { all: attachment ? [] : this.flags, pickedId: this.flagId, pick: pickFlag },
      notes: { pickedId: this.openNoteId, pick: toggleNote },
      withText: this.fullScreen.on,
    });
  }

  private pressed(event: KeyboardEvent, onMainPane: boolean): void {
    const { spread, camera, gestures } = this;
    const shortcut = shortcutFor(event, spread, camera, this.commands);
    shortcut?.();
    if (shortcut || (!event.altKey && gestures.key(event, onMainPane))) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  private escape(): void {
    if (this.gestures.tool === "pan") {
      this.openNoteId = this.selectedId = this.flagId = undefined;
    }
    this.gestures.choose("pan");
  }

  private turnToFile(source: Source): void {
    if (source !== this.source) {
      this.source = source;
      this.spread.turn = 0;
      this.standIn = this.openNoteId = undefined;
      this.turnTo(1);
      this.camera.fit();
      this.search.clear();
      this.measuring.open(source);
      this.gestures.choose(this.usualTool);
    }
  }

  private goBack(page: number): void {
    this.attachment = undefined;
    this.turnToFile(this.src);
    this.turnTo(page);
    this.mainPane.focus();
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

  private showNote({ id, page, box }: Annotation): void {
    this.openNoteId = id;
    this.goTo({ page, ...box });
  }

  private rotate(): void {
    this.spread.turn = (this.spread.turn + 90) % 360;
    this.camera.turn();
    this.gestures.choose(this.gestures.tool);
  }

  private toggle(tool: Tool): void {
    this.choose(tool === this.gestures.tool ? "pan" : tool);
  }

  private choose(tool: Tool): void {
    this.gestures.choose(tool);
    this.mainPane.focus();
  }

  private pick({ id, grip }: Pin): void {
    if (grip !== "always") {
      this.selectedId = id;
      this.tell("pin-selected", { id });
    }
  }

  private place(tool: Tool, points: Point[]): void {
    const { sheet } = this.spread;
    if (!sheet?.meets(boxAround(...points))) {
      return;
    }
    if (isShape(tool)) {
      const mark = markThrough(
        tool,
        completed(tool, points, sheet, this.camera.frame.scale),
        sheet,
      );
      // The pen stays in hand, since a sketch takes several strokes.
      this.gestures.choose(tool === "freehand" ? tool : "pan");
      this.selectedId = undefined;
      this.tell("mark-drawn", mark);
      this.tell("mark-placed", boundsOf(mark));
    } else if (isPointer(tool)) {
      this.gestures.choose(this.usualTool);
      const mark = boundsOf(markThrough("box", points, sheet));
      this.tell(tool === "table" ? "table-boxed" : "figure-pointed", mark);
    } else if (isMeasure(tool)) {
      this.measuring.add(tool, points, sheet);
    } else {
      this.measuring.calibrateOn(points, sheet);
      void this.updateComplete.then(() =>
        this.renderRoot.querySelector<HTMLElement>("[name=length]")?.focus(),
      );
    }
  }

  private moved({ pinId: id, index }: Hold, mark: Markup): void {
    const pin = this.pins.find((each) => each.id === id);
    if (pin) {
      const marks = marksOf(pin).map((each, at) => (at === index ? mark : each));
      this.pins = this.pins.map((each) => (each === pin ? { ...pin, marks } : each));
      this.tell("marks-moved", { id, marks });
    }
  }

  private tell(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
