import type { ReactiveControllerHost } from "lit";
import type { Box } from "./geometry";
import type { PageText } from "./page-text";
import type { PdfFile } from "./pdf-file";

const MAX_HITS = 999;
const TYPING_MILLIS = 250;

export interface Hit {
  readonly page: number;
  readonly boxes: Box[];
}

/** Ignores case, and takes a space for any gap or none, since CAD programs break text up freely. */
function pattern(query: string): RegExp {
  const words = query.trim().split(/\s+/);
  return new RegExp(
    words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("\\s*"),
    "giu",
  );
}

/** Finds text throughout a document, and steps through the hits. */
export class TextSearch {
  query = "";
  hits: Hit[] = [];
  current?: Hit;

  /** What to say in place of a count. */
  private remark = "";
  private job?: AbortController;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly show: (hit: Hit) => void,
  ) {}

  get status(): string {
    const more = this.hits.length === MAX_HITS ? "+" : "";
    return this.current
      ? `${this.hits.indexOf(this.current) + 1} of ${this.hits.length}${more}`
      : this.remark;
  }

  clear(): void {
    this.job?.abort();
    this.query = this.remark = "";
    this.hits = [];
    this.current = undefined;
    this.host.requestUpdate();
  }

  /** Searches once the typing pauses, and shows the first hit from this page on. */
  find(query: string, file: PdfFile, fromPage: number): void {
    this.clear();
    this.query = query;
    if (query.trim()) {
      const { signal } = (this.job = new AbortController());
      this.remark = "Searching…";
      this.scan(file, fromPage, signal)
        .catch(() => {
          if (!signal.aborted) {
            this.remark = "The text cannot be read";
          }
        })
        .finally(() => this.host.requestUpdate());
    }
  }

  step(by: 1 | -1): void {
    if (this.current) {
      this.goTo(this.hits.at((this.hits.indexOf(this.current) + by) % this.hits.length));
    }
  }

  private async scan(file: PdfFile, fromPage: number, signal: AbortSignal): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, TYPING_MILLIS));
    const texts: PageText[] = [];
    const hits: Hit[] = [];
    for (let page = 1; page <= file.pageCount && hits.length < MAX_HITS; page++) {
      signal.throwIfAborted();
      const text = await file.text(page);
      texts.push(text);
      for (const boxes of text.find(pattern(this.query))) {
        if (hits.push({ page, boxes }) === MAX_HITS) {
          break;
        }
      }
    }
    signal.throwIfAborted();
    this.hits = hits;
    // "No match" on a scan would suggest that the words are not on the drawing.
    const blind = texts.filter((text) => text.empty).length;
    this.remark =
      blind === texts.length
        ? "No searchable text"
        : blind > 0
          ? "No match; some pages have no text"
          : "No match";
    this.goTo(hits.find((hit) => hit.page >= fromPage) ?? hits[0]);
  }

  private goTo(hit: Hit | undefined): void {
    this.current = hit;
    if (hit) {
      this.show(hit);
    }
  }
}
