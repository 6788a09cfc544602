import { envelope } from "./geometry";
import { blankCanvas, type Picture, type Region } from "./sheet";

type Colour = readonly [red: number, green: number, blue: number];

/** Red against blue, which most colour-blind eyes can tell apart too. */
const INK = {
  removed: [225, 30, 20],
  added: [0, 90, 235],
  unchanged: [150, 150, 150],
  highlight: [255, 238, 160],
} as const satisfies Record<string, Colour>;

export type Ink = keyof typeof INK;

/** Changes are highlighted in cells of so many pixels, or a changed figure on a whole A0 sheet would go unseen. */
const CELL = 6;
/** A difference of fewer levels than this, out of 255, is rounding. */
const NOISE = 3;
/** Below so many pixels per point, a small 6 and 8 can come out alike, so the sheets are compared larger. */
const LEAST_DENSITY = 0.6;
const MOST_PIXELS = 6_000_000;

/** Turns the later image into ink on clear film, coloured by how it differs, and outlines the changes. */
function compare(
  { data: earlier }: ImageData,
  { data: later, width, height }: ImageData,
  cell: number,
): Path2D {
  const columns = Math.ceil(width / cell);
  const changed = new Uint8Array(columns * Math.ceil(height / cell));
  for (let pixel = 0; pixel < width * height; pixel++) {
    const start = 4 * pixel;
    let removed = 0;
    let added = 0;
    let unchanged = 0;
    // Each channel counts, so that a pale line or a change of colour alone is not missed.
    for (let at = start; at < start + 3; at++) {
      const before = earlier[at] ?? 0;
      const after = later[at] ?? 0;
      removed = Math.max(removed, after - before);
      added = Math.max(added, before - after);
      unchanged += (255 - Math.max(before, after)) / 3;
    }
    const ink = removed + added + unchanged;
    for (let channel = 0 as 0 | 1 | 2; ink > 0 && channel < 3; channel++) {
      later[start + channel] =
        (removed * INK.removed[channel] +
          added * INK.added[channel] +
          unchanged * INK.unchanged[channel]) /
        ink;
    }
    later[start + 3] = ink;
    if (removed + added >= NOISE) {
      changed[Math.floor(pixel / width / cell) * columns + Math.floor((pixel % width) / cell)] = 1;
    }
  }
  return surround(changed, columns);
}

/** An outline one cell beyond each run of changed cells. */
function surround(changed: Uint8Array, columns: number): Path2D {
  const outline = new Path2D();
  for (let cell = changed.indexOf(1); cell >= 0; cell = changed.indexOf(1, cell)) {
    const [column, row] = [cell % columns, Math.floor(cell / columns)];
    let length = 0;
    while (column + length < columns && changed[cell]) {
      length++;
      cell++;
    }
    outline.rect((column - 1) * CELL, (row - 1) * CELL, (length + 2) * CELL, 3 * CELL);
  }
  return outline;
}

export function cssColour(ink: Ink): string {
  return `rgb(${INK[ink].join(" ")})`;
}

/** Two sheets laid on each other at true scale, top left corners together. A missing one is blank. */
export class Overlay implements Picture {
  readonly width: number;
  readonly height: number;

  constructor(
    private readonly earlier: Picture | undefined,
    private readonly later: Picture | undefined,
  ) {
    const { width, height } = envelope([earlier, later]);
    this.width = width;
    this.height = height;
  }

  async draw(region: Region, signal: AbortSignal): Promise<CanvasRenderingContext2D> {
    const room = Math.floor(Math.sqrt(MOST_PIXELS / (region.width * region.height)));
    const factor = Math.max(1, Math.min(Math.ceil(LEAST_DENSITY / region.density), room));
    const fine: Region = {
      x: region.x * factor,
      y: region.y * factor,
      width: region.width * factor,
      height: region.height * factor,
      density: region.density * factor,
    };
    const draw = async (picture?: Picture) =>
      (await picture?.draw(fine, signal)) ?? blankCanvas(fine);
    const [earlier, later] = await Promise.all([draw(this.earlier), draw(this.later)]);
    const image = later.getImageData(0, 0, fine.width, fine.height);
    const changes = compare(
      earlier.getImageData(0, 0, fine.width, fine.height),
      image,
      CELL * factor,
    );
    later.putImageData(image, 0, 0);
    const result = blankCanvas(region);
    result.fillStyle = cssColour("highlight");
    result.fill(changes);
    result.imageSmoothingQuality = "high";
    result.drawImage(later.canvas, 0, 0, region.width, region.height);
    return result;
  }
}
