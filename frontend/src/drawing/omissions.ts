import type { PDFPageProxy } from "pdfjs-dist";

const PICTURE = "a picture cannot be decoded";
const CONTENT = "some of its content is damaged";
const FONT = "a font of the file is damaged, so text may be missing";
const SHARED_PICTURE = "a picture that several pages share cannot be decoded";

/** The warnings of pdf.js which mean that something is left out. */
const CAUSES: [RegExp, string][] = [
  [/Unable to decode image|Image dimensions are missing|Image exceeded maximum/, PICTURE],
  [/loadFont - \w+ failed|Type3 font resource/, FONT],
  [/(getOperatorList|getContentStream|handleTilingType|parseShading) - ignoring/, CONTENT],
  [/Invalid stream|Filter ".*" is not supported|Unknown command|Skipping command/, CONTENT],
];

/** What pdf.js has left out of a file's pages, which it does without failing. */
export class Omissions {
  /** The page on show, to which a warning belongs unless it names another. */
  page = 1;

  private readonly byPage = new Map<number, Set<string>>();
  /** pdf.js complains of a shared font or picture once, so these count for every page. */
  private readonly everywhere = new Set<string>();
  private drawing = 0;
  private reading = 0;

  constructor(private readonly changed: () => void) {}

  /** Why this page is not whole; empty if nothing is known to be missing. */
  of(page: number): string[] {
    return [...(this.byPage.get(page) ?? []), ...this.everywhere];
  }

  listenTo(worker: Worker): void {
    worker.addEventListener("message", ({ data }: MessageEvent<{ warning?: string }>) => {
      if (data.warning) {
        this.heard(data.warning);
      }
    });
  }

  async whileDrawing(page: PDFPageProxy, work: Promise<void>): Promise<void> {
    this.drawing++;
    await work.finally(() => this.drawing--);
    const lacksPicture = (objects: Iterable<unknown[]>) =>
      [...objects].some(([id, data]) => data === null && String(id).includes("img_"));
    if (lacksPicture(page.objs)) {
      this.note(PICTURE, page.pageNumber);
    }
    if (lacksPicture(page.commonObjs)) {
      this.note(SHARED_PICTURE);
    }
  }

  /** Reading the text of other pages raises warnings that are not about the one on show. */
  whileReading<T>(work: Promise<T>): Promise<T> {
    this.reading++;
    return work.finally(() => this.reading--);
  }

  private heard(warning: string): void {
    const cause = CAUSES.find(([pattern]) => pattern.test(warning))?.[1];
    const index = /(?:img_p|GetOperatorList: page )(\d+)/.exec(warning)?.[1];
    if (cause === FONT) {
      this.note(cause);
    } else if (cause && index) {
      this.note(cause, Number(index) + 1);
    } else if (cause && (this.drawing > 0 || this.reading === 0)) {
      this.note(cause, this.page);
    }
  }

  private note(cause: string, page?: number): void {
    const causes = page ? (this.byPage.get(page) ?? new Set()) : this.everywhere;
    if (page) {
      this.byPage.set(page, causes);
    }
    if (!causes.has(cause)) {
      causes.add(cause);
      this.changed();
    }
  }
}
