import type { ReactiveControllerHost } from "lit";
import type { PDFDocumentProxy } from "pdfjs-dist";
import type { Size } from "./geometry";
import { PdfFile, type Source } from "./pdf-file";
import { Sheet } from "./sheet";

const ROOM: Size = { width: 164, height: 116 };
const MOST_KEPT = 200;

/**
 * Small pictures of a file's pages, drawn one at a time. They have a worker of their own, so that
 * the page on show never waits for them.
 */
export class Thumbnails {
  private readonly file: PdfFile;
  private readonly closing = new AbortController();
  /** A page that cannot be drawn is kept as null. */
  private readonly drawn = new Map<number, HTMLCanvasElement | null>();
  private busy = false;

  constructor(
    readonly source: Source,
    private readonly host: ReactiveControllerHost,
  ) {
    this.file = new PdfFile(source, host);
  }

  of(page: number): HTMLCanvasElement | null | undefined {
    return this.file.failure ? null : this.drawn.get(page);
  }

  /** Starts on the first of these pages that is not drawn yet. The host updates when it is. */
  want(pages: number[]): void {
    const { document } = this.file;
    const next = pages.find((page) => !this.drawn.has(page));
    if (document && next && !this.busy) {
      this.busy = true;
      void this.draw(document, next)
        .catch(() => null)
        .then((canvas) => {
          const [oldest = 0] = this.drawn.keys();
          if (this.drawn.set(next, canvas).size > MOST_KEPT) {
            this.drawn.delete(oldest);
          }
          this.busy = false;
          this.host.requestUpdate();
        });
    }
  }

  close(): void {
    this.closing.abort();
    this.file.close();
  }

  private async draw(document: PDFDocumentProxy, number: number): Promise<HTMLCanvasElement> {
    const page = await document.getPage(number);
    const sheet = new Sheet(page, 0, this.file.omissions);
    const density = 2 * Math.min(ROOM.width / sheet.width, ROOM.height / sheet.height);
    const width = Math.ceil(sheet.width * density);
    const height = Math.ceil(sheet.height * density);
    const { canvas } = await sheet.draw(
      { x: 0, y: 0, width, height, density },
      this.closing.signal,
    );
    page.cleanup();
    canvas.style.width = `${width / 2}px`;
    return canvas;
  }
}
