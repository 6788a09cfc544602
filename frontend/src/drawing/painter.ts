import type { Frame } from "./camera";
import { clip, contains, type Box, type Size } from "./geometry";
import type { Preview } from "./preview";
import type { Picture, Region } from "./sheet";

/** The most pixels of a pane's canvas, whatever the sheet and the zoom: those of a 4K screen. */
const PIXEL_BUDGET = 3840 * 2160;
const BACKDROP_PIXELS = 2_000_000;
/** How long the view must rest before it is drawn afresh. */
const REST_MILLIS = 90;

interface Tile {
  readonly region: Region;
  readonly bitmap: ImageBitmap;
}

export type Progress = "drawing" | "sharp" | "failed";

function wholeOf({ width, height }: Size, density: number): Region {
  return {
    x: 0,
    y: 0,
    width: Math.ceil(width * density),
    height: Math.ceil(height * density),
    density,
  };
}

/**
 * Keeps a picture sharp on a canvas. Only the visible part is drawn at full resolution; a small
 * backdrop of the whole sheet stands in for the rest while the user pans and zooms.
 */
export class Painter {
  readonly canvas = document.createElement("canvas");
  private picture?: Picture;
  /** The canvas as a region of the picture; it may reach beyond the picture's edges. */
  private view: Region = { x: 0, y: 0, width: 0, height: 0, density: 1 };
  private preview?: Preview;
  private backdrop?: Tile;
  private detail?: Tile;
  private job?: AbortController;

  constructor(private readonly report: (progress: Progress) => void) {}

  /** The preview stands in for the picture until that has been drawn. */
  show(picture: Picture | undefined, frame: Frame, preview?: Preview): void {
    const ratio = Math.min(
      devicePixelRatio,
      Math.sqrt(PIXEL_BUDGET / (frame.width * frame.height)),
    );
    const view = {
      x: -Math.round(frame.x * ratio),
      y: -Math.round(frame.y * ratio),
      width: Math.round(frame.width * ratio),
      height: Math.round(frame.height * ratio),
      density: frame.scale * ratio,
    };
    const previewCame = preview !== this.preview;
    this.preview = preview;
    if (picture !== this.picture) {
      this.clear();
    } else if (
      picture &&
      view.density === this.view.density &&
      contains(view, this.view) &&
      contains(this.view, view)
    ) {
      if (previewCame) {
        this.compose();
      }
      return;
    }
    this.picture = picture;
    this.view = view;
    this.compose();
    this.job?.abort();
    if (!picture) {
      this.report("sharp");
      return;
    }
    const { signal } = (this.job = new AbortController());
    this.sharpen(picture, signal).catch(() => {
      if (!signal.aborted) {
        this.report("failed");
      }
    });
  }

  clear(): void {
    this.job?.abort();
    this.backdrop?.bitmap.close();
    this.detail?.bitmap.close();
    this.picture = this.backdrop = this.detail = undefined;
  }

  private async sharpen(picture: Picture, signal: AbortSignal): Promise<void> {
    const { density } = this.view;
    const whole = wholeOf(picture, density);
    const visible = { ...clip(this.view, whole), density };
    const covers = (tile?: Tile) =>
      tile?.region.density === density && contains(tile.region, visible);
    if (visible.width * visible.height > 0 && !covers(this.detail ?? this.backdrop)) {
      this.report("drawing");
      if (this.detail ?? this.backdrop) {
        await new Promise((resolve) => setTimeout(resolve, REST_MILLIS));
      }
      const tile = await drawTile(picture, visible, signal);
      this.detail?.bitmap.close();
      this.detail = tile;
      // A view of the whole sheet serves as the backdrop, so the first view is drawn only once.
      if (contains(visible, whole)) {
        this.backdrop?.bitmap.close();
        this.backdrop = tile;
        this.detail = undefined;
      }
      this.compose();
    }
    this.report("sharp");
    if (!this.backdrop) {
      const coarse = wholeOf(
        picture,
        Math.sqrt(BACKDROP_PIXELS / (picture.width * picture.height)),
      );
      this.backdrop = await drawTile(picture, coarse, signal);
    }
  }

  private compose(): void {
    const { canvas, preview, view } = this;
    const sheet = this.picture ?? preview;
    canvas.width = view.width;
    canvas.height = view.height;
    const context = canvas.getContext("2d");
    if (!context || !sheet) {
      return;
    }
    const place = (box: Box, density: number) => {
      const factor = view.density / density;
      return [
        box.x * factor - view.x,
        box.y * factor - view.y,
        box.width * factor,
        box.height * factor,
      ] as const;
    };
    context.fillStyle = "white";
    const whole = place(wholeOf(sheet, view.density), view.density);
    context.fillRect(...whole);
    if (preview && !this.backdrop) {
      context.imageSmoothingQuality = "high";
      context.drawImage(preview.bitmap, ...whole);
    }
    for (const tile of [this.backdrop, this.detail]) {
      if (tile) {
        context.drawImage(tile.bitmap, ...place(tile.region, tile.region.density));
      }
    }
  }
}

async function drawTile(picture: Picture, region: Region, signal: AbortSignal): Promise<Tile> {
  const bitmap = await createImageBitmap((await picture.draw(region, signal)).canvas);
  signal.throwIfAborted();
  return { region, bitmap };
}
