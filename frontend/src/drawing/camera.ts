import type { ReactiveControllerHost } from "lit";
import { centre, clamp, contains, type Box, type Point, type Size } from "./geometry";

const MARGIN = 12;
const ACTUAL_SIZE = 96 / 72;
const MAX_SCALE = 32 * ACTUAL_SIZE;

export const ZOOM_STEP = Math.SQRT2;

/** How a sheet lies in a pane: its origin and the pane's size in CSS pixels, and pixels per point. */
export interface Frame extends Box {
  readonly scale: number;
}

export function onScreen(box: Box, { x, y, scale }: Frame): Box {
  return {
    x: x + box.x * scale,
    y: y + box.y * scale,
    width: box.width * scale,
    height: box.height * scale,
  };
}

export function pointOnScreen(point: Point, { x, y, scale }: Frame): Point {
  return { x: x + point.x * scale, y: y + point.y * scale };
}

/** Pan and zoom. Panes that share a camera move together. */
export class Camera {
  private pane: Size = { width: 0, height: 0 };
  private extent: Size = { width: 0, height: 0 };
  /** The point of the sheet in mid-pane and the scale; unset while the sheet is kept fitted. */
  private chosen?: Point & { scale: number };

  constructor(private readonly host: ReactiveControllerHost) {}

  /** False while there is no sheet, or the pane is hidden. */
  get ready(): boolean {
    return this.extent.width > 0 && Math.min(this.pane.width, this.pane.height) > 4 * MARGIN;
  }

  get frame(): Frame {
    const { x, y, scale } = this.view;
    const { width, height } = this.pane;
    return { x: width / 2 - x * scale, y: height / 2 - y * scale, width, height, scale };
  }

  get percent(): number {
    return Math.round((100 * this.view.scale) / ACTUAL_SIZE);
  }

  /** The middle of the pane, in its own pixels. */
  get middle(): Point {
    return centre({ x: 0, y: 0, ...this.pane });
  }

  resize(pane: Size): void {
    this.pane = pane;
    this.host.requestUpdate();
  }

  aimAt(extent: Size): void {
    this.extent = extent;
  }

  /** Keeps the view while what is in it gives way to a copy so many times as large. */
  rescale(factor: number): void {
    this.chosen &&= {
      x: this.chosen.x * factor,
      y: this.chosen.y * factor,
      scale: this.chosen.scale / factor,
    };
  }

  toSheet(point: Point): Point {
    const { x, y, scale } = this.frame;
    return { x: (point.x - x) / scale, y: (point.y - y) / scale };
  }

  fit(): void {
    this.chosen = undefined;
    this.host.requestUpdate();
  }

  pan(right: number, down: number): void {
    const { x, y, scale } = this.view;
    this.moveTo({ x: x - right / scale, y: y - down / scale }, scale);
  }

  /** Zooms so that what lies under this point of the pane stays there. */
  zoom(factor: number, about: Point = this.middle): void {
    const least = Math.min(this.scaleToFit(this.extent) / 2, ACTUAL_SIZE);
    const scale = clamp(this.view.scale * factor, least, MAX_SCALE);
    const { x, y } = this.toSheet(about);
    this.moveTo(
      { x: x - (about.x - this.middle.x) / scale, y: y - (about.y - this.middle.y) / scale },
      scale,
    );
  }

  /** Follows a quarter turn of the sheet clockwise, so that the same spot stays in view. */
  turn(): void {
    this.chosen &&= {
      x: this.extent.height - this.chosen.y,
      y: this.chosen.x,
      scale: this.chosen.scale,
    };
  }

  /** Brings a part of the sheet into view at this scale or more, moving only if it must. */
  reveal(box: Box, leastScale = 0): void {
    const frame = this.frame;
    if (frame.scale < leastScale || !contains({ ...frame, x: 0, y: 0 }, onScreen(box, frame))) {
      this.moveTo(
        centre(box),
        Math.min(Math.max(frame.scale, leastScale), 0.9 * this.scaleToFit(box), MAX_SCALE),
      );
    }
  }

  private get view(): Point & { scale: number } {
    const scale = this.ready ? this.scaleToFit(this.extent) : 1;
    return this.chosen ?? { ...centre({ x: 0, y: 0, ...this.extent }), scale };
  }

  private scaleToFit({ width, height }: Size): number {
    return Math.min(
      (this.pane.width - 2 * MARGIN) / width,
      (this.pane.height - 2 * MARGIN) / height,
    );
  }

  private moveTo({ x, y }: Point, scale: number): void {
    if (this.ready) {
      this.chosen = {
        x: clamp(x, 0, this.extent.width),
        y: clamp(y, 0, this.extent.height),
        scale,
      };
      this.host.requestUpdate();
    }
  }
}
