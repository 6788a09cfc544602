import { html, nothing, svg, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";
import { Check, Paperclip, StickyNote } from "lucide";
import { icon } from "../controls";
import type { Annotation } from "./annotations";
import { onScreen, pointOnScreen, type Camera, type Frame } from "./camera";
import { boxAround, clamp, type Box, type Mark, type Point, type Size } from "./geometry";
import { markAt, pathOf, pointsOf, type Markup, type Shape } from "./markup";
import type { Hold, Mover } from "./mover";
import type { Sheet } from "./sheet";
import { noteHeading } from "./sidebar";
import type { TextSearch } from "./text-search";

/** A comment on the drawing. */
export interface Pin {
  readonly id: string;
  readonly label: string;
  /** Where its first mark lies, and its only mark if it has no `marks`. */
  readonly mark: Mark;
  readonly closed: boolean;
  readonly marks?: readonly Markup[];
  readonly text?: string;
  /** When the user may move its marks. */
  readonly grip?: "never" | "selected" | "always";
}

export interface PinScene {
  readonly sheet: Sheet;
  readonly camera: Camera;
  readonly mover: Mover;
  readonly selectedId: string | undefined;
  readonly pick: (pin: Pin) => void;
}

/** A label stands above and to the right of its mark, unless the pane ends within so many pixels. */
const LABEL_ROOM = { above: 28, right: 64 };
const MOST_HANDLES = 12;

export function marksOf(pin: Pin): readonly Markup[] {
  return pin.marks ?? [markAt(pin.mark)];
}

function at({ x, y, width, height }: Box): unknown {
  return styleMap({ left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

function path(shape: Shape, points: readonly Point[], sheet: Size, { scale }: Frame): string {
  return pathOf(shape, points, Math.max(sheet.width, sheet.height) * scale);
}

/** What the label is attached to. */
function anchor(shape: Shape, points: Point[]): Box {
  if (shape === "callout") {
    return boxAround(...points.slice(1));
  }
  if (shape === "box" || (shape === "cloud" && points.length === 2)) {
    return boxAround(...points);
  }
  const ordered = shape === "cloud" ? [...points].sort((a, b) => a.y - b.y) : points;
  return boxAround(...ordered.slice(0, 1));
}

/** Words as large as fit their box. */
function words(text: string, { width, height }: Size): TemplateResult {
  const lines = text.split("\n").length;
  const size = Math.min(
    height / 4.6,
    height / (1.4 * lines),
    Math.sqrt((width * height) / (text.length + 8 * lines)),
  );
  return html`<span class="said" dir="auto" style=${styleMap({ fontSize: `${size}px` })}
    >${text}</span
  >`;
}

function marker(pin: Pin, stored: Markup, index: number, scene: PinScene): TemplateResult {
  const { sheet, camera, mover } = scene;
  const { frame } = camera;
  const { shape, ...mark } = mover.shown(pin.id, index, stored);
  const onSheet = pointsOf({ shape, ...mark }, sheet);
  const points = onSheet.map((point) => pointOnScreen(point, frame));
  const box = anchor(shape, points);
  const selected = pin.id === scene.selectedId || pin.grip === "always";
  const movable = selected && (pin.grip ?? "never") !== "never";
  const hold: Hold = { pinId: pin.id, index, mark: stored, sheet };
  const grab = (point?: number) =>
    movable ? (event: PointerEvent) => mover.down(event, { ...hold, point }) : nothing;
  const follow = (event: FocusEvent) => {
    if ((event.target as Element).matches(":focus-visible")) {
      camera.reveal(boxAround(...onSheet));
    }
  };
  const state = { selected, movable, closed: pin.closed };
  const side = { below: box.y < LABEL_ROOM.above, left: box.x > frame.width - LABEL_ROOM.right };
  const outline = path(shape, points, sheet, frame);
  const handles =
    movable && points.length > 1 && points.length <= MOST_HANDLES && shape !== "freehand"
      ? points
      : [];
  // Handwriting comes as many strokes in a row, and one label does for them.
  const before = marksOf(pin)[index - 1];
  const labelled = shape !== "freehand" || before?.shape !== shape || before.page !== mark.page;
  const name = `Comment ${pin.label}${index > 0 ? `, mark ${index + 1}` : ""}${pin.closed ? ", closed" : ""}`;
  return html`<svg class="ink ${classMap(state)}" data-shape=${shape} aria-hidden="true">
      <path d=${outline} />
      <path class="reach" d=${outline} @pointerdown=${grab()} />
      ${handles.map(({ x, y }, point) => svg`<circle class="handle" cx=${x} cy=${y} r="5" @pointerdown=${grab(point)} />`)}
    </svg>
    <div class="pin ${classMap({ ...state, ...side })}" style=${at(box)}>
      ${shape === "callout" ? words(pin.text ?? "", box) : ""}
      <button
        type="button"
        ?hidden=${!labelled}
        title=${pin.text ?? ""}
        aria-label=${name}
        aria-pressed=${selected}
        @click=${() => scene.pick(pin)}
        @focus=${follow}
        @pointerdown=${grab()}
        @keydown=${movable ? (event: KeyboardEvent) => mover.key(event, hold) : nothing}
        @keyup=${movable ? mover.release : nothing}
      >
        ${pin.closed ? icon(Check) : ""}${pin.label}
      </button>
    </div>`;
}

export function pinMarkers(pins: readonly Pin[], scene: PinScene): unknown {
  return repeat(
    pins
      .flatMap((pin) => marksOf(pin).map((mark, index) => ({ pin, mark, index })))
      .filter(({ mark }) => mark.page === scene.sheet.number),
    ({ pin, index }) => `${pin.id}/${index}`,
    ({ pin, mark, index }) => marker(pin, mark, index, scene),
  );
}

/** A card of words beside a place on the screen, kept within the pane. */
export function bubble(
  heading: string,
  text: string,
  { x, y }: Point,
  frame: Frame,
): TemplateResult {
  const left = `${clamp(x, 4, frame.width - 264)}px`;
  const style =
    y < frame.height / 2
      ? { left, top: `${y + 16}px` }
      : { left, bottom: `${frame.height - y + 30}px` };
  return html`<div
    class="bubble"
    role="note"
    style=${styleMap(style)}
    @pointerdown=${(event: Event) => event.stopPropagation()}
  >
    <span class="quiet">${heading}</span><span class="words" dir="auto">${text}</span>
  </div>`;
}

/** A button on each of the file's own notes that has something to say, and the open one's words. */
export function noteMarkers(
  notes: readonly Annotation[],
  openId: string | undefined,
  sheet: Sheet,
  { frame }: Camera,
  toggle: (note: Annotation) => void,
): unknown {
  return notes
    .filter((note) => note.words !== "" || note.file !== undefined || note.id === openId)
    .map((note) => {
      const { x, y } = onScreen(sheet.locate(note.box), frame);
      const open = note.id === openId;
      const text = [note.words, note.file?.filename].filter(Boolean).join("\n");
      return html`<button
          type="button"
          class="note"
          style=${styleMap({ left: `${x}px`, top: `${y}px` })}
          aria-label="${noteHeading(note)}: ${text.slice(0, 80)}"
          aria-expanded=${open}
          @click=${() => toggle(note)}
        >
          ${icon(note.file ? Paperclip : StickyNote)}
        </button>
        ${open ? bubble(noteHeading(note), text, { x, y }, frame) : ""}`;
    });
}

export function hitMarkers(search: TextSearch, sheet: Sheet, { frame }: Camera): TemplateResult[] {
  return search.hits
    .filter((hit) => hit.page === sheet.number)
    .flatMap((hit) =>
      hit.boxes.map(
        (box) =>
          html`<div
            class="hit ${classMap({ current: hit === search.current })}"
            style=${at(onScreen(sheet.locate(box), frame))}
          ></div>`,
      ),
    );
}

/** The mark that is being drawn, through these points of the sheet. */
export function draftMarker(
  shape: Shape,
  points: readonly Point[],
  sheet: Sheet,
  { frame }: Camera,
): TemplateResult {
  const outline = path(
    shape,
    points.map((point) => pointOnScreen(point, frame)),
    sheet,
    frame,
  );
  return html`<svg class="ink draft" aria-hidden="true"><path d=${outline} /></svg>`;
}
