import type { ReactiveControllerHost } from "lit";
import type { Size } from "./geometry";

/** A picture of a drawing's first page. Its size is in its own pixels. */
export interface Preview extends Size {
  readonly bitmap: ImageBitmap;
}

/** Fetches the preview. One that fails is not missed, since the drawing itself is on its way. */
export class PreviewLoader {
  private url = "";
  private loaded?: Preview;

  constructor(private readonly host: ReactiveControllerHost) {}

  /** The preview at this address, once it is there. */
  at(url: string): Preview | undefined {
    if (url !== this.url) {
      this.url = url;
      this.loaded = undefined;
      if (url) {
        this.load(url).catch(() => undefined);
      }
    }
    return this.loaded;
  }

  private async load(url: string): Promise<void> {
    const response = await fetch(url, { priority: "high" });
    const bitmap = await createImageBitmap(await response.blob());
    if (url === this.url) {
      this.loaded = { bitmap, width: bitmap.width, height: bitmap.height };
      this.host.requestUpdate();
    }
  }
}
