import { html, type TemplateResult } from "lit";
import { Download } from "lucide";
import { button, icon } from "../controls";
import type { EmbeddedFile } from "./annotations";
import type { Source } from "./pdf-file";

/** A file that came with the drawing, and its address. */
export interface LinkedFile {
  readonly name: string;
  readonly url: string;
}

/** Shows another PDF in place of the drawing. */
export type Opener = (source: Source, name: string) => void;

/** Whatever a file holds, the browser saves it and never runs it. */
function save(name: string, content: Uint8Array): void {
  const blob = new Blob([content.slice()], { type: "application/octet-stream" });
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function entry(
  name: string,
  origin: string,
  open: (() => void) | undefined,
  saving: unknown,
): TemplateResult {
  const label = html`<span class="words">${name}</span><span class="quiet">${origin}</span>`;
  return html`<div class="file">
    ${
      open && /\.pdf$/i.test(name)
        ? html`<button type="button" class="entry link" aria-label="Open ${name}" @click=${open}>
            ${label}
          </button>`
        : html`<div class="entry">${label}</div>`
    }
    ${saving}
  </div>`;
}

export function fileEntry({ filename, content }: EmbeddedFile, open: Opener): TemplateResult {
  return content
    ? entry(
        filename,
        "Inside the PDF",
        () => open(content, filename),
        button(`Download ${filename}`, Download, () => save(filename, content)),
      )
    : entry(filename, "Named in the PDF, but not in it", undefined, "");
}

export function linkedFileEntry({ name, url }: LinkedFile, open: Opener): TemplateResult {
  return entry(
    name,
    "Sent with the drawing",
    () => open(url, name),
    html`<a
      class="control"
      href=${url}
      download
      router-ignore
      title="Download ${name}"
      aria-label="Download ${name}"
      >${icon(Download)}</a
    >`,
  );
}
