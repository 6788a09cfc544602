import type { ReactiveControllerHost } from "lit";
import {
  getDocument,
  GlobalWorkerOptions,
  PDFWorker,
  VerbosityLevel,
  type PDFDocumentProxy,
  type PDFPageProxy,
} from "pdfjs-dist";
import { Contents } from "./contents";
import { CHUNK_BYTES, download, DownloadError } from "./download";
import { Layers } from "./layers";
import { Omissions } from "./omissions";
import { PageText } from "./page-text";
import { Sheet } from "./sheet";

const asset = (path: string) => new URL(`pdfjs/${path}`, import.meta.url).href;

GlobalWorkerOptions.workerSrc = asset("worker.js");

function explain(error: unknown): string {
  if (error instanceof DownloadError) {
    return error.message;
  }
  return error instanceof Error && error.name === "PasswordException"
    ? "The file is protected by a password. A copy without one is needed."
    : "The file is damaged or is not a PDF. It needs to be exported as PDF again.";
}

/** A file's address, or its bytes. */
export type Source = string | Uint8Array;

/** An open PDF. What it has not loaded yet reads as undefined, and the host updates when it comes. */
export class PdfFile {
  document?: PDFDocumentProxy;
  /** Why the file cannot be shown. */
  failure?: string;
  contents?: Contents;
  layers?: Layers;
  readonly omissions = new Omissions(() => this.host.requestUpdate());

  private readonly closing = new AbortController();
  // Started at once, so that it warms up while the first bytes travel.
  private readonly worker = PDFWorker.create({ verbosity: VerbosityLevel.WARNINGS });
  private wanted?: number;
  private page?: PDFPageProxy;
  private shown?: Sheet;
  private readonly texts = new Map<number, Promise<PageText>>();

  constructor(
    readonly source: Source,
    private readonly host: ReactiveControllerHost,
  ) {
    this.open().catch(this.fail);
  }

  get pageCount(): number {
    return this.document?.numPages ?? 0;
  }

  /** True once it is known what this page holds: a sheet, nothing, or a failure. */
  settled(page: number): boolean {
    return (
      this.failure !== undefined ||
      (this.document !== undefined && (page > this.pageCount || this.page?.pageNumber === page))
    );
  }

  /** This page, turned clockwise by so many degrees. Only the last page asked for is kept. */
  sheet(page: number, turn: number): Sheet | undefined {
    if (this.failure || !this.document || page > this.pageCount) {
      return undefined;
    }
    if (page !== this.wanted) {
      this.loadPage(this.document, page).catch(this.fail);
    }
    if (this.page && this.shown?.turn !== turn) {
      this.shown = new Sheet(this.page, turn, this.omissions, this.layers?.chosen);
    }
    return this.shown;
  }

  text(page: number): Promise<PageText> {
    const { document } = this;
    if (!document) {
      return Promise.reject(new Error("The file is not open yet"));
    }
    const text =
      this.texts.get(page) ??
      this.omissions.whileReading(document.getPage(page).then((found) => PageText.read(found)));
    this.texts.set(page, text);
    return text;
  }

  close(): void {
    this.closing.abort();
  }

  private async open(): Promise<void> {
    const { signal } = this.closing;
    let release = () => Promise.resolve();
    signal.addEventListener("abort", () => {
      // A worker that is destroyed while it starts throws where nothing can catch it.
      void this.worker.promise.then(() => release()).finally(() => this.worker.destroy());
    });
    // The worker takes the bytes that it is given, so it gets a copy.
    const source =
      typeof this.source === "string"
        ? await download(this.source, signal, this.fail)
        : { data: this.source.slice() };
    await this.worker.promise;
    this.omissions.listenTo(this.worker.port);
    signal.throwIfAborted();
    const task = getDocument({
      ...source,
      worker: this.worker,
      verbosity: VerbosityLevel.ERRORS,
      isEvalSupported: false,
      disableAutoFetch: true,
      disableStream: true,
      rangeChunkSize: CHUNK_BYTES,
      cMapUrl: asset("cmaps/"),
      iccUrl: asset("iccs/"),
      standardFontDataUrl: asset("standard_fonts/"),
      wasmUrl: asset("wasm/"),
    });
    release = () => task.destroy();
    const document = await task.promise;
    this.layers = new Layers(await document.getOptionalContentConfig(), () => {
      this.shown = undefined;
      this.host.requestUpdate();
    });
    this.contents = new Contents(document, this.host);
    this.document = document;
    this.host.requestUpdate();
  }

  private async loadPage(document: PDFDocumentProxy, number: number): Promise<void> {
    this.page?.cleanup();
    this.page = this.shown = undefined;
    this.wanted = this.omissions.page = number;
    const page = await document.getPage(number);
    if (this.wanted === number) {
      this.page = page;
      this.host.requestUpdate();
    }
  }

  private readonly fail = (error: unknown): void => {
    if (!this.closing.signal.aborted) {
      this.failure = explain(error);
      this.close();
      this.host.requestUpdate();
    }
  };
}
