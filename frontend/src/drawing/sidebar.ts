import {
  html,
  type ReactiveController,
  type ReactiveControllerHost,
  type TemplateResult,
} from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";
import {
  Bookmark as BookmarkIcon,
  GalleryVertical,
  Layers as LayersIcon,
  Paperclip,
  StickyNote,
  type IconNode,
} from "lucide";
import { button } from "../controls";
import type { Annotation } from "./annotations";
import type { Bookmark, Contents } from "./contents";
import { fileEntry, linkedFileEntry, type LinkedFile, type Opener } from "./files";
import { clamp } from "./geometry";
import type { Layers } from "./layers";
import type { PdfFile } from "./pdf-file";
import { Thumbnails } from "./thumbnails";

export type Section = "Thumbnails" | "Bookmarks" | "Notes" | "Files" | "Layers";

const SECTIONS: [Section, IconNode][] = [
  ["Thumbnails", GalleryVertical],
  ["Bookmarks", BookmarkIcon],
  ["Notes", StickyNote],
  ["Files", Paperclip],
  ["Layers", LayersIcon],
];
/** The height of a thumbnail with its number. Only the rows near the view exist. */
const ROW = 148;
const ROWS_IN_VIEW = 10;

export interface SidebarActions {
  turnTo(page: number): void;
  showNote(note: Annotation): void;
  open: Opener;
}

function nothing(text: string): TemplateResult {
  return html`<p class="quiet">${text}</p>`;
}

export function noteHeading({ kind, author, hidden }: Annotation): string {
  return [kind, author, hidden && "not shown on screen"].filter(Boolean).join(" · ");
}

/** The list beside the sheet: of its file's pages, bookmarks, notes, attached files or layers. */
export class Sidebar implements ReactiveController {
  section?: Section;

  private thumbnails?: Thumbnails;
  private firstRow = 0;
  /** The page that the thumbnails were last scrolled to. */
  private followed = 0;
  private page = 1;

  constructor(
    private readonly host: ReactiveControllerHost & { renderRoot: ParentNode },
    private readonly actions: SidebarActions,
  ) {
    host.addController(this);
  }

  show(section: Section | undefined): void {
    this.section = section;
    this.firstRow = this.followed = 0;
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    const list = this.host.renderRoot.querySelector(".section.Thumbnails");
    if (list && this.followed !== this.page) {
      this.followed = this.page;
      const top = (this.page - 1) * ROW;
      list.scrollTop = clamp(list.scrollTop, top + ROW + 40 - list.clientHeight, top);
    }
  }

  hostDisconnected(): void {
    this.dropThumbnails();
  }

  render(file: PdfFile | undefined, page: number, linked: readonly LinkedFile[]): unknown {
    const { section } = this;
    this.page = page;
    if (this.thumbnails?.source !== file?.source) {
      this.dropThumbnails();
    }
    if (!section || !file?.contents || !file.layers || file.failure) {
      return "";
    }
    const { contents, layers } = file;
    const lists: Record<Section, () => unknown> = {
      Thumbnails: () => this.pages(file),
      Bookmarks: () =>
        contents.bookmarks.length > 0
          ? this.bookmarks(contents, contents.bookmarks)
          : nothing("The file has no bookmarks."),
      Notes: () => this.notes(contents),
      Files: () => this.files(contents, linked),
      Layers: () => this.layers(layers),
    };
    const scrolled = (event: Event) => {
      this.firstRow = Math.floor((event.target as Element).scrollTop / ROW);
      this.host.requestUpdate();
    };
    return html`<div class="sidebar">
      <div class="bar sections" role="group" aria-label="Contents of the file">
        ${SECTIONS.map(([name, shape]) =>
          button(name, shape, () => this.show(name), { pressed: name === section }),
        )}
      </div>
      <div class="section ${section}" @scroll=${scrolled}>
        <p class="title">${section}</p>
        ${lists[section]()}
      </div>
    </div>`;
  }

  private dropThumbnails(): void {
    this.thumbnails?.close();
    this.thumbnails = undefined;
  }

  private pages({ source, pageCount }: PdfFile): TemplateResult {
    const thumbnails = (this.thumbnails ??= new Thumbnails(source, this.host));
    const first = clamp(this.firstRow, 1, pageCount);
    const length = Math.min(ROWS_IN_VIEW, pageCount - first + 1);
    const near = Array.from({ length }, (_, index) => first + index);
    thumbnails.want(near);
    const row = (page: number) => {
      const picture = thumbnails.of(page);
      return html`<button
        type="button"
        class="thumbnail"
        style=${styleMap({ top: `${(page - 1) * ROW}px`, height: `${ROW}px` })}
        aria-label="Go to page ${page}"
        aria-current=${page === this.page}
        @click=${() => this.actions.turnTo(page)}
      >
        <span>${picture === null ? "Cannot be drawn" : picture}</span>${page}
      </button>`;
    };
    return html`<div class="rows" style=${styleMap({ height: `${pageCount * ROW}px` })}>
      ${repeat(near, (page) => page, row)}
    </div>`;
  }

  private bookmarks(contents: Contents, bookmarks: Bookmark[]): TemplateResult {
    const follow = async (bookmark: Bookmark) => {
      const page = await contents.pageOf(bookmark);
      if (page) {
        this.actions.turnTo(page);
      }
    };
    return html`<ul>
      ${bookmarks.map(
        (bookmark) =>
          html`<li>
            <button
              type="button"
              class="entry"
              ?disabled=${!bookmark.dest}
              @click=${() => follow(bookmark)}
            >
              ${bookmark.title}
            </button>
            ${bookmark.items.length > 0 ? this.bookmarks(contents, bookmark.items as Bookmark[]) : ""}
          </li>`,
      )}
    </ul>`;
  }

  private notes(contents: Contents): TemplateResult {
    const entry = (note: Annotation) =>
      html`<button type="button" class="entry" @click=${() => this.actions.showNote(note)}>
        <span class="quiet">Page ${note.page} · ${noteHeading(note)}</span>
        <span class="words" dir="auto">${note.words}</span>
      </button>`;
    return this.found(contents, contents.notes.map(entry), "The file has no notes.");
  }

  private files(contents: Contents, linked: readonly LinkedFile[]): TemplateResult {
    const { open } = this.actions;
    const entries = [
      ...contents.files.map((file) => fileEntry(file, open)),
      ...linked.map((file) => linkedFileEntry(file, open)),
    ];
    return this.found(contents, entries, "No file is attached.");
  }

  /** Says that there is none only once every page has been read. */
  private found(contents: Contents, entries: TemplateResult[], none: string): TemplateResult {
    contents.readAll();
    const remark = !contents.complete
      ? "Reading the other pages…"
      : contents.damaged
        ? "Part of the file cannot be read, so there may be more."
        : entries.length === 0 && none;
    return html`${entries}${remark ? nothing(remark) : ""}`;
  }

  private layers(layers: Layers): TemplateResult {
    if (layers.all.length === 0) {
      return nothing("The file has no layers.");
    }
    return html`<div class="group">
        <button type="button" class="control link" @click=${() => layers.set(() => true)}>
          All on
        </button>
        <button type="button" class="control link" @click=${() => layers.reset()}>As sent</button>
      </div>
      ${layers.all.map(
        (layer) =>
          html`<label class="entry layer">
            <input
              type="checkbox"
              .checked=${live(layers.isOn(layer))}
              @change=${() => layers.set((each) => layers.isOn(each) !== (each === layer))}
            />
            <span
              >${layer.name}
              ${layer.onAsSent ? "" : html`<span class="quiet">sent off</span>`}</span
            >
          </label>`,
      )}`;
  }
}
