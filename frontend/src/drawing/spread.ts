import type { ReactiveController, ReactiveControllerHost } from "lit";
import { clamp, envelope, type Size } from "./geometry";
import { Overlay } from "./overlay";
import { PdfFile, type Source } from "./pdf-file";
import type { Picture, Sheet } from "./sheet";

export type Mode = "overlay" | "side-by-side" | "alone";

/** The open files, and the sheet of each at the current page. */
export class Spread implements ReactiveController {
  file?: PdfFile;
  earlierFile?: PdfFile;
  sheet?: Sheet;
  earlierSheet?: Sheet;
  page = 1;
  /** The user's rotation, clockwise in degrees. */
  turn = 0;

  private chosenMode: Mode = "overlay";
  private overlay?: Overlay;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  /** Half a comparison would mislead, so without the earlier file the later one stands alone. */
  get mode(): Mode {
    return this.earlierFile && !this.earlierFile.failure ? this.chosenMode : "alone";
  }

  get pageCount(): number {
    return Math.max(0, ...this.files.map((file) => file.pageCount));
  }

  get loading(): boolean {
    return this.files.some((file) => !file.settled(this.page));
  }

  get extent(): Size {
    return envelope([this.sheet, this.earlierSheet]);
  }

  /** What the main pane shows. */
  get picture(): Picture | undefined {
    return this.mode === "overlay" ? this.overlay : this.sheet;
  }

  /** Whether the main pane is to show just what a preview does: the first page, as it was sent. */
  get asPreviewed(): boolean {
    const { page, turn, mode, file } = this;
    return page === 1 && turn === 0 && mode === "alone" && !file?.failure && !file?.layers?.chosen;
  }

  choose(mode: Mode): void {
    this.chosenMode = mode;
    this.host.requestUpdate();
  }

  /** Opens these files, if they are not open yet, and brings the sheets up to date. */
  update(source: Source, earlierUrl: string): void {
    this.file = this.reopen(this.file, source);
    this.earlierFile = this.reopen(this.earlierFile, source && earlierUrl);
    // A layer that is switched in one file alone would show as a change.
    this.earlierFile?.layers?.follow(this.file?.layers);
    if (this.files.every((file) => file.document)) {
      this.page = clamp(this.page, 1, Math.max(1, this.pageCount));
    }
    const sheets = this.files.map((file) => file.sheet(this.page, this.turn));
    const [sheet, earlierSheet] = this.loading || this.file?.failure ? [] : sheets;
    if (sheet !== this.sheet || earlierSheet !== this.earlierSheet) {
      this.sheet = sheet;
      this.earlierSheet = earlierSheet;
      this.overlay = (sheet ?? earlierSheet) && new Overlay(earlierSheet, sheet);
    }
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.update("", "");
  }

  /** The files on show, the later first. */
  private get files(): PdfFile[] {
    return [this.file, this.mode === "alone" ? undefined : this.earlierFile].filter(
      (file) => file !== undefined,
    );
  }

  private reopen(file: PdfFile | undefined, source: Source): PdfFile | undefined {
    if (file?.source === source) {
      return file;
    }
    file?.close();
    return source ? new PdfFile(source, this.host) : undefined;
  }
}
