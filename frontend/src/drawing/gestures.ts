import type { ReactiveControllerHost } from "lit";
import { ZOOM_STEP, type Camera } from "./camera";
import { boxAround, centre, clamp, distance, type Point } from "./geometry";
import { TOOLS, type Tool } from "./tools";

/** A pointer that moves fewer pixels than this has clicked, not dragged. */
export const CLICK_SLACK = 5;
/** Which way each key moves the sheet. */
export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: 1, y: 0 },
  ArrowRight: { x: -1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/** A freehand stroke takes a point every so many pixels. */
const STROKE_STEP = 2;
const STRAIGHT: readonly Tool[] = ["arrow", "line", "length", "path", "angle", "area", "calibrate"];

function position(event: MouseEvent): Point {
  const pane = (event.currentTarget as Element).getBoundingClientRect();
  return { x: event.clientX - pane.x, y: event.clientY - pane.y };
}

function onPin(event: Event): boolean {
  return (event.target as Element).closest("button") !== null;
}

/** Turns mouse, touch and keys on a pane into camera moves, and into the points of a tool. */
export class Gestures {
  tool: Tool = "pan";

  /** The points set so far, and the one that follows the pointer; on the sheet. */
  private fixed: Point[] = [];
  private loose?: Point;
  private readonly pointers = new Map<number, Point>();
  /** Where the press began, if it may set a point. */
  private press?: Point;
  private tracing = false;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly camera: Camera,
    private readonly place: (tool: Tool, points: Point[]) => void,
  ) {}

  /** The points of what is being drawn or measured. */
  get draft(): Point[] {
    return this.loose ? [...this.fixed, this.loose] : this.fixed;
  }

  choose(tool: Tool): void {
    this.tool = tool;
    this.fixed = [];
    this.loose = this.press = undefined;
    this.tracing = false;
    this.host.requestUpdate();
  }

  /** Handles a pane's pointerdown. */
  down(event: PointerEvent, mayPlace: boolean): void {
    const selecting = this.tool === "text" && mayPlace && event.button === 0;
    if (event.button > 1 || selecting || onPin(event)) {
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
      this.stretch(to, event);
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
    } else if (this.press && this.tool === "freehand") {
      this.trace(this.press, to);
    } else if (this.press && TOOLS[this.tool].points === 2) {
      this.fixed = this.fixed.length > 0 ? this.fixed : [this.camera.toSheet(this.press)];
      this.stretch(to, event);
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
    if (pressed && event.type === "pointercancel") {
      this.choose(this.tool);
    } else if (pressed && this.tracing) {
      this.finish();
    } else if (pressed) {
      this.commit(position(event), event);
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
      this.stretch(this.camera.middle, { shiftKey: false });
      return true;
    }
    if (event.key === "Enter" && mayPlace && !onPin(event)) {
      this.commit(this.camera.middle, event);
      return true;
    }
    if (event.key === "Backspace" && this.fixed.pop()) {
      this.loose = this.fixed.length > 0 ? this.loose : undefined;
      this.host.requestUpdate();
      return true;
    }
    return false;
  }

  /** The point of the sheet under this one of the pane; with Shift, square to the one before. */
  private aim(at: Point, { shiftKey }: { shiftKey: boolean }): Point {
    const spot = this.camera.toSheet(at);
    const last = this.fixed.at(-1);
    if (!shiftKey || !last || !STRAIGHT.includes(this.tool)) {
      return spot;
    }
    return Math.abs(spot.x - last.x) > Math.abs(spot.y - last.y)
      ? { x: spot.x, y: last.y }
      : { x: last.x, y: spot.y };
  }

  private pixelsFrom(point: Point | undefined, spot: Point): number {
    return point ? distance(point, spot) * this.camera.frame.scale : Infinity;
  }

  private stretch(to: Point, keys: { shiftKey: boolean }): void {
    if (this.fixed.length > 0) {
      this.loose = this.aim(to, keys);
      this.host.requestUpdate();
    }
  }

  private trace(from: Point, to: Point): void {
    if (!this.tracing && distance(from, to) >= CLICK_SLACK) {
      this.tracing = true;
      this.fixed = [this.camera.toSheet(from)];
      this.loose = undefined;
    }
    const spot = this.camera.toSheet(to);
    if (this.tracing && this.pixelsFrom(this.fixed.at(-1), spot) >= STROKE_STEP) {
      this.fixed.push(spot);
      this.host.requestUpdate();
    }
  }

  /** Sets a point. The same point again, or an outline's first, ends what takes any number. */
  private commit(at: Point, keys: { shiftKey: boolean }): void {
    const { fixed, tool } = this;
    const wanted = TOOLS[tool].points;
    const spot = this.aim(at, keys);
    const again =
      this.pixelsFrom(fixed.at(-1), spot) < CLICK_SLACK ||
      (tool === "area" && this.pixelsFrom(fixed[0], spot) < CLICK_SLACK);
    if (wanted > 0 && !again) {
      fixed.push(spot);
      this.loose = undefined;
      this.host.requestUpdate();
    }
    const enough = fixed.length >= (tool === "area" ? 3 : 2);
    if (wanted === Infinity ? again && enough : wanted > 0 && fixed.length === wanted) {
      this.finish();
    }
  }

  private finish(): void {
    const { fixed, tool } = this;
    this.choose(tool);
    this.place(tool, fixed);
  }
}
