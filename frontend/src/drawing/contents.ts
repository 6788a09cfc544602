import type { ReactiveControllerHost } from "lit";
import type { PDFDocumentProxy } from "pdfjs-dist";
import { annotationsOf, type Annotation, type EmbeddedFile } from "./annotations";

export type Bookmark = Awaited<ReturnType<PDFDocumentProxy["getOutline"]>>[number];

/** A file of up to so many pages has all of them read for notes unasked. */
const FEW_PAGES = 30;

/** What a file holds besides its pages and layers. The host updates as more of it is read. */
export class Contents {
  bookmarks: Bookmark[] = [];
  /** Whether some of it could not be read. */
  damaged = false;

  private embedded: EmbeddedFile[] = [];
  private readonly byPage = new Map<number, Annotation[]>();
  private readonly asked = new Map<number, Promise<void>>();
  private readingAll = false;

  constructor(
    private readonly document: PDFDocumentProxy,
    private readonly host: ReactiveControllerHost,
  ) {
    void this.attempt(async () => {
      // pdf.js's types do not say that a file without bookmarks gives null.
      const outline: Promise<Bookmark[] | null> = document.getOutline();
      this.bookmarks = (await outline) ?? [];
    });
    void this.attempt(async () => {
      const files = (await document.getAttachments()) as Record<string, EmbeddedFile> | null;
      this.embedded = Object.values(files ?? {});
    });
  }

  /** Whether every page has been read. */
  get complete(): boolean {
    return this.byPage.size === this.document.numPages;
  }

  /** The notes and other markup of the pages read so far. */
  get notes(): Annotation[] {
    return [...this.byPage].sort(([a], [b]) => a - b).flatMap(([, notes]) => notes);
  }

  get files(): EmbeddedFile[] {
    return [...this.embedded, ...this.notes.flatMap((note) => note.file ?? [])];
  }

  notesOn(page: number): Annotation[] {
    void this.read(page);
    if (this.document.numPages <= FEW_PAGES) {
      this.readAll();
    }
    return this.byPage.get(page) ?? [];
  }

  readAll(): void {
    if (!this.readingAll) {
      this.readingAll = true;
      void (async () => {
        for (let page = 1; page <= this.document.numPages; page++) {
          await this.read(page);
        }
      })();
    }
  }

  /** The page that a bookmark leads to; none if it leads out of the file, or nowhere. */
  async pageOf({ dest }: Bookmark): Promise<number | undefined> {
    try {
      const [target] = ((typeof dest === "string"
        ? await this.document.getDestination(dest)
        : dest) ?? []) as (number | { num: number; gen: number })[];
      const index = typeof target === "object" ? await this.document.getPageIndex(target) : target;
      return index === undefined ? undefined : index + 1;
    } catch {
      return undefined;
    }
  }

  private read(page: number): Promise<void> {
    const reading =
      this.asked.get(page) ??
      this.attempt(async () => {
        let all: Annotation[] = [];
        try {
          all = await annotationsOf(await this.document.getPage(page));
        } finally {
          this.byPage.set(
            page,
            all.filter((each) => !each.lettering && !each.field),
          );
        }
      });
    this.asked.set(page, reading);
    return reading;
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch {
      this.damaged = true;
    }
    this.host.requestUpdate();
  }
}
