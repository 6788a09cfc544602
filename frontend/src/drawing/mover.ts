import type { ReactiveControllerHost } from "lit";
import type { Camera } from "./camera";
import { distance, offset, shifted, type Point } from "./geometry";
import { ARROWS, CLICK_SLACK } from "./gestures";
import { markThrough, movedWithin, pointsOf, type Markup } from "./markup";
import type { Sheet } from "./sheet";

/** One mark of a pin, or just one of its points. */
export interface Hold {
  readonly pinId: string;
  readonly index: number;
  readonly mark: Markup;
  readonly sheet: Sheet;
  readonly point?: number;
}

/** Moves a mark, by dragging or by the arrow keys, and reports it when it is let go. */
export class Mover {
  private hold?: Hold;
  private by?: Point;
  private start?: Point;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly camera: Camera,
    private readonly moved: (hold: Hold, mark: Markup) => void,
  ) {}

  /** The mark as it shows just now. */
  shown(pinId: string, index: number, mark: Markup): Markup {
    return (
      (this.hold?.pinId === pinId && this.hold.index === index ? this.result : undefined) ?? mark
    );
  }

  down(event: PointerEvent, hold: Hold): void {
    if (event.button === 0) {
      event.stopPropagation();
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      this.hold = hold;
      this.start = { x: event.clientX, y: event.clientY };
    }
  }

  /** Handles the pointermove that reaches the pane. */
  move(event: PointerEvent): void {
    const at = { x: event.clientX, y: event.clientY };
    if (this.start && (this.by || distance(this.start, at) >= CLICK_SLACK)) {
      this.by = offset(this.start, at);
      this.host.requestUpdate();
    }
  }

  key(event: KeyboardEvent, hold: Hold): void {
    const arrow = ARROWS[event.key];
    if (arrow) {
      event.preventDefault();
      event.stopPropagation();
      const step = event.shiftKey ? -1 : -10;
      this.hold ??= hold;
      this.by = shifted(this.by ?? { x: 0, y: 0 }, { x: arrow.x * step, y: arrow.y * step });
      this.host.requestUpdate();
    }
  }

  /** Handles the end of a drag or of a key's press. */
  readonly release = (event: Event): void => {
    const { hold, result } = this;
    this.hold = this.by = this.start = undefined;
    if (hold && result && event.type !== "pointercancel") {
      this.moved(hold, result);
    }
    this.host.requestUpdate();
  };

  private get result(): Markup | undefined {
    if (!this.hold || !this.by) {
      return undefined;
    }
    const { mark, sheet, point } = this.hold;
    const { scale } = this.camera.frame;
    const by = { x: this.by.x / scale, y: this.by.y / scale };
    const points = pointsOf(mark, sheet);
    return markThrough(
      mark.shape,
      point === undefined
        ? movedWithin(points, by, sheet)
        : points.map((each, index) => (index === point ? shifted(each, by) : each)),
      sheet,
    );
  }
}
