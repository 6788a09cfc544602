import { AnnotationMode, type PageViewport, type PDFPageProxy } from "pdfjs-dist";
import { boxAround, clip, farCorner, type Box, type Mark, type Point, type Size } from "./geometry";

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
  ) {
    this.viewport = page.getViewport({ scale: 1, rotation: page.rotate + turn });
    this.width = this.viewport.width;
    this.height = this.viewport.height;
  }

  get number(): number {
    return this.page.pageNumber;
  }

  /** Where a box in the page's user space lies on the sheet. */
  locate(box: Box): Box {
    const convert = ({ x, y }: Point) =>
      point(this.viewport.convertToViewportPoint(x, y) as number[]);
    return boxAround(convert(box), convert(farCorner(box)));
  }

  /** The mark for what lies on the sheet of this box, if any of it does. */
  mark(box: Box): Mark | undefined {
    const end = farCorner(box);
    if (end.x < 0 || end.y < 0 || box.x > this.width || box.y > this.height) {
      return undefined;
    }
    const inside = clip(box, this);
    const convert = ({ x, y }: Point) => point(this.viewport.convertToPdfPoint(x, y) as number[]);
    return { page: this.number, ...boxAround(convert(inside), convert(farCorner(inside))) };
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
    });
    const cancel = () => task.cancel();
    signal.addEventListener("abort", cancel);
    await task.promise.finally(() => signal.removeEventListener("abort", cancel));
    return context;
  }
}
