import type { PDFDocumentProxy } from "pdfjs-dist";

export type LayerConfig = Awaited<ReturnType<PDFDocumentProxy["getOptionalContentConfig"]>>;

interface Group {
  readonly name: string | null;
  readonly visible: boolean;
}

export interface Layer {
  readonly id: string;
  readonly name: string;
  /** Whether the file itself turns it on. */
  readonly onAsSent: boolean;
}

/** A file's layers, and which of them the user has switched. */
export class Layers {
  /** Those that the file turns off come first, since they are what a reader would miss. */
  readonly all: Layer[];

  constructor(
    private readonly config: LayerConfig,
    private readonly changed: () => void,
  ) {
    this.all = [...(config as Iterable<[string, Group]>)]
      .map(([id, { name, visible }]) => ({ id, name: name ?? "Unnamed", onAsSent: visible }))
      .sort((a, b) => Number(a.onAsSent) - Number(b.onAsSent));
  }

  /** The layers that are not as the file has them. */
  get switched(): Layer[] {
    return this.all.filter((layer) => this.isOn(layer) !== layer.onAsSent);
  }

  /** What to draw with, unless all is as the file has it. */
  get chosen(): LayerConfig | undefined {
    return this.switched.length > 0 ? this.config : undefined;
  }

  isOn({ id }: Layer): boolean {
    return (this.config.getGroup(id) as Group).visible;
  }

  /** Turns each layer on or off, as `wanted` says. */
  set(wanted: (layer: Layer) => boolean): void {
    const differing = this.all.filter((layer) => wanted(layer) !== this.isOn(layer));
    for (const layer of differing) {
      this.config.setVisibility(layer.id, !this.isOn(layer), false);
    }
    if (differing.length > 0) {
      this.changed();
    }
  }

  reset(): void {
    this.set((layer) => layer.onAsSent);
  }

  /** Switches the layers whose namesakes in another file are switched. */
  follow(other: Layers | undefined): void {
    const switched = new Map(other?.switched.map((layer) => [layer.name, !layer.onAsSent]));
    this.set((layer) => switched.get(layer.name) ?? layer.onAsSent);
  }
}
