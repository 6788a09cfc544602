import { AnnotationMode, type PageViewport, type PDFPageProxy } from "pdfjs-dist";
import { boxAround, clamp, farCorner, type Box, type Point, type Size } from "./geometry";
import type { LayerConfig } from "./layers";
import type { Omissions } from "./omissions";

/** A part of a picture in whole pixels, at so many pixels per point. */
export interface Region extends Box {
  readonly density: number;
}

/** Something a pane can show. Its size is in points, measured from the top left as it is seen. */
export interface Picture extends Size {
  draw(region: Region, signal: AbortSignal): Promise<CanvasRenderingContext2D>;
}

export function blankCanvas({ width, height }: Size): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) {
    throw new Error(`The browser refused a canvas of ${width} × ${height} pixels`);
  }
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  return context;
}

function point([x = 0, y = 0]: number[]): Point {
  return { x, y };
}

/** One page as it is seen: cropped, with its own rotation and then the user's turn. */
export class Sheet implements Picture {
  readonly width: number;
  readonly height: number;
  private readonly viewport: PageViewport;

  constructor(
    private readonly page: PDFPageProxy,
    readonly turn: number,
    private readonly omissions: Omissions,
    /** The layers to draw, if not those that the file itself turns on. */
    private readonly layers?: LayerConfig,
  ) {
    this.viewport = page.getViewport({ scale: 1, rotation: page.rotate + turn });
    this.width = this.viewport.width;
    this.height = this.viewport.height;
  }

  get number(): number {
    return this.page.pageNumber;
  }

  /** The same page as the file has it, without the user's turn. */
  get upright(): Sheet {
    return this.turn === 0 ? this : new Sheet(this.page, 0, this.omissions);
  }

  /** The matrix from the page's user space to the sheet. */
  get transform(): number[] {
    return this.viewport.transform;
  }

  /** Where a point of the page's user space lies on the sheet. */
  readonly fromUser = ({ x, y }: Point): Point =>
    point(this.viewport.convertToViewportPoint(x, y) as number[]);

  /** The point of the page's user space that is nearest to this one, on or beside the sheet. */
  readonly toUser = ({ x, y }: Point): Point =>
    point(
      this.viewport.convertToPdfPoint(
        clamp(x, 0, this.width),
        clamp(y, 0, this.height),
      ) as number[],
    );

  /** Where a box in the page's user space lies on the sheet. */
  locate(box: Box): Box {
    return boxAround(this.fromUser(box), this.fromUser(farCorner(box)));
  }

  /** Whether any of the box lies on the sheet. */
  meets(box: Box): boolean {
    const end = farCorner(box);
    return end.x >= 0 && end.y >= 0 && box.x <= this.width && box.y <= this.height;
  }

  async draw(region: Region, signal: AbortSignal): Promise<CanvasRenderingContext2D> {
    signal.throwIfAborted();
    const context = blankCanvas(region);
    const viewport = this.viewport.clone({
      scale: region.density,
      offsetX: -region.x,
      offsetY: -region.y,
    });
    // Forms and stamps are part of the drawing, so they are painted with it.
    const task = this.page.render({
      canvas: context.canvas,
      viewport,
      annotationMode: AnnotationMode.ENABLE,
      optionalContentConfigPromise: this.layers && Promise.resolve(this.layers),
    });
    const cancel = () => task.cancel();
    signal.addEventListener("abort", cancel);
    await this.omissions
      .whileDrawing(this.page, task.promise)
      .finally(() => signal.removeEventListener("abort", cancel));
    return context;
  }
}
