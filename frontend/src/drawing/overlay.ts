import { envelope } from "./geometry";
import { blankCanvas, type Picture, type Region } from "./sheet";

type Colour = readonly [red: number, green: number, blue: number];

/** Red against blue, which most colour-blind eyes can tell apart too. */
export const INK = {
  removed: [225, 30, 20],
  added: [0, 90, 235],
  unchanged: [150, 150, 150],
} as const satisfies Record<string, Colour>;

/** Recolours the later pixels by how they differ from the earlier. */
function compare(earlier: Uint8ClampedArray, later: Uint8ClampedArray): void {
  for (let pixel = 0; pixel < later.length; pixel += 4) {
    let removed = 0;
    let added = 0;
    let unchanged = 0;
    // Each channel counts, so that a pale line or a change of colour alone is not missed.
    for (let at = pixel; at < pixel + 3; at++) {
      const before = earlier[at] ?? 0;
      const after = later[at] ?? 0;
      removed = Math.max(removed, after - before);
      added = Math.max(added, before - after);
      unchanged += (255 - Math.max(before, after)) / 3;
    }
    if (removed + added + unchanged > 0) {
      for (let channel = 0 as 0 | 1 | 2; channel < 3; channel++) {
        const ink =
          removed * (255 - INK.removed[channel]) +
          added * (255 - INK.added[channel]) +
          unchanged * (255 - INK.unchanged[channel]);
        later[pixel + channel] = 255 - ink / 255;
      }
    }
  }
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
    const draw = async (picture?: Picture) =>
      (await picture?.draw(region, signal)) ?? blankCanvas(region);
    const [earlier, later] = await Promise.all([draw(this.earlier), draw(this.later)]);
    const image = later.getImageData(0, 0, region.width, region.height);
    compare(earlier.getImageData(0, 0, region.width, region.height).data, image.data);
    later.putImageData(image, 0, 0);
    return later;
  }
}
