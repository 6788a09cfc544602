import type { ReactiveControllerHost } from "lit";
import { ZOOM_STEP, type Camera } from "./camera";
import { boxAround, centre, clamp, distance, type Box, type Point } from "./geometry";

export type Tool = "pan" | "point" | "box";

/** A pointer that moves fewer pixels than this has clicked, not dragged. */
const CLICK_SLACK = 5;
const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: 1, y: 0 },
  ArrowRight: { x: -1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

function position(event: MouseEvent): Point {
  const pane = (event.currentTarget as Element).getBoundingClientRect();
  return { x: event.clientX - pane.x, y: event.clientY - pane.y };
}

function onPin(event: Event): boolean {
  return (event.target as Element).closest("button") !== null;
}

/** Turns mouse, touch and keys on a pane into camera moves and placed marks. */
export class Gestures {
  tool: Tool = "pan";
  /** The box being drawn, on the sheet. */
  draft?: Box;

  private corner?: Point;
  private readonly pointers = new Map<number, Point>();
  /** Where the press began, if it may place a mark. */
  private press?: Point;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly camera: Camera,
    private readonly place: (box: Box) => void,
  ) {}

  choose(tool: Tool): void {
    this.tool = tool;
    this.corner = this.draft = this.press = undefined;
    this.host.requestUpdate();
  }

  /** Handles a pane's pointerdown. */
  down(event: PointerEvent, mayPlace: boolean): void {
    if (event.button > 1 || onPin(event)) {
      return;
    }
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.pointers.set(event.pointerId, position(event));
    if (this.pointers.size > 1) {
      this.choose(this.tool);
    } else if (mayPlace && event.button === 0) {
      this.press = position(event);
    }
  }

  readonly move = (event: PointerEvent): void => {
    const from = this.pointers.get(event.pointerId);
    const to = position(event);
    if (!from) {
      this.stretch(to);
      return;
    }
    this.pointers.set(event.pointerId, to);
    const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      this.camera.pan((to.x - from.x) / 2, (to.y - from.y) / 2);
      this.camera.zoom(
        (distance(to, other) + 1) / (distance(from, other) + 1),
        centre(boxAround(to, other)),
      );
    } else if (this.press && this.tool === "box") {
      this.corner ??= this.camera.toSheet(this.press);
      this.stretch(to);
    } else if (!this.press || distance(this.press, to) >= CLICK_SLACK) {
      this.press = undefined;
      this.camera.pan(to.x - from.x, to.y - from.y);
    }
  };

  /** Handles pointerup and pointercancel. */
  readonly up = (event: PointerEvent): void => {
    const pressed = this.press;
    this.pointers.delete(event.pointerId);
    this.press = undefined;
    if (pressed && event.type === "pointerup") {
      this.commit(position(event));
    }
  };

  readonly doubleClick = (event: MouseEvent): void => {
    if (this.tool === "pan" && !onPin(event)) {
      this.camera.zoom(event.shiftKey ? 1 / 2 : 2, position(event));
    }
  };

  readonly wheel = {
    passive: false,
    handleEvent: (event: WheelEvent): void => {
      event.preventDefault();
      // A pinch on a touchpad comes as a wheel with Ctrl, in much smaller steps.
      const pixels = event.deltaY * (event.ctrlKey ? 5 : 1);
      this.camera.zoom(ZOOM_STEP ** clamp(-pixels / 100, -1, 1), position(event));
    },
  };

  /** Arrows move the sheet under a sight in mid-pane, and Enter places there. True if handled. */
  key(event: KeyboardEvent, mayPlace: boolean): boolean {
    const arrow = ARROWS[event.key];
    if (arrow) {
      const step = event.shiftKey ? 5 : 60;
      this.camera.pan(arrow.x * step, arrow.y * step);
      this.stretch(this.camera.middle);
      return true;
    }
    if (event.key === "Enter" && mayPlace && !onPin(event)) {
      this.commit(this.camera.middle);
      return true;
    }
    return false;
  }

  private stretch(to: Point): void {
    if (this.corner) {
      this.draft = boxAround(this.corner, this.camera.toSheet(to));
      this.host.requestUpdate();
    }
  }

  /** Places a point, or a corner of a box: a box is either dragged or set corner by corner. */
  private commit(at: Point): void {
    const spot = this.camera.toSheet(at);
    if (this.tool === "point") {
      this.place(boxAround(spot));
    } else if (this.tool === "box") {
      const corner = (this.corner ??= spot);
      this.stretch(at);
      if (distance(corner, spot) * this.camera.frame.scale >= CLICK_SLACK) {
        this.choose("box");
        this.place(boxAround(corner, spot));
      }
    }
  }
}
